import { entryKey, type Entry, type Grid } from "./grid";
import type { Plan, Report } from "./planner";
import { standing } from "./shared/standing";

export type DraftOrigin =
  "solve" | "edit" | "import" | "alternative" | "trade-off" | "what-if" | "adopted" | "details" | "swap" | "cover";

/** These break nothing, but for what the past had already broken. */
export const FROM_SOLVER: DraftOrigin[] = ["solve", "alternative", "trade-off", "what-if"];

/** What the checker said of a draft, small enough to list fifty of them. */
export interface DraftSummary {
  /** How many breaches of hard rules, pins and granted requests. */
  broken: number;
  denied: number;
  cost: number;
  score?: number;
  /** By metric id. */
  standings: Record<string, number>;
  /** The solver proved its main aim, within any locks: the fewest changes where it was asked for those. */
  proved?: boolean;
  /** No schedule of this revision scores more. */
  bound?: number;
}

export function summarise(plan: Plan, report: Report): DraftSummary {
  return {
    broken: report.broken.length,
    denied: report.denied.length,
    cost: report.cost,
    score: report.score,
    standings: Object.fromEntries(
      plan.metrics.map((metric) => [metric.id, standing(plan, metric, report.metrics[metric.id]!)]),
    ),
  };
}

/** The entries that name only this grid's people, periods and choices. An older draft may name others. */
export function entriesWithin(grid: Grid, entries: readonly Entry[]): Entry[] {
  const [people, periods, choices] = [grid.people, grid.periods, grid.choices].map(
    (list) => new Set(list.map(({ id }) => id)),
  );
  return entries.filter(
    ({ person, period, choice }) => people!.has(person) && periods!.has(period) && choices!.has(choice),
  );
}

export function entryDifference(
  before: readonly Entry[],
  after: readonly Entry[],
): { added: Entry[]; removed: Entry[] } {
  const missingFrom = (others: readonly Entry[], entries: readonly Entry[]): Entry[] => {
    const keys = new Set(others.map(entryKey));
    return entries.filter((entry) => !keys.has(entryKey(entry)));
  };
  return { added: missingFrom(before, after), removed: missingFrom(after, before) };
}
