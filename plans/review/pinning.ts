import { freshId, put, type Operation } from "../operations";
import type { MetricInfo, PinInfo, Plan, Report, Tally } from "../planner";
import type { Pin } from "../problem";
import { imbalanceAmong } from "../shared/fair";
import { sumOf } from "../shared/lists";
import { checkPin, takesOnlyMax } from "../shared/pins";
import { standing, widestSpread } from "../shared/standing";
import { figure, round } from "../shared/words";

/** A pin on a metric's standing, `better` steps past `value`. It takes the place of one that is there. */
function standingPin(plan: Plan, metric: MetricInfo, value: number, better: number): Operation {
  const of = metric.better === "even" ? "imbalance" : "total";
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
/** Nothing where the schedule stands at the best that is proved possible. */
export function oneBetter(plan: Plan, report: Report, metric: MetricInfo, best?: Reach): Operation[] {
  const value = standingIn(plan, report, metric);
  if (best?.proved && reachOf(metric, metric.better === "even" ? "imbalance" : "total", best) === value) return [];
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

/** Where a schedule stands on the one number that a pin of a total, a spread or an imbalance bounds. */
export function pinnedValue({ grid }: Plan, { pin, metric, people }: PinInfo, tally: Tally): number {
  if (pin.of === "imbalance") return imbalanceAmong(metric, tally, people);
  const { each } = tally;
  if (!each) return tally.total;
  if (pin.of === "total") return sumOf(people.map((id) => each[id] ?? 0));
  return widestSpread({ grid: { ...grid, people: grid.people.filter(({ id }) => people.includes(id)) } }, tally);
}

export interface Reach {
  value: number;
  imbalance?: number;
  proved: boolean;
}

/** The best that is known of what a pin bounds, if it is what the metric aims at. */
export function reachOf({ better }: MetricInfo, of: Pin["of"], reach: Reach | undefined): number | undefined {
  if (better === "even") return of === "imbalance" ? reach?.imbalance : of === "spread" ? reach?.value : undefined;
  return of === "total" ? reach?.value : undefined;
}

/** Why a pin asks for more than the metric's best value, or nothing. Only a proved value makes it beyond reach. */
export function outOfReach({ pin, metric, people }: PinInfo, reach: Reach | undefined): string | undefined {
  if (!reach || people.length !== (metric.people?.length ?? 0)) return undefined;
  const times = pin.of === "each" ? people.length : 1;
  const [min, max] = [pin.min ?? 0, pin.max ?? Infinity];
  const value = pin.of === "imbalance" ? (reach.imbalance ?? 0) : reach.value;
  const beyond = {
    low: !takesOnlyMax(pin) && max * times < value,
    high: !takesOnlyMax(pin) && min * times > value,
    even: pin.of !== "total" && max - min < value,
  }[metric.better];
  if (!beyond) return undefined;
  const best = `${metric.better !== "even" ? "total" : pin.of === "imbalance" ? "imbalance" : "spread"} is ${figure(value)}`;
  return reach.proved
    ? `Beyond reach: with the other pins, the best ${best}`
    : `May be beyond reach: so far, the best ${best}`;
}
