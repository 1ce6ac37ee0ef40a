import { Budget } from "@/engine/budget";
import { loadSolvers } from "@/engine/linear/highs";
import { openValid } from "@/plans";
import type { YearProblem } from "@/plans/year";
import { solvePlan } from "@/solving/solve";
import { formulate, type Formulation } from "./formulations";

/** Seconds of processor time, which other work on the machine disturbs least. Missing if it never got there. */
export interface Timing {
  valid?: number;
  optimum?: number;
  denied?: number;
}

function stopwatch(): () => number {
  const start = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
}

/** From the parsed file to a checked schedule. */
export async function timeOurs(problem: YearProblem): Promise<Timing> {
  const elapsed = stopwatch();
  let valid: number | undefined;
  const onSchedule = (): void => void (valid ??= elapsed());
  const result = await solvePlan(openValid(problem), { seconds: 120, seed: 1, onSchedule });
  if (result.status !== "solved") return {};
  return {
    valid: valid ?? elapsed(),
    optimum: result.proved ? elapsed() : undefined,
    denied: result.report.denied.length,
  };
}

/** HiGHS alone: building the program is not counted. */
export async function timeBaseline(problem: YearProblem, formulation: Formulation, cap: number): Promise<Timing> {
  const { program, denied } = formulate(problem, formulation);
  return (await loadSolvers()).using(program, { seed: 1 }, (solver) => {
    solver.minimise(denied);
    const elapsed = stopwatch();
    let valid: number | undefined;
    const budget = new Budget(Infinity, () => elapsed() > cap);
    const result = solver.run({ budget, onImproved: () => void (valid ??= elapsed()) });
    if (result.status !== "optimal") return { valid };
    return { valid: valid ?? elapsed(), optimum: elapsed(), denied: Math.round(result.objective) };
  });
}
