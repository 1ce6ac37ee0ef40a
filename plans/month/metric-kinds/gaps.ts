import { z } from "zod";
import { names } from "../../shared/blanks";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { span } from "../../shared/lists";
import { isOf } from "../../shared/rule-kind";
import { selector } from "../../shared/schema";
import type { Context } from "../context";
import { SELECTORS } from "../fields";
import { aShift, sentence } from "../sentences";
import { metricFields, type Measured, type MetricKind } from "./metric";

const schema = z.strictObject({ kind: z.literal("gaps"), ...metricFields, days: selector, shifts: selector });

function gapsMetric(metric: z.infer<typeof schema>, context: Context, path: Path): Measured {
  const { calendar, residents, settled } = context;
  const shifts = context.which(metric.shifts, [...path, "shifts"]);
  const onDay = context.days(metric.days, [...path, "days"])();
  const slots = span(calendar.first, calendar.last)
    .flatMap((day) => (onDay(day) ? calendar.on(day) : []))
    .filter((slot) => shifts.has(slot.shift) && !settled.has(slot));
  return {
    people: null,
    measure(schedule) {
      const gaps = slots.filter((slot) => !schedule.staff(slot).length);
      return { value: gaps.length, spots: gaps.map(({ day, shift }) => context.spot(undefined, day, shift)) };
    },
    sum: (v) => v.logic.sum(slots.map((slot) => ~v.logic.any(residents.map((resident) => v.pick(resident, slot))))),
  };
}

export const gapsKind: MetricKind<typeof schema> = {
  schema,
  part: gapsMetric,
  refers: { shifts: SELECTORS.shifts, days: SELECTORS.days },
  lookBack: () => 0,
  describe: (metric, context) =>
    sentence("times that nobody works", aShift(context, metric.shifts).replace(/^any/, "a"), describeDays(metric.days)),
  blanks: () => [
    "Count how often nobody works",
    names("shifts", "shifts", { everything: "a shift" }),
    "on",
    names("days", "days", { shared: true }),
  ],
  missing: () => false,
  starters: () => [
    {
      label: "Uncovered shifts",
      hint: "Shifts that nobody works",
      fields: { kind: "gaps", name: "Uncovered shifts", better: "low" },
    },
  ],
  sample: (draw) => ({ kind: "gaps", better: "low", shifts: draw.names("shifts"), days: draw.names("days", 35) }),
};

export const isGapsMetric = isOf(gapsKind);
