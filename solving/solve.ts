import { Budget } from "@/engine/budget";
import { solveModel } from "@/engine/solve";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { impossible } from "./impossible";
import { checkedSchedule, nearSum, picksOfEntries, withLocks } from "./picks";
import type { Control, Schedule, SolveOptions, SolveResult } from "./types";

export interface SolvePlanOptions extends Control, SolveOptions {
  /** Only a hint of where to begin. */
  start?: Entry[];
  /** Hears of better and better schedules. */
  onSchedule?(schedule: Schedule): void;
}

export async function solvePlan(plan: Plan, options: SolvePlanOptions): Promise<SolveResult> {
  const { seed, first, near, onSchedule } = options;
  const budget = new Budget(options.seconds, options.stopped);
  const compiled = withLocks(plan, plan.compile(), options.locks);
  const start = near ?? options.start;
  const outcome = await solveModel({
    ...{ model: compiled.model, first, seed, budget },
    near: near && nearSum(compiled, near),
    start: start && picksOfEntries(compiled, start),
    onPicks: onSchedule && ((picks) => onSchedule(checkedSchedule(plan, compiled, picks))),
  });
  if (outcome.status === "unknown") return outcome;
  if (outcome.status === "impossible") return impossible(plan, compiled, options, budget);
  const { picks, proved, bound } = outcome;
  return { status: "solved", ...checkedSchedule(plan, compiled, picks), proved, bound, seconds: budget.elapsed };
}
