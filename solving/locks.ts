import { settle, valueOf } from "@/engine/model/evaluate";
import { TOLERANCE, type Model, type Row, type Spread, type Sum } from "@/engine/model/types";
import { FREE, nothingFixed, propagate, rangeWithin, type Fixed } from "@/engine/presolve";
import { outside, within, type Held, type Locks } from "@/plans/brief";
import { entriesWithin, entryDifference } from "@/plans/drafts";
import { cellKey, entryKey, type Cell, type Entry } from "@/plans/grid";
import type { Compiled, Plan } from "@/plans/planner";
import { indexes } from "@/plans/shared/lists";
import { entriesOfPicks, picksOfEntries } from "./picks";
import { LOCKS, PAST } from "./types";

/** The same model with rows that keep each locked cell (`LOCKS`) and each cell of the past (`PAST`) as it is. */
export function withLocks(plan: Plan, compiled: Compiled, locks: Locks | undefined): Compiled {
  let lived = locks?.past?.cells.length ? withPast(plan, compiled, locks.past) : compiled;
  // Entries that are only carried count toward no rule, so the planner is asked for picks that make them.
  if (lived.past?.carried.length) lived = withPast(plan, plan.compile(lived.past.carried), lived.past);
  if (!locks?.cells.length) return lived;
  const entries = entryDifference(lived.past?.carried ?? [], locks.entries).added;
  const rows = holdingRows(plan, lived, { cells: locks.cells, entries }, LOCKS);
  return { ...lived, model: { ...lived.model, rows: [...lived.model.rows, ...rows] } };
}

/** A plan whose every model has the locks. */
export const lockedPlan = (plan: Plan, locks: Locks | undefined): Plan =>
  locks ? { ...plan, compile: () => withLocks(plan, plan.compile(), locks) } : plan;

function holdingRows({ grid }: Plan, compiled: Compiled, held: Held, id: string): Row[] {
  const cells = new Map(held.cells.map((cell) => [cellKey(cell), { cell, others: [] as number[] }]));
  const kept = new Map(
    within(held.entries, held.cells).map((entry) => [entryKey(entry), { cell: entry, makers: [] as number[] }]),
  );
  compiled.model.picks.forEach((_, pick) => {
    for (const entry of compiled.entriesOf(pick)) {
      (kept.get(entryKey(entry))?.makers ?? cells.get(cellKey(entry))?.others)?.push(pick);
    }
  });

  const people = new Map(grid.people.map((person, index) => [person.id, index]));
  const periods = new Map(grid.periods.map((period, index) => [period.id, index]));
  const row = (cell: Cell, picks: number[], min: number, max: number): Row => {
    const vars = [...new Set(picks)];
    const label = { id, person: people.get(cell.person), period: periods.get(cell.period) };
    return { sum: { vars, coefs: vars.map(() => 1), constant: 0 }, min, max, label };
  };
  return [
    ...[...kept.values()].map(({ cell, makers }) => row(cell, makers, 1, makers.length > 1 ? 1 : Infinity)),
    ...[...cells.values()].flatMap(({ cell, others }) => (others.length ? [row(cell, others, -Infinity, 0)] : [])),
  ];
}

/**
 * Holds the past, and eases each row that the past alone has broken, since no future can mend it. What happened but
 * could not be scheduled today (a shift on a date that is no longer the resident's) is carried beside the model.
 */
function withPast(plan: Plan, compiled: Compiled, { cells, entries: published }: Held): Compiled {
  const { model } = compiled;
  const entries = entriesWithin(plan.grid, published);
  const picks = picksOfEntries(compiled, entries);
  const inPast = new Set(cells.map(cellKey));
  const over = picks.filter((pick) => compiled.entriesOf(pick).every((entry) => inPast.has(cellKey(entry))));
  const holding = (kept: Entry[], made: number[]): { kept: Entry[]; rows: Row[]; fixed: Fixed } | null => {
    const rows = holdingRows(plan, compiled, { cells, entries: kept }, PAST);
    const start = nothingFixed(model);
    for (const pick of made) start[pick] = 1;
    const fixed = propagate({ ...model, rows }, start);
    return fixed && { kept, rows, fixed };
  };
  // Where several sets of picks make the same entries, the rows alone would not settle which.
  const { kept, rows, fixed } =
    holding(entries, over) ?? holding(entries, []) ?? holding(entriesOfPicks(compiled, picks), over)!;

  const periods = new Set(cells.map(({ period }) => period));
  const isPast = (period: number): boolean => periods.has(plan.grid.periods[period]!.id);
  const values = settle(model, picks);
  const easing: Easing = { fixed, free: nothingFixed(model), isPast, published: (sum) => valueOf(sum, values) };
  return {
    ...compiled,
    model: {
      ...model,
      cells: cellsHint(model, fixed, outside(cells, kept).length > 0),
      rows: [...model.rows.flatMap((row) => easedRow(row, easing)), ...rows],
      spreads: model.spreads.map((spread) => easedSpread(spread, easing)),
    },
    past: { cells, entries, carried: within(entryDifference(kept, entries).added, cells) },
  };
}

interface Easing {
  fixed: Fixed;
  free: Fixed;
  isPast(period: number): boolean;
  /** A sum's value in the published schedule. */
  published(sum: Sum): number;
}

/** A limit that is already passed allows no more. A minimum that is out of reach asks for what was published. */
function easedRow(row: Row, { fixed, free, isPast, published }: Easing): Row[] {
  const { sum, min, max, label, weight } = row;
  if (weight !== undefined) return [row];
  const { lowest, highest } = rangeWithin(sum, fixed);
  const [over, short] = [lowest > max + TOLERANCE, highest < min - TOLERANCE];
  if (!over && !short) return [row];
  const settled = sum.vars.every((variable) => fixed[variable] !== FREE);
  if (settled && (sum.vars.length || (label.period !== undefined && isPast(label.period)))) return [];
  // A row that could not hold whatever had happened is not the past's doing.
  const ever = rangeWithin(sum, free);
  if (ever.lowest > max + TOLERANCE || ever.highest < min - TOLERANCE) return [row];
  return [over ? { ...row, max: lowest } : { ...row, min: Math.min(highest, published(sum)) }];
}

/** A gap that can no longer be closed may stay as wide as it was published. */
function easedSpread(spread: Spread, { fixed, published }: Easing): Spread {
  const ranges = spread.members.map(({ sum }) => rangeWithin(sum, fixed));
  const least = Math.max(...ranges.map(({ lowest }) => lowest)) - Math.min(...ranges.map(({ highest }) => highest));
  if (least <= spread.max + TOLERANCE) return spread;
  const each = spread.members.map(({ sum }) => published(sum));
  return { ...spread, max: Math.max(least, Math.max(...each) - Math.min(...each)) };
}

/** The past may have a cell that is emptier or fuller than the built-in rules allow. */
function cellsHint({ picks, periods, cells }: Model, fixed: Fixed, gaps: boolean): Model["cells"] {
  const covered = picks.flatMap(({ person, period, span }, pick) =>
    fixed[pick] === 1 ? indexes(span).map((offset) => person * periods + period + offset) : [],
  );
  if (new Set(covered).size < covered.length) return "any";
  return cells === "exactlyOne" && gaps ? "atMostOne" : cells;
}
