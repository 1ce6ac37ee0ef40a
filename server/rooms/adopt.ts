import { eq } from "drizzle-orm";
import { whatIfs, type StoredCase } from "@/db/schema";
import type { Reader } from "@/db/types";
import { openProblem } from "@/plans";
import { describeChanges, firstFew } from "@/plans/changes";
import { operationsBetween } from "@/plans/difference";
import { entriesWithin } from "@/plans/drafts";
import { applyOperations, type Operation } from "@/plans/operations";
import { sameValue } from "@/plans/shared/equal";
import type { Author } from "../core/actor";
import { accepted, notFound } from "../core/errors";
import { write } from "../core/write";
import { loadDraft, type Draft } from "../drafts/load";
import { storeDraft } from "../drafts/store";
import { loadCurrent, loadRevision, lockPlan, type Revision } from "../plans/load";
import { revise } from "../plans/revise";
import { inheritedBrief } from "../runs/brief";
import { loadRun, type Run } from "../runs/load";
import { startRun, stopRuns } from "../runs/start";
import { loadWhatIf, type StoredWhatIf, type Which } from "./what-ifs";

type WhichCase = Which & { runId: string };

interface Answered {
  whatIf: StoredWhatIf;
  chosen: StoredCase;
  run: Run;
  draft: Draft;
  /** The plan when the question was asked, the plan of this case, and what leads from one to the other. */
  asked: Revision;
  solved: Revision;
  operations: Operation[];
}

async function loadAnswered(db: Reader, which: WhichCase): Promise<Answered> {
  const { planId } = which;
  const whatIf = await loadWhatIf(db, which);
  const chosen = whatIf.cases.find(({ runId }) => runId === which.runId);
  const run = chosen && (await loadRun(db, planId, chosen.runId));
  if (!chosen || run?.drafts[0] === undefined) throw notFound("schedule");
  const draft = await loadDraft(db, planId, run.drafts[0]);
  const asked = await loadRevision(db, planId, whatIf.revision);
  const solved = await loadRevision(db, planId, draft.revision);
  const operations = operationsBetween(asked.plan.problem, solved.plan.problem);
  return { whatIf, chosen, run, draft, asked, solved, operations };
}

export interface Adoption {
  /** How the plan has changed since the question was asked. */
  since: string[];
  /** What adopting the case would change in today's plan. */
  changes: string[];
  /** How many breaches its schedule would then have. */
  broken: number;
}

export async function previewAdoption(db: Reader, which: WhichCase): Promise<Adoption> {
  const { draft, asked, operations } = await loadAnswered(db, which);
  const { plan } = await loadCurrent(db, which.planId);
  const adopted = accepted(openProblem(applyOperations(plan.problem, operations)));
  return {
    since: firstFew(describeChanges(asked.plan, plan), 6),
    changes: firstFew(describeChanges(plan, adopted), 6),
    broken: adopted.check(entriesWithin(adopted.grid, draft.entries)).broken.length,
  };
}

export interface Adopting extends WhichCase {
  /** The revision whose preview its author saw. By default, that at which the question was asked. */
  revision?: number;
  /** Also starts a solve from the case's schedule, with the case's brief. */
  solve?: boolean;
}

/** Makes a case's change in the plan itself, and its schedule the newest draft. */
export function adoptCase(author: Author, input: Adopting): Promise<{ draft: number }> {
  const { planId } = input;
  return write(author, async (tx) => {
    await lockPlan(tx, planId);
    const { whatIf, chosen, run, draft: found, solved, operations } = await loadAnswered(tx, input);
    const revision = await revise(tx, author, { planId, base: input.revision ?? whatIf.revision, operations });

    // If the plan has moved on in other ways, the solver's word no longer holds for this schedule.
    const { proved, bound } = found.summary;
    const standing = sameValue(revision.plan.problem, solved.plan.problem)
      ? { origin: "solve" as const, proved, bound, past: run.task.locks?.past }
      : { origin: "adopted" as const };
    const entries = entriesWithin(revision.plan.grid, found.entries);
    const { name } = chosen;
    const { number } = await storeDraft(tx, author, { revision, entries, parent: found.number, name, ...standing });
    const cases = whatIf.cases.map((one) => (one === chosen ? { ...one, adopted: number } : one));
    await tx.update(whatIfs).set({ cases }).where(eq(whatIfs.id, whatIf.id));
    if (input.solve) {
      await stopRuns(tx, planId, { purpose: "reach" });
      await startRun(tx, author, {
        planId,
        revision: revision.number,
        name,
        purpose: "workbench",
        origin: "solve",
        brief: { ...inheritedBrief(run), base: number },
        task: { kind: "solve", seconds: run.task.seconds, seed: 1, start: entries },
      });
    }
    const event = { action: "rooms.what-if.adopt", says: `Adopted the what-if “${name}”`, planId };
    return { value: { draft: number }, event, topics: ["rooms"] };
  });
}
