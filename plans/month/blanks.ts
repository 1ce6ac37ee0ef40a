import { choice, names, number, tick, type Blanks, type Piece } from "../shared/blanks";
import type { StepWords } from "../shared/sequences/steps";
import type { Month } from "./schema";
import type { TallyFields } from "./tally";

/* The pieces of sentences that the month's kinds of rule and metric share. */

export const FOR_WHOM: Blanks<{ who?: string[] }> = ["For", names("people", "who")];
export const ON_DAYS: Blanks<{ days?: string[] }> = ["on", names("days", "days")];
export const SHIFTS = names("shifts", "shifts");
export const STEP_WORDS: StepWords = { list: "shifts", period: "day", choices: "Shifts" };

/** With `shared`, the rule reads only the named days that are the same for everyone. */
export const exceptionBlanks = (shared = false): Piece<string, object>[] => [
  "for",
  names("people", "who", { label: "Waived for", everything: "everyone" }),
  "on",
  names("days", "days", { label: "Waived on", shared }),
  "and",
  names("shifts", "shifts", { label: "Waived shifts" }),
  { blank: "text", at: ["reason"], label: "Reason", placeholder: "Reason (optional)" },
];

export const dutiesBlanks = (item: { duties?: boolean }): Blanks<{ duties?: boolean }> => [
  tick("Count clinics and other duties as work", item.duties, (duties) => ({ duties })),
];

export function longerThanBlanks({ longerThan }: { longerThan?: number }): Blanks<{ longerThan?: number }> {
  const on = longerThan !== undefined;
  const pieces = [number("Hours long", "longerThan", { required: true }), "hours"];
  return [
    tick(on ? "Only shifts longer than" : "Only long shifts", on, (next) => ({ longerThan: next && 12 }), { pieces }),
  ];
}

const UNITS = [
  ["shifts", "shifts"],
  ["hours", "hours"],
  ["days", "days"],
  ["weekends", "weekends"],
  ["calendarDays", "days with any work in them"],
] as const;

/** "[hours] of [night shifts] on [every day]". */
export const tallyBlanks = (tally: TallyFields): Blanks<TallyFields> => [
  choice("What is counted", tally.unit ?? "shifts", UNITS, (unit) => ({ unit })),
  "of",
  SHIFTS,
  ...ON_DAYS,
];

/** What else a tally can take, under its sentence. */
export const tallyOptions = (tally: TallyFields): Blanks<TallyFields> => [
  ...((tally.unit ?? "shifts") === "shifts" ? [] : dutiesBlanks(tally)),
  ...longerThanBlanks(tally),
];

/** A selector of the first resident, for a starter to begin from. */
export const someone = ({ people }: Month): string[] | undefined =>
  people
    ?.filter(({ scheduled }) => scheduled !== false)
    .slice(0, 1)
    .map(({ id }) => id);
