import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { CannotProceed } from "../cannot-proceed";
import { binary, canReach, runAs } from "./binaries";

export interface Cluster {
  folder: string;
  port: number;
  password: string;
}

const run = promisify(execFile);

export function clusterUrl({ port, password }: Cluster, database = "postgres"): string {
  return `postgres://roundtable:${password}@127.0.0.1:${port}/${database}`;
}

/**
 * Root's data folder may lie under a private one, such as its home. PostgreSQL is then started inside its own
 * folder and given a path that begins there, so that nothing above has to be opened to other users.
 */
function placeOf(folder: string): { path: string; options: { cwd: string; env: NodeJS.ProcessEnv } } {
  const reachable = canReach(dirname(folder));
  if (!reachable && process.platform !== "linux") {
    throw new CannotProceed(`PostgreSQL cannot run as root, and no other user can reach ${folder}. Start as a user.`);
  }
  const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: "C", TZ: "UTC" };
  return { path: reachable ? folder : "/proc/self/cwd", options: { cwd: folder, env: env as never, ...runAs } };
}

/** Gives the folder to the user that runs PostgreSQL, as after a copy or a start by someone else. */
function takeOver(folder: string): void {
  fs.chmodSync(folder, 0o700);
  if (!runAs || fs.statSync(folder).uid === runAs.uid) return;
  for (const name of [...fs.readdirSync(folder, { recursive: true, encoding: "utf8" }), ""]) {
    fs.lchownSync(join(folder, name), runAs.uid, runAs.gid);
  }
}

/** Makes the cluster unless it is there. It appears whole or not at all. */
export async function ensureCluster(folder: string, password: string): Promise<void> {
  if (fs.existsSync(folder)) return;
  const draft = `${folder}.new`;
  fs.rmSync(draft, { recursive: true, force: true });
  fs.mkdirSync(draft, { recursive: true });
  takeOver(draft);
  const { path, options } = placeOf(draft);
  // Without a locale named, the encoding would follow LANG and could silently be SQL_ASCII.
  const locale = ["-E", "UTF8", "--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
  await run(binary("initdb"), ["-D", path, "-U", "roundtable", "-A", "trust", "--wal-segsize=4", ...locale], options);
  const single = run(binary("postgres"), ["--single", "-D", path, "-c", "exit_on_error=on", "postgres"], options);
  single.child.stdin?.end(`alter role roundtable password '${password}'\n`);
  await single;
  fs.writeFileSync(join(draft, "pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
  fs.renameSync(draft, folder);
}

function readPidFile(folder: string): { pid: number; ready: boolean } | null {
  try {
    const lines = fs.readFileSync(join(folder, "postmaster.pid"), "utf8").split("\n");
    return { pid: Number(lines[0]), ready: lines[7]?.trim() === "ready" };
  } catch {
    return null;
  }
}

/** Stops whatever PostgreSQL runs in the folder, rolling back open transactions. */
export async function stopCluster(folder: string): Promise<void> {
  const { path, options } = placeOf(folder);
  await run(binary("pg_ctl"), ["stop", "-D", path, "-m", "fast"], options).catch(() => {});
}

/** After a power cut the recorded process id can be anyone's. A live PostgreSQL works inside its folder. */
function runsIn(pid: number, folder: string): boolean {
  try {
    return fs.readlinkSync(`/proc/${pid}/cwd`) === fs.realpathSync(folder);
  } catch (error) {
    // Where we may not look, go by the name.
    if ((error as NodeJS.ErrnoException).code !== "EACCES") return false;
    return fs.readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("/postgres\0");
  }
}

/** A killed launcher leaves PostgreSQL running, and a killed PostgreSQL leaves its pid file. */
async function clearLeftovers(folder: string): Promise<void> {
  const left = readPidFile(folder);
  if (!left) return;
  if (process.platform !== "linux" || runsIn(left.pid, folder)) await stopCluster(folder);
  else fs.rmSync(join(folder, "postmaster.pid"), { force: true });
}

const settings = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  // The log must not quote statements or rows: they hold reasons for leave.
  log_min_error_statement: "panic",
  log_error_verbosity: "terse",
  log_checkpoints: "off",
  jit: "off",
};

/** Starts PostgreSQL and waits until it takes connections. The caller must be the only one to use the folder. */
export async function startCluster(cluster: Cluster, more: Record<string, string> = {}): Promise<ChildProcess> {
  const { folder, port } = cluster;
  takeOver(folder);
  const { path, options } = placeOf(folder);
  const flags = Object.entries({ ...settings, port, ...more }).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  const logPath = `${folder}.log`;
  // The sessions of a killed PostgreSQL take a moment to notice, and until then a new one will not start.
  for (let attempt = 0; attempt < 20; attempt++) {
    await clearLeftovers(folder);
    const log = fs.openSync(logPath, "a", 0o600);
    // In a group of its own, so that Ctrl-C reaches it only after the servers have finished.
    const child = spawn(binary("postgres"), ["-D", path, ...flags], {
      ...options,
      detached: true,
      stdio: ["ignore", log, log],
    });
    fs.closeSync(log);
    await once(child, "spawn");
    while (child.exitCode === null && child.signalCode === null) {
      const state = readPidFile(folder);
      if (state?.ready && state.pid === child.pid) return child;
      await sleep(20);
    }
    await sleep(250);
  }
  const lastWords = fs.readFileSync(logPath, "utf8").trim().split("\n").slice(-3).join("\n");
  throw new CannotProceed(`The embedded PostgreSQL did not start. ${logPath} ends:\n${lastWords}`);
}
