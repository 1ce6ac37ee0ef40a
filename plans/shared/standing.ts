import type { MetricInfo, Plan, Tally } from "../planner";
import { imbalanceAmong } from "./fair";
import { extremes } from "./pins";
import { round } from "./words";

/** The one number by which a metric is judged: its total or, for an `even` one, its imbalance. */
export function standing(_plan: Pick<Plan, "grid">, metric: MetricInfo, tally: Tally): number {
  return metric.better === "even" ? (tally.imbalance ?? imbalanceAmong(metric, tally)) : tally.total;
}

/** The widest spread of any group. */
export const widestSpread = (plan: Pick<Plan, "grid">, tally: Tally): number =>
  round(Math.max(0, ...extremes(tally.each ?? {}, plan.grid.people).map(({ spread }) => spread)));

/** Positive when standing `a` is better than `b`. */
export const advantage = (metric: Pick<MetricInfo, "better">, a: number, b: number): number =>
  metric.better === "high" ? a - b : b - a;
