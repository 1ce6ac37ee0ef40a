import type { Reader } from "@/db/types";
import { entriesWithin } from "@/plans/drafts";
import { hardRules, type Check } from "@/plans/hard-rules";
import { isMonth } from "@/plans/month";
import { earlierDemands, outsideDemands } from "@/plans/month/neighbours/demands";
import type { Surroundings } from "@/plans/month/neighbours/surroundings";
import type { Plan } from "@/plans/planner";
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

export async function otherChecks(db: Reader, programId: string, revision: Revision): Promise<OtherChecks> {
  return checksOf(revision.plan, await planSince(db, revision), await surroundingsOf(db, programId, revision));
}
