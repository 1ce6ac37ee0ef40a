import { TOLERANCE, type Row } from "../model/types";
import { commonStep } from "../steps";
import { automatonOf, periodsOf, type Layer } from "./automaton";
import type { Own, Split } from "./split";

/** What an edge does, wherever in its layer it starts. */
export interface Effect {
  vars: number[];
  cost: number;
  /** What it adds to each long row. */
  adds: number[];
}

/** The effects that lead from one state to another and add the same steps to both counters. */
export interface Arc {
  from: number;
  to: number;
  steps: number;
  otherSteps: number;
  /** An index into the stage's `bundles`. */
  bundle: number;
}

export interface Stage {
  effects: Effect[];
  bundles: number[][];
  /** By the state that they leave. */
  arcs: Arc[][];
}

/** A long row that the cheapest path keeps exactly, by counting its level in steps. */
export interface Counter {
  row?: Row;
  step: number;
  levels: number;
}

/** One person's rosters as paths. Short rows are in the states, two long rows are counted, and the rest are checked. */
export interface RosterNetwork {
  stages: Stage[];
  long: Row[];
  counters: [Counter, Counter];
}

/** Rows over more periods would multiply the states. */
const LONGEST_SHORT_ROW = 8;
const MOST_LEVELS = 400;
const NO_COUNTER: Counter = { step: 1, levels: 1 };

export function networkOf(split: Split, own: Own): RosterNetwork | null {
  const isLong = (row: Row): boolean => {
    const { first, last } = periodsOf(split, row);
    return last - first >= LONGEST_SHORT_ROW;
  };
  const long = own.rows.filter(isLong);
  const layers = automatonOf(
    split,
    own,
    own.rows.filter((row) => !isLong(row)),
  );
  if (!layers) return null;
  const counters = countersAmong(split, long);
  const adds = new Map<number, number[]>();
  long.forEach(({ sum }, row) =>
    sum.vars.forEach(
      (variable, i) =>
        ((adds.get(variable) ??
          adds
            .set(
              variable,
              long.map(() => 0),
            )
            .get(variable)!)[row] = sum.coefs[i]!),
    ),
  );
  const effectOf = (vars: number[], cost: number): Effect => ({
    ...{ vars, cost },
    adds: long.map((_, row) => vars.reduce((sum, variable) => sum + (adds.get(variable)?.[row] ?? 0), 0)),
  });
  const stepsOf = (effect: Effect): number[] =>
    counters.map(({ row, step }) => (row ? Math.round(effect.adds[long.indexOf(row)]! / step) : 0));
  const stages = layers.map((layer, period) => stageOf(layer, layers[period - 1]?.states ?? 1, effectOf, stepsOf));
  return { stages, long, counters };
}

/** Rows with a floor first, then rows of gates, then the tightest. Checking serves best where other work can stand in. */
function countersAmong({ model, last }: Split, long: readonly Row[]): [Counter, Counter] {
  const urgency = ({ sum, min, max }: Row): number =>
    (min > sum.constant ? 2 + sum.vars.length : 0) +
    Number(sum.vars.some((variable) => variable >= model.picks.length)) +
    1 / (2 + Math.max(0, max - sum.constant));
  const counters: Counter[] = [];
  for (const row of long.toSorted((a, b) => urgency(b) - urgency(a))) {
    const { vars, coefs, constant } = row.sum;
    if (counters.length === 2 || coefs.some((coef) => coef < 0)) continue;
    const step = commonStep(coefs);
    const byPeriod = new Map(vars.map((at, i) => [at < model.picks.length ? last[at]! : ~at, i] as const));
    const highest = Math.min(
      byPeriod.size * Math.max(...coefs),
      row.weight === undefined ? row.max - constant : Infinity,
    );
    const levels = Math.floor(highest / step + TOLERANCE) + 1;
    if (levels >= 1 && levels * (counters[0]?.levels ?? 1) <= MOST_LEVELS) counters.push({ row, step, levels });
  }
  return [counters[0] ?? NO_COUNTER, counters[1] ?? NO_COUNTER];
}

function stageOf(
  { edges, states }: Layer,
  statesBefore: number,
  effectOf: (vars: number[], cost: number) => Effect,
  stepsOf: (effect: Effect) => number[],
): Stage {
  const stage: Stage = { effects: [], bundles: [], arcs: Array.from({ length: statesBefore }, () => []) };
  const effects = new Map<string | number, { index: number; steps: number[] }>();
  const arcs = new Map<number, { from: number; to: number; steps: number[]; members: number[] }>();
  for (const { from, to, vars, cost } of edges) {
    const name = vars.length === 1 && cost === 0 ? vars[0]! : `${vars}:${cost}`;
    if (!effects.has(name)) {
      const effect = effectOf(vars, cost);
      effects.set(name, { index: stage.effects.push(effect) - 1, steps: stepsOf(effect) });
    }
    const { index, steps } = effects.get(name)!;
    const key = ((steps[1]! * MOST_LEVELS + Math.min(steps[0]!, MOST_LEVELS - 1)) * statesBefore + from) * states + to;
    (arcs.get(key) ?? arcs.set(key, { from, to, steps, members: [] }).get(key)!).members.push(index);
  }
  const bundles = new Map<string, number>();
  for (const { from, to, steps, members } of arcs.values()) {
    const name = members.join();
    if (!bundles.has(name)) bundles.set(name, stage.bundles.push(members) - 1);
    stage.arcs[from]!.push({ from, to, steps: steps[0]!, otherSteps: steps[1]!, bundle: bundles.get(name)! });
  }
  return stage;
}
