import { z } from "zod";
import { ruleFields, selector, text } from "../shared/schema";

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
    .refine((weight): boolean => weight === 0, "only cover, forbid, assign, count and pattern rules take a weight")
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

const step = z.union([z.array(text), z.enum(["off", "any"])], {
  error: 'a step must be a list of shifts such as ["night"], or "off", or "any"',
});
export type Step = z.infer<typeof step>;
export const patterns = z
  .array(z.array(step).min(1, "a pattern needs at least one step").max(400, "a pattern has at most 400 steps"))
  .optional();
