import { and, eq, isNotNull, or } from "drizzle-orm";
import { people } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import type { Author } from "../core/actor";
import { endSwapsOf } from "../swaps/lapse";

/** The roster ids of those who have retired, or whose account was removed. They take on no shift. */
export async function goneIds(db: Reader, programId: string): Promise<Set<string>> {
  const rows = await db
    .select({ id: people.id })
    .from(people)
    .where(and(eq(people.programId, programId), or(isNotNull(people.retiredAt), isNotNull(people.removedAt))));
  return new Set(rows.map(({ id }) => id));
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
