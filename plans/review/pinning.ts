import { freshId, put, type Operation } from "../operations";
import type { MetricInfo, PinInfo, Plan, Report } from "../planner";
import type { Pin } from "../problem";
import { checkPin } from "../shared/pins";
import { standing } from "../shared/standing";
import { figure, round } from "../shared/words";

/** A pin on a metric's standing, `better` steps past `value`. It takes the place of one that is there. */
function standingPin(plan: Plan, metric: MetricInfo, value: number, better: number): Operation {
  const of = metric.better === "even" ? "spread" : "total";
  const there = plan.problem.pins?.find(
    (pin) => pin.metric === metric.id && pin.of === of && !pin.who?.length && pin.group === undefined,
  );
  const bound = metric.better === "high" ? { min: round(value + better) } : { max: round(Math.max(0, value - better)) };
  const pin: Pin = {
    ...there,
    id: there?.id ?? freshId("pin"),
    metric: metric.id,
    of,
    name: undefined,
    disabled: undefined,
    ...bound,
  };
  return put("pins", pin);
}

const standingIn = (plan: Plan, report: Report, metric: MetricInfo): number =>
  standing(plan, metric, report.metrics[metric.id]!);

/** Nothing when the metric is already at zero. */
export function oneBetter(plan: Plan, report: Report, metric: MetricInfo): Operation[] {
  const value = standingIn(plan, report, metric);
  return metric.better !== "high" && value === 0 ? [] : [standingPin(plan, metric, value, 1)];
}

export function holdOthers(plan: Plan, report: Report, metric: MetricInfo): Operation[] {
  return plan.metrics
    .filter(({ id }) => id !== metric.id)
    .map((other) => standingPin(plan, other, standingIn(plan, report, other), 0));
}

/** How a schedule stands against a pin: the sentences of what would have to change, and whom they concern. */
export function pinImpact(plan: Plan, report: Report, info: PinInfo): { says: string[]; people: string[] } {
  const breaches = checkPin(info, report.metrics[info.metric.id]!, plan.grid);
  const people = breaches.flatMap(({ spots }) => spots.flatMap(({ person }) => person ?? []));
  return { says: breaches.map(({ says }) => says), people: [...new Set(people)] };
}

export interface Reach {
  value: number;
  proved: boolean;
}

/** Why a pin asks for more than the metric's best value, or nothing. Only a proved value makes it beyond reach. */
export function outOfReach({ pin, metric, people }: PinInfo, reach: Reach | undefined): string | undefined {
  if (!reach || people.length !== (metric.people?.length ?? 0)) return undefined;
  const times = pin.of === "each" ? people.length : 1;
  const [min, max] = [pin.min ?? 0, pin.max ?? Infinity];
  const beyond = {
    low: pin.of !== "spread" && max * times < reach.value,
    high: pin.of !== "spread" && min * times > reach.value,
    even: pin.of !== "total" && max - min < reach.value,
  }[metric.better];
  if (!beyond) return undefined;
  const best = `${metric.better === "even" ? "spread" : "total"} is ${figure(reach.value)}`;
  return reach.proved
    ? `Beyond reach: with the other pins, the best ${best}`
    : `May be beyond reach: so far, the best ${best}`;
}
