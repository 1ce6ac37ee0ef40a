import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CannotProceed } from "@/db/cannot-proceed";
import { runAs } from "@/db/embedded/binaries";

/** What a running launcher leaves for `roundtable backup` and for tests to find it by. */
export interface Running {
  url: string;
  databaseUrl: string;
}

export function prepareDataFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    // PostgreSQL's user may pass through to its own folder. Every file here is private by its own mode.
    if (runAs) fs.chmodSync(folder, fs.statSync(folder).mode | 0o011);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new CannotProceed(`Cannot write to the data folder ${folder} (${code}). Set ROUNDTABLE_DATA to another.`);
  }
}

/** A secret that is generated once. Of two servers that start together, both get the first one's. */
export function keptSecret(folder: string, name: string): string {
  const path = join(folder, "secrets", name);
  if (!fs.existsSync(path)) {
    fs.mkdirSync(join(folder, "secrets"), { recursive: true, mode: 0o700 });
    const draft = `${path}.${process.pid}`;
    fs.writeFileSync(draft, randomBytes(32).toString("base64url"), { mode: 0o600, flush: true });
    try {
      fs.linkSync(draft, path);
    } catch {
      // It is there by now, or this file system has no hard links.
      if (!fs.existsSync(path)) fs.renameSync(draft, path);
    }
    fs.rmSync(draft, { force: true });
  }
  return fs.readFileSync(path, "utf8").trim();
}

function lockPath(folder: string): string {
  const real = fs.realpathSync(folder);
  const name = `roundtable-${createHash("sha256").update(real).digest("hex").slice(0, 16)}`;
  if (process.platform === "win32") return `\\\\.\\pipe\\${name}`;
  const inside = join(real, "lock");
  // A socket's path has at most 104 bytes on some systems.
  return Buffer.byteLength(inside) < 100 ? inside : join(tmpdir(), name);
}

async function isLocked(folder: string): Promise<boolean> {
  const socket = connect(lockPath(folder));
  const answered = await once(socket, "connect").then(Boolean, () => false);
  socket.destroy();
  return answered;
}

/** Takes the folder for this process, or returns null. The lock is a socket, so it ends with its process. */
export async function lockDataFolder(folder: string): Promise<{ release(): void } | null> {
  if (await isLocked(folder)) return null;
  if (process.platform !== "win32") fs.rmSync(lockPath(folder), { force: true });
  fs.rmSync(join(folder, "running.json"), { force: true });
  const server = createServer((socket) => socket.destroy()).listen(lockPath(folder));
  try {
    await once(server.unref(), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return null;
    throw error;
  }
  return {
    release() {
      fs.rmSync(join(folder, "running.json"), { force: true });
      server.close();
    },
  };
}

export function writeRunning(folder: string, running: Running): void {
  fs.writeFileSync(join(folder, "running.json"), JSON.stringify(running), { mode: 0o600 });
}

export async function readRunning(folder: string): Promise<Running | null> {
  const path = join(folder, "running.json");
  if (!fs.existsSync(path) || !(await isLocked(folder))) return null;
  return JSON.parse(fs.readFileSync(path, "utf8")) as Running;
}
