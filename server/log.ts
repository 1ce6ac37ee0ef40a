import pino from "pino";

/** Drizzle appends a failed query's values to its message, and those can be a password hash or a reason for leave. */
export function withoutValues(text: string): string {
  return text.replace(/\nparams: [\s\S]*/, "");
}

/** Keeps what finds the fault, and drops the fields in which PostgreSQL and others quote the data. */
export function describeError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { message: withoutValues(String(error)) };
  const frames = error.stack?.replace(error.message, "").split("\n") ?? [];
  return {
    type: error.name,
    message: withoutValues(error.message),
    code: "code" in error ? error.code : undefined,
    stack: frames.filter((line) => /^\s+at /.test(line)).map((line) => line.trim()),
    cause: error.cause === undefined ? undefined : describeError(error.cause),
  };
}

/** A path without its query, and without any part long enough to be a token. Ids stay. */
export function loggablePath(url: string): string {
  const isId = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
  const path = url.split(/[?#]/)[0] ?? "";
  return path.replace(/[\w%-]{30,}/g, (part) => (isId.test(part) ? part : "[token]")).slice(0, 300);
}

const hidden = ["password", "token", "secret", "reason", "cookie", "authorization"];
const wanted = process.env.LOG_LEVEL ?? "";
// At a terminal a line for every request would bury the address.
const usual = process.stderr.isTTY ? "warn" : "info";

/** One JSON object a line, on standard error. Pass an error as `{ err }`. */
export const log = pino(
  {
    level: wanted === "silent" || wanted in pino.levels.values ? wanted : usual,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
    redact: hidden.flatMap((name) => [name, `*.${name}`]),
    hooks: {
      logMethod(args, write) {
        // Without a message of its own, pino would copy the error's, values and all.
        const [fields, message] = typeof args[0] === "string" ? [{}, args[0]] : args;
        write.call(this, fields, withoutValues(message ?? "failed"));
      },
    },
  },
  process.stderr,
);
