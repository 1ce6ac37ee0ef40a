import { z } from "zod";
import type { Step } from "@/engine/model/sequences";
import type { Literal } from "@/engine/model/types";
import { literalOf } from "../../shared/conditions";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { isOf } from "../../shared/rule-kind";
import { selector } from "../../shared/schema";
import { stepConditions } from "../../shared/sequences/rows";
import { needsPatterns, patternBlanks, patternsReference, samplePatterns } from "../../shared/sequences/steps";
import { FOR_WHOM, ON_DAYS, STEP_WORDS } from "../blanks";
import { badSleepPatterns } from "../choices";
import type { Context } from "../context";
import { patterns, SELECTORS } from "../fields";
import { finderOf } from "../occurrences";
import { sentence, whom } from "../sentences";
import { occupancyOf, stepsName } from "../sequences";
import type { Shares } from "../shares";
import { metricFields, type Measured, type MetricKind } from "./metric";

const schema = z.strictObject({ kind: z.literal("pattern"), ...metricFields, days: selector, who: selector, patterns });

function patternMetric(metric: z.infer<typeof schema>, context: Context, path: Path, shares: Shares): Measured {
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
      const occupancy = occupancyOf(context, v, resident);
      const occursAt = (steps: readonly Step[], start: number): Literal =>
        v.logic.all(stepConditions(occupancy, steps, start).map((step) => literalOf(v.logic, step)));
      const occurs = finder.shapes(resident).flatMap(({ steps, starts }) => starts.map((at) => occursAt(steps, at)));
      return v.logic.sum(occurs);
    },
    ...shares({ people, shifts: finder.shifts, onDate: () => 1 }),
  };
}

export const patternKind: MetricKind<typeof schema> = {
  schema,
  part: patternMetric,
  refers: { who: SELECTORS.who, days: SELECTORS.days, patterns: patternsReference("shifts") },
  lookBack: (metric) => (metric.patterns ?? []).reduce((most, steps) => Math.max(most, steps.length), 0),
  describe: (metric, context) =>
    sentence(
      metric.patterns?.map((steps) => stepsName(context, steps)).join("; or "),
      !!metric.days?.length && `starting ${describeDays(metric.days)}`,
      !!metric.who?.length && `for ${whom(context, metric.who)}`,
    ),
  blanks: (metric) => [
    ...FOR_WHOM,
    "count these days in a row, starting",
    ...ON_DAYS,
    ...patternBlanks(STEP_WORDS, metric.patterns),
  ],
  missing: needsPatterns,
  starters: (month) => [
    {
      label: "Bad sleep patterns",
      hint: "Sequences of shifts that wreck sleep",
      fields: { kind: "pattern", name: "Bad sleep patterns", patterns: badSleepPatterns(month), better: "low" },
    },
  ],
  sample: (draw) => ({
    kind: "pattern",
    better: "low",
    who: draw.names("people", 35),
    days: draw.names("days", 35),
    patterns: samplePatterns(draw, "shifts"),
  }),
};

export const isPatternMetric = isOf(patternKind);
