import type { Model, Row, Sum } from "@/engine/model/types";
import { cellKey, entryKey, type Entry } from "@/plans/grid";
import type { Compiled, Plan } from "@/plans/planner";
import { LOCKS, type Locks, type Schedule } from "./types";

/* Between a plan's entries and its model's picks. */

export const entriesOfPicks = (compiled: Compiled, picks: readonly number[]): Entry[] =>
  picks.toSorted((a, b) => a - b).flatMap((pick) => compiled.entriesOf(pick));

/** The picks that make `entries`, as far as any do. Where two would make one entry, the larger is taken. */
export function picksOfEntries(compiled: Compiled, entries: readonly Entry[]): number[] {
  const left = new Set(entries.map(entryKey));
  const fitting = compiled.model.picks
    .map((_, pick) => ({ pick, keys: compiled.entriesOf(pick).map(entryKey) }))
    .filter(({ keys }) => keys.length > 0 && keys.every((key) => left.has(key)))
    .sort((a, b) => b.keys.length - a.keys.length || periodOf(compiled.model, a) - periodOf(compiled.model, b));
  return fitting
    .filter(({ keys }) => keys.every((key) => left.has(key)) && keys.every((key) => left.delete(key)))
    .map(({ pick }) => pick);
}

const periodOf = (model: Model, { pick }: { pick: number }): number => model.picks[pick]!.period;

/** How many of `entries` a schedule keeps. */
export function nearSum(compiled: Compiled, entries: readonly Entry[]): Sum {
  const wanted = new Set(entries.map(entryKey));
  const sum: Sum = { vars: [], coefs: [], constant: 0 };
  compiled.model.picks.forEach((_, pick) => {
    const kept = compiled.entriesOf(pick).filter((entry) => wanted.has(entryKey(entry))).length;
    if (kept === 0) return;
    sum.vars.push(pick);
    sum.coefs.push(kept);
  });
  return sum;
}

/** The same model with rows, labelled `LOCKS`, that keep each locked cell as it is. */
export function withLocks(plan: Plan, compiled: Compiled, locks: Locks | undefined): Compiled {
  if (!locks?.cells.length) return compiled;
  const cells = new Map(locks.cells.map((cell) => [cellKey(cell), { cell, others: [] as number[] }]));
  const locked = locks.entries.filter((entry) => cells.has(cellKey(entry)));
  const kept = new Map(locked.map((entry) => [entryKey(entry), { cell: entry, makers: [] as number[] }]));
  compiled.model.picks.forEach((_, pick) => {
    for (const entry of compiled.entriesOf(pick)) {
      (kept.get(entryKey(entry))?.makers ?? cells.get(cellKey(entry))?.others)?.push(pick);
    }
  });

  const people = new Map(plan.grid.people.map(({ id }, index) => [id, index]));
  const periods = new Map(plan.grid.periods.map(({ id }, index) => [id, index]));
  const row = (cell: Locks["cells"][number], picks: number[], min: number, max: number): Row => {
    const vars = [...new Set(picks)];
    const label = { id: LOCKS, person: people.get(cell.person), period: periods.get(cell.period) };
    return { sum: { vars, coefs: vars.map(() => 1), constant: 0 }, min, max, label };
  };
  const rows = [
    ...[...kept.values()].map(({ cell, makers }) => row(cell, makers, 1, Infinity)),
    ...[...cells.values()].flatMap(({ cell, others }) => (others.length ? [row(cell, others, -Infinity, 0)] : [])),
  ];
  return { ...compiled, model: { ...compiled.model, rows: [...compiled.model.rows, ...rows] } };
}

/** The only way from picks to a schedule. A breach here is a fault in the engine or the compiler, never the user's. */
export function checkedSchedule(plan: Plan, compiled: Compiled, picks: readonly number[]): Schedule {
  const entries = entriesOfPicks(compiled, picks);
  const report = plan.check(entries);
  const [breach] = report.broken;
  if (breach) throw new Error(`The solver made a schedule that the checker refuses (${breach.id}): ${breach.says}`);
  return { entries, report };
}
