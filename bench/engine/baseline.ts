import { Budget } from "@/engine/budget";
import { loadSolvers } from "@/engine/linear/highs";
import { Linear } from "@/engine/linear/linearise";
import { thin } from "@/engine/thin";
import type { Plan, Report } from "@/plans/planner";
import { checkedSchedule } from "@/solving/picks";
import { cpuClock } from "../lib/measure";

export interface Baseline {
  status: "solved" | "impossible" | "capped";
  /** Of CPU, inside HiGHS alone. */
  seconds: number;
  report?: Report;
}

/**
 * The papers' integer program on HiGHS with its default options: a 0/1 variable for each resident, date and shift; rows
 * for cover, rest, runs and pins; an indicator for each pinned pattern; a slack for each preference. The rows are written
 * from the compiled model, less those that others imply, and writing them is not timed. Both favour the baseline.
 */
export async function baseline(plan: Plan, aim: "any schedule" | "least cost", cap: number): Promise<Baseline> {
  const compiled = plan.compile();
  const { model, fixed } = thin(compiled.model) ?? { model: compiled.model };
  const linear = new Linear(model, { fixed });
  const objective = aim === "least cost" ? linear.cost() : undefined;
  const solvers = await loadSolvers();
  const { seconds: never, stopped, used } = cpuClock(cap);
  const result = solvers.using(linear.program, {}, (solver) => {
    if (objective) solver.minimise(objective);
    return solver.run({ budget: new Budget(never, stopped) });
  });
  const seconds = used();
  if (result.status === "infeasible") return { status: "impossible", seconds };
  if (result.status === "unknown") return { status: "capped", seconds };
  return { status: "solved", seconds, report: checkedSchedule(plan, compiled, linear.picksOf(result.values)).report };
}
