import { format } from "node:util";
import { log } from "../log";

/** Libraries report errors on the console, where a failed query would show its values. */
function sendConsoleToLog(): void {
  for (const level of ["warn", "error"] as const) {
    console[level] = (...args: unknown[]) => {
      const err = args.find((arg) => arg instanceof Error);
      log[level]({ err }, format(...args.filter((arg) => typeof arg !== "object")).trim() || "failed");
    };
  }
}

/** Runs the web server or a worker as a child of the launcher. `start` returns the way to stop it. */
export async function runAsPart(part: "web" | "worker", start: () => Promise<() => Promise<void>>): Promise<void> {
  const die = (err: unknown): never => {
    log.fatal({ err }, "cannot go on");
    process.exit(1);
  };
  let stop = async (): Promise<void> => {};
  let stopping = false;
  const finish = (): void => {
    if (stopping) return;
    stopping = true;
    setTimeout(() => process.exit(1), 10_000);
    stop().then(() => process.exit(0), die);
  };
  process.on("SIGINT", finish).on("SIGTERM", finish).on("SIGHUP", finish);
  // One request's stray error must not cut off everyone else. A worker loses nothing by starting afresh.
  process.on("uncaughtException", part === "web" ? (err) => log.error({ err }, "uncaught error") : die);
  // The launcher was killed. The next start needs the port, and will take over the jobs.
  process.on("disconnect", () => process.exit(1));
  // Whoever read the log may be gone, which is no reason to fail a request.
  process.stderr.on("error", () => {});
  if (process.env.NODE_ENV === "production") sendConsoleToLog();
  stop = await start().catch(die);
  process.send?.("ready");
}
