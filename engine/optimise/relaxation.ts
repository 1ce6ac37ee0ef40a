import type { Budget } from "../budget";
import { OVER } from "../linear/gates";
import type { Solver } from "../linear/highs";
import { Linear } from "../linear/linearise";
import { combine, column, constant } from "../linear/program";
import { TOLERANCE, type Sum } from "../model/types";
import { roundDown } from "../steps";
import type { Thinned } from "../thin";
import { isWorstCase, type Aim } from "./aims";
import type { Limits } from "./climber";
import { framesOf, widthOf, type Frame } from "./frames";
import { looksFor, type Means } from "./question";
import { RelaxedShares, type Range } from "./relaxed-shares";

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
  /** The index of the aim to make low. Without one, the totals that the aims share out are drawn toward `totals`. */
  goal?: number;
  totals?: readonly number[];
  /** Branches that cannot get the goal down to this are dropped. */
  wanted?: number;
  /** Branch until the floors are whole, and everyone is within whole bounds of their share. */
  branching?: boolean;
  budget: Budget;
  effort: number;
}

/** Ranges of the windows' floors, and then of the shared totals, that are still open, and the least bound among those that were dropped. */
interface Tree {
  open: { lower: number[]; upper: number[]; bound: number }[];
  dropped: number;
}

/** The LP of a model and its aims, kept warm. It branches on floors and shared totals, which proves what parity forbids. */
export class Relaxation {
  private readonly linear: Linear;
  private readonly solver: Solver;
  private readonly frames: Frame[];
  /** By aim; none for a worst case. */
  private readonly totals: ({ sum: Sum; row: number } | undefined)[];
  private readonly shares: RelaxedShares[];
  /** For each imbalance among the aims: the row that measures how far its total moves. */
  private readonly anchors: number[];
  private readonly moved: Sum = constant(0);
  private objective?: Sum;
  /** By the question: the branching that was cut short, to go on with when it is asked again. */
  private readonly trees = new Map<string, Tree>();

  constructor({ model, fixed }: Thinned, aims: readonly Aim[], { solvers, seed, budget }: Omit<Means, "effort">) {
    const linear = (this.linear = new Linear({ ...model, spreads: [], imbalances: [] }, { fixed, budget }));
    this.totals = aims.map((aim) => {
      if (isWorstCase(aim)) return undefined;
      const sum = aim.kind === "sum" ? linear.express(aim.sum, OVER) : linear.cost();
      return { sum, row: linear.addRow(sum, -Infinity, Infinity) };
    });
    this.frames = framesOf(model, aims);
    for (const { sums } of this.frames) linear.addWindow(sums, Infinity);
    const aimed = aims.flatMap((aim, index) =>
      aim.kind === "imbalance" ? new RelaxedShares(linear, aim, (limits) => limits[index]!) : [],
    );
    const pinned = (model.imbalances ?? []).map((limit) => new RelaxedShares(linear, limit, () => limit.max));
    this.shares = [...aimed, ...pinned];
    this.anchors = aimed.map(({ column: total, unit }) => {
      const slacks = [0, 1].map(() => linear.addColumn(0, Infinity, false, () => 0));
      this.moved.vars.push(...slacks);
      this.moved.coefs.push(1, 1);
      return linear.addRow(combine([total, ...slacks].map(column), [1, unit, -unit]), -Infinity, Infinity);
    });
    this.solver = solvers.open(linear.program, { relaxed: true, seed });
  }

  /** Whether branching can tell more than the root does. */
  get branches(): boolean {
    return this.frames.length + this.shares.length > 0;
  }

  ask(query: Query): Relaxed {
    const { linear, solver, shares } = this;
    const { program, floors } = linear;
    const { limits, goal, wanted = Infinity, budget } = query;
    this.hold(query);
    const objective = goal === undefined ? this.moved : this.totals[goal]!.sum;
    if (objective !== this.objective) solver.minimise((this.objective = objective));
    const until = solver.spent + looksFor(query.effort, program);
    const mustBeWhole = this.frames.map(
      (frame, i) => query.branching && program.integer[floors[i]!.column] && widthOf(frame, limits) < Infinity,
    );

    const columns = [...floors, ...shares].map((each) => each.column);
    const ends = (bounds: number[]): number[] => columns.map((index) => bounds[index]!);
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
      columns.forEach((index, i) => solver.setColumnBounds(index, lower[i]!, upper[i]!));
      const fits = shares.every((each, i) =>
        each.confine(solver, lower[floors.length + i]!, upper[floors.length + i]!),
      );
      const result = fits ? solver.run({ budget, effort: until - solver.spent }) : ({ status: "infeasible" } as const);
      if (result.status !== "optimal" && result.status !== "infeasible") return answer(false);
      const bound = (node.bound = result.status === "optimal" ? result.bound : Infinity);
      if (result.status === "infeasible" || bound > wanted) {
        tree.dropped = Math.min(tree.dropped, open.pop()!.bound);
        continue;
      }
      const levels = floors.map((floor) => result.values[floor.column]!);
      const at = levels.findIndex((level, i) => mustBeWhole[i] && Math.abs(level - Math.round(level)) > 1e-5);
      const split = (index: number, ranges: Range[]): unknown =>
        open.splice(
          -1,
          1,
          ...ranges.map(({ from, to }) => ({ lower: lower.with(index, from), upper: upper.with(index, to), bound })),
        );
      if (at >= 0) {
        const below = Math.floor(levels[at]!);
        const [down, up] = [
          { from: lower[at]!, to: below },
          { from: below + 1, to: upper[at]! },
        ];
        split(at, levels[at]! - below > 0.5 ? [down, up] : [up, down]);
        continue;
      }
      const index = floors.length + shares.findIndex((each) => query.branching && !each.keptBy(result.values));
      if (index < floors.length)
        return { ...answer(true), guide: result.values, floors: levels.map((level, i) => level * floors[i]!.step) };
      split(index, shares[index - floors.length]!.rangesAround(result.values, lower[index]!, upper[index]!));
    }
    return answer(true);
  }

  dispose(): void {
    this.solver.dispose();
  }

  private hold({ limits, totals }: Query): void {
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
    });
    for (const each of this.shares) each.hold(solver, limits);
    this.anchors.forEach((row, at) => solver.setRowBounds(row, totals?.[at] ?? -Infinity, totals?.[at] ?? Infinity));
  }
}
