import { and, eq, isNotNull, or } from "drizzle-orm";
import { people } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import type { Author } from "../core/actor";
import { endSwapsOf } from "../swaps/lapse";

/**
 * The instant from which each retired person takes on no shift, by roster id. For a graduate it may be yet to come.
 * With `removed`, the same for those whose account was removed, who can agree to no swap or cover.
 */
export async function goneFrom(db: Reader, programId: string, removed: boolean): Promise<Map<string, number>> {
  const rows = await db
    .select({ id: people.id, retiredAt: people.retiredAt, removedAt: people.removedAt })
    .from(people)
    .where(and(eq(people.programId, programId), or(isNotNull(people.retiredAt), isNotNull(people.removedAt))));
  return new Map(
    rows.flatMap(({ id, retiredAt, removedAt }) => {
      const since = [retiredAt, removed ? removedAt : null].flatMap((at) => at?.getTime() ?? []);
      return since.length ? [[id, Math.min(...since)] as const] : [];
    }),
  );
}

/** For whoever has the email of a member who is being removed. Call it under `lockPublishing`. */
export async function markRemoved(tx: Tx, author: Author, email: string): Promise<void> {
  const removed = await tx
    .update(people)
    .set({ removedAt: new Date() })
    .where(and(eq(people.programId, author.programId), eq(people.email, email)))
    .returning({ id: people.id });
  await endSwapsOf(
    tx,
    author,
    removed.map(({ id }) => id),
  );
}
