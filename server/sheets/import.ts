import type { Reader } from "@/db/types";
import { importSheets, type Imported } from "@/files/import";
import { namingLeavers, importOperations } from "@/files/import/changes";
import { obstacles } from "@/files/import/run";
import type { Understood } from "@/files/import/types";
import type { Sheet } from "@/files/sheets/sheet";
import { openValid } from "@/plans";
import { describeChanges, firstFew } from "@/plans/changes";
import { inputFaults } from "@/plans/input-faults";
import { applyOperations, type Operation } from "@/plans/operations";
import { withoutEdits } from "@/plans/people/edits";
import type { Fault } from "@/plans/problem";
import { listed } from "@/plans/shared/words";
import { isOwnRequest } from "@/plans/time-off/asking";
import type { Author } from "../core/actor";
import { conflict, FaultsError } from "../core/errors";
import { write } from "../core/write";
import { storeDraft } from "../drafts/store";
import { describeEdit, fieldsEdited, reviseByHand, rosterEffects } from "../plans/by-hand";
import { loadCurrent, type Revision } from "../plans/load";
import { linkedIn } from "../plans/roster-links";
import { keepsRoster, lockRecords, realPeople, recordsOf, type RosterPerson } from "../roster/records";
import { openUpload, type Upload } from "./upload";

export interface ImportPreview extends Understood {
  /** The revision that this was worked out from. */
  base: number;
  /** Only once there is no fault and no question. */
  outcome?: {
    changes: string[];
    /** What it changes in people's records, and so in other plans. */
    onRoster: string[];
    /** Rules, pins and metrics that name someone who has left. */
    flagged: Fault[];
    schedule?: { assignments: number; breaches: number };
  };
}

interface Merged extends Understood {
  result?: NonNullable<Imported["result"]> & { operations: Operation[]; onRoster: string[] };
}

/** Someone who may not edit the roster imports everything but its details, and is told so. */
async function merge(
  db: Reader,
  author: Author,
  { current, records }: { current: Revision; records: RosterPerson[] },
  sheets: Sheet[],
  { answers, keep }: Upload,
): Promise<Merged> {
  const { problem } = current.plan;
  const ownRequests = new Set(problem.requests?.map(({ id }) => id).filter(isOwnRequest));
  const roster = {
    records: realPeople(records),
    links: linkedIn(current).links,
    mayEdit: await keepsRoster(db, author),
  };
  const { result, ...understood } = importSheets(sheets, problem, {
    mode: "merge",
    keep,
    answers,
    ownRequests,
    roster,
  });
  if (!result) return understood;

  const { plan, identities } = result;
  const { edits, faults } = await rosterEffects(db, author, { current, after: plan.problem, records, identities });
  const withheld = roster.mayEdit ? [] : edits;
  const after = withoutEdits(plan.problem, problem, withheld);
  understood.faults.push(...inputFaults(problem, after), ...(roster.mayEdit ? faults : []));
  for (const edit of withheld) {
    const says = `kept their ${fieldsEdited(edit)} as on the roster, which only a chief or director can change`;
    understood.notes.push({ place: edit.was.name, says });
  }
  if (understood.faults.length) return understood;
  const onRoster = roster.mayEdit ? edits.flatMap(describeEdit) : [];
  return { ...understood, result: { ...result, operations: importOperations(problem, after), onRoster } };
}

/** How the files were understood, and what importing them would do. It stores nothing. */
export async function previewImport(author: Author, input: Upload & { planId: string }): Promise<ImportPreview> {
  const { db, programId } = author;
  const [current, records] = [await loadCurrent(db, input.planId), await recordsOf(db, programId)];
  const { plan, number: base } = current;
  const { result, ...understood } = await merge(db, author, { current, records }, await openUpload(input), input);
  if (!result) return { ...understood, base };
  const after = openValid(applyOperations(plan.problem, result.operations));
  const says = (id: string): string => plan.metrics.find((metric) => metric.id === id)?.name ?? plan.says(id);
  const { entries } = result;
  const outcome = {
    changes: describeChanges(plan, after),
    onRoster: result.onRoster,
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
  const { planId, base, files } = input;
  const sheets = await openUpload(input);
  return write(author, async (tx) => {
    const records = await lockRecords(tx, author.programId);
    const current = await loadCurrent(tx, planId);
    if (current.number !== base)
      throw conflict("Someone changed this plan a moment ago. Look over the preview again, then import.");
    const { result, ...understood } = await merge(tx, author, { current, records }, sheets, input);
    if (!result) throw new FaultsError(obstacles(understood));
    const { operations, identities } = result;
    const revision = await reviseByHand(tx, author, { planId, operations, identities });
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
