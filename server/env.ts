import { availableParallelism, homedir } from "node:os";
import { join, resolve } from "node:path";
import { z } from "zod";
import { CannotProceed } from "@/db/cannot-proceed";
import { isCheckout, packageRoot } from "./launch/paths";

const whole = (min: number, max: number) => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};
const address = (protocol: RegExp, example: string) => z.url({ protocol, error: `must be an address like ${example}` });
const onOrOff = z.stringbool({ error: 'must be "on" or "off"' });
const levels = ["debug", "info", "warn", "error", "silent"] as const;

const fields = z.object({
  PORT: whole(1, 65535).default(3000),
  HOST: z
    .string()
    .refine((host) => URL.canParse(localUrl(host, 80)), "must be a host name or an IP address")
    .default("127.0.0.1"),
  ROUNDTABLE_DATA: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must be an address like postgres://user:password@host:5432/roundtable")
    .optional(),
  ROUNDTABLE_URL: address(/^https?$/, "https://schedule.example.org")
    .refine((url) => !URL.canParse(url) || new URL(url).pathname === "/", "must have no path after the host")
    .optional(),
  ROUNDTABLE_SECRET: z.string().min(32, "must have at least 32 characters").optional(),
  ROUNDTABLE_PASSWORDS: onOrOff.default(true),
  ROUNDTABLE_PROXIES: whole(0, 10).default(0),
  ROUNDTABLE_SOLVERS: whole(1, 256).default(() => Math.min(4, availableParallelism())),
  ROUNDTABLE_SOLVER_MB: whole(16, 65536).default(3072),
  OIDC_ISSUER: address(/^https?$/, "https://login.example.org").optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default("single sign-on"),
  SMTP_URL: address(/^smtps?$/, "smtps://user:password@mail.example.org").optional(),
  MAIL_FROM: z.string().optional(),
  LOG_LEVEL: z.enum(levels, { error: `must be one of ${levels.join(", ")}` }).optional(),
});

const settings = fields
  .superRefine((given, { addIssue }) => {
    const oidc = ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"] as const;
    const missing = oidc.filter((name) => !given[name]);
    if (missing.length < oidc.length) {
      for (const name of missing) addIssue({ code: "custom", path: [name], message: "is needed for single sign-on" });
    } else if (!given.ROUNDTABLE_PASSWORDS) {
      addIssue({ code: "custom", path: ["ROUNDTABLE_PASSWORDS"], message: "can be off only when OIDC_ISSUER is set" });
    }
  })
  .transform((given) => ({
    ...given,
    ROUNDTABLE_DATA: resolve(given.ROUNDTABLE_DATA ?? join(isCheckout() ? packageRoot() : homedir(), ".roundtable")),
    ROUNDTABLE_URL: new URL(given.ROUNDTABLE_URL ?? localUrl(given.HOST, given.PORT)).origin,
  }));

export type Env = z.output<typeof settings>;
export const settingNames = Object.keys(fields.shape);

/** Where a browser on this machine reaches a server that listens on `host`. */
export function localUrl(host: string, port: number): string {
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${name.includes(":") ? `[${name}]` : name}:${port}`;
}

/** Reads the settings, or names every bad one. An empty setting counts as unset. */
export function parseEnv(source: Record<string, string | undefined>): Env {
  const parsed = settings.safeParse(Object.fromEntries(settingNames.map((name) => [name, source[name] || undefined])));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `The setting ${path.join()} ${message}.`);
  throw new CannotProceed([...new Set(faults)].join("\n"));
}

let cached: { key: string; env: Env } | undefined;

/** This process's settings. They are parsed again only when the launcher has filled one in. */
export function env(): Env {
  const key = settingNames.map((name) => process.env[name]).join("\n");
  if (cached?.key !== key) cached = { key, env: parseEnv(process.env) };
  return cached.env;
}

/** The address of a page as people outside reach it, for mail and links. */
export function publicUrl(path = ""): string {
  return env().ROUNDTABLE_URL + path;
}
