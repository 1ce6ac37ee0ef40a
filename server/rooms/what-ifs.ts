import { and, desc, eq } from "drizzle-orm";
import { whatIfs } from "@/db/schema";
import type { Reader } from "@/db/types";
import { operationsBetween } from "@/plans/difference";
import { entriesWithin } from "@/plans/drafts";
import { whatIfPurpose } from "@/plans/rooms/what-ifs";
import { sameValue } from "@/plans/shared/equal";
import type { Author } from "../core/actor";
import { notFound, one } from "../core/errors";
import { write } from "../core/write";
import { loadDraft } from "../drafts/load";
import { storeDraft } from "../drafts/store";
import { loadRevision } from "../plans/load";
import { revise } from "../plans/revise";
import { loadRun } from "../runs/load";
import { stopRuns } from "../runs/start";

export type StoredWhatIf = typeof whatIfs.$inferSelect;
type Which = { planId: string; whatIfId: string };

/** Newest first. */
export const listWhatIfs = (db: Reader, planId: string): Promise<StoredWhatIf[]> =>
  db.select().from(whatIfs).where(eq(whatIfs.planId, planId)).orderBy(desc(whatIfs.createdAt)).limit(100);

async function loadWhatIf(db: Reader, { planId, whatIfId }: Which): Promise<StoredWhatIf> {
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

/** Makes a case's change in the plan itself, and its schedule the newest draft. */
export function adoptCase(author: Author, which: Which & { runId: string }): Promise<{ draft: number }> {
  return write(author, async (tx) => {
    const { planId, revision: base, cases } = await loadWhatIf(tx, which);
    const chosen = cases.find(({ runId }) => runId === which.runId);
    const [number] = chosen ? (await loadRun(tx, planId, chosen.runId)).drafts : [];
    if (!chosen || number === undefined) throw notFound("schedule");
    const found = await loadDraft(tx, planId, number);
    const before = (await loadRevision(tx, planId, base)).plan.problem;
    const after = (await loadRevision(tx, planId, found.revision)).plan.problem;
    const revision = await revise(tx, author, { planId, base, operations: operationsBetween(before, after) });

    // If the plan has moved on in other ways, the solver's word no longer holds for this schedule.
    const { proved, bound } = found.summary;
    const standing = sameValue(revision.plan.problem, after)
      ? { origin: "solve" as const, proved, bound }
      : { origin: "edit" as const };
    const entries = entriesWithin(revision.plan.grid, found.entries);
    const draft = await storeDraft(tx, author, { revision, entries, parent: number, name: chosen.name, ...standing });
    const event = { action: "rooms.what-if.adopt", says: `Adopted the what-if “${chosen.name}”`, planId };
    return { value: { draft: draft.number }, event };
  });
}
