import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CannotProceed } from "@/db/cannot-proceed";
import { getDb } from "@/db/client";
import { freePort } from "@/db/embedded/ports";
import { issueSetupLink } from "../accounts/setup";
import { env, localUrl } from "../env";
import { upgrade } from "./backups";
import { keptSecret, prepareDataFolder, writeRunning } from "./data-folder";
import { type Database, openDatabase } from "./database";
import { fillDemo, switchToDemoFolder } from "./demo";
import { keepAlive, type Kept, startPart } from "./keep-alive";
import { isCheckout, packageRoot } from "./paths";

export interface ServeOptions {
  web: boolean;
  worker: boolean;
  /** Compile pages as they are opened, and reload them on change. */
  dev?: boolean;
  demo?: boolean;
  /** Throw the demo's data away first. */
  fresh?: boolean;
}

async function buildWebIfNeeded(): Promise<void> {
  if (!isCheckout()) return;
  const script = pathToFileURL(join(packageRoot(), "scripts", "web-build.js")).href;
  ((await import(script)) as { ensureWebBuild(): void }).ensureWebBuild();
}

async function checkPort(): Promise<void> {
  const { PORT, HOST } = env();
  await freePort(PORT, HOST).catch(({ code }: NodeJS.ErrnoException) => {
    throw new CannotProceed(
      code === "EADDRINUSE"
        ? `Port ${PORT} is in use. Stop what uses it, or set PORT to another.`
        : `Cannot listen on HOST ${HOST} and PORT ${PORT} (${code}).`,
    );
  });
}

/** Fills in what the web server and the worker inherit. */
function handDown(database: Database, dev: boolean): void {
  const { ROUNDTABLE_DATA, ROUNDTABLE_SECRET, ROUNDTABLE_URL } = env();
  if (!ROUNDTABLE_SECRET) prepareDataFolder(ROUNDTABLE_DATA);
  Object.assign(process.env, {
    DATABASE_URL: database.url,
    ROUNDTABLE_DATA,
    ROUNDTABLE_SECRET: ROUNDTABLE_SECRET ?? keptSecret(ROUNDTABLE_DATA, "sign-in"),
    ROUNDTABLE_PACKAGE: packageRoot(),
    NEXTAUTH_URL: ROUNDTABLE_URL,
    NEXT_TELEMETRY_DISABLED: "1",
    NODE_ENV: dev ? "development" : "production",
  });
}

async function greeting({ web, demo }: ServeOptions): Promise<string> {
  if (!web) return "The Roundtable worker is running. Ctrl-C stops it.";
  const accounts = demo ? await fillDemo(getDb()) : null;
  const link = await issueSetupLink(getDb());
  const next = link ? `Open this link to create your program and its first account. It works once.\n\n  ${link}` : null;
  return [`Roundtable is running at ${env().ROUNDTABLE_URL}`, accounts ?? next, "Ctrl-C stops it."]
    .filter(Boolean)
    .join("\n\n");
}

/**
 * Runs the database, the web server and a worker until a signal comes, starting again any that dies.
 * Returns once all are up. `refresh` takes in new migrations and a new worker bundle.
 */
export async function serve(options: ServeOptions): Promise<{ refresh(): Promise<void> }> {
  if (options.demo) await switchToDemoFolder(options.fresh ?? false);
  const { HOST, PORT, ROUNDTABLE_DATA } = env();
  if (!options.web && !env().DATABASE_URL) {
    throw new CannotProceed(
      "A separate worker needs DATABASE_URL. With the embedded database, `roundtable serve` runs one.",
    );
  }
  if (options.web && !options.dev) await buildWebIfNeeded();

  const opening = openDatabase();
  const parts: Kept[] = [];
  async function run(part: "web" | "worker"): Promise<Kept> {
    const kept = await keepAlive(part, () => startPart(part));
    parts.push(kept);
    return kept;
  }
  // The parts all at once: Ctrl-C reaches them too, and one that ended unasked would be started again.
  async function stopAll(): Promise<void> {
    await Promise.all(parts.map((part) => part.stop()));
    await opening.then((database) => database.close()).catch(() => {});
  }
  let stopping: Promise<void> | undefined;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => (stopping ??= stopAll().then(() => process.exit(0))));
  }
  process.stderr.on("error", () => {});
  try {
    const database = await opening;
    if (options.web) await checkPort();
    if (database.embedded) writeRunning(ROUNDTABLE_DATA, { url: localUrl(HOST, PORT), databaseUrl: database.url });
    if (!database.embedded && !env().ROUNDTABLE_SECRET && !(options.web && options.worker)) {
      console.error("ROUNDTABLE_SECRET is not set. Servers and workers with different data folders must share one.");
    }
    handDown(database, options.dev ?? false);
    await upgrade(database);
    const [worker] = await Promise.all([options.worker && run("worker"), options.web && run("web")]);
    console.log(`\n${await greeting(options)}\n`);
    return { refresh: () => upgrade(database).then(() => (worker ? worker.restart() : undefined)) };
  } catch (error) {
    await (stopping ??= stopAll());
    throw error;
  }
}
