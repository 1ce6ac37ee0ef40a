import type { Model, Row } from "./types";

/*
 * Rules about what one person does in periods that follow each other. A model has them twice: as rows, like any
 * rule, and as these descriptions, from which a method can build an automaton. Periods before 0 are history.
 */

/** Holds when, `offset` periods after the start, the person has one of `choices` or, if not `has`, none. */
export interface Step {
  offset: number;
  choices: ReadonlySet<number>;
  has: boolean;
}

interface Track {
  person: number;
  /** The periods that are to be decided. Outside them the person has only what is in `past`. */
  first: number;
  last: number;
  past: readonly { period: number; choice: number }[];
}

/** Each start from which all of `steps` hold is a unit of breach, unless all of `unless` hold too. */
export interface Pattern extends Track {
  kind: "pattern";
  starts: readonly number[];
  /** The number of periods from a start. */
  length: number;
  steps: readonly Step[];
  /** What must follow. A step outside `first` to `last` is not asked. */
  unless?: readonly Step[];
}

/**
 * Each run of periods with one of `choices` has `min` to `max` of them, and a unit of breach for each that it lacks
 * or has over. With `off` it is a run of periods from `first` to `last` with none. A run in the past is not too long.
 */
export interface Run extends Track {
  kind: "run";
  choices: ReadonlySet<number>;
  off: boolean;
  min: number;
  max: number;
  /** Whether `min` holds for a run that includes `first` or ends just before it. */
  holdsAtFirst: boolean;
  /** Whether it holds for one that includes `last`. */
  holdsAtLast: boolean;
  /** If given, only a run that includes one of these periods is judged. */
  touching?: ReadonlySet<number>;
  /** A run that includes one of these is not. */
  excused: ReadonlySet<number>;
}

export type Shape = Pattern | Run;

export interface Sequence {
  /** The rule's. */
  id: string;
  weight?: number;
  shape: Shape;
  /** The rows of the model that say the same. For a preference, their distances add up to the units of breach. */
  rows: Row[];
}

/** The sequences that still stand for their rows, in a model that may have had rows dropped or changed. */
export function intactSequences({ sequences = [], rows }: Model): Sequence[] {
  const kept = new Set(rows);
  return sequences.filter((sequence) => sequence.rows.every((row) => kept.has(row)));
}

/** One person's choices by period, their past included. */
export type Roster = ReadonlyMap<number, readonly number[]>;

export interface Fault {
  from: number;
  to: number;
  units: number;
}

/** Where a roster breaks a sequence. Plain and slow: this is what the descriptions mean. */
export const faultsOf = (shape: Shape, roster: Roster): Fault[] =>
  shape.kind === "run" ? runFaults(shape, roster) : patternFaults(shape, roster);

const hasOne = (roster: Roster, period: number, choices: ReadonlySet<number>): boolean =>
  roster.get(period)?.some((choice) => choices.has(choice)) ?? false;

/** The steps of `unless` that are asked after a start. */
export const askedAfter = ({ unless = [], first, last }: Pattern, start: number): Step[] =>
  unless.filter(({ offset }) => first <= start + offset && start + offset <= last);

function patternFaults(pattern: Pattern, roster: Roster): Fault[] {
  const hold = (steps: readonly Step[], start: number): boolean =>
    steps.every(({ offset, choices, has }) => hasOne(roster, start + offset, choices) === has);
  return pattern.starts
    .filter((start) => hold(pattern.steps, start) && !(pattern.unless && hold(askedAfter(pattern, start), start)))
    .map((from) => ({ from, to: from + pattern.length - 1, units: 1 }));
}

function runFaults(run: Run, roster: Roster): Fault[] {
  const { first, last, choices, off, touching, excused } = run;
  const candidates = off
    ? Array.from({ length: last - first + 1 }, (_, offset) => first + offset)
    : [...roster.keys()].sort((a, b) => a - b);
  const runs: number[][] = [];
  for (const period of candidates.filter((each) => hasOne(roster, each, choices) !== off)) {
    if (runs.at(-1)?.at(-1) === period - 1) runs.at(-1)!.push(period);
    else runs.push([period]);
  }
  const settled = new Set(run.past.flatMap(({ period, choice }) => (choices.has(choice) ? period : [])));

  return runs.flatMap((periods): Fault[] => {
    const [from, to] = [periods[0]!, periods.at(-1)!];
    const over = periods.every((period) => settled.has(period));
    if (over && !(run.holdsAtFirst && to === first - 1 && first <= last)) return [];
    const spared = (!run.holdsAtFirst && periods.includes(first)) || (!run.holdsAtLast && periods.includes(last));
    const units = Math.max(spared ? 0 : run.min - periods.length, over ? 0 : periods.length - run.max);
    const judged = (!touching || periods.some((at) => touching.has(at))) && !periods.some((at) => excused.has(at));
    return units > 0 && judged ? [{ from, to, units }] : [];
  });
}
