import { eq } from "drizzle-orm";
import { plans } from "@/db/schema";
import { set, type Operation } from "@/plans/operations";
import { rulesGoingBack } from "@/plans/review/go-back";
import type { Author } from "../core/actor";
import { write } from "../core/write";
import { loadDraft } from "../drafts/load";
import { refreshReach } from "../runs/start";
import { reviseByHand, touches } from "./by-hand";
import { loadRevision, lockPlan, type Revision } from "./load";
import { revise, type Change } from "./revise";

export interface Changed {
  revision: number;
  changes: string[];
}

/** `why` is the author's own note for the log, such as the reason for an exception. */
export function changePlan(author: Author, change: Change & { why?: string }): Promise<Changed> {
  const { planId, operations, why } = change;
  const typed = Array.isArray(operations);
  return write(author, async (tx) => {
    const { number, changes } = await (typed
      ? reviseByHand(tx, author, { ...change, operations })
      : revise(tx, author, change));
    if (typed && touches(operations, "pins") && changes.length) await refreshReach(tx, author, planId, number);
    const event = {
      action: "plan.change",
      says: changes.join("; ") || "Saved with no change",
      planId,
      data: { revision: number, why },
    };
    return { value: { revision: number, changes }, event };
  });
}

/** Puts back the pins that a draft was made under, and with `rules` its rules too. Requests, leaves and people stay as they are now. */
export function goBackToDraft(
  author: Author,
  input: { planId: string; draft: number; base: number; rules: boolean },
): Promise<Changed> {
  const { planId, base } = input;
  return write(author, async (tx) => {
    const draft = await loadDraft(tx, planId, input.draft);
    const then = (await loadRevision(tx, planId, draft.revision)).plan;
    const operations = (current: Revision): Operation[] => [
      set("pins", then.problem.pins),
      ...(input.rules ? [set("rules", rulesGoingBack(then.problem, current.plan.problem))] : []),
    ];
    const { number, changes } = await revise(tx, author, { planId, base, operations });
    await refreshReach(tx, author, planId, number);
    const says = [`Went back to draft ${draft.number}`, ...changes].join("; ");
    return {
      value: { revision: number, changes },
      event: { action: "plan.go-back", says, planId, data: { revision: number } },
    };
  });
}

export function archivePlan(author: Author, planId: string, archived: boolean): Promise<void> {
  return write(author, async (tx) => {
    const { name } = await lockPlan(tx, planId);
    await tx
      .update(plans)
      .set({ archivedAt: archived ? new Date() : null })
      .where(eq(plans.id, planId));
    const says = `${archived ? "Archived" : "Brought back"} “${name}”`;
    return { value: undefined, event: { action: "plan.archive", says, planId }, topics: ["plans"] };
  });
}
