import { z } from "zod";
import { clock, date, id, personFields, problemFields, requestFields } from "../shared/schema";
import { selector, tags, text, timeZone } from "../shared/schema";
import { endClock } from "./fields";
import { metricSchema } from "./metrics";
import { ruleSchema } from "./rules";
import { weekendSchema } from "./weekends";

export const MONTH_FORMAT = "roundtable/month@1";

const daySets = z.record(id, z.array(text)).optional();

const shift = z.strictObject({
  id,
  name: text.optional(),
  /** A few characters for the grid. */
  label: text.optional(),
  start: clock,
  end: endClock,
  tags,
  site: id.optional(),
  days: selector,
  /** Backup or home call, which is not work until someone is called in. */
  standby: z.boolean().optional(),
});

const person = z.strictObject({
  ...personFields,
  site: id.optional(),
  /** 0.6 for someone who works 60% of full time. */
  share: z.number().gt(0).max(1000).optional(),
  from: date.optional(),
  to: date.optional(),
  days: daySets,
  scheduled: z.boolean().optional(),
  /** By metric id: how far above (or below) their fair share they stood before this month. */
  balance: z.record(id, z.number().min(-1e6).max(1e6)).optional(),
});

const request = z.strictObject({
  ...requestFields,
  from: date,
  to: date.optional(),
  start: clock.optional(),
  end: z
    .string()
    .refine((end) => end === "24:00" || clock.safeParse(end).success, {
      error: ({ input }) => `"${input}" is not a clock time in the form HH:MM`,
    })
    .optional(),
  /** Once granted, its dates are no working dates. */
  leave: z.boolean().optional(),
  /** Asks to work these dates, not to have them off. */
  work: z.boolean().optional(),
  shifts: selector,
});

export const assignmentSchema = z.strictObject({ person: id, date, shift: id });

export const monthSchema = z.strictObject({
  format: z.literal(MONTH_FORMAT),
  ...problemFields,
  timeZone,
  from: date,
  to: date,
  days: daySets,
  /** What `unit: "weekends"` counts, in place of Saturday and Sunday. */
  weekend: weekendSchema.optional(),
  shifts: z.array(shift).optional(),
  people: z.array(person).optional(),
  history: z.array(assignmentSchema).optional(),
  /** Leave that an earlier month granted, for the rules that look back. */
  pastLeave: z.array(z.strictObject({ person: id, from: date, to: date })).optional(),
  rules: z.array(ruleSchema).optional(),
  metrics: z.array(metricSchema).optional(),
  requests: z.array(request).optional(),
  byImportance: z.boolean().optional(),
});

export type Month = z.infer<typeof monthSchema>;
export type Shift = z.infer<typeof shift>;
export type MonthPerson = z.infer<typeof person>;
export type MonthRequest = z.infer<typeof request>;
export type Assignment = z.infer<typeof assignmentSchema>;
export type { MonthRule } from "./rules";
export type MonthMetric = z.infer<typeof metricSchema>;
