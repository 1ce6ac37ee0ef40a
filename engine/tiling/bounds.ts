import type { Budget } from "../budget";
import type { Solver, Solvers } from "../linear/highs";
import { TOLERANCE } from "../model/types";
import { grainOf } from "./amounts";
import { rowOf, type Flat } from "./flatten";
import { Relaxation } from "./relaxation";

/** Where few people are alike the program is large, and the search should not wait for it. */
const EFFORT = 60_000;

/** How low each aim can go, from the relaxation. Aims are numbered as on the board, and lack their constants too. */
export class Bounds {
  private readonly relaxation: Relaxation;
  private readonly solver: Solver;

  constructor(
    private readonly flat: Flat,
    forced: Uint8Array,
    solvers: Solvers,
    private readonly budget: Budget,
  ) {
    const { tiles, aims, rows } = flat;
    const asked = new Uint8Array(tiles.count);
    for (const aim of aims) for (const pick of aim.vars) asked[pick] = 1;
    const filled = tiles.covering.map((vars) => rowOf(tiles, { vars, coefs: vars.map(() => 1), constant: 0 }, 1, 1));
    this.relaxation = new Relaxation({ ...flat, rows: [...filled, ...rows] }, asked, forced);
    this.solver = solvers.open(this.relaxation.program, { relaxed: true });
  }

  /** No valid tiling has less of this aim. Infinity if there is no valid tiling at all. */
  lowest(aim: number): number {
    const sum = this.relaxation.aims[aim]!;
    this.solver.minimise(sum);
    const result = this.solver.run({ budget: this.budget, effort: EFFORT });
    if (result.status === "infeasible") return Infinity;
    const { upper } = this.relaxation.program;
    const plain = sum.coefs.reduce((total, coef, i) => (coef < 0 ? total + coef * upper[sum.vars[i]!]! : total), 0);
    const bound = result.status === "optimal" ? result.objective : plain;
    const grain = grainOf(this.flat, aim);
    return Math.ceil((bound - 10 * TOLERANCE) / grain) * grain;
  }

  /** From now on, only tilings with at most this much of the aim count. */
  hold(aim: number, most: number): void {
    this.solver.addRow(this.relaxation.aims[aim]!, -Infinity, most + TOLERANCE);
  }

  dispose(): void {
    this.solver.dispose();
  }
}
