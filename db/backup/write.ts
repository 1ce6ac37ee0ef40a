import { createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import pg from "pg";
import { CannotProceed } from "../cannot-proceed";
import { withClient } from "../client";
import { appliedMigrations } from "../migrate";
import { type End, FORMAT, type Line, type Row, sameNotation } from "./format";
import { hasRelation, tablesOf } from "./tables";

const waitingJobs = `
  select j.task_identifier as identifier, p.payload, j.queue_name, j.run_at::text, j.key as job_key, j.priority,
         j.max_attempts - j.attempts + (j.locked_at is not null)::int as max_attempts
  from graphile_worker.jobs j join graphile_worker._private_jobs p using (id)
  where j.attempts < j.max_attempts or j.locked_at is not null order by j.id`;

const usedSequences = `
  select sequencename as name, last_value::text as value from pg_sequences
  where schemaname = 'public' and last_value is not null order by 1`;

async function* linesOf(client: pg.Client): AsyncGenerator<Line> {
  yield { format: FORMAT, migrations: await appliedMigrations(client) };
  for (const { name, columns } of await tablesOf(client)) {
    yield { table: name, columns: columns.map((column) => column.name) };
    const printed = columns.map((column) => `${pg.escapeIdentifier(column.name)}::text`);
    await client.query(`declare next_rows cursor for select ${printed.join()} from ${pg.escapeIdentifier(name)}`);
    for (;;) {
      const { rows } = await client.query<Row>({ text: "fetch 100 from next_rows", rowMode: "array" });
      if (rows.length === 0) break;
      yield* rows;
    }
    await client.query("close next_rows");
  }
  const sequences = (await client.query<End["sequences"][number]>(usedSequences)).rows;
  const jobs = (await hasRelation(client, "graphile_worker.jobs")) ? (await client.query(waitingJobs)).rows : [];
  yield { sequences, jobs };
}

/** Writes the database as it was at one instant, while others go on using it. The file appears whole or not at all. */
export function writeBackup(url: string, file: string): Promise<void> {
  return withClient(url, async (client) => {
    await client.query(`begin isolation level repeatable read read only; ${sameNotation}`);
    const draft = `${file}.${process.pid}.part`;
    async function* text(): AsyncGenerator<string> {
      for await (const line of linesOf(client)) yield `${JSON.stringify(line)}\n`;
    }
    try {
      await mkdir(dirname(file), { recursive: true });
      await pipeline(text, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
      await rename(draft, file);
    } catch (error) {
      await rm(draft, { force: true }).catch(() => {});
      const { syscall, code } = error as NodeJS.ErrnoException;
      throw syscall ? new CannotProceed(`Cannot write the backup to ${file} (${code}).`) : error;
    }
  });
}
