import { z } from "zod";
import { choice, names, type At, type NameList, type Piece } from "../blanks";
import { selectorOf, type Reference } from "../references";
import type { Draw } from "../rule-kind";
import { text } from "../schema";
import { capital } from "../words";

/* Steps as a file writes them: their schema, references, blanks and samples. */

export type Step = string[] | "off" | "any";

const MOST_STEPS = 400;

/** `example` is a step as this format would have it: `shifts such as ["night"]`. */
export const stepsSchema = (example: string): z.ZodArray<z.ZodType<Step>> =>
  z
    .array(
      z.union([z.array(text), z.enum(["off", "any"])], {
        error: `a step must be a list of ${example}, or "off", or "any"`,
      }),
    )
    .max(MOST_STEPS, `a pattern has at most ${MOST_STEPS} steps`);

/** Steps go as a whole when one of them can no longer be matched. */
export const stepsReference =
  (list: NameList): Reference<Step[]> =>
  (steps, keeps) => {
    const kept = steps.map((step) => (Array.isArray(step) ? selectorOf(list)(step, keeps) : step));
    return kept.includes(null) ? null : kept.map((step) => step ?? []);
  };

export const patternsReference =
  (list: NameList): Reference<Step[][]> =>
  (patterns, keeps) => {
    const kept = patterns.map((steps) => stepsReference(list)(steps, keeps)).filter((steps) => !!steps);
    return kept.length || !patterns.length ? kept : null;
  };

/** What steps are made of: the list that they select from, and its nouns. */
export interface StepWords {
  list: NameList;
  /** "day". */
  period: string;
  /** "Shifts". */
  choices: string;
  /** Everyone has something in every period, so "off" is not offered. */
  neverOff?: boolean;
}

/** "[works] [nights] then [is off]". `set` gives the fields with other steps `at` that place. */
export function stepBlanks<F extends string, S>(
  { list, period, choices, neverOff }: StepWords,
  at: At<F>,
  steps: Step[],
  set: (steps: Step[]) => S,
): Piece<F, S>[] {
  const options = [
    ["choice", neverOff ? "is on" : "works"],
    ["off", "is off"],
    ["any", "does anything"],
    ["none", `(remove this ${period})`],
  ] as const;
  const offered = (step: Step) => options.filter(([kind]) => !neverOff || kind !== "off" || step === "off");
  const blanksOf = (step: Step, index: number): Piece<F, S>[] => [
    index > 0 && "then",
    choice(`${capital(period)} ${index + 1}`, Array.isArray(step) ? "choice" : step, offered(step), (kind) =>
      set(kind === "none" ? steps.toSpliced(index, 1) : steps.with(index, kind === "choice" ? [] : kind)),
    ),
    Array.isArray(step) &&
      names(list, [...at, index], { label: `${choices} on ${period} ${index + 1}`, required: true }),
  ];
  return [
    ...steps.flatMap(blanksOf),
    { blank: "button", label: `Add a ${period}`, icon: "add", set: set([...steps, []]) },
  ];
}

/** Patterns, one to a box. */
export function patternBlanks(words: StepWords, patterns: Step[][] = []): Piece<"patterns", { patterns: Step[][] }>[] {
  const boxes = patterns.map((steps, at): Piece<"patterns", { patterns: Step[][] }> => {
    const set = (next: Step[]): { patterns: Step[][] } => ({
      patterns: next.length ? patterns.with(at, next) : patterns.toSpliced(at, 1),
    });
    const remove = { blank: "button", label: "Remove this pattern", icon: "remove", set: set([]) } as const;
    return {
      blank: "line",
      label: `Pattern ${at + 1}`,
      pieces: [...stepBlanks(words, ["patterns", at], steps, set), remove],
    };
  });
  const more: Step[][] = [...patterns, words.neverOff ? [[], []] : [[], "off", []]];
  const add = { blank: "button", label: "Add a pattern", icon: "add", worded: true, set: { patterns: more } } as const;
  return [...boxes, { blank: "line", pieces: [add] }];
}

export const needsPatterns = ({ patterns }: { patterns?: Step[][] }): string | false =>
  !patterns?.length && "Add at least one pattern.";

export const sampleSteps = (draw: Draw, list: NameList): Step[] =>
  draw.many(1 + draw.upTo(2), () => draw.names(list, 45) ?? draw.one<Step>(["off", "any", []]));

export const samplePatterns = (draw: Draw, list: NameList): Step[][] =>
  draw.many(1 + draw.upTo(1), () => sampleSteps(draw, list));
