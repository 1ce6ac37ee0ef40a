import type { Reader } from "@/db/types";
import { entriesWithin } from "@/plans/drafts";
import { hardRules, type Check } from "@/plans/swaps/judge";
import { loadCurrent, type Revision } from "../plans/load";

/** What a schedule must answer to besides its own revision: the plan's rules as they are now, and the months on either side. */
export async function otherChecks(db: Reader, programId: string, revision: Revision): Promise<Check[]> {
  const latest = await loadCurrent(db, revision.planId);
  const check = hardRules(latest.plan);
  const since: Check[] =
    latest.number === revision.number ? [] : [(entries) => check(entriesWithin(latest.plan.grid, entries))];
  return since;
}
