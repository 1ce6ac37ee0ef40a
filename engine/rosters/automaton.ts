import { TOLERANCE, type Row } from "../model/types";
import { FREE } from "../presolve";
import { costAt, type Own, type Split } from "./split";

/** One period's choice from one state: the variables that it makes 1, and what the rows that end there cost. */
export interface Edge {
  from: number;
  to: number;
  vars: number[];
  cost: number;
}

/** The edges into the states after one period. */
export interface Layer {
  edges: Edge[];
  states: number;
}

const MOST_STATES = 500;
/** The level of a row that can no longer be broken. States that differ only in how safe they are become one. */
const SAFE = Infinity;

/** A row or gate, as a slot in the state from its first period to its last. */
interface Slot {
  first: number;
  last: number;
  start: number;
  /** By period from `first`: the least and the most that later periods can add. */
  least: number[];
  most: number[];
}

/**
 * All rosters of one person that keep `rows`, with at most one free pick in a period, as paths through layers of states.
 * A state holds the levels of the rows and gates that have begun and not ended. Null if there are too many states.
 */
export function automatonOf(split: Split, own: Own, rows: readonly Row[]): Layer[] | null {
  const { model, fixed, first, last } = split;
  const slots = rows.map((row) => slotOf(split, row));
  const feeds = new Map<number, { slot: number; amount: number }[]>();
  const feed = (variable: number, slot: number, amount: number): void =>
    void (feeds.get(variable) ?? feeds.set(variable, []).get(variable)!).push({ slot, amount });
  rows.forEach(({ sum }, slot) => sum.vars.forEach((variable, i) => feed(variable, slot, sum.coefs[i]!)));
  // A gate's level counts the inputs that would alone decide it.
  const gates = own.gates.map((variable) => {
    const { kind, inputs } = model.gates[variable - model.picks.length]!;
    let start = 0;
    for (const input of inputs) {
      const source = input < 0 ? ~input : input;
      const decidesWhenOn = input >= 0 === (kind === "any");
      if (fixed[source] !== FREE) continue;
      feed(source, slots.length, decidesWhenOn ? 1 : -1);
      if (!decidesWhenOn) start++;
    }
    const slot = slots.push({ first: first[variable]!, last: last[variable]!, start, least: [], most: [] }) - 1;
    return { variable, slot, onWhenDecided: kind === "any" };
  });

  const levels = new Float64Array(slots.length);
  const turnOn = (variable: number): void => {
    for (const { slot, amount } of feeds.get(variable) ?? []) levels[slot]! += amount;
  };
  const layers: Layer[] = [];
  let carried: number[] = [];
  let states: number[][] = [[]];
  for (let period = 0; period < model.periods; period++) {
    const active = [...slots.keys()].filter((slot) => slots[slot]!.first <= period && period <= slots[slot]!.last);
    const beginning = active.filter((slot) => slots[slot]!.first === period);
    const activeRows = active.filter((slot) => slot < rows.length);
    const ending = gates.filter(({ slot }) => slots[slot]!.last === period);
    const kept = active.filter((slot) => slots[slot]!.last > period);
    const next: number[][] = [];
    const byHash = new Map<number, number>();
    const edges: Edge[] = [];

    const follow = (state: number[], from: number, vars: number[]): void => {
      for (let i = 0; i < carried.length; i++) levels[carried[i]!] = state[i]!;
      for (const slot of beginning) levels[slot] = slots[slot]!.start;
      vars.forEach(turnOn);
      for (const { variable, slot, onWhenDecided } of ending) {
        if (levels[slot]! > 0 === onWhenDecided) turnOn(vars[vars.push(variable) - 1]!);
      }
      let cost = 0;
      for (const slot of activeRows) {
        const level = levels[slot]!;
        if (level === SAFE) continue;
        const row = rows[slot]!;
        const { first: begins, last: ends, least, most } = slots[slot]!;
        const lowest = level + least[period - begins]!;
        const highest = level + most[period - begins]!;
        if (lowest >= row.min - TOLERANCE && highest <= row.max + TOLERANCE) levels[slot] = SAFE;
        else if (ends === period) cost += costAt(row, level);
        else if (row.weight === undefined && (lowest > row.max + TOLERANCE || highest < row.min - TOLERANCE)) return;
      }
      if (cost === Infinity) return;
      // Two states with one hash would only make a roster that the search then turns down.
      let hash = 0;
      for (const slot of kept)
        hash = (Math.imul(hash, 1_000_003) + (levels[slot] === SAFE ? 7919 : levels[slot]! * 3600)) | 0;
      if (!byHash.has(hash)) byHash.set(hash, next.push(kept.map((slot) => levels[slot]!)) - 1);
      edges.push({ from, to: byHash.get(hash)!, vars, cost });
    };
    states.forEach((state, from) => {
      follow(state, from, []);
      for (const pick of own.picks[period]!) follow(state, from, [pick]);
    });
    if (next.length > MOST_STATES || next.length === 0) return null;
    layers.push({ edges, states: next.length });
    [carried, states] = [kept, next];
  }
  return layers;
}

export function periodsOf({ last }: Split, { sum }: Row): { first: number; last: number } {
  return {
    first: sum.vars.reduce((earliest, variable) => Math.min(earliest, last[variable]!), Infinity),
    last: sum.vars.reduce((latest, variable) => Math.max(latest, last[variable]!), 0),
  };
}

function slotOf(split: Split, row: Row): Slot {
  const { first, last } = periodsOf(split, row);
  const { vars, coefs, constant } = row.sum;
  /** By period: what the later periods can add, each with its one best pick and all its gates that help. */
  const later = (extreme: (a: number, b: number) => number): number[] => {
    const ofPicks = new Array<number>(last - first + 1).fill(0);
    const ofGates = [...ofPicks];
    vars.forEach((variable, i) => {
      const at = split.last[variable]! - first;
      if (variable < split.model.picks.length) ofPicks[at] = extreme(ofPicks[at]!, coefs[i]!);
      else ofGates[at]! += extreme(0, coefs[i]!);
    });
    const sums = ofPicks.map(() => 0);
    for (let at = last - first; at > 0; at--) sums[at - 1] = sums[at]! + ofPicks[at]! + ofGates[at]!;
    return sums;
  };
  return { first, last, start: constant, least: later(Math.min), most: later(Math.max) };
}
