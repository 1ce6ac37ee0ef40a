import type pg from "pg";

/** The name of the connection that holds a worker's locks. */
export const workerName = "roundtable worker";

/**
 * The queue would leave a killed worker's job locked for four hours. So each pool of workers holds an advisory
 * lock on its id for as long as its connection lives, and a job whose pool's lock is free is known to be abandoned.
 */
export async function holdPool(client: pg.Client, poolId: string): Promise<void> {
  await client.query("select pg_advisory_lock(hashtextextended($1, 0))", [poolId]);
}

/** Puts abandoned jobs back in the queue. `own` is left out because a connection can always take its own locks. */
export async function reap(client: pg.Client, own: string[]): Promise<string[]> {
  const { rows } = await client.query<{ id: string }>(
    `with pools as materialized (
       select distinct locked_by as id from graphile_worker.jobs where locked_by is not null and locked_by <> all($1)
     )
     select id from pools where pg_try_advisory_xact_lock(hashtextextended(id, 0))`,
    [own],
  );
  const dead = rows.map(({ id }) => id);
  if (dead.length > 0) await client.query("select graphile_worker.force_unlock_workers($1)", [dead]);
  return dead;
}

/** Makes PostgreSQL notice within ten seconds that a worker's whole machine has gone. */
export async function watchConnection(client: pg.Client): Promise<void> {
  await client.query(
    `set tcp_keepalives_idle = 4; set tcp_keepalives_interval = 2; set tcp_keepalives_count = 3;
     set tcp_user_timeout = 10000`,
  );
}
