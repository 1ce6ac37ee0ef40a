import { Budget } from "@/engine/budget";
import { loadSolvers } from "@/engine/linear/highs";
import { Linear } from "@/engine/linear/linearise";
import { thin } from "@/engine/thin";
import { openValid } from "@/plans";
import type { Month } from "@/plans/month";
import type { Report } from "@/plans/planner";
import { checkedSchedule } from "@/solving/picks";
import { cpuClock } from "../lib/measure";

export interface Baseline {
  status: "solved" | "impossible" | "capped";
  /** Of CPU: from the parsed file to a checked result, and inside HiGHS alone. */
  seconds: number;
  solverSeconds: number;
  report?: Report;
}

/**
 * The papers' integer program on HiGHS with its default options: a 0/1 variable for each resident, date and shift; rows
 * for cover, rest, runs and pins; an indicator for each pinned pattern; a slack for each preference. The rows are
 * written from the compiled model, less those that others imply.
 */
export async function baseline(month: Month, aim: "any schedule" | "least cost", cap: number): Promise<Baseline> {
  const solvers = await loadSolvers();
  const { seconds: never, stopped, used } = cpuClock(cap);
  const plan = openValid(month);
  const compiled = plan.compile();
  const { model, fixed } = thin(compiled.model) ?? { model: compiled.model };
  const linear = new Linear(model, { fixed });
  const objective = aim === "least cost" ? linear.cost() : undefined;
  const written = used();
  const result = solvers.using(linear.program, {}, (solver) => {
    if (objective) solver.minimise(objective);
    return solver.run({ budget: new Budget(never, stopped) });
  });
  const solverSeconds = used() - written;
  const report = "values" in result ? checkedSchedule(plan, compiled, linear.picksOf(result.values)).report : undefined;
  const status = report ? "solved" : result.status === "infeasible" ? "impossible" : "capped";
  return { status, seconds: used(), solverSeconds, report };
}
