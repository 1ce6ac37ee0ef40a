import type { Budget } from "../budget";
import { OVER } from "../linear/gates";
import type { Solvers } from "../linear/highs";
import { Linear } from "../linear/linearise";
import { constant, type Program } from "../linear/program";
import { TOLERANCE, type Model } from "../model/types";
import type { Fixed } from "../presolve";
import { thin } from "../thin";
import { within, type Aim } from "./aims";
import type { Limits } from "./climber";

export interface Question {
  model: Model;
  aims?: readonly Aim[];
  limits?: Limits;
  /** What to make low. Without one, any schedule within the limits will do. */
  goal?: Aim;
  /** Picks that are settled beforehand. */
  fixed?: Fixed;
  /** A schedule within the limits. */
  start?: readonly number[];
}

export interface Means {
  solvers: Solvers;
  seed: number;
  budget: Budget;
  /** Repeatable, and about the same time whatever the size: 1 is roughly a millisecond. */
  effort: number;
}

export interface Reply {
  /** No schedule within the limits has the goal lower. Infinity: there is none at all. */
  bound: number;
  picks?: number[];
  /** Whether more effort would tell nothing new. */
  complete: boolean;
}

/** Presolve and cuts look at the clock about this much more often than the simplex does. */
const MIP_LOOKS = 2.5;
/** HiGHS's own local search would only repeat ours, and never looks at the clock. */
const TUNING = { mip_heuristic_run_feasibility_jump: false };
const NO_SCHEDULE: Reply = { bound: Infinity, complete: true };

/** A look at the clock comes about once a simplex iteration, which takes longer in a larger program. */
export const looksFor = (effort: number, program: Program): number => (effort * 40_000) / (2000 + program.rowCount);

/** Asks the MIP whether there is a schedule within some limits, and how low a goal can go there. May throw `OutOfTime`. */
export function decide(question: Question, { solvers, seed, budget, effort }: Means): Reply {
  const { model, aims = [], limits = [], goal, start } = question;
  const thinned = thin(within(model, aims, limits), question.fixed);
  if (!thinned) return NO_SCHEDULE;
  budget.check();
  const linear = new Linear(thinned.model, { fixed: thinned.fixed, budget });
  const mostCost = limits[aims.findIndex(({ kind }) => kind === "cost")] ?? Infinity;
  if (mostCost < Infinity) linear.addRow(linear.cost(), -Infinity, mostCost + TOLERANCE / 2);
  const objective = goal?.kind === "sum" ? linear.express(goal.sum, OVER) : goal ? linear.cost() : constant(0);

  budget.check();
  const result = solvers.using(linear.program, { seed, tuning: TUNING }, (solver) => {
    solver.minimise(objective);
    return solver.run({
      budget,
      effort: MIP_LOOKS * looksFor(effort, linear.program),
      start: start && linear.columnsFor(start),
    });
  });
  if (result.status === "infeasible") return NO_SCHEDULE;
  const picks = result.status === "unknown" ? undefined : linear.picksOf(result.values);
  return { bound: result.bound, picks, complete: result.status === "optimal" };
}
