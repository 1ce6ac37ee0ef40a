import { z } from "zod";
import type { Path } from "../shared/faults";
import { sumOf } from "../shared/lists";
import type { MetricPart } from "../shared/parts";
import { better, id, selector, text } from "../shared/schema";
import { span, type Slot } from "./calendar";
import type { Context } from "./context";
import { patterns, tallyFields } from "./fields";
import { finderOf } from "./occurrences";
import type { Resident } from "./residents";
import type { Schedule } from "./schedule";
import type { Shares } from "./shares";
import { counterOf } from "./tally";
import type { MonthVariables } from "./variables";

const metricFields = { id, name: text.optional(), better, days: selector };

export const metricSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("count"), ...metricFields, who: selector, ...tallyFields }),
  z.strictObject({ kind: z.literal("pattern"), ...metricFields, who: selector, patterns }),
  z.strictObject({ kind: z.literal("gaps"), ...metricFields, shifts: selector }),
]);
type Metric = z.infer<typeof metricSchema>;
type Part = MetricPart<Schedule, MonthVariables>;
type Measured = Pick<Part, "people" | "measure" | "sum" | "share" | "quota">;

export function metricPart(metric: Metric, context: Context, path: Path, shares: Shares): Part {
  const measured =
    metric.kind === "count"
      ? countMetric(metric, context, path, shares)
      : metric.kind === "pattern"
        ? patternMetric(metric, context, path, shares)
        : gapsMetric(metric, context, path);
  const carried = (person: number): number => {
    const balance = context.residents[person]?.person.balance ?? {};
    return Object.hasOwn(balance, metric.id) ? balance[metric.id]! : 0;
  };
  return { id: metric.id, name: metric.name || metric.id, better: metric.better, ...measured, carried };
}

function countMetric(metric: Metric & { kind: "count" }, context: Context, path: Path, shares: Shares): Measured {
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
      const slots = counter.counted(resident, schedule.of(resident), dates);
      return { value: counter.measure(resident, slots, dates), spots: context.spots(resident, slots) };
    },
    sum: (v, person) => counter.sum(v, residents[person]!, dates, []).sum,
    ...shares({
      people,
      shifts: counter.shifts,
      onDate: (resident, slots) => sumOf(worth(resident, slots)) / slots.length,
      countsEach: (resident, slots) =>
        unit === "shifts" && worth(resident, slots).filter((each) => each === 1).length === slots.length,
    }),
  };
}

function patternMetric(metric: Metric & { kind: "pattern" }, context: Context, path: Path, shares: Shares): Measured {
  const { residents } = context;
  const finder = finderOf(context, metric, path);
  const people = context.who(metric.who, [...path, "who"]).map(({ index }) => index);
  return {
    people,
    measure(schedule, person) {
      const resident = residents[person]!;
      const found = finder.find(resident, schedule.withHistory(resident));
      return { value: found.length, spots: found.flatMap(({ slots }) => context.spots(resident, slots)) };
    },
    sum(v, person) {
      const resident = residents[person]!;
      const occurs = finder
        .placements(resident)
        .map(({ pattern, day }) =>
          v.logic.all(
            pattern.steps.map(({ offset, shifts }) =>
              shifts ? v.works(resident, day + offset, shifts) : ~v.works(resident, day + offset),
            ),
          ),
        );
      return v.logic.sum(occurs);
    },
    ...shares({ people, shifts: new Set(finder.patterns.flatMap(({ shifts }) => shifts)), onDate: () => 1 }),
  };
}

function gapsMetric(metric: Metric & { kind: "gaps" }, context: Context, path: Path): Measured {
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
