import pg from "pg";
import { withClient } from "../client";
import { applyMigrations, lockMigrations, migrateQueue, readMigrations } from "../migrate";
import { type End, type Row, sameNotation, type TableHeading } from "./format";
import { checkBackup, fromNewerRelease, readBackup, unusable } from "./read";
import { type Table, tablesOf } from "./tables";

const batchCharacters = 4_000_000;
/** PostgreSQL's codes for a lock that timed out, and for a deadlock. */
const lockFailures = ["55P03", "40P01"];

function insertStatement(tables: Table[], heading: TableHeading): string | null {
  const known = tables.find(({ name }) => name === heading.table)?.columns ?? [];
  const types = heading.columns.map((name) => known.find((column) => column.name === name)?.type);
  if (types.includes(undefined)) return null;
  const cells = types.map((type, index) => `(line ->> ${index})::${type}`);
  return `insert into ${pg.escapeIdentifier(heading.table)} (${heading.columns.map(pg.escapeIdentifier).join()})
          overriding system value select ${cells.join()} from jsonb_array_elements($1) as line`;
}

/** Running servers take these tables in any order, so this backs off and tries again instead of deadlocking. */
async function takeAllTables(client: pg.Client): Promise<void> {
  const names = (await tablesOf(client)).map(({ name }) => pg.escapeIdentifier(name));
  await client.query("savepoint untaken");
  for (let attempt = 1; names.length > 0; attempt++) {
    try {
      await client.query(`set local lock_timeout = 300; lock ${names.join()}; set local lock_timeout = 0`);
      return;
    } catch (error) {
      if (attempt === 200 || !lockFailures.includes((error as pg.DatabaseError).code ?? "")) throw error;
      await client.query("rollback to untaken");
    }
  }
}

/** The keys are taken off so that tables can be filled in any order. Putting them back checks every row. */
async function withoutForeignKeys(client: pg.Client, work: () => Promise<void>): Promise<void> {
  const { rows } = await client.query<{ drop: string; add: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
            format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where contype = 'f' and connamespace = 'public'::regnamespace`,
  );
  for (const key of rows) await client.query(key.drop);
  await work();
  for (const key of rows) await client.query(key.add);
}

async function finish(client: pg.Client, { sequences, jobs }: End): Promise<void> {
  for (const { name, value } of sequences)
    await client.query("select setval($1, $2)", [pg.escapeIdentifier(name), value]);
  await client.query(
    "select from graphile_worker.add_jobs(array(select json_populate_recordset(null::graphile_worker.job_spec, $1)))",
    [JSON.stringify(jobs)],
  );
}

async function load(client: pg.Client, file: string): Promise<void> {
  const tables = await tablesOf(client);
  let [insert, batch, characters] = ["", [] as Row[], 0];
  async function flush(): Promise<void> {
    if (batch.length > 0) await client.query(insert, [JSON.stringify(batch)]);
    [batch, characters] = [[], 0];
  }
  for await (const line of readBackup(file)) {
    if (Array.isArray(line)) {
      batch.push(line);
      characters += line.reduce((sum, cell) => sum + (cell?.length ?? 4), 0);
      if (characters > batchCharacters) await flush();
      continue;
    }
    await flush();
    if ("sequences" in line) await finish(client, line);
    if (!("table" in line)) continue;
    insert = insertStatement(tables, line) ?? "";
    if (!insert) throw unusable(file, `has a table “${line.table}” that is not Roundtable's`);
  }
}

export interface RestoreSteps {
  /** Runs once the file is known to be sound, before anything changes. */
  before?(): Promise<void>;
  /** Runs last in the transaction. */
  last?(client: pg.Client): Promise<void>;
}

/**
 * Replaces everything with a backup, in one transaction: others see the old data or the new, and a failure leaves
 * the old. The tables are made as they were then, filled, and brought up to this release.
 */
export async function restoreBackup(
  url: string,
  file: string,
  folder: string,
  steps: RestoreSteps = {},
): Promise<void> {
  const had = (await checkBackup(file)).migrations;
  const known = readMigrations(folder);
  if (had.some((when, index) => known[index]?.folderMillis !== when)) throw fromNewerRelease(file);
  await withClient(url, async (client) => {
    await lockMigrations(client);
    await migrateQueue(url);
    await steps.before?.();
    await client.query(`begin; ${sameNotation}`);
    await takeAllTables(client);
    await client.query(
      `drop schema public cascade; create schema public; drop schema if exists drizzle cascade;
       delete from graphile_worker._private_jobs; delete from graphile_worker._private_job_queues`,
    );
    await applyMigrations(client, known.slice(0, had.length));
    await withoutForeignKeys(client, () => load(client, file)).catch((error: unknown) => {
      // Classes 22 and 23: a value that its column cannot hold, or a row that breaks a constraint.
      const badData = error instanceof pg.DatabaseError && /^2[23]/.test(error.code ?? "");
      throw badData ? unusable(file, `is damaged: ${error.message}`) : error;
    });
    await applyMigrations(client, known.slice(had.length));
    await steps.last?.(client);
    await client.query("commit");
  });
}
