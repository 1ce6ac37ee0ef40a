import { nameKey } from "../../people/record";
import { timeOfDay } from "../choices";
import type { Month, MonthMetric, Shift } from "../schema";
import { usedNames } from "./references";
import { isTimeOfDay } from "./shift-hours";
import { siteNamed } from "./sites";

/** No tally sees standby unless it names it, so without one of its own it would not be shared out. */
function metricFor(month: Month, { id, name = id }: Shift): MonthMetric[] {
  const taken = month.metrics?.some((metric) => nameKey(metric.name ?? metric.id) === nameKey(name));
  if (usedNames({ ...month, rules: [], requests: [] }).has(id)) return [];
  return [{ id: `${id}-share`, name: taken ? `${name} (standby)` : name, kind: "count", shifts: [id], better: "even" }];
}

/**
 * Adds or changes a shift as its form has it. The tag of its time of day brings a night shift under every rule and
 * metric about nights, so new work gets one and standby does not.
 */
export function withShift(month: Month, typed: Shift): Month {
  const { shifts = [], metrics = [] } = month;
  const was = shifts.find(({ id }) => id === typed.id);
  const fresh = !was || !!was.standby !== !!typed.standby;
  const { tags: given = [] } = typed;
  const kept = (tag: string): boolean => !isTimeOfDay(tag) || (!fresh && !!was.tags?.includes(tag));
  const tags = typed.standby ? given.filter(kept) : fresh ? [...new Set([timeOfDay(typed), ...given])] : given;
  const shift = { ...typed, site: siteNamed(month, typed.site), tags: tags.length ? tags : undefined };
  return {
    ...month,
    shifts: was ? shifts.with(shifts.indexOf(was), shift) : [...shifts, shift],
    ...(fresh && shift.standby && { metrics: [...metrics, ...metricFor(month, shift)] }),
  };
}
