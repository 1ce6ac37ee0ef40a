import type { Reader } from "@/db/types";
import { entriesWithin } from "@/plans/drafts";
import { addDays } from "@/plans/shared/dates";
import { checksAcross } from "@/plans/swaps/across";
import { hardRules, type Check } from "@/plans/swaps/judge";
import { loadCurrent, type Revision } from "../plans/load";
import { currentPublished } from "./current";

/** Duty hours are averaged over four weeks. */
const NEAR_DAYS = 28;

/** What a schedule must answer to besides the revision that it was made under. */
export interface OtherChecks {
  /** The plan's hard rules as they are now, where it has moved on. */
  since: Check[];
  /** The published months on either side, and beside it. */
  across: Check[];
}

export async function otherChecks(db: Reader, programId: string, revision: Revision): Promise<OtherChecks> {
  const { planId, plan, roster } = revision;
  const latest = await loadCurrent(db, planId);
  const check = hardRules(latest.plan);
  const since: Check[] =
    latest.number === revision.number ? [] : [(entries) => check(entriesWithin(latest.plan.grid, entries))];
  if (plan.kind !== "month") return { since, across: [] };

  const { periods } = plan.grid;
  const [from, to] = [addDays(periods[0]!.from, -NEAR_DAYS), addDays(periods.at(-1)!.to, NEAR_DAYS)];
  const near = await currentPublished(db, programId, { kind: "month", from, to });
  const others = near
    .filter((other) => other.planId !== planId)
    .map(({ revision, entries }) => ({ ...revision, entries }));
  return { since, across: checksAcross({ plan, roster }, others) };
}
