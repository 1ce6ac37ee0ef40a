import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { CannotProceed } from "@/db/cannot-proceed";
import { log } from "../log";
import { bundlePath } from "./paths";

export interface Kept {
  /** Ends the process, which is then started again like any that ends. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

const hasEnded = (child: ChildProcess): boolean => child.exitCode !== null || child.signalCode !== null;
const ended = async (child: ChildProcess): Promise<unknown> => hasEnded(child) || once(child, "exit");

async function end(child: ChildProcess): Promise<void> {
  // To PostgreSQL, SIGINT means a fast, clean shutdown.
  child.kill("SIGINT");
  const impatient = setTimeout(() => child.kill("SIGKILL"), 15_000);
  await ended(child);
  clearTimeout(impatient);
}

/** Starts a process, and starts it again whenever it ends. Only a failure of the first start is the caller's. */
export async function keepAlive(part: string, start: () => Promise<ChildProcess>): Promise<Kept> {
  let child = await start();
  const stopping = new AbortController();
  const watching = (async () => {
    for (let pause = 100; ; pause = Math.min(pause * 2, 2000)) {
      const since = Date.now();
      if (!hasEnded(child)) log.info({ part, partPid: child.pid }, "started");
      await ended(child);
      if (stopping.signal.aborted) return;
      if (Date.now() - since > 10_000) pause = 100;
      log.warn({ part, code: child.exitCode, signal: child.signalCode }, "ended, and will be started again");
      await sleep(pause, undefined, stopping).catch(() => {});
      if (stopping.signal.aborted) return;
      child = await start().catch((err: unknown) => (log.error({ part, err }, "did not start"), child));
      if (stopping.signal.aborted) return end(child);
    }
  })();
  return {
    restart: () => end(child),
    async stop() {
      stopping.abort();
      await Promise.all([end(child), watching]);
    },
  };
}

/** Starts the web server or a worker, and waits until it says that it is ready. */
export function startPart(part: "web" | "worker"): Promise<ChildProcess> {
  const child = fork(bundlePath(part), { execArgv: [], stdio: ["ignore", "inherit", "inherit", "ipc"] });
  return new Promise((resolve, reject) => {
    child.once("message", () => resolve(child));
    child.once("error", reject);
    child.once("exit", () => reject(new CannotProceed(`The ${part} process did not start. The lines above say why.`)));
  });
}
