import { z } from "zod";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { sumOf } from "../../shared/lists";
import { isOf } from "../../shared/rule-kind";
import { selector } from "../../shared/schema";
import { FOR_WHOM, tallyBlanks, tallyOptions } from "../blanks";
import type { Slot } from "../calendar";
import type { Context } from "../context";
import { sampleTally, TALLY_REFERENCES, tallyChecks, tallyFields } from "../fields";
import type { Resident } from "../residents";
import { sentence, whom } from "../sentences";
import type { Shares } from "../shares";
import { counterOf, pointsClause, tallyNoun } from "../tally";
import { weekendWarnings } from "../weekends";
import { metricFields, type Measured, type MetricKind } from "./metric";

const schema = z
  .strictObject({
    kind: z.literal("count"),
    ...metricFields,
    days: selector,
    who: selector,
    ...tallyFields,
  })
  .check(...tallyChecks);

function countMetric(metric: z.infer<typeof schema>, context: Context, path: Path, shares: Shares): Measured {
  const { residents, calendar } = context;
  const counter = counterOf(context, metric, path);
  const shiftsAlone = metric.duties ? counterOf(context, { ...metric, duties: false }, path) : counter;
  const dates = { from: calendar.first, to: calendar.last };
  const { unit = "shifts" } = metric;
  /** What each of those slots that count would add by itself. */
  const worth = (resident: Resident, slots: readonly Slot[]): number[] =>
    counter
      .counted(resident, slots, dates)
      .map((slot) => (unit === "hours" || unit === "shifts" ? shiftsAlone.measure(resident, [slot], dates) : 1));
  const people = context.who(metric.who, [...path, "who"]).map(({ index }) => index);
  return {
    people,
    measure(schedule, person) {
      const resident = residents[person]!;
      const slots = counter.counted(resident, schedule.of(resident), counter.whole(resident));
      return {
        value: counter.measure(resident, slots, counter.whole(resident), schedule.of(resident)),
        spots: context.spots(resident, slots),
      };
    },
    sum: (v, person) => counter.sum(v, residents[person]!, counter.whole(residents[person]!), []).sum,
    ...shares({
      people,
      shifts: counter.shifts,
      onDate: (resident, slots) => sumOf(worth(resident, slots)) / slots.length,
      countsEach: (resident, slots) =>
        unit === "shifts" && worth(resident, slots).filter((each) => each === 1).length === slots.length,
    }),
  };
}

export const countKind: MetricKind<typeof schema> = {
  schema,
  part: countMetric,
  refers: TALLY_REFERENCES,
  lookBack: () => 1,
  describe: (metric, context) =>
    sentence(
      tallyNoun(context, metric).many,
      describeDays(metric.days),
      `for ${whom(context, metric.who)}`,
      metric.duties && "with clinics and other duties",
    ) + pointsClause(context, metric),
  blanks: (metric) => [...FOR_WHOM, "count", ...tallyBlanks(metric), ...tallyOptions(metric)],
  warnings: (metric, month) => weekendWarnings(month, metric),
  missing: () => false,
  starters: () => [
    {
      label: "A tally for each resident",
      hint: "Shifts, nights, hours, weekends, holidays",
      fields: { kind: "count", better: "even" },
    },
  ],
  sample: (draw) => ({
    kind: "count",
    better: "even",
    who: draw.names("people", 35),
    ...sampleTally(draw),
  }),
};

export const isCountMetric = isOf(countKind);
