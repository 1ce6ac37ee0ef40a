import type { Model, Sum } from "@/engine/model/types";
import { avoidable } from "@/plans/brief";
import { entryKey, type Entry } from "@/plans/grid";
import type { Compiled, Plan } from "@/plans/planner";
import type { Schedule } from "./types";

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

/**
 * The only way from picks to a schedule. A breach here, unless the past forces it, is a fault in the engine or the
 * compiler, never the user's.
 */
export function checkedSchedule(plan: Plan, compiled: Compiled, picks: readonly number[]): Schedule {
  const entries = [...(compiled.past?.carried ?? []), ...entriesOfPicks(compiled, picks)];
  const report = plan.check(entries);
  const [breach] = avoidable(plan, report.broken, compiled.past);
  if (breach) throw new Error(`The solver made a schedule that the checker refuses (${breach.id}): ${breach.says}`);
  return { entries, report };
}
