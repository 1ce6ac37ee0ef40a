import { entriesWithin } from "./drafts";
import { cellKey, entryKey, type Cell, type Entry } from "./grid";
import type { Breach, Plan } from "./planner";
import { addDays } from "./shared/dates";
import { groupBy } from "./shared/lists";

/** Cells that must keep exactly what `entries` has in them, which may be nothing. */
export interface Held {
  cells: Cell[];
  entries: Entry[];
}

/** What a solve was asked to respect. It is stored with the run, and whatever follows from the run inherits it. */
export interface Brief {
  /** The draft that it starts from, and the parent of those that it makes. */
  base?: number;
  locks?: Held;
  /** Keep as many of these as possible, ahead of every other aim. */
  near?: Entry[];
  /** No period that starts before this date changes. Once a plan is published, it is tomorrow at the earliest. */
  before?: string;
  /** Someone chose `before` knowing that it lets what has already happened change. */
  movePast?: boolean;
  /** Cells that `before` does not hold. */
  freed?: Cell[];
  /** The version in force when it started, and the date at the hospital. */
  asOf?: { version: number; today: string };
}

/** A brief as the solver gets it. */
export interface Locks extends Held {
  /** What has already happened. Its `entries` are the whole published schedule. */
  past?: Held;
}

/** Cells to let go of: locked ones, and ones in the past. */
export interface Release {
  unlock?: Cell[];
  reopen?: Cell[];
}

/** The version in force, and the date at the hospital. */
export interface Lived {
  entries: Entry[];
  today: string;
}

export function within<T extends Cell>(items: readonly T[], cells: readonly Cell[]): T[] {
  const keys = new Set(cells.map(cellKey));
  return items.filter((item) => keys.has(cellKey(item)));
}

export function outside<T extends Cell>(items: readonly T[], cells: readonly Cell[] = []): T[] {
  const keys = new Set(cells.map(cellKey));
  return items.filter((item) => !keys.has(cellKey(item)));
}

/** The cells in which two schedules differ. */
export function differing(cells: readonly Cell[], a: readonly Entry[], b: readonly Entry[]): Cell[] {
  const [first, second] = [groupBy(a, cellKey), groupBy(b, cellKey)];
  const content = (entries: Entry[] = []): string => entries.map(entryKey).sort().join();
  return cells.filter((cell) => content(first.get(cellKey(cell))) !== content(second.get(cellKey(cell))));
}

/** The cells that have begun and that a schedule has otherwise than was published. A recorded leave is no difference. */
export function pastChanges(plan: Plan, published: Lived, entries: readonly Entry[]): Cell[] {
  const { people, periods } = plan.grid;
  const begun = periods.filter(({ from }) => from <= published.today);
  const cells = people.flatMap(({ id: person }) => begun.map(({ id: period }) => ({ person, period })));
  return differing(outside(cells, plan.leaves?.()), published.entries, entries);
}

/** Today counts as past, since people are already working it. */
export function keptBefore(
  { before, movePast }: Pick<Brief, "before" | "movePast">,
  today: string | undefined,
): string | undefined {
  if (!today || (before && movePast)) return before;
  return before && before > today ? before : addDays(today, 1);
}

/**
 * What a brief holds in place. Periods that have begun keep what was published. Others before the brief's date keep
 * what the solve is near, or else `base`. A recorded leave outranks both.
 */
export function locksOf(
  plan: Plan,
  brief: Brief,
  base: readonly Entry[] | undefined,
  lived?: Lived,
): Locks | undefined {
  const { grid } = plan;
  const before = keptBefore(brief, lived?.today) ?? "";
  const cellsIn = (periods: typeof grid.periods): Cell[] =>
    grid.people.flatMap(({ id: person }) => periods.map(({ id: period }) => ({ person, period })));
  const early = grid.periods.filter(({ from }) => from < before);
  const begun = early.filter(({ from }) => lived && from <= lived.today);
  const leaves = plan.leaves?.() ?? [];

  const locked = brief.locks ? within(brief.locks.cells, cellsIn(grid.periods)) : [];
  const source = brief.near ?? base ?? lived?.entries;
  const waiting = source ? cellsIn(early.filter((period) => !begun.includes(period))) : [];
  const kept = outside(waiting, [...locked, ...leaves, ...(brief.freed ?? [])]);
  const entries = entriesWithin(grid, [...within(brief.locks?.entries ?? [], locked), ...within(source ?? [], kept)]);
  const cells = [...locked, ...kept];
  if (!lived || !begun.length) return cells.length ? { cells, entries } : undefined;

  // A leave in a finished period is a fact. One in a period under way leaves a gap that someone must decide about.
  const taken = within(leaves, cellsIn(begun.filter(({ to }) => to < lived.today)));
  const happened = [...outside(entriesWithin(grid, lived.entries), taken), ...taken];
  const starting = differing(outside(leaves, taken), leaves, happened);
  const past = { cells: outside(cellsIn(begun), starting), entries: happened };
  return releasedLocks({ cells, entries, past }, { reopen: brief.freed });
}

/** A reopened cell that is also locked is a correction: what the lock holds is then what happened. */
export function releasedLocks({ cells: all, entries, past }: Locks, { unlock, reopen = [] }: Release): Locks {
  const cells = outside(all, unlock);
  if (!past) return { cells, entries, past };
  const corrected = within(within(past.cells, reopen), cells);
  const happened = [...outside(past.entries, corrected), ...within(entries, corrected)];
  return { cells, entries, past: { cells: outside(past.cells, outside(reopen, corrected)), entries: happened } };
}

/** The brief that gives `releasedLocks`. Unlocking a cell of the past does not reopen it. */
export function releasedBrief(brief: Brief, past: Held | undefined, { unlock = [], reopen = [] }: Release): Brief {
  const { locks } = brief;
  return {
    ...brief,
    locks: locks && { cells: outside(locks.cells, unlock), entries: outside(locks.entries, unlock) },
    freed: [...(brief.freed ?? []), ...outside(unlock, past?.cells), ...reopen],
  };
}

/**
 * The breaches that cannot be put down to the past. One that no future could mend is in the published schedule too,
 * under the same rule and, where it is about people, for one of the same.
 */
export function avoidable(plan: Plan, broken: readonly Breach[], past: Held | undefined): Breach[] {
  if (!past || !broken.length) return [...broken];
  const known = groupBy(plan.check(entriesWithin(plan.grid, past.entries)).broken, ({ id }) => id);
  const spreads = new Set(plan.pins.filter(({ pin }) => pin.of === "spread").map(({ id }) => id));
  const peopleOf = ({ spots }: Breach): string[] => spots.flatMap(({ person }) => person ?? []);
  const alike = (a: Breach, b: Breach): boolean =>
    spreads.has(a.id) || !peopleOf(a).length || !peopleOf(b).length || peopleOf(a).some((p) => peopleOf(b).includes(p));
  return broken.filter((breach) => !known.get(breach.id)?.some((other) => alike(breach, other)));
}
