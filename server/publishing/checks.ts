import type { Reader } from "@/db/types";
import { openProblem } from "@/plans";
import { entriesWithin } from "@/plans/drafts";
import { hardRules, type Check } from "@/plans/hard-rules";
import { isMonth } from "@/plans/month";
import { earlierDemands, outsideDemands } from "@/plans/month/neighbours/demands";
import type { Surroundings } from "@/plans/month/neighbours/surroundings";
import { historyChanges, withHistory } from "@/plans/month/setup/history";
import type { Plan } from "@/plans/planner";
import { followedBy } from "../months/load";
import { surroundingsOf } from "../months/surroundings";
import { loadCurrent, type Revision } from "../plans/load";

/** What a schedule must answer to besides the revision that it was made under. */
export interface OtherChecks {
  /** The plan's hard rules as they are now, where it has moved on. */
  since: Check[];
  /** The published months on either side and beside it, and who is away. */
  across: Check[];
}

/** `latest` is the plan as it is now, unless that is `plan`. */
export function checksOf(plan: Plan, latest: Plan | undefined, surroundings: Surroundings | undefined): OtherChecks {
  const demands =
    surroundings && isMonth(plan) ? [...earlierDemands(plan, surroundings), ...outsideDemands(plan, surroundings)] : [];
  return {
    since: latest ? [(entries) => hardRules(latest)(entriesWithin(latest.grid, entries))] : [],
    across: demands.map(({ check }) => check),
  };
}

export async function planSince(db: Reader, { planId, number }: Revision): Promise<Plan | undefined> {
  const latest = await loadCurrent(db, planId);
  return latest.number === number ? undefined : latest.plan;
}

/** A swap in the month that it `follows` outdates the copy of that month's end which a revision has. */
export function withFreshHistory(
  plan: Plan,
  surroundings: Surroundings | undefined,
  follows: string | undefined,
): Plan {
  if (!surroundings || !isMonth(plan)) return plan;
  const fresh = withHistory(
    plan.problem,
    surroundings.earlier.filter(({ planId }) => planId === follows),
  );
  const { added, removed } = historyChanges(plan.problem, fresh);
  const read = added.length || removed.length ? openProblem(fresh) : undefined;
  return read?.ok ? read.value : plan;
}

/** All that a schedule of a revision is published under. `own` has the month before as that is published now. */
export async function publishingChecks(
  db: Reader,
  programId: string,
  revision: Revision,
): Promise<OtherChecks & { own: Plan }> {
  const [surroundings, follows] = [
    await surroundingsOf(db, programId, revision),
    await followedBy(db, revision.planId),
  ];
  const latest = await planSince(db, revision);
  const own = withFreshHistory(revision.plan, surroundings, follows);
  return { own, ...checksOf(own, latest && withFreshHistory(latest, surroundings, follows), surroundings) };
}
