import { Budget } from "@/engine/budget";
import { favour } from "@/engine/favour";
import { metricAim } from "@/engine/optimise/aims";
import { avoidable } from "@/plans/brief";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { contrast, type Candidate } from "./character";
import { checkedSchedule } from "./picks";
import { startingPoint } from "./starting-point";
import type { Alternative, Control, Impossible, Unknown } from "./types";

export interface AlternativesOptions extends Control {
  count: number;
  /** The draft on the table, from which they should differ too. */
  from?: Entry[];
}

export type AlternativesResult = { status: "solved"; alternatives: Alternative[] } | Impossible | Unknown;

/** Drafts that keep the pins and differ in character. Fewer than `count` if the plan has no more to offer. */
export async function findAlternatives(plan: Plan, options: AlternativesOptions): Promise<AlternativesResult> {
  const { count, from } = options;
  const budget = new Budget(options.seconds, options.stopped);
  const compiled = plan.compile();
  const { model } = compiled;
  const report = from && plan.check(from);
  const current =
    report && !avoidable(plan, report.broken, compiled.past).length ? { entries: from!, report } : undefined;

  // Each metric has a turn at coming first, and each turn starts afresh, so that the assignments differ as well.
  const turns = Math.max(count, model.metrics.length);
  const candidates: Candidate[] = [];
  for (let turn = 0; turn < turns && (turn === 0 || !budget.over()); turn++) {
    const seed = options.seed + turn + 1;
    const start = await startingPoint(plan, compiled, { ...options, seed, from: undefined }, budget);
    if (start.status !== "solved") {
      if (candidates.length === 0) return start;
      break;
    }
    const metric = model.metrics[(turn + 1) % model.metrics.length]!;
    const aims = [metricAim(metric)];
    const { picks } = await favour({
      model,
      aims,
      start: start.picks,
      proving: false,
      seed,
      budget: budget.part(turns - turn),
    });
    candidates.push({ ...checkedSchedule(plan, compiled, picks), favours: metric.id });
  }
  return { status: "solved", alternatives: contrast(plan, candidates, count, current) };
}
