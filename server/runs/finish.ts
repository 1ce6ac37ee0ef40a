import { eq } from "drizzle-orm";
import { runs } from "@/db/schema";
import type { Db } from "@/db/types";
import type { Plan } from "@/plans/planner";
import { listed, uncapital } from "@/plans/shared/words";
import type { TaskResult } from "@/solving/task-types";
import type { Author } from "../core/actor";
import { write } from "../core/write";
import { storeDraft, type NewDraft } from "../drafts/store";
import { loadRevision, lockPlan } from "../plans/load";
import { correctionsIn } from "./brief";
import { continueExplaining } from "./explanations";
import { loadRun, type Run } from "./load";
import { refreshReach } from "./start";

const authorOf = (db: Db, run: Run): Author => ({ db, programId: run.programId, userId: run.authorId });

const OUTCOMES = {
  solved: "A search ended",
  impossible: "A solve found no schedule possible",
  unknown: "A search ended with no answer",
};

/** Stores the result and its drafts together, once. */
export function finishRun(db: Db, run: Run, result: TaskResult): Promise<void> {
  const { planId } = run;
  const author = authorOf(db, run);
  return write(author, async (tx) => {
    const current = await lockPlan(tx, planId);
    const stored = await loadRun(tx, planId, run.id);
    if (stored.status !== "running") {
      return { value: undefined, event: { action: "run.repeat", says: "A repeated solve was discarded", planId } };
    }
    const revision = await loadRevision(tx, planId, run.revision);
    const made: number[] = [];
    for (const draft of draftsOf(run, result, revision.plan)) {
      const past = run.task.locks?.past;
      const corrections = await correctionsIn(tx, run, revision.plan, draft.entries);
      made.push((await storeDraft(tx, author, { ...draft, revision, past, corrections, parent: run.parent })).number);
    }
    const kept = made.length ? { ...result, entries: undefined, alternatives: undefined } : result;
    await tx
      .update(runs)
      .set({ status: "done", result: kept, progress: null, drafts: made, endedAt: new Date() })
      .where(eq(runs.id, run.id));
    if (made.length && run.purpose === "workbench")
      await refreshReach(tx, author, planId, current.revision, result.entries);
    await continueExplaining(tx, author, stored, result);
    const outcome = run.kind === "explain" ? "The search for a better explanation ended" : OUTCOMES[result.status];
    const says = made.length ? `Solved draft ${listed(made.map(String))}` : outcome;
    return {
      value: undefined,
      event: { action: made.length ? "draft.solve" : "run.end", says, planId },
      topics: ["runs"],
    };
  });
}

function draftsOf(
  run: Run,
  { entries, alternatives = [], proved, bound }: TaskResult,
  plan: Plan,
): Omit<NewDraft, "revision">[] {
  const { origin, name, task } = run;
  if (!origin) return [];
  // A bound found under locks says nothing of the schedules that they rule out.
  const claims = { proved, bound: task.locks ? undefined : bound };
  if (entries) return [{ entries, ...claims, name, origin }];
  const names = (ids: string[]): string =>
    listed(ids.slice(0, 2).map((id) => uncapital(plan.metrics.find((metric) => metric.id === id)?.name ?? id)));
  return alternatives.map(({ entries, bestAt, givesUp }) => ({
    entries,
    origin,
    name: `${bestAt.length ? `Best at ${names(bestAt)}` : "Another arrangement"}; gives up ${names(givesUp) || "nothing"}`,
  }));
}

export function failRun(db: Db, run: Run, error: string): Promise<void> {
  return write(authorOf(db, run), async (tx) => {
    await tx.update(runs).set({ status: "failed", error, endedAt: new Date() }).where(eq(runs.id, run.id));
    return {
      value: undefined,
      event: { action: "run.fail", says: `A solve failed. ${error}`, planId: run.planId },
      topics: ["runs"],
    };
  });
}
