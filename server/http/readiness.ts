import type pg from "pg";
import { workerName } from "../jobs/reaper";

export type Readiness = { status: "ready"; workers: number } | { status: "no database" };

/** Ready means that requests can be served. Without workers they still can, and solves wait in the queue. */
export async function readiness(pool: pg.Pool): Promise<Readiness> {
  const query = {
    text: `select count(*)::int as workers from pg_stat_activity
           where datname = current_database() and application_name = $1`,
    values: [workerName],
    query_timeout: 5000,
  };
  try {
    const { rows } = await pool.query<{ workers: number }>(query);
    return { status: "ready", workers: rows[0]?.workers ?? 0 };
  } catch {
    return { status: "no database" };
  }
}
