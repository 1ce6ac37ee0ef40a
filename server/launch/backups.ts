import { existsSync, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { restoreBackup } from "@/db/backup/restore";
import { writeBackup } from "@/db/backup/write";
import { CannotProceed } from "@/db/cannot-proceed";
import { withClient } from "@/db/client";
import { appliedMigrations, migrate } from "@/db/migrate";
import { CHANNEL } from "../core/events";
import { env } from "../env";
import { workerName } from "../jobs/reaper";
import { prepareDataFolder } from "./data-folder";
import { type Database, demandInstallation, onDatabase } from "./database";
import { migrationsFolder } from "./paths";

function inDataFolder(occasion = ""): string {
  prepareDataFolder(env().ROUNDTABLE_DATA);
  const folder = join(env().ROUNDTABLE_DATA, "backups");
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return join(folder, `${new Date().toISOString().replace(/[:.]/g, "-")}${occasion}.backup`);
}

/** Migrates, after a backup if the database is the embedded one: nobody else is looking after that. */
export function upgrade({ url, embedded }: Database, folder = migrationsFolder()): Promise<void> {
  return migrate(url, folder, async () => {
    if (!embedded) return;
    const file = inDataFolder("-before-upgrade");
    await writeBackup(url, file);
    console.error(`Upgrading the database. A backup from before is in ${file}`);
  });
}

/** Returns the file's path. */
export async function backUp(given?: string): Promise<string> {
  demandInstallation();
  if (given && existsSync(given)) throw new CannotProceed(`${given} already exists. Name a new file.`);
  const file = given ? resolve(given) : inDataFolder();
  await onDatabase((url) => writeBackup(url, file));
  return file;
}

/** Returns the path of a backup of what was replaced, unless that was nothing. */
export function restore(file: string): Promise<string | null> {
  return onDatabase(async (url) => {
    let replaced: string | null = null;
    await restoreBackup(url, file, migrationsFolder(), {
      async before() {
        if ((await withClient(url, appliedMigrations)).length === 0) return;
        await writeBackup(url, (replaced = inDataFolder("-before-restore")));
      },
      // Servers and workers remember things that they took to be immutable, so all of them start afresh.
      async last(client) {
        await client.query("select pg_notify($1, $2)", [CHANNEL, JSON.stringify({ topic: "restored" })]);
        await client.query(
          "select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and application_name = $1",
          [workerName],
        );
      },
    });
    return replaced;
  });
}
