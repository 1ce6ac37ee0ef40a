import { eq, max } from "drizzle-orm";
import { plans, programs, revisions } from "@/db/schema";
import type { Tx } from "@/db/types";
import { openProblem } from "@/plans";
import { describeChanges, firstFew } from "@/plans/changes";
import { fileFaults } from "@/plans/input-faults";
import { applyOperations, targetOf, type Operation } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import { sameValue } from "@/plans/shared/equal";
import { capital } from "@/plans/shared/words";
import type { Author } from "../core/actor";
import { accepted, conflict, FaultsError, one, refused } from "../core/errors";
import { notify } from "../core/events";
import type { Deciding } from "../time-off/record";
import { settleRevision } from "../time-off/settle";
import { followLeaves } from "../years/follow-leaves";
import { loadRevision, lockPlan, type Revision } from "./load";
import { linkRoster, type Provenance } from "./roster-links";

export type Revised = Revision & { changes: string[] };

function headline({ problem, grid, words }: Plan): { name: string; from: string; to: string } {
  const [first, last] = [grid.periods[0], grid.periods.at(-1)];
  if (!first || !last) throw refused(`A ${words.plan.one} needs at least one ${words.period.one}.`);
  return { name: problem.name || `${capital(words.plan.one)} from ${first.from}`, from: first.from, to: last.to };
}

/** Where a format's `timeZone` is optional and the file has none, its clock times are the program's. */
async function inProgramZone(tx: Tx, programId: string, plan: Plan): Promise<Plan> {
  if ("timeZone" in plan.problem) return plan;
  const { timeZone } = one(await tx.select().from(programs).where(eq(programs.id, programId)), "program");
  const zoned = openProblem({ ...plan.problem, timeZone });
  return zoned.ok ? zoned.value : plan;
}

/** Stores a problem as a new plan, and its people on the roster. Call it inside `write`. */
export async function insertPlan(
  tx: Tx,
  author: Author,
  json: unknown,
  provenance: Provenance = {},
): Promise<Revision> {
  const plan = await inProgramZone(tx, author.programId, accepted(openProblem(json)));
  const faults = fileFaults(plan.problem);
  if (faults.length) throw new FaultsError(faults);
  const values = { programId: author.programId, kind: plan.kind, revision: 1, ...headline(plan) };
  const { id: planId } = one(await tx.insert(plans).values(values).returning({ id: plans.id }), "plan");
  const links = await linkRoster(tx, author, plan, provenance);
  await tx
    .insert(revisions)
    .values({ planId, number: 1, problem: plan.problem, ...links, changes: [], authorId: author.userId });
  await notify(tx, author, "plans");
  return loadRevision(tx, planId, 1);
}

export interface Change extends Omit<Provenance, "invented"> {
  planId: string;
  /** Or a function that makes them from the current revision, under the plan's lock. */
  operations: Operation[] | ((current: Revision) => Operation[]);
  /** The revision that the author was looking at. The change is refused if it would overwrite a later one's. */
  base?: number;
  deciding?: Deciding;
}

/** Moves a plan to its next revision. Call it inside `write`. */
export async function revise(tx: Tx, author: Author, change: Change): Promise<Revised> {
  const { planId, base } = change;
  const current = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
  const operations = typeof change.operations === "function" ? change.operations(current) : change.operations;
  if (base !== undefined && base !== current.number)
    refuseOverwrite(await loadRevision(tx, planId, base), current, operations);
  const leaves = await followLeaves(tx, author, current, operations);
  const next = await storeRevision(tx, author, current, [...operations, ...leaves.operations], change);
  await tx
    .update(plans)
    .set({ revision: next.number, ...headline(next.plan) })
    .where(eq(plans.id, planId));
  await leaves.tell(next);
  await settleRevision(tx, author, current, next, { ...change.deciding, byLeave: leaves.requests });
  await notify(tx, { programId: author.programId, planId }, "plans", "timeOff");
  return next;
}

/** A revision beside the plan's own, to solve a what-if or to record a swap. The plan does not change. */
export async function reviseAside(tx: Tx, author: Author, from: Revision, operations: Operation[]): Promise<Revised> {
  await lockPlan(tx, from.planId);
  return storeRevision(tx, author, from, operations, "aside");
}

async function storeRevision(
  tx: Tx,
  author: Author,
  from: Revision,
  operations: Operation[],
  how: Change | "aside",
): Promise<Revised> {
  const { planId } = from;
  const whatIf = how === "aside";
  const plan = accepted(openProblem(applyOperations(from.plan.problem, operations)));
  if (sameValue(plan.problem, from.plan.problem)) return { ...from, changes: [] };
  const [last] = await tx
    .select({ number: max(revisions.number) })
    .from(revisions)
    .where(eq(revisions.planId, planId));
  const number = (last?.number ?? 0) + 1;
  const changes = firstFew(describeChanges(from.plan, plan), 20);
  // Someone who exists only in a what-if does not join the roster.
  const { roster, unscheduled } = whatIf
    ? from
    : await linkRoster(tx, author, plan, { before: from, source: how.source, identities: how.identities });
  await tx
    .insert(revisions)
    .values({ planId, number, problem: plan.problem, roster, unscheduled, changes, whatIf, authorId: author.userId });
  if (sameValue(plan.problem.people, from.plan.problem.people))
    return { planId, number, plan, roster, unscheduled, changes };
  return { ...(await loadRevision(tx, planId, number)), changes };
}

function refuseOverwrite(seen: Revision, current: Revision, operations: Operation[]): void {
  for (const operation of operations) {
    const [then, now] = [targetOf(seen.plan.problem, operation), targetOf(current.plan.problem, operation)];
    const wanted = operation.op === "put" ? operation.item : operation.op === "set" ? operation.value : undefined;
    if (sameValue(then, now) || sameValue(wanted, now)) continue;
    const since = firstFew(describeChanges(seen.plan, current.plan), 3).join("; ");
    throw conflict(
      `Someone else changed this while you were editing it (${since}). Yours was not saved: save again to replace theirs.`,
    );
  }
}
