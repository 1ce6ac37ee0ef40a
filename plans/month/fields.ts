import { z } from "zod";
import { fieldsOf, selectorOf, someOf } from "../shared/references";
import type { Draw } from "../shared/rule-kind";
import { ruleFields, selector, text } from "../shared/schema";
import { stepsSchema, type Step } from "../shared/sequences/steps";

/** Pieces that the month's rule and metric schemas share. */

export const endClock = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d(\+1)?$/, {
  error: ({ input }) => `"${input}" is not a clock time in the form HH:MM or HH:MM+1`,
});
export const hours = z.number().min(0).max(10_000);

export const exception = z.strictObject({ who: selector, days: selector, shifts: selector, reason: text.optional() });
export type Exception = z.infer<typeof exception>;

export const monthRuleFields = {
  ...ruleFields,
  days: selector,
  except: z.array(exception).optional(),
  /** The duty-hour rule set that this rule came from. */
  ruleSet: text.optional(),
  /** No repair or swap may bend it. */
  safety: z.boolean().optional(),
};

export const UNITS = ["shifts", "days", "hours", "weekends", "calendarDays", "runs", "daysFree"] as const;
export type Unit = (typeof UNITS)[number];

const pointsEntry = z.strictObject({ shifts: selector, days: selector, points: z.number().min(0).max(1e6) });
export type Points = z.infer<typeof pointsEntry>;

export const tallyFields = {
  shifts: selector,
  unit: z.enum(UNITS).optional(),
  /** Counts `busy` duties as work. */
  duties: z.boolean().optional(),
  longerThan: hours.optional(),
  points: z.array(pointsEntry).optional(),
};

type Tally = z.infer<z.ZodObject<typeof tallyFields>> & { days?: string[] };

/** For `.check` on an object with `tallyFields`. */
export const tallyChecks = [
  z.refine<Tally>(({ unit = "shifts", points }) => unit === "shifts" || !points?.length, {
    path: ["points"],
    error: "are only for a count of shifts",
  }),
  z.refine<Tally>(({ unit, days }) => unit !== "daysFree" || !days?.length, {
    path: ["days"],
    error: "must be left out: days free are counted over all dates",
  }),
];

export type { Step };
export const steps = stepsSchema('shifts such as ["night"]');
export const patterns = z.array(steps.min(1, "a pattern needs at least one step")).optional();

export const SELECTORS = { who: selectorOf("people"), days: selectorOf("days"), shifts: selectorOf("shifts") };
/** For `monthRuleFields`. */
export const RULE_REFERENCES = {
  who: SELECTORS.who,
  days: SELECTORS.days,
  except: someOf(fieldsOf<Exception>(SELECTORS)),
};
/** With `shifts` too. */
export const SHIFT_RULE_REFERENCES = { ...RULE_REFERENCES, shifts: SELECTORS.shifts };

export const TALLY_REFERENCES = {
  ...SELECTORS,
  points: someOf(fieldsOf<Points>({ shifts: SELECTORS.shifts, days: SELECTORS.days })),
};

export function sampleTally(draw: Draw): Tally {
  const unit = draw.maybe(80, () => draw.one(UNITS));
  const entry = (): Points => ({
    shifts: draw.names("shifts"),
    days: draw.names("days"),
    points: draw.one([0, 1.5, 2]),
  });
  return {
    unit,
    shifts: draw.names("shifts"),
    days: unit === "daysFree" ? undefined : draw.names("days", 35),
    duties: draw.flag(35),
    longerThan: draw.maybe(15, () => draw.one([9, 16])),
    points: (unit ?? "shifts") === "shifts" ? draw.maybe(40, () => draw.many(1 + draw.upTo(1), entry)) : undefined,
  };
}

/** Times that touch, overlap, pass midnight and meet a clock change. */
export const sampleTimes = (draw: Draw): { start: string; end: string } =>
  draw.one([
    { start: "07:00", end: "16:00" },
    { start: "09:00", end: "18:00" },
    { start: "16:00", end: "00:00" },
    { start: "18:00", end: "02:30" },
    { start: "23:00", end: "08:00" },
    { start: "01:30", end: "07:00" },
    { start: "06:00", end: "10:00+1" },
    { start: "08:00", end: "08:00" },
    { start: "00:00", end: "07:00" },
  ]);
