import { readMigrationFiles } from "drizzle-orm/migrator";
import { migrate as applyMigrations } from "drizzle-orm/node-postgres/migrator";
import type pg from "pg";
import { CannotProceed } from "./cannot-proceed";
import { dbOn, withClient } from "./client";

const oldestPostgres = 15;

/** The hashes of the migrations that this database has had, oldest first. */
export async function appliedMigrations(client: pg.Client): Promise<{ hash: string; when: number }[]> {
  const { rows } = await client.query("select to_regclass('drizzle.__drizzle_migrations') as found");
  if (!rows[0].found) return [];
  const query = `select hash, created_at::float8 as "when" from drizzle.__drizzle_migrations order by id`;
  return (await client.query<{ hash: string; when: number }>(query)).rows;
}

/** Installs or upgrades the job queue's own tables. */
export async function migrateQueue(url: string): Promise<void> {
  const { Logger, runMigrations } = await import("graphile-worker");
  await runMigrations({ connectionString: url, logger: new Logger(() => () => {}) });
}

/**
 * Brings the database up to this release. Servers that start together take turns, so each migration runs once.
 * `beforeChange` runs only when there is something to lose: the database has tables, and a migration is due.
 */
export async function migrate(url: string, folder: string, beforeChange?: () => Promise<void>): Promise<void> {
  await withClient(url, async (client) => {
    const { rows } = await client.query("select current_setting('server_version_num')::int / 10000 as major");
    if (rows[0].major < oldestPostgres) {
      throw new CannotProceed(`Roundtable needs PostgreSQL ${oldestPostgres} or later, and this is ${rows[0].major}.`);
    }
    await client.query("select pg_advisory_lock(hashtextextended('roundtable migrations', 0))");
    const known = readMigrationFiles({ migrationsFolder: folder });
    const applied = await appliedMigrations(client);
    if (applied.some(({ when }) => !known.some(({ folderMillis }) => folderMillis === when))) {
      throw new CannotProceed(
        "This database was last used by a newer release of Roundtable, and has been left as it is. " +
          "Upgrade Roundtable, or restore the backup made before that upgrade.",
      );
    }
    if (applied.length < known.length) {
      if (applied.length > 0) await beforeChange?.();
      await applyMigrations(dbOn(client), { migrationsFolder: folder });
    }
    await migrateQueue(url);
  });
}
