import { freshId } from "../../operations";
import type { Selector } from "../../problem";
import type { Step } from "../fields";
import type { Month, MonthMetric, MonthRule } from "../schema";
import { rotationsOf } from "./month-dates";
import { shiftsAt } from "./special-cases";

/** Rules and metrics to begin from, in the words that chiefs use. */

export interface Beginning<T> {
  label: string;
  hint: string;
  make(): T;
}

type WithoutId<T> = T extends unknown ? Omit<T, "id"> : never;

/** The usual bad sleep patterns, as far as the month has such shifts. */
export function badSleepPatterns(month: Month): Step[][] {
  const [night, day, morning] = [shiftsAt(month, "night"), shiftsAt(month, "day"), shiftsAt(month, "morning")];
  const patterns: (Step | undefined)[][] = [
    [night, "off", morning],
    [night, day, "off", morning],
    [night, "off", night],
  ];
  const possible = patterns.filter((steps): steps is Step[] => !steps.includes(undefined));
  return possible.length ? possible : [[[], "off", []]];
}

export function ruleStarters(month: Month): Beginning<MonthRule>[] {
  const someone: Selector | undefined = month.people
    ?.filter(({ scheduled }) => scheduled !== false)
    .slice(0, 1)
    .map(({ id }) => id);
  const nights = shiftsAt(month, "night", "call");
  const firstDay = [rotationsOf(month)[0]!.from];
  const rule = (label: string, hint: string, fields: WithoutId<MonthRule>): Beginning<MonthRule> => ({
    label,
    hint,
    make: () => ({ id: freshId("rule"), ...fields }),
  });
  return [
    rule("Education day", "A conference, teaching or clinic", {
      ...{ kind: "busy", name: "Education day", days: ["wed"], start: "08:00", end: "13:00", restBefore: 8 },
    }),
    ...(nights
      ? [rule("No nights", "For one resident or a group", { kind: "forbid", who: someone, shifts: nights })]
      : []),
    rule("Longer rest", "More hours off between shifts", { kind: "rest", who: someone, hours: 12 }),
    rule("Make-up shift", "Someone must work on a date", { kind: "assign", who: someone, days: firstDay }),
    rule("Day away", "A retreat, an exam, or shifts not for them", { kind: "forbid", who: someone, days: firstDay }),
    rule("Staffing", "How many residents on a shift", { kind: "cover", min: 1 }),
    rule("Workload", "Shifts, hours, days or weekends each", { kind: "count", max: 15 }),
    rule("Days in a row", "Worked, or off", { kind: "run", max: 5 }),
    rule("Pattern to avoid", "Such as a night, a day off, then a morning", {
      ...{ kind: "pattern", patterns: badSleepPatterns(month).slice(0, 1) },
    }),
  ];
}

export function metricStarters(month: Month): Beginning<MonthMetric>[] {
  const metric = (label: string, hint: string, fields: WithoutId<MonthMetric>): Beginning<MonthMetric> => ({
    label,
    hint,
    make: () => ({ id: freshId("metric"), ...fields }),
  });
  return [
    metric("A tally for each resident", "Shifts, nights, hours, weekends, holidays", { kind: "count", better: "even" }),
    metric("Bad sleep patterns", "Sequences of shifts that wreck sleep", {
      ...{ kind: "pattern", name: "Bad sleep patterns", patterns: badSleepPatterns(month), better: "low" },
    }),
    metric("Uncovered shifts", "Shifts that nobody works", { kind: "gaps", name: "Uncovered shifts", better: "low" }),
  ];
}
