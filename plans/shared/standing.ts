import type { MetricInfo, Plan, Tally } from "../planner";
import { extremes } from "./pins";
import { round } from "./words";

/** The one number by which a metric is judged: its total or, for an `even` one, the widest spread of any group. */
export function standing(plan: Pick<Plan, "grid">, metric: MetricInfo, tally: Tally): number {
  if (metric.better !== "even") return tally.total;
  return round(Math.max(0, ...extremes(tally.each ?? {}, plan.grid.people).map(({ spread }) => spread)));
}

/** Positive when standing `a` is better than `b`. */
export const advantage = (metric: Pick<MetricInfo, "better">, a: number, b: number): number =>
  metric.better === "high" ? a - b : b - a;
