import type { Budget } from "@/engine/budget";
import { solveModel } from "@/engine/solve";
import type { Entry } from "@/plans/grid";
import type { Compiled, Plan } from "@/plans/planner";
import { impossible } from "./impossible";
import { picksOfEntries } from "./picks";
import type { Control, Impossible, Unknown } from "./types";

/** Some valid schedule to explore from: `from` itself if it keeps the rules and pins, and else one like it. */
export async function startingPoint(
  plan: Plan,
  compiled: Compiled,
  options: Control & { from?: Entry[] },
  budget: Budget,
): Promise<{ status: "solved"; picks: number[] } | Impossible | Unknown> {
  const start = options.from && picksOfEntries(compiled, options.from);
  const outcome = await solveModel({ model: compiled.model, first: true, start, seed: options.seed, budget });
  return outcome.status === "impossible" ? impossible(plan, compiled, options, budget) : outcome;
}
