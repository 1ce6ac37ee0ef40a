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
  ["runs", "runs of days in a row"],
  ["daysFree", "24-hour periods free"],
] as const;

/** "[hours] of [night shifts] on [every day]". */
export const tallyBlanks = (tally: TallyFields): Blanks<TallyFields> => [
  choice("What is counted", tally.unit ?? "shifts", UNITS, (unit) => ({
    unit,
    points: undefined,
    ...(unit === "daysFree" && { days: undefined }),
  })),
  "of",
  SHIFTS,
  ...(tally.unit === "daysFree" ? [] : ON_DAYS),
];

function pointsBlanks({ points = [] }: TallyFields): Blanks<TallyFields> {
  const lines = points.map((_, at): Blanks<TallyFields>[number] => ({
    blank: "line",
    label: `Points ${at + 1}`,
    pieces: [
      names("shifts", ["points", at, "shifts"], { label: "Shifts that count differently" }),
      "on",
      names("days", ["points", at, "days"], { label: "Days that count differently" }),
      "counts",
      number("Points", ["points", at, "points"]),
      { blank: "button", label: "Remove these points", icon: "remove", set: { points: points.toSpliced(at, 1) } },
    ],
  }));
  const more = { points: [...points, { points: 2 }] };
  const pieces: Blanks<TallyFields> = [
    ...lines,
    { blank: "button", label: "Add points", icon: "add", worded: true, set: more },
    points.length > 1 && "Where several lines match a shift, the last one counts.",
  ];
  const set = (on: true | undefined): TallyFields => ({ points: on && [{ days: ["sat", "sun"], points: 2 }] });
  return [tick("Some shifts count for more, or less", points.length > 0, set, { pieces, rare: true })];
}

/** What else a tally can take, under its sentence. */
export const tallyOptions = (tally: TallyFields): Blanks<TallyFields> => [
  ...longerThanBlanks(tally),
  ...dutiesBlanks(tally).map(
    (blank) => ((tally.unit ?? "shifts") !== "shifts" || tally.longerThan !== undefined) && blank,
  ),
  ...((tally.unit ?? "shifts") === "shifts" ? pointsBlanks(tally) : []),
];

/** A selector of the first resident, for a starter to begin from. */
export const someone = ({ people }: Month): string[] | undefined =>
  people
    ?.filter(({ scheduled }) => scheduled !== false)
    .slice(0, 1)
    .map(({ id }) => id);
