import type { Reader } from "@/db/types";
import { entriesWithin } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { sameValue } from "@/plans/shared/equal";
import { byId } from "@/plans/shared/lists";
import type { Draft } from "../drafts/load";
import { loadCurrent, loadRevision, type Revision } from "../plans/load";

/** What residents are shown of these entries beyond who has what: hours, names of shifts, and standing duties. */
function detailsOf(plan: Plan, entries: readonly Entry[]): unknown {
  const { grid } = plan;
  const choices = byId(grid.choices);
  const duties = [...new Set(entries.map(({ person }) => person))].map((person) =>
    grid.periods.flatMap(({ id: period }) =>
      grid
        .marks({ person, period })
        .flatMap(({ kind, personal, says }) => (kind === "duty" && !personal ? [period, says] : [])),
    ),
  );
  return [duties, entries.map((entry) => [plan.when(entry), choices.get(entry.choice)?.name])];
}

/**
 * The revision under which a draft is published: its own, or today's if that gives the same assignments other
 * details, such as new hours. `newer` says which.
 */
export async function revisionToPublish(db: Reader, draft: Draft): Promise<{ revision: Revision; newer: boolean }> {
  const { planId, entries, origin } = draft;
  const own = await loadRevision(db, planId, draft.revision);
  const latest = await loadCurrent(db, planId);
  const newer =
    latest.number !== own.number &&
    origin !== "what-if" &&
    entriesWithin(latest.plan.grid, entries).length === entries.length &&
    !sameValue(detailsOf(own.plan, entries), detailsOf(latest.plan, entries));
  return { revision: newer ? latest : own, newer };
}
