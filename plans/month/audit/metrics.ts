import { sameValue } from "../../shared/equal";
import { Faults } from "../../shared/faults";
import type { Month, MonthMetric } from "..";
import { timeOfDay, type TimeOfDay } from "../choices";
import { contextOf } from "../context";
import type { Step } from "../fields";
import { isCountMetric } from "../metric-kinds/count";
import { isPatternMetric } from "../metric-kinds/pattern";
import { BAD_SLEEP_PATTERNS } from "../setup/templates";
import type { MeasureId } from "./measures";

type Bare<M> = M extends unknown ? Omit<M, "id" | "better"> : never;
export type Definition = Bare<MonthMetric>;

const shiftsAt = (month: Month, ...times: string[]): string[] =>
  (month.shifts ?? [])
    .filter((shift) => !shift.standby && times.includes(timeOfDay(shift) satisfies TimeOfDay))
    .map(({ id }) => id);

/** For a month that defines none of its own: the usual patterns, on the shifts that this month has at each time of day. */
function usualPatterns(month: Month): Step[][] {
  const patterns = BAD_SLEEP_PATTERNS.map((steps) =>
    steps.map((step) => (Array.isArray(step) ? shiftsAt(month, ...step) : step)),
  );
  return patterns.filter((steps) => steps.every((step) => step.length > 0));
}

/** How each measure is counted in a month. It has none where there is nothing of the kind, such as no holiday. */
export function definitionsOf(month: Month): Partial<Record<MeasureId, Definition>> {
  const low = (month.metrics ?? []).filter(({ better }) => better === "low");
  const patternMetrics = low.filter(isPatternMetric);
  const sleep = patternMetrics.find(({ id, name }) => /sleep/i.test(id + name));
  const postClinic = low.filter(isCountMetric).find(({ days }) => sameValue(days, ["clinic"]));
  const nights = shiftsAt(month, "night", "call");
  const sets = [month, ...(month.people ?? [])].flatMap(({ days }) => Object.entries(days ?? {}));
  const named = (pattern: RegExp): string[] => [
    ...new Set(sets.filter(([name, days]) => pattern.test(name) && days.length).map(([name]) => name)),
  ];
  const [holidays, clinics, patterns] = [named(/holiday/i), named(/^clinic$/), usualPatterns(month)];
  const kind = "count";
  return {
    shifts: { kind },
    hours: { kind, unit: "hours" },
    nights: nights.length ? { kind, shifts: nights } : undefined,
    weekends: { kind, unit: "weekends" },
    holidays: holidays.length ? { kind, days: holidays } : undefined,
    badSleep: sleep ?? (patterns.length ? { kind: "pattern", patterns } : undefined),
    postClinic: postClinic ?? (nights.length && clinics.length ? { kind, shifts: nights, days: clinics } : undefined),
  };
}

/** The month's `even` metrics that split the audit's nights between them, as calls and night float do. */
export function partsOfNights(month: Month): MonthMetric[] {
  const { which, shifts: all } = contextOf(month, new Faults());
  const nights = shiftsAt(month, "night", "call");
  const parts = (month.metrics ?? []).flatMap((metric) => {
    if (!isCountMetric(metric) || metric.better !== "even" || metric.days?.length || !metric.shifts?.length) return [];
    const shifts = [...which(metric.shifts)].map((index) => all[index]!.id);
    const plain = (metric.unit ?? "shifts") === "shifts" && metric.longerThan === undefined && !metric.points?.length;
    return plain && shifts.every((id) => nights.includes(id)) ? { metric, shifts } : [];
  });
  const split = parts.length > 1 && sameValue(parts.flatMap(({ shifts }) => shifts).sort(), nights.toSorted());
  return split ? parts.map(({ metric }) => metric) : [];
}

/** The measure that one of a month's own metrics amounts to, if any. */
export function measureOf(month: Month, metric: MonthMetric): MeasureId | undefined {
  if (!isCountMetric(metric) || metric.who?.length || metric.duties || metric.longerThan !== undefined)
    return undefined;
  if (metric.points?.length) return undefined;
  const { which, shifts: all } = contextOf(month, new Faults());
  const idsOf = (selector?: string[]): string[] => [...which(selector)].map((index) => all[index]!.id);
  const shifts = idsOf(metric.shifts);
  const { unit = "shifts", days = [] } = metric;
  const counts = unit === "shifts" || unit === "days";
  if (!sameValue(shifts, idsOf()))
    return counts && !days.length && sameValue(shifts, shiftsAt(month, "night", "call")) ? "nights" : undefined;
  if (days.length) return counts && days.every((name) => /^[^!]*holiday/i.test(name)) ? "holidays" : undefined;
  return unit === "shifts" || unit === "hours" || unit === "weekends" ? unit : undefined;
}
