import { sql } from "drizzle-orm";
import type { Reader } from "@/db/types";

export const CHANNEL = "roundtable";

/**
 * Says that something changed, and never what: a browser then asks again, through the usual access checks.
 * `topic` is the name of the router whose queries are stale, or "resync" for all of them.
 */
export interface LiveEvent {
  topic: string;
  programId?: string;
  planId?: string;
}

/** Inside a transaction, PostgreSQL delivers these only if it commits. */
export async function notify(
  tx: Reader,
  where: { programId: string; planId?: string },
  ...topics: string[]
): Promise<void> {
  for (const topic of topics) {
    const event: LiveEvent = { topic, programId: where.programId, planId: where.planId };
    await tx.execute(sql`select pg_notify(${CHANNEL}, ${JSON.stringify(event)})`);
  }
}
