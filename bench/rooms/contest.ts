import { Budget } from "@/engine/budget";
import { loadSolvers } from "@/engine/linear/highs";
import { openValid } from "@/plans";
import type { RoomsProblem } from "@/plans/rooms/schema";
import { solvePlan } from "@/solving/solve";
import { model3 } from "./model-3";

/** Times are in seconds of CPU, so that other work on the machine slows neither side. */
export interface Result {
  /** When the first valid plan came. */
  first?: number;
  seconds: number;
  score?: number;
  bound?: number;
  proved: boolean;
}

const NO_LIMIT = 1e6;

function cpuClock(limit: number): { used(): number; stopped(): boolean } {
  const start = process.cpuUsage();
  const used = (): number => {
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
  let [nextLook, over] = [0, false];
  const stopped = (): boolean => {
    if (performance.now() >= nextLook) [nextLook, over] = [performance.now() + 20, used() >= limit];
    return over;
  };
  return { used, stopped };
}

export async function roundtable(problem: RoomsProblem, seconds: number): Promise<Result> {
  const { used, stopped } = cpuClock(seconds);
  let first: number | undefined;
  const onSchedule = (): void => void (first ??= used());
  const result = await solvePlan(openValid(problem), { seconds: NO_LIMIT, seed: 1, stopped, onSchedule });
  if (result.status !== "solved") return { seconds: used(), proved: false };
  return { first, seconds: used(), score: result.report.score, bound: result.bound, proved: result.proved };
}

/** Its score is the checker's. The time to build its program is not counted against it. */
export async function baseline(problem: RoomsProblem, seconds: number): Promise<Result> {
  const { program, objective, entriesOf } = model3(problem);
  const solvers = await loadSolvers();
  const { used, stopped } = cpuClock(seconds);
  let first: number | undefined;
  const result = solvers.using(program, {}, (solver) => {
    solver.minimise(objective);
    return solver.run({ budget: new Budget(NO_LIMIT, stopped), onImproved: () => void (first ??= used()) });
  });
  if (!("values" in result)) return { seconds: used(), proved: false };
  const { broken, score } = openValid(problem).check(entriesOf(result.values));
  if (broken[0]) throw new Error(`Model 3 made a plan that the checker refuses: ${broken[0].says}`);
  return { first, seconds: used(), score, bound: -result.bound, proved: result.status === "optimal" };
}
