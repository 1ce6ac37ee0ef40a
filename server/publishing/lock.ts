import { sql } from "drizzle-orm";
import type { Tx } from "@/db/types";

/**
 * Publishing, swaps and covers take turns across the whole program, not just one plan: a change to January is
 * judged against February. Take it before any plan's own lock.
 */
export async function lockPublishing(tx: Tx, programId: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`publishing ${programId}`}))`);
}
