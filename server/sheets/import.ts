import { importSheets, type Imported } from "@/files/import";
import { namingLeavers, importOperations } from "@/files/import/changes";
import { obstacles } from "@/files/import/run";
import type { Understood } from "@/files/import/types";
import type { Sheet } from "@/files/sheets/sheet";
import { openValid } from "@/plans";
import { describeChanges, firstFew } from "@/plans/changes";
import { applyOperations } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import type { Fault } from "@/plans/problem";
import { listed } from "@/plans/shared/words";
import { isOwnRequest } from "@/plans/time-off/asking";
import type { Author } from "../core/actor";
import { conflict, FaultsError } from "../core/errors";
import { write } from "../core/write";
import { storeDraft } from "../drafts/store";
import { loadCurrent, loadRevision, lockPlan } from "../plans/load";
import { revise } from "../plans/revise";
import { openUpload, type Upload } from "./upload";

export interface ImportPreview extends Understood {
  /** The revision that this was worked out from. */
  base: number;
  /** Only once there is no fault and no question. */
  outcome?: {
    changes: string[];
    /** Rules, pins and metrics that name someone who has left. */
    flagged: Fault[];
    schedule?: { assignments: number; breaches: number };
  };
}

function merge(sheets: Sheet[], { problem }: Plan, answers: Upload["answers"]): Imported {
  const ownRequests = new Set(problem.requests?.map(({ id }) => id).filter(isOwnRequest));
  return importSheets(sheets, problem, { mode: "merge", answers, ownRequests });
}

/** How the files were understood, and what importing them would do. It stores nothing. */
export async function previewImport({ db }: Author, input: Upload & { planId: string }): Promise<ImportPreview> {
  const { plan, number: base } = await loadCurrent(db, input.planId);
  const { result, ...understood } = merge(await openUpload(input), plan, input.answers);
  if (!result) return { ...understood, base };
  const after = openValid(applyOperations(plan.problem, importOperations(plan.problem, result.plan.problem)));
  const says = (id: string): string => plan.metrics.find((metric) => metric.id === id)?.name ?? plan.says(id);
  const { entries } = result;
  const outcome = {
    changes: describeChanges(plan, after),
    flagged: namingLeavers(plan.problem, after.problem, says),
    schedule: entries && { assignments: entries.length, breaches: after.check(entries).broken.length },
  };
  return { ...understood, base, outcome };
}

/** Stores what the preview at revision `base` showed. A schedule becomes a draft. */
export async function storeImport(
  author: Author,
  input: Upload & { planId: string; base: number },
): Promise<{ changed: boolean; draft?: number }> {
  const { planId, base, answers, files } = input;
  const sheets = await openUpload(input);
  return write(author, async (tx) => {
    if ((await lockPlan(tx, planId)).revision !== base)
      throw conflict("Someone changed this plan a moment ago. Look over the preview again, then import.");
    const { plan } = await loadRevision(tx, planId, base);
    const { result, ...understood } = merge(sheets, plan, answers);
    if (!result) throw new FaultsError(obstacles(understood));
    const operations = importOperations(plan.problem, result.plan.problem);
    const revision = await revise(tx, author, { planId, operations });
    const from = listed(files.map(({ name }) => name));
    const { entries } = result;
    const name = `From ${from}`.slice(0, 80);
    const draft = entries && (await storeDraft(tx, author, { revision, entries, origin: "import", name })).number;
    const made = [...firstFew(revision.changes), ...(draft ? [`made draft ${draft}`] : [])];
    const says = `Imported ${from}: ${made.join("; ") || "nothing changed"}`;
    return {
      value: { changed: revision.number !== base, draft },
      event: { action: "plan.import", says, planId, data: { revision: revision.number } },
    };
  });
}
