import { z } from "zod";
import { isDate, isTimeZone } from "./dates";

/** Pieces of the file schemas that the planners share. */

export const text = z.string().refine((value) => !/[\0\p{Cs}]/u.test(value), "holds a character that is not text");
export const id = text
  .min(1, "must not be empty")
  .max(200, "must be at most 200 characters")
  .refine((value) => !value.startsWith("!"), 'must not start with "!"')
  .refine((value) => value !== "__proto__" && !value.includes("\n"), "cannot be used as a name");
export const tags = z.array(id).optional();
export const selector = z.array(text).optional();
export const date = z
  .string()
  .refine(isDate, { error: ({ input }) => `"${input}" is not a real date in the form YYYY-MM-DD` });
export const clock = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d$/, { error: ({ input }) => `"${input}" is not a clock time in the form HH:MM` });
export const timeZone = z
  .string()
  .refine(isTimeZone, { error: ({ input }) => `"${input}" is not a time zone such as America/Detroit` });
export const better = z.enum(["low", "high", "even"]);

const amount = z.number().min(0).max(1e9).optional();
export const boundFields = { min: amount, max: amount };
export const weightField = { weight: amount };

/** For `.check` on an object with `boundFields`. */
export const boundsInOrder = z.refine<{ min?: number; max?: number }>(
  ({ min, max }) => min === undefined || max === undefined || min <= max,
  { error: ({ input }) => `min (${(input as { min: number }).min}) is above max (${(input as { max: number }).max})` },
);

export const personFields = { id, name: text.optional(), email: text.optional(), tags };
export const ruleFields = { id, name: text.optional(), who: selector, disabled: z.boolean().optional() };
export const requestFields = {
  id,
  person: id,
  status: z.enum(["open", "granted", "denied"]).optional(),
  reason: text.optional(),
  importance: z.literal([1, 2, 3]).optional(),
};

export const pin = z
  .strictObject({
    ...ruleFields,
    metric: id,
    of: z.enum(["each", "total", "spread", "imbalance"]),
    group: z.int().min(0).optional(),
    ...boundFields,
  })
  .check(boundsInOrder);

/** `assignments` lets one file serve `check` as both the problem and the result. */
export const problemFields = {
  $schema: text.optional(),
  name: text.optional(),
  tags,
  pins: z.array(pin).optional(),
  assignments: z.array(z.unknown()).optional(),
};
