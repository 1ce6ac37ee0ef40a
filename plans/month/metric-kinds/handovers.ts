import { z } from "zod";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { selector } from "../../shared/schema";
import { FOR_WHOM, ON_DAYS, SHIFTS } from "../blanks";
import type { Slot } from "../calendar";
import type { Context } from "../context";
import { SELECTORS } from "../fields";
import type { Resident } from "../residents";
import { aShift, sentence, whom } from "../sentences";
import type { Shares } from "../shares";
import { metricFields, type Measured, type MetricKind } from "./metric";

const schema = z.strictObject({
  kind: z.literal("handovers"),
  ...metricFields,
  days: selector,
  who: selector,
  shifts: selector,
});

/** The shifts that each person starts without having worked that same shift the day before. */
function handovers(metric: z.infer<typeof schema>, context: Context, path: Path, shares: Shares): Measured {
  const { residents, calendar } = context;
  const people = context.who(metric.who, [...path, "who"]).map(({ index }) => index);
  const shifts = context.which(metric.shifts, [...path, "shifts"]);
  const days = context.days(metric.days, [...path, "days"]);
  const selected = (resident: Resident, slots: readonly Slot[]): Slot[] =>
    slots.filter(({ day, shift }) => shifts.has(shift) && days(resident)(day));
  const dayBefore = ({ day, shift }: Slot): Slot => calendar.slot(day - 1, shift);
  return {
    people,
    measure(schedule, person) {
      const resident = residents[person]!;
      const worked = new Set(schedule.withHistory(resident));
      const fresh = selected(resident, schedule.of(resident)).filter((slot) => !worked.has(dayBefore(slot)));
      return { value: fresh.length, spots: context.spots(resident, fresh) };
    },
    sum(v, person) {
      const resident = residents[person]!;
      const possible = new Set(context.slotsOf(resident));
      const fresh = selected(resident, calendar.between(resident.first, resident.last)).map((slot) => {
        const before = possible.has(dayBefore(slot)) ? v.has(resident, dayBefore(slot)) : v.logic.no;
        return v.logic.all([v.pick(resident, slot), ~before]);
      });
      return v.logic.sum(fresh);
    },
    ...shares({ people, shifts, onDate: (resident, slots) => selected(resident, slots).length / slots.length }),
  };
}

export const handoversKind: MetricKind<typeof schema> = {
  schema,
  part: handovers,
  refers: SELECTORS,
  lookBack: () => 1,
  describe: (metric, context) =>
    sentence(
      `times that ${whom(context, metric.who)} starts`,
      aShift(context, metric.shifts).replace(/^any/, "a"),
      describeDays(metric.days),
      "without having worked it the day before",
    ),
  blanks: () => [...FOR_WHOM, "count each start of", SHIFTS, ...ON_DAYS, "that they did not work the day before"],
  missing: () => false,
  starters: () => [
    {
      label: "Steady teams",
      hint: "Fewer changes of who is on a shift",
      fields: { kind: "handovers", name: "Handovers", better: "low" },
    },
  ],
  sample: (draw) => ({
    kind: "handovers",
    better: "low",
    who: draw.names("people", 35),
    shifts: draw.names("shifts"),
    days: draw.names("days", 35),
  }),
};
