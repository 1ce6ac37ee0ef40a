import { entryDifference } from "../drafts";
import { cellKey, type Entry } from "../grid";
import { freshId, put, type Operation } from "../operations";
import type { Plan } from "../planner";

/** Rules that make the next solve keep a run of hand edits; with a `weight`, preferences. */
export function rememberEdits(
  plan: Plan,
  before: readonly Entry[],
  after: readonly Entry[],
  weight?: number,
): Operation[] {
  const { added, removed } = entryDifference(before, after);
  const filled = new Set(added.map(cellKey));
  const rule = ({ person, period, choice }: Entry, want: boolean): Operation =>
    put("rules", plan.ruleFor(freshId("edit"), { person, period, choice }, want, weight));
  return [
    ...added.map((entry) => rule(entry, true)),
    ...removed.filter((entry) => !filled.has(cellKey(entry))).map((entry) => rule(entry, false)),
  ];
}
