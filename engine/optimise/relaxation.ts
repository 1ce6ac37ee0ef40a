import type { Budget } from "../budget";
import { OVER } from "../linear/gates";
import type { Solver } from "../linear/highs";
import { Linear } from "../linear/linearise";
import { combine, column, constant } from "../linear/program";
import { TOLERANCE, type Sum } from "../model/types";
import { roundDown, unitOf } from "../steps";
import type { Thinned } from "../thin";
import type { Aim } from "./aims";
import type { Limits } from "./climber";
import { framesOf, widthOf, type Frame } from "./frames";
import { looksFor, type Means } from "./question";

export interface Relaxed {
  /** No schedule within the limits has the goal lower. Infinity: there is none at all. */
  bound: number;
  /** A fractional schedule within the limits, if one was reached: its picks, and by frame its windows' floors. */
  guide?: Float64Array;
  floors?: number[];
  /** False if the effort ran out. Asking again goes on from there. */
  complete: boolean;
}

export interface Query {
  limits: Limits;
  /** The index of the aim to make low. Without one, the windows are drawn toward `fairFloors`. */
  goal?: number;
  fairFloors?: readonly (number | undefined)[];
  /** Branches that cannot get the goal down to this are dropped. */
  wanted?: number;
  /** Branch until the floors are whole. */
  branching?: boolean;
  budget: Budget;
  effort: number;
}

/** Ranges of the windows' floors that are still open, and the least bound among those that were dropped. */
interface Tree {
  open: { lower: number[]; upper: number[]; bound: number }[];
  dropped: number;
}

/** Two slopes each way stand for a square: the first unit of distance is cheap, and the rest dear. */
const SLOPES = [1, 4, 1, 4];

/** The LP of a model and its aims, kept warm. It branches on the windows' floors, which proves what parity forbids. */
export class Relaxation {
  private readonly linear: Linear;
  private readonly solver: Solver;
  private readonly frames: Frame[];
  /** By aim; none for a spread. */
  private readonly totals: ({ sum: Sum; row: number } | undefined)[];
  /** By frame: the row that measures how far its floor is from the fair one. */
  private readonly anchors: number[];
  private readonly offCentre: Sum = constant(0);
  private objective?: Sum;
  /** By the question: the branching that was cut short, to go on with when it is asked again. */
  private readonly trees = new Map<string, Tree>();

  constructor({ model, fixed }: Thinned, aims: readonly Aim[], { solvers, seed, budget }: Omit<Means, "effort">) {
    const linear = (this.linear = new Linear({ ...model, spreads: [] }, { fixed, budget }));
    this.totals = aims.map((aim) => {
      if (aim.kind === "spread") return undefined;
      const sum = aim.kind === "sum" ? linear.express(aim.sum, OVER) : linear.cost();
      return { sum, row: linear.addRow(sum, -Infinity, Infinity) };
    });
    this.frames = framesOf(model, aims);
    this.anchors = this.frames.map(({ sums }) => {
      const floor = linear.addWindow(sums, Infinity);
      const slacks = [1, Infinity, 1, Infinity].map((most) => linear.addColumn(0, most, false, () => 0));
      this.offCentre.vars.push(...slacks);
      this.offCentre.coefs.push(...SLOPES.map((slope) => slope * sums.length));
      const unit = Math.max(...sums.map(unitOf));
      const moved = combine([floor.column, ...slacks].map(column), [floor.step, unit, unit, -unit, -unit]);
      return linear.addRow(moved, -Infinity, Infinity);
    });
    this.solver = solvers.open(linear.program, { relaxed: true, seed });
  }

  ask(query: Query): Relaxed {
    const { linear, solver } = this;
    const { program, floors } = linear;
    const { limits, goal, wanted = Infinity, budget } = query;
    this.hold(query);
    const objective = goal === undefined ? this.offCentre : this.totals[goal]!.sum;
    if (objective !== this.objective) solver.minimise((this.objective = objective));
    const until = solver.spent + looksFor(query.effort, program);
    const mustBeWhole = this.frames.map(
      (frame, i) => query.branching && program.integer[floors[i]!.column] && widthOf(frame, limits) < Infinity,
    );

    const ends = (bounds: number[]): number[] => floors.map((floor) => bounds[floor.column]!);
    const key = `${limits} ${goal} ${wanted} ${query.branching}`;
    const root = { lower: ends(program.lower), upper: ends(program.upper), bound: -Infinity };
    const tree = this.trees.get(key) ?? { open: [root], dropped: Infinity };
    const { open } = tree;
    const answer = (complete: boolean): Relaxed => {
      if (complete) this.trees.delete(key);
      else this.trees.set(key, tree);
      return { bound: Math.min(tree.dropped, ...open.map((node) => node.bound)), complete };
    };
    while (open.length > 0) {
      const node = open.at(-1)!;
      const { lower, upper } = node;
      floors.forEach((floor, i) => solver.setColumnBounds(floor.column, lower[i]!, upper[i]!));
      const result = solver.run({ budget, effort: until - solver.spent });
      if (result.status !== "optimal" && result.status !== "infeasible") return answer(false);
      const bound = (node.bound = result.status === "optimal" ? result.bound : Infinity);
      if (result.status === "infeasible" || bound > wanted) {
        tree.dropped = Math.min(tree.dropped, open.pop()!.bound);
        continue;
      }
      const levels = floors.map((floor) => result.values[floor.column]!);
      const at = levels.findIndex((level, i) => mustBeWhole[i] && Math.abs(level - Math.round(level)) > 1e-5);
      if (at < 0)
        return { ...answer(true), guide: result.values, floors: levels.map((level, i) => level * floors[i]!.step) };
      const below = Math.floor(levels[at]!);
      const down = { lower, upper: upper.with(at, below), bound };
      const up = { lower: lower.with(at, below + 1), upper, bound };
      open.splice(-1, 1, ...(levels[at]! - below > 0.5 ? [down, up] : [up, down]));
    }
    return answer(true);
  }

  dispose(): void {
    this.solver.dispose();
  }

  private hold({ limits, fairFloors }: Query): void {
    const { solver, linear } = this;
    this.totals.forEach((total, aim) => {
      if (total) solver.setRowBounds(total.row, -Infinity, limits[aim]! - total.sum.constant + TOLERANCE / 2);
    });
    this.frames.forEach((frame, index) => {
      const { rows, step } = linear.floors[index]!;
      const width = roundDown(widthOf(frame, limits), step);
      for (const row of rows) {
        const lowest = linear.program.rowLower[row]!;
        solver.setRowBounds(row, width === Infinity ? -Infinity : lowest, lowest + width);
      }
      const fair = fairFloors?.[index];
      solver.setRowBounds(this.anchors[index]!, fair ?? -Infinity, fair ?? Infinity);
    });
  }
}
