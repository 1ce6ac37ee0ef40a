import { entriesWithin, entryDifference } from "../drafts";
import type { Entry } from "../grid";
import type { Plan } from "../planner";
import { counted } from "../shared/words";

/** A warning of the published assignments that a change leaves no place for. Nothing if there are none. */
export function removedWork(before: Plan, after: Plan, published: readonly Entry[], today: string): string | undefined {
  const { removed } = entryDifference(entriesWithin(before.grid, published), entriesWithin(after.grid, published));
  if (!removed.length) return undefined;
  const begun = new Set(before.grid.periods.filter(({ from }) => from <= today).map(({ id }) => id));
  const worked = removed.filter(({ period }) => begun.has(period)).length;
  const lost = `The next version that you publish will lack ${counted(removed.length, "published assignment")}.`;
  if (!worked) return lost;
  const instead = after.grid.people.length < before.grid.people.length && before.grid.several;
  return (
    `${lost} That includes ${worked} already worked, which would leave the calendars and the audit.` +
    (instead ? " To keep them, give the person a last date instead." : "")
  );
}
