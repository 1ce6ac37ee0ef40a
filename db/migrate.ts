import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import type pg from "pg";
import { hasRelation } from "./backup/tables";
import { CannotProceed } from "./cannot-proceed";
import { withClient } from "./client";

const oldestPostgres = 15;
/** Drizzle's own table, so that its tools agree on what has been done. */
const ledger = "drizzle.__drizzle_migrations";

export function readMigrations(folder: string): MigrationMeta[] {
  return readMigrationFiles({ migrationsFolder: folder });
}

/** When each migration that this database has had was written, oldest first. */
export async function appliedMigrations(client: pg.Client): Promise<number[]> {
  if (!(await hasRelation(client, ledger))) return [];
  const { rows } = await client.query<{ created_at: string }>(`select created_at from ${ledger} order by id`);
  return rows.map((row) => Number(row.created_at));
}

/** Held until the connection ends. */
export async function lockMigrations(client: pg.Client): Promise<void> {
  await client.query("select pg_advisory_lock(hashtextextended('roundtable migrations', 0))");
}

/** In the caller's transaction, which Drizzle's migrator cannot do and a restore needs. */
export async function applyMigrations(client: pg.Client, migrations: MigrationMeta[]): Promise<void> {
  await client.query(
    `create schema if not exists drizzle;
     create table if not exists ${ledger} (id serial primary key, hash text not null, created_at bigint)`,
  );
  for (const { sql, hash, folderMillis } of migrations) {
    for (const statement of sql) await client.query(statement);
    await client.query(`insert into ${ledger} (hash, created_at) values ($1, $2)`, [hash, folderMillis]);
  }
}

/** Installs or upgrades the job queue's own tables. */
export async function migrateQueue(url: string): Promise<void> {
  const { Logger, runMigrations } = await import("graphile-worker");
  await runMigrations({ connectionString: url, logger: new Logger(() => () => {}) });
}

async function demandSuitable(client: pg.Client): Promise<void> {
  const { rows } = await client.query(
    "select current_setting('server_version_num')::int / 10000 as major, current_setting('server_encoding') as encoding",
  );
  const { major, encoding } = rows[0];
  if (major < oldestPostgres)
    throw new CannotProceed(`Roundtable needs PostgreSQL ${oldestPostgres} or later, and this is ${major}.`);
  if (encoding !== "UTF8") throw new CannotProceed(`The database's encoding must be UTF8, and it is ${encoding}.`);
}

/**
 * Brings the database up to this release, wholly or not at all. Servers that start together take turns, so each
 * migration runs once. `beforeChange` runs only when there is something to lose: tables exist, and a migration is due.
 */
export async function migrate(url: string, folder: string, beforeChange?: () => Promise<void>): Promise<void> {
  await withClient(url, async (client) => {
    await demandSuitable(client);
    await lockMigrations(client);
    const [known, applied] = [readMigrations(folder), await appliedMigrations(client)];
    if (applied.some((when, index) => known[index]?.folderMillis !== when)) {
      throw new CannotProceed(
        "This database was last used by a newer release of Roundtable, and has been left as it is. " +
          "Upgrade Roundtable, or restore the backup made before that upgrade.",
      );
    }
    if (applied.length < known.length) {
      if (applied.length > 0) await beforeChange?.();
      await client.query("begin");
      await applyMigrations(client, known.slice(applied.length));
      await client.query("commit");
    }
    await migrateQueue(url);
  });
}
