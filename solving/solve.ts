import { Budget } from "@/engine/budget";
import { solveModel } from "@/engine/solve";
import { differing } from "@/plans/brief";
import { entriesWithin } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { impossible, UNEXPLAINED } from "./impossible";
import { withLocks } from "./locks";
import { checkedSchedule, nearSum, picksOfEntries } from "./picks";
import { Throttle } from "./throttle";
import type { Control, Schedule, SolveOptions, SolveResult } from "./types";
import { withoutUnasked } from "./unasked";

export interface SolvePlanOptions extends Control, SolveOptions {
  /** Where to begin. In a plan with a score it is also the answer, unless a schedule that scores more is found. */
  start?: Entry[];
  /** If it is impossible, answers at once with a cause that names nothing. */
  unexplained?: boolean;
  /** Hears of better and better schedules. */
  onSchedule?(schedule: Schedule): void;
}

export async function solvePlan(plan: Plan, options: SolvePlanOptions): Promise<SolveResult> {
  const { seed, first, near, onSchedule } = options;
  let stream: Throttle<number[]> | undefined = undefined;
  // The engine asks whether to stop all the time, which makes that the place to send what was held back.
  const budget = new Budget(options.seconds, () => (stream?.flush(), options.stopped?.() ?? false));
  const compiled = withLocks(plan, plan.compile(), options.locks);
  const start = near ?? options.start;
  stream = onSchedule && new Throttle((picks) => onSchedule(checkedSchedule(plan, compiled, picks)));
  const outcome = await solveModel({
    ...{ model: compiled.model, first, seed, budget },
    near: near && nearSum(compiled, near),
    start: start && picksOfEntries(compiled, start),
    onPicks: stream && ((picks) => stream.offer(picks)),
  });
  if (outcome.status === "unknown") return outcome;
  if (outcome.status === "impossible")
    return options.unexplained ? UNEXPLAINED : impossible(plan, compiled, options, budget);
  const { picks, proved, bound } = outcome;
  const found = checkedSchedule(plan, compiled, withoutUnasked(plan, compiled, picks, near));
  return { status: "solved", ...(keptStart(plan, options, found) ?? found), proved, bound, seconds: budget.elapsed };
}

function keptStart(plan: Plan, { start, near, locks }: SolvePlanOptions, found: Schedule): Schedule | undefined {
  if (!start || near || found.report.score === undefined) return undefined;
  const entries = entriesWithin(plan.grid, start);
  const report = plan.check(entries);
  const held = [locks, locks?.past].every((kept) => !kept || !differing(kept.cells, kept.entries, entries).length);
  const asGood = report.score! >= found.report.score && report.cost <= found.report.cost;
  return held && asGood && !report.broken.length ? { entries, report } : undefined;
}
