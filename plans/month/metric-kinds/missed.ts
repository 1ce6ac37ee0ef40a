import { z } from "zod";
import { oneOf } from "../../shared/blanks";
import { didYouMean, type Path } from "../../shared/faults";
import { idOf } from "../../shared/references";
import { id, selector } from "../../shared/schema";
import { capital, uncapital } from "../../shared/words";
import { FOR_WHOM } from "../blanks";
import type { Slot } from "../calendar";
import type { Context } from "../context";
import { dutyName, missedBy } from "../duties";
import { SELECTORS } from "../fields";
import type { Resident } from "../residents";
import { optionalDuties } from "../rules/busy";
import { sentence, whom } from "../sentences";
import type { Shares } from "../shares";
import { metricFields, type Measured, type MetricKind } from "./metric";

const schema = z.strictObject({ kind: z.literal("missed"), ...metricFields, who: selector, rule: id });

/** How many of an optional duty each person misses. */
function missed(metric: z.infer<typeof schema>, context: Context, path: Path, shares: Shares): Measured {
  const { residents, calendar } = context;
  const people = context.who(metric.who, [...path, "who"]).map(({ index }) => index);
  const found = context.rules().find(({ rule }) => rule.id === metric.rule);
  const attendance = found?.part.effects.duty?.attendance;
  if (!attendance) {
    const others = optionalDuties(context.month).map((rule) => rule.id);
    const says = found ? `"${metric.rule}" is not an optional busy rule` : `no rule has the id "${metric.rule}"`;
    context.fault([...path, "rule"], says + didYouMean(metric.rule, others));
  }
  const misses = (resident: Resident, slots: readonly Slot[]): Slot[][] =>
    attendance && !found?.rule.disabled ? missedBy(attendance, resident, slots).map((each) => each.slots) : [];
  return {
    people,
    measure(schedule, person) {
      const resident = residents[person]!;
      const each = misses(resident, schedule.of(resident));
      return { value: each.length, spots: context.spots(resident, [...new Set(each.flat())]) };
    },
    sum(v, person) {
      const resident = residents[person]!;
      const each = misses(resident, calendar.between(resident.first, resident.last));
      return v.logic.sum(each.map((slots) => v.logic.any(v.picks(resident, slots))));
    },
    ...shares({
      people,
      shifts: context.which(undefined),
      onDate: (resident, slots) => misses(resident, slots).flat().length / slots.length,
    }),
  };
}

export const missedKind: MetricKind<typeof schema> = {
  schema,
  part: missed,
  refers: { who: SELECTORS.who, rule: idOf("rules") },
  lookBack: () => 0,
  describe(metric, context) {
    const duty = context.month.rules?.find((rule) => rule.id === metric.rule);
    return sentence(`times that ${whom(context, metric.who)} misses`, uncapital(dutyName(duty ?? {})));
  },
  blanks: (metric, month) => [
    ...FOR_WHOM,
    "count how often they miss",
    oneOf("Duty", metric.rule, optionalDuties(month), (rule) => ({ rule })),
  ],
  missing: () => false,
  starters: (month) =>
    optionalDuties(month)
      .slice(0, 1)
      .map((rule) => ({
        label: "Conferences missed",
        hint: "How often a shift keeps each resident away",
        fields: { kind: "missed", name: `${capital(rule.name || "conferences")} missed`, rule: rule.id, better: "low" },
      })),
  sample: (draw) => ({ kind: "missed", better: "low", who: draw.names("people", 35), rule: draw.id("rules") }),
};
