import type { Pattern, Run, Step } from "@/engine/model/sequences";
import { span } from "../lists";

/* `run`, `pattern` and `follow` as descriptions of sequences, for any planner. Period 0 is the plan's first. */

/** One person under one rule. */
export interface Track {
  person: number;
  /** Their own periods. */
  first: number;
  last: number;
  /** The plan's last period. */
  end: number;
  past: Run["past"];
  /** Whether the rule's `days`, or the like, mean a period. Missing where they mean all. */
  selected?(period: number): boolean;
  /** Whether an exception covers a breach. Missing where they have none. */
  waived?(periods: readonly number[], choices: Iterable<number>): boolean;
  /** Whether a period is leave, which is neither work nor time off. */
  away?(period: number): boolean;
}

/** A list of steps, resolved. */
export interface Steps {
  /** Those other than "any". */
  steps: Step[];
  length: number;
  /** Every choice that a step names. */
  named: number[];
}

/** `work` is the choices of which a period that is "off" has none. */
export function stepsOf(
  written: readonly (string[] | "off" | "any")[],
  select: (selector: string[], at: number) => ReadonlySet<number>,
  work: ReadonlySet<number>,
): Steps {
  const steps = written.flatMap((step, offset): Step[] => {
    if (step === "any") return [];
    return [{ offset, choices: step === "off" ? work : select(step, offset), has: step !== "off" }];
  });
  return { steps, length: written.length, named: steps.flatMap(({ choices, has }) => (has ? [...choices] : [])) };
}

function startsOf({ selected, waived }: Track, from: number, to: number, length: number, named: number[]): number[] {
  return span(from, to).filter(
    (start) => (selected?.(start) ?? true) && !waived?.(span(start, start + length - 1), named),
  );
}

/** An occurrence ends inside the plan, and has a step other than "any" on or after the person's first period. */
export function patternShape(track: Track, { steps, length, named }: Steps): Pattern {
  const { person, first, last, past } = track;
  const earliest = Math.max(1 - length, first - (steps.at(-1)?.offset ?? -Infinity));
  const starts = startsOf(track, earliest, track.end - length + 1, length, named);
  return { kind: "pattern", person, first, last, past, starts, length, steps };
}

/** Whoever has one of `choices` matches `then` in the periods after it. */
export function followShape(track: Track, choices: ReadonlySet<number>, then: Steps): Pattern {
  const { person, first, last, past } = track;
  const length = then.length + 1;
  return {
    kind: "pattern",
    person,
    first,
    last,
    past,
    starts: startsOf(track, first - then.length, last - 1, length, [...choices, ...then.named]),
    length,
    steps: [{ offset: 0, choices, has: true }],
    unless: then.steps.map((step) => ({ ...step, offset: step.offset + 1 })),
  };
}

export interface RunFields {
  off?: boolean;
  edges?: boolean;
  min?: number;
  max?: number;
}

/** Leave cuts a person's time off into stretches that are judged apart, so there can be several. */
export function runShapes(track: Track, choices: ReadonlySet<number>, fields: RunFields): Run[] {
  const { person, past, selected, waived } = track;
  const { off = false, edges = false, min = 0, max = Infinity } = fields;
  const periods = (): number[] =>
    span(
      past.reduce((least, { period }) => Math.min(least, period), 0),
      track.end,
    );
  const touching = selected && new Set(periods().filter(selected));
  const excused = new Set(waived && periods().filter((period) => waived([period], choices)));
  const stretches = off ? betweenLeave(track) : [track];
  return stretches.map(({ first, last }) => ({
    kind: "run",
    person,
    first,
    last,
    past,
    choices,
    off,
    min: Math.ceil(min),
    max: Math.floor(max),
    holdsAtFirst: edges,
    holdsAtLast: edges && last < track.end,
    touching,
    excused,
  }));
}

export function betweenLeave({ first, last, away }: Track): { first: number; last: number }[] {
  const stretches: { first: number; last: number }[] = [];
  for (const period of span(first, last).filter((each) => !away?.(each))) {
    if (stretches.at(-1)?.last === period - 1) stretches.at(-1)!.last = period;
    else stretches.push({ first: period, last: period });
  }
  return stretches;
}
