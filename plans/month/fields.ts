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

/** For the kinds that are always hard. */
export const noWeight = {
  weight: z
    .number()
    .refine((weight): boolean => weight === 0, "this kind of rule takes no weight")
    .optional(),
};

export const UNITS = ["shifts", "days", "hours", "weekends", "calendarDays"] as const;
export type Unit = (typeof UNITS)[number];

export const tallyFields = {
  shifts: selector,
  unit: z.enum(UNITS).optional(),
  /** Counts `busy` duties as work. */
  duties: z.boolean().optional(),
  longerThan: hours.optional(),
};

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

export const sampleTally = (draw: Draw): z.infer<z.ZodObject<typeof tallyFields>> => ({
  shifts: draw.names("shifts"),
  unit: draw.maybe(70, () => draw.one(UNITS)),
  duties: draw.flag(15),
});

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
