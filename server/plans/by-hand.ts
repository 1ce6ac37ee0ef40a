import { and, eq, inArray } from "drizzle-orm";
import { revisions } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { openProblem } from "@/plans";
import { inputFaults } from "@/plans/input-faults";
import { applyOperations, type Operation } from "@/plans/operations";
import { recordEdits, type RecordEdit, type RecordEdits } from "@/plans/people/edits";
import type { Identities } from "@/plans/people/record";
import type { Fault, Problem } from "@/plans/problem";
import { listed } from "@/plans/shared/words";
import { traitsOf } from "@/plans/traits";
import type { Author } from "../core/actor";
import { accepted, conflict, FaultsError, forbidden } from "../core/errors";
import { notify } from "../core/events";
import { levelSet, openPlans, spreadLevels, type OpenPlans } from "../roster/levels";
import { chosenFrom, keepsRoster, lockRecords, ROSTER_TOPICS, type RosterPerson } from "../roster/records";
import { describeUpdate, updateRecords, type Update } from "../roster/update";
import { loadRevision, lockPlan, type Revision } from "./load";
import { leavingWithReplaced } from "./replaced";
import { revise, type Change, type Revised } from "./revise";
import { linkedIn } from "./roster-links";

export const touches = (operations: readonly Operation[], list: string): boolean =>
  operations.some((operation) => (operation.op === "set" ? operation.field : operation.list) === list);

export interface RosterEffects extends Omit<RecordEdits, "edits"> {
  edits: (RecordEdit & Update)[];
  mayEdit: boolean;
  open: OpenPlans;
  /** The plan's academic year, unless it is over or archived. */
  year?: number;
}

/** What it would do to the roster if a plan became `after`. It stores nothing. */
export async function rosterEffects(
  db: Reader,
  author: Author,
  {
    current,
    after,
    records,
    identities,
  }: { current: Revision; after: Problem; records: RosterPerson[]; identities?: Identities },
): Promise<RosterEffects> {
  const found = recordEdits(linkedIn(current), after, traitsOf(current.plan.kind).personKind, records, identities);
  const [mayEdit, open] = [await keepsRoster(db, author), await openPlans(db, author.programId)];
  const year = open.plans.find(({ id }) => id === current.planId)?.year;
  const edits = found.edits.flatMap((edit) => {
    const was = records.find(({ id }) => id === edit.record.id)!;
    const present = year === open.yearOf(was.id);
    // Someone who joins another year's plan brings that year's level.
    const level = edit.joins && !(present && mayEdit) ? undefined : edit.level;
    const details = { ...edit.identity, ...(level && present && { level }) };
    return level || Object.keys(details).length ? { ...edit, level, was, details } : [];
  });
  return { ...found, edits, mayEdit, open, year };
}

export const fieldsEdited = ({ identity, level }: RecordEdit): string =>
  listed([...Object.keys(identity), ...(level ? ["level"] : [])]);

export const describeEdit = (update: Update): string[] =>
  describeUpdate(update).map((change) => `${update.was.name}'s ${change}`);

/**
 * A change that someone typed or imported. It is held to the checks for new input, and what it says of a person's name,
 * email or level goes to their record. Call it inside `write`, before any lock is taken or else under `lockRecords`.
 */
export async function reviseByHand(
  tx: Tx,
  author: Author,
  change: Omit<Change, "operations"> & { operations: Operation[] },
): Promise<Revised> {
  const { planId, base, operations, identities } = change;
  const records = touches(operations, "people") ? await lockRecords(tx, author.programId) : undefined;
  const current = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
  if (!records) {
    const revised = await revise(tx, author, { ...change, identities: undefined });
    refuse(inputFaults(current.plan.problem, revised.plan.problem));
    return revised;
  }

  const after = accepted(openProblem(applyOperations(current.plan.problem, operations))).problem;
  refuse(inputFaults(current.plan.problem, after));
  chosenFrom(
    records,
    Object.values(identities ?? {}).flatMap((id) => id ?? []),
  );
  const { edits, open, year, ...effects } = await rosterEffects(tx, author, { current, after, records, identities });
  if (base !== undefined && base !== current.number) await refuseStale(tx, current, base, edits);
  if (edits[0] && !effects.mayEdit) {
    const what = `${edits[0].was.name}'s ${fieldsEdited(edits[0])}`;
    throw forbidden(`Only a chief or director can change ${what}, which the roster keeps for every plan.`);
  }
  refuse(effects.faults);

  const leaving = leavingWithReplaced({ current, after, records, identities: effects.identities, said: identities });
  const { number, changes } = await revise(tx, author, {
    ...change,
    operations: [...operations, ...leaving],
    identities: effects.identities,
  });
  await updateRecords(tx, author, edits);
  const levels = edits.flatMap(({ was, level, details }) =>
    level && year ? [[was.id, levelSet(year, level, details.level ? was.level : null)] as const] : [],
  );
  const others = open.plans.filter(({ id }) => id !== planId);
  await spreadLevels(tx, author, { ...open, plans: others }, new Map(levels));
  if (edits.length) await notify(tx, { programId: author.programId }, ...ROSTER_TOPICS, "years");
  return {
    ...(await loadRevision(tx, planId, number)),
    changes: [...changes, ...edits.flatMap(describeEdit).map((says) => `Changed ${says} on the roster`)],
  };
}

function refuse(faults: Fault[]): void {
  if (faults.length) throw new FaultsError(faults);
}

/** Every revision is read with today's names, so only the stored ones show that a name changed since `base`. */
async function refuseStale(tx: Tx, { planId, number }: Revision, base: number, edits: RecordEdit[]): Promise<void> {
  if (!edits.length) return;
  const stored = await tx
    .select({ problem: revisions.problem })
    .from(revisions)
    .where(and(eq(revisions.planId, planId), inArray(revisions.number, [base, number])));
  for (const { person, record, identity } of edits) {
    const [one, other] = stored.map(({ problem }) => problem.people?.find(({ id }) => id === person));
    const field = (["name", "email"] as const).find(
      (key) => key in identity && one && other && one[key] !== other[key],
    );
    if (field) {
      throw conflict(
        `Someone else changed ${record.name}'s ${field} while you were editing. Yours was not saved: save again to replace theirs.`,
      );
    }
  }
}
