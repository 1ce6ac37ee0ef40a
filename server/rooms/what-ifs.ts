import { and, desc, eq } from "drizzle-orm";
import { whatIfs } from "@/db/schema";
import type { Reader } from "@/db/types";
import { whatIfPurpose } from "@/plans/rooms/what-ifs";
import type { Author } from "../core/actor";
import { one } from "../core/errors";
import { write } from "../core/write";
import { stopRuns } from "../runs/start";

export type StoredWhatIf = typeof whatIfs.$inferSelect;
export type Which = { planId: string; whatIfId: string };

/** Newest first. */
export const listWhatIfs = (db: Reader, planId: string): Promise<StoredWhatIf[]> =>
  db.select().from(whatIfs).where(eq(whatIfs.planId, planId)).orderBy(desc(whatIfs.createdAt)).limit(100);

export async function loadWhatIf(db: Reader, { planId, whatIfId }: Which): Promise<StoredWhatIf> {
  const inPlan = and(eq(whatIfs.planId, planId), eq(whatIfs.id, whatIfId));
  return one(await db.select().from(whatIfs).where(inPlan), "what-if");
}

export function stopWhatIf(author: Author, which: Which): Promise<void> {
  return write(author, async (tx) => {
    const { id, planId, title } = await loadWhatIf(tx, which);
    await stopRuns(tx, planId, { purpose: whatIfPurpose(id) });
    const event = { action: "rooms.what-if.stop", says: `Stopped “${title}”`, planId };
    return { value: undefined, event, topics: ["runs"] };
  });
}
