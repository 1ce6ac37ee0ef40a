import { and, eq, isNotNull, or } from "drizzle-orm";
import { people } from "@/db/schema";
import type { Reader } from "@/db/types";

/** The roster ids of those who have retired, or whose account was removed. They take on no shift. */
export async function goneIds(db: Reader, programId: string): Promise<Set<string>> {
  const rows = await db
    .select({ id: people.id })
    .from(people)
    .where(and(eq(people.programId, programId), or(isNotNull(people.retiredAt), isNotNull(people.removedAt))));
  return new Set(rows.map(({ id }) => id));
}
