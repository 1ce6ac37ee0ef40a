import { entryKey, type Cell, type Entry, type Grid } from "./grid";
import type { MetricInfo, Plan, Report } from "./planner";
import { widestSpread } from "./shared/standing";

export type DraftOrigin =
  "solve" | "edit" | "import" | "alternative" | "trade-off" | "what-if" | "adopted" | "details" | "swap" | "cover";

/** These break nothing, but for what the past had already broken. */
export const FROM_SOLVER: DraftOrigin[] = ["solve", "alternative", "trade-off", "what-if"];

/** The purpose of the run that goes on explaining an impossible solve in the background. */
export const explanationPurpose = (runId: string): string => `explanation ${runId}`;

/** What the checker said of a draft, small enough to list fifty of them. */
export interface DraftSummary {
  /** How many breaches of hard rules, pins and granted requests. */
  broken: number;
  denied: number;
  cost: number;
  score?: number;
  /** By metric id: its total or, for an `even` one, its widest spread. */
  standings: Record<string, number>;
  /** By the id of an `even` metric. A draft from the first release has none. */
  imbalances?: Record<string, number>;
  /** The solver proved its main aim, within any locks: the fewest changes where it was asked for those. */
  proved?: boolean;
  /** No schedule of this revision scores more. */
  bound?: number;
  corrections?: Corrections;
}

/**
 * Cells of the past that a solve changed at a chief's word. Solves from this draft keep them as it has them, for as
 * long as the version that they correct is in force.
 */
export interface Corrections {
  version: number;
  cells: Cell[];
}

export const correctedCells = ({ corrections }: DraftSummary, version: number): Cell[] =>
  corrections?.version === version ? corrections.cells : [];

export function summarise(plan: Plan, report: Report): DraftSummary {
  const tallies = Object.entries(report.metrics);
  return {
    broken: report.broken.length,
    denied: report.denied.length,
    cost: report.cost,
    score: report.score,
    standings: Object.fromEntries(
      tallies.map(([id, tally]) => [id, tally.fair ? widestSpread(plan, tally) : tally.total]),
    ),
    imbalances: Object.fromEntries(
      tallies.flatMap(([id, { imbalance }]) => (imbalance === undefined ? [] : [[id, imbalance]])),
    ),
  };
}

/** The number by which a listed draft is judged on a metric, if it has that metric. */
export const listedStanding = (summary: DraftSummary, { id, better }: MetricInfo): number | undefined =>
  better === "even" ? summary.imbalances?.[id] : summary.standings[id];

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
