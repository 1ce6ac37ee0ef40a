import { existsSync } from "node:fs";
import { join } from "node:path";
import { CannotProceed } from "@/db/cannot-proceed";
import { withClient } from "@/db/client";
import { clusterUrl, ensureCluster, startCluster } from "@/db/embedded/cluster";
import { freePort } from "@/db/embedded/ports";
import { env } from "../env";
import { keptSecret, lockDataFolder, prepareDataFolder, readRunning } from "./data-folder";
import { keepAlive } from "./keep-alive";

export interface Database {
  url: string;
  embedded: boolean;
  close(): Promise<void>;
}

async function reach(url: string): Promise<Database> {
  await withClient(url, async () => {}).catch((error: Error & { code?: string }) => {
    throw new CannotProceed(`Cannot connect to the database in DATABASE_URL: ${error.message || error.code}`);
  });
  return { url, embedded: false, close: async () => {} };
}

async function startEmbedded(data: string): Promise<Database> {
  prepareDataFolder(data);
  const lock = await lockDataFolder(data);
  if (!lock) {
    const running = await readRunning(data);
    throw new CannotProceed(
      `Roundtable is already running on the data folder ${data}${running ? `, at ${running.url}` : ""}. ` +
        "Stop it first, or set ROUNDTABLE_DATA and PORT to run a second one.",
    );
  }
  const folder = join(data, "postgres");
  const password = keptSecret(data, "database");
  await ensureCluster(folder, password);
  const cluster = { folder, password, port: await freePort() };
  const postgres = await keepAlive("postgres", () => startCluster(cluster));
  return { url: clusterUrl(cluster), embedded: true, close: () => postgres.stop().then(lock.release) };
}

/** The database in DATABASE_URL, or else the embedded one, which this process then runs. */
export function openDatabase(): Promise<Database> {
  const { DATABASE_URL, ROUNDTABLE_DATA } = env();
  return DATABASE_URL ? reach(DATABASE_URL) : startEmbedded(ROUNDTABLE_DATA);
}

/** The same, but an embedded database that another process already runs is used where it is. */
async function joinDatabase(): Promise<Database> {
  const running = env().DATABASE_URL ? null : await readRunning(env().ROUNDTABLE_DATA);
  return running ? { url: running.databaseUrl, embedded: true, close: async () => {} } : openDatabase();
}

export async function onDatabase<T>(work: (url: string) => Promise<T>): Promise<T> {
  const database = await joinDatabase();
  return work(database.url).finally(database.close);
}

/** A mistyped data folder must not pass for an empty installation. */
export function demandInstallation(): void {
  const { DATABASE_URL, ROUNDTABLE_DATA } = env();
  if (DATABASE_URL || existsSync(join(ROUNDTABLE_DATA, "postgres"))) return;
  throw new CannotProceed(
    `There is no database in ${ROUNDTABLE_DATA}. Set ROUNDTABLE_DATA or DATABASE_URL as for the server.`,
  );
}
