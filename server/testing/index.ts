import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "drizzle-orm";
import type { TaskList } from "graphile-worker";
import { afterAll } from "vitest";
import { getDb, getPool } from "@/db/client";
import type { Db } from "@/db/types";
import { ROLES, type Role } from "@/plans/roles";
import { ensureBundle } from "@/scripts/bundle.js";
import { createCallerFactory } from "../core/trpc";
import { taskList as allTasks } from "../tasks";
import { queueLog } from "../jobs/queue-log";
import { stopListening } from "../live/listen";
import type { Actor } from "../core/actor";
import { appRouter } from "../routers";
import { startDatabase } from "./database";
import { seedProgram } from "./factories";

export { example } from "./examples";
export { makeMember, makeUser, type TestUser } from "./factories";

/** Starts a PostgreSQL for this test file, and stops it afterwards. Call it once, at the top of the file. */
export async function testDb(): Promise<Db> {
  const database = await startDatabase();
  process.env.DATABASE_URL = database.url;
  afterAll(async () => {
    await stopListening();
    await getPool().end();
    await database.stop();
  });
  return getDb();
}

/** Calls the API as that user, or signed out with null. */
export function callerFor(db: Db, userId: string | null, signal?: AbortSignal) {
  return createCallerFactory(appRouter)({ db, userId }, { signal });
}

/** A new program, with a member of each role in `users`, the API as each in `as`, and each in `actors`. */
export async function makeProgram(db: Db, fields?: Parameters<typeof seedProgram>[1]) {
  const { programId, users } = await seedProgram(db, fields);
  const callers = ROLES.map((role) => [role, callerFor(db, users[role].id)]);
  const actors = ROLES.map((role) => [role, { db, programId, role, userId: users[role].id }]);
  return {
    programId,
    users,
    actors: Object.fromEntries(actors) as Record<Role, Actor>,
    as: Object.fromEntries(callers) as Record<Role, ReturnType<typeof callerFor>>,
  };
}

/**
 * Runs the queued jobs, and those they queue, until none is due. A job that fails makes this throw, unless
 * `mayFail`. `early` makes retries and delayed jobs due first. `only` names the tasks to run, and `tasks` replaces them.
 */
export async function runJobs(
  db: Db,
  options: { only?: string[]; mayFail?: boolean; early?: boolean; tasks?: TaskList } = {},
) {
  const { runOnce } = await import("graphile-worker");
  const { rows } = await db.execute(sql`select 1 from graphile_worker.jobs where task_identifier = 'run' limit 1`);
  if (rows.length > 0) await ensureBundle();
  if (options.early) await db.execute(sql`update graphile_worker._private_jobs set run_at = now()`);
  const failures: unknown[] = [];
  const taskList: TaskList = {};
  let ran = 0;
  for (const [name, task] of Object.entries(options.tasks ?? allTasks(db))) {
    if (options.only && !options.only.includes(name)) continue;
    taskList[name] = async (payload, helpers) => {
      ran++;
      try {
        await task?.(payload, helpers);
      } catch (error) {
        failures.push(error);
        throw error;
      }
    };
  }
  // The queue unlocks a finished job in the background, and until then the next in its lane is not due.
  const locked = sql`select 1 from graphile_worker.jobs where locked_at is not null`;
  for (let before = -1; ran > before;) {
    before = ran;
    await runOnce({ pgPool: getPool(), taskList, logger: queueLog, noHandleSignals: true });
    for (let waits = 0; waits < 200 && (await db.execute(locked)).rows.length > 0; waits++) await sleep(5);
  }
  if (failures.length > 0 && !options.mayFail) throw failures[0];
  return { failures };
}
