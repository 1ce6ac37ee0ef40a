import { bestOfModel, type Reach } from "@/engine/best";
import { Budget } from "@/engine/budget";
import type { Entry } from "@/plans/grid";
import type { Plan, Report } from "@/plans/planner";
import { widestSpread } from "@/plans/shared/standing";
import { impossible } from "./impossible";
import { checkedSchedule, picksOfEntries } from "./picks";
import type { Best, BestResult, Control } from "./types";

export interface BestOptions extends Control {
  /** Only a hint of where to begin. */
  start?: Entry[];
  onBest?(best: Best): void;
}

/** How good each metric could get. Every value is that of a schedule that the checker has passed. */
export async function bestOfPlan(plan: Plan, options: BestOptions): Promise<BestResult> {
  const { seed, start, onBest } = options;
  const budget = new Budget(options.seconds, options.stopped);
  const compiled = plan.compile();
  const reports = new Map<string, Report>();
  const reportOf = (picks: number[]): Report => {
    const key = picks.join();
    if (!reports.has(key)) reports.set(key, checkedSchedule(plan, compiled, picks).report);
    return reports.get(key)!;
  };
  const read = (reach: Reach[]): Best =>
    Object.fromEntries(
      plan.metrics.map((metric, index) => {
        const { picks, proved, spread } = reach[index]!;
        const { total, imbalance } = reportOf(picks).metrics[metric.id]!;
        if (!spread) return [metric.id, { value: total, proved }];
        const value = widestSpread(plan, reportOf(spread.picks).metrics[metric.id]!);
        return [metric.id, { value, imbalance, proved: proved && spread.proved }];
      }),
    );

  const outcome = await bestOfModel({
    ...{ model: compiled.model, seed, budget },
    start: start && picksOfEntries(compiled, start),
    onReach: onBest && ((reach) => onBest(read(reach))),
  });
  if (outcome.status === "impossible") return impossible(plan, compiled, options, budget);
  return outcome.status === "unknown" ? outcome : { status: "solved", best: read(outcome.reach) };
}
