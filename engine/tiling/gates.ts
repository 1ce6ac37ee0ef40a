import { addSums } from "../model/builder";
import { settle } from "../model/evaluate";
import { BUILT_IN, type Gate, type Literal, type Model, type Row, type Sum } from "../model/types";
import type { Strategy } from "../strategy";

/** A gate that is on only if its inputs allow it, and one that is off only if they do. Most need just one of these. */
const [ON, OFF] = [1, 2];

/** The constant, or "any" of picks that exclude each other, which is their sum. */
export function isLinear({ picks }: Model, { kind, inputs }: Gate): boolean {
  if (!inputs.length) return true;
  const first = picks[inputs[0]!];
  let [from, to] = [0, Infinity];
  for (const pick of inputs.map((input) => picks[input])) {
    if (kind !== "any" || !pick || pick.person !== first?.person) return false;
    [from, to] = [Math.max(from, pick.period), Math.min(to, pick.period + pick.span)];
  }
  return from < to;
}

/** A looser model, for proofs: the rows that need any other gate ask nothing, and keep their indexes. */
export function linearPart(model: Model): Model {
  const linear = model.gates.map((gate) => isLinear(model, gate));
  if (linear.every(Boolean)) return model;
  const stays = ({ sum }: Row): boolean => sum.vars.every((variable) => linear[variable - model.picks.length] ?? true);
  return {
    ...model,
    gates: model.gates.map((gate, at) => (linear[at] ? gate : model.gates[0]!)),
    rows: model.rows.map((row) => (stays(row) ? row : { ...row, weight: 0 })),
    spreads: [],
    wishes: [],
  };
}

export interface WithGatesAsPicks {
  model: Model;
  near?: Sum;
  /** The first model's picks, with those that they settle. */
  extend(picks: readonly number[]): number[];
  /** The first model's picks among these. */
  own(picks: number[]): number[];
}

/**
 * A tiling with the same best schedules and only linear gates. Each other gate in use becomes one more person with two
 * picks, on and off, that span all periods. Rows, added after the model's own, tie these to the gate's inputs.
 */
export function gatesAsPicks(model: Model, near?: Sum): WithGatesAsPicks {
  const count = model.picks.length;
  const linear = model.cells === "exactlyOne" ? model.gates.map((gate) => isLinear(model, gate)) : [];
  if (linear.every(Boolean)) return { model, near, extend: (picks) => [...picks], own: (picks) => picks };

  const needs = needsOf(model, near);
  const decided = [...model.gates.keys()].filter((gate) => !linear[gate] && needs[gate]);
  const onPick = new Map(decided.map((gate, at) => [count + gate, count + 2 * at]));
  const variable = (old: number): number => (old < count ? old : (onPick.get(old) ?? old + 2 * decided.length));
  const moved = (sum: Sum): Sum =>
    sum.vars.some((old) => old >= count) ? { ...sum, vars: sum.vars.map(variable) } : sum;
  const choice = model.picks.reduce((most, pick) => Math.max(most, pick.choice), 0) + 1;
  const added = decided.flatMap((_, at) =>
    [choice, choice + 1].map((each) => ({ person: model.people + at, period: 0, span: model.periods, choice: each })),
  );
  const ties = decided.flatMap((gate) => tiesOf(count + gate, model.gates[gate]!, needs[gate]!));

  return {
    model: {
      ...model,
      people: model.people + decided.length,
      picks: [...model.picks, ...added],
      gates: model.gates.map((gate, at) => (linear[at] ? gate : model.gates[0]!)),
      rows: [...model.rows, ...ties].map((row) => ({ ...row, sum: moved(row.sum) })),
      spreads: model.spreads.map((spread) => ({
        ...spread,
        members: spread.members.map(({ person, sum }) => ({ person, sum: moved(sum) })),
      })),
      wishes: model.wishes.map((wish) => ({ ...wish, met: wish.met < 0 ? ~variable(~wish.met) : variable(wish.met) })),
      metrics: [],
      sequences: [],
    },
    near: near && moved(near),
    extend(picks) {
      const values = settle(model, picks);
      return [...picks, ...[...onPick].map(([gate, on]) => on + 1 - values[gate]!)];
    },
    own: (picks) => picks.filter((pick) => pick < count),
  };
}

/** Lets a strategy that knows only linear gates take any. */
export const decidingGates =
  (strategy: Strategy): Strategy =>
  async (task) => {
    const { model, near, extend, own } = gatesAsPicks(task.model, task.near);
    const { onPicks } = task;
    const start = task.start && extend(task.start);
    const outcome = await strategy({
      ...task,
      model,
      near,
      start,
      onPicks: onPicks && ((picks) => onPicks(own(picks))),
    });
    return outcome?.status === "solved" ? { ...outcome, picks: own(outcome.picks) } : outcome;
  };

/** For each gate, which of its values something would gain by. */
function needsOf({ picks, gates, rows, spreads, wishes }: Model, near?: Sum): Uint8Array {
  const needs = new Uint8Array(gates.length);
  const mark = (literal: Literal, need: number): void => {
    const gate = (literal < 0 ? ~literal : literal) - picks.length;
    if (gate >= 0) needs[gate]! |= literal < 0 ? (need & ON && OFF) | (need & OFF && ON) : need;
  };
  const markSum = ({ vars, coefs }: Sum, need: number): void =>
    vars.forEach((variable, i) => mark(coefs[i]! < 0 ? ~variable : variable, need));
  for (const { sum, min, max } of rows) markSum(sum, (min > -Infinity ? ON : 0) | (max < Infinity ? OFF : 0));
  for (const { sum } of spreads.flatMap(({ members }) => members)) markSum(sum, ON | OFF);
  for (const { met } of wishes) mark(met, ON);
  if (near) markSum(near, ON);
  for (let gate = gates.length - 1; gate >= 0; gate--)
    for (const input of gates[gate]!.inputs) mark(input, needs[gate]!);
  return needs;
}

function tiesOf(gate: number, { kind, inputs }: Gate, need: number): Row[] {
  const sumOf = (literal: Literal): Sum =>
    literal < 0 ? { vars: [~literal], coefs: [-1], constant: 1 } : { vars: [literal], coefs: [1], constant: 0 };
  /** At least one of these holds. */
  const clause = (literals: Literal[]): Row => ({
    sum: addSums(literals.map(sumOf)),
    min: 1,
    max: Infinity,
    label: { id: BUILT_IN },
  });
  const on = (): Literal[][] => (kind === "all" ? inputs.map((input) => [input, ~gate]) : [[...inputs, ~gate]]);
  const off = (): Literal[][] =>
    kind === "all" ? [[...inputs.map((input) => ~input), gate]] : inputs.map((input) => [~input, gate]);
  return [...(need & ON ? on() : []), ...(need & OFF ? off() : [])].map(clause);
}
