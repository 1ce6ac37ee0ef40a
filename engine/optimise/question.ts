import type { Budget } from "../budget";
import type { RunResult, Solver, Solvers } from "../linear/highs";
import { Linear } from "../linear/linearise";
import { OVER } from "../linear/gates";
import { constant } from "../linear/program";
import { TOLERANCE, type Model, type Sum } from "../model/types";
import { propagate, type Fixed } from "../presolve";
import { limited, type Aim } from "./aims";
import type { Limits } from "./climber";

export interface Terms {
  model: Model;
  aims?: readonly Aim[];
  limits?: Limits;
  /** What to make low. Without one, any schedule within the limits will do. */
  goal?: Aim;
  /** Picks that are settled beforehand. */
  fixed?: Fixed;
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
  /** Where the spreads' windows lie in a fractional schedule. */
  floors?: number[];
  /** Whether asking again with more effort would tell nothing new. */
  complete: boolean;
}

const NO_SCHEDULE: Reply = { bound: Infinity, complete: true };
/** Beyond this many LPs, the MIP is the better tool for placing windows. */
const MOST_BRANCHES = 60;

/** Is there a schedule within some limits, and how low can a goal go there? The LP and the MIP answer. */
export class Question {
  private readonly linear?: Linear;
  private readonly objective: Sum = constant(0);

  constructor({ model, aims = [], limits = [], goal, fixed: given }: Terms) {
    const within = aims.reduce((so, aim, i) => (limits[i]! < Infinity ? limited(so, aim, limits[i]!) : so), model);
    const fixed = propagate(within, given);
    if (!fixed) return;
    const linear = (this.linear = new Linear(within, { fixed }));
    const mostCost = limits[aims.findIndex(({ kind }) => kind === "cost")] ?? Infinity;
    if (mostCost < Infinity) linear.addRow(linear.cost(), -Infinity, mostCost + TOLERANCE / 2);
    if (goal?.kind === "sum") this.objective = linear.express(goal.sum, OVER);
    if (goal?.kind === "cost") this.objective = linear.cost();
  }

  /** The LP, with only the windows' floors kept whole. Branches that cannot get to `wanted` are dropped. */
  relax(means: Means, wanted = Infinity): Reply {
    const { linear } = this;
    if (!linear) return NO_SCHEDULE;
    const { program } = linear;
    const options = { relaxed: true, seed: means.seed, tuning: { presolve: "on" } };
    return means.solvers.using(program, options, (solver) => {
      solver.minimise(this.objective);
      const effort = this.looksFor(means);
      let branches = 0;
      const branch = (lower: number[], upper: number[]): Reply => {
        linear.floors.forEach(({ column }, i) => solver.setColumnBounds(column, lower[i]!, upper[i]!));
        const result = solver.run({ budget: means.budget, effort: effort - solver.spent });
        if (result.status === "infeasible") return NO_SCHEDULE;
        if (result.status !== "optimal") return { bound: -Infinity, complete: false };
        const { bound, values } = result;
        if (bound > wanted) return { bound, complete: true };
        const levels = linear.floors.map(({ column }) => values[column]!);
        const at = levels.findIndex((level, i) => program.integer[linear.floors[i]!.column] && !isWhole(level));
        if (at < 0) return { bound, floors: levels.map((level, i) => level * linear.floors[i]!.step), complete: true };
        if (++branches > MOST_BRANCHES) return { bound, complete: true };

        const below = Math.floor(levels[at]!);
        const sides = [() => branch(lower, upper.with(at, below)), () => branch(lower.with(at, below + 1), upper)];
        if (levels[at]! - below > 0.5) sides.reverse();
        const first = sides[0]!();
        if (first.bound <= wanted) return { ...first, bound };
        const second = sides[1]!();
        return { ...second, bound: Math.max(bound, Math.min(first.bound, second.bound)) };
      };
      const columns = linear.floors.map(({ column }) => column);
      return branch(
        columns.map((column) => program.lower[column]!),
        columns.map((column) => program.upper[column]!),
      );
    });
  }

  /** The MIP. `start` must lie within the limits. */
  decide(means: Means, start?: readonly number[]): Reply {
    const { linear } = this;
    if (!linear) return NO_SCHEDULE;
    const result = means.solvers.using(linear.program, { seed: means.seed }, (solver: Solver): RunResult => {
      solver.minimise(this.objective);
      return solver.run({
        budget: means.budget,
        effort: this.looksFor(means),
        start: start && linear.columnsFor(start),
      });
    });
    if (result.status === "infeasible") return NO_SCHEDULE;
    const picks = result.status === "unknown" ? undefined : linear.picksOf(result.values);
    return { bound: result.bound, picks, complete: result.status === "optimal" };
  }

  /** A look at the clock comes about once a simplex iteration, which takes longer in a larger program. */
  private looksFor({ effort }: Means): number {
    return (effort * 100_000) / (3000 + this.linear!.program.rowCount);
  }
}

const isWhole = (level: number): boolean => Math.abs(level - Math.round(level)) < 1e-5;
