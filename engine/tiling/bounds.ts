import type { Budget } from "../budget";
import type { Solver, Solvers } from "../linear/highs";
import { TOLERANCE } from "../model/types";
import type { Flat } from "./flatten";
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
    this.relaxation = new Relaxation(flat, forced);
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
    return grain ? Math.ceil(bound / grain - 1e-4) * grain : bound;
  }

  /** From now on, only tilings with at most this much of the aim count. */
  hold(aim: number, most: number): void {
    this.solver.addRow(this.relaxation.aims[aim]!, -Infinity, most + TOLERANCE);
  }

  dispose(): void {
    this.solver.dispose();
  }
}

/** The greatest number of which every value of an aim is a multiple, or 0 if there is none in thousandths. */
export function grainOf({ aims, prices, rows }: Flat, aim: number): number {
  const amounts = new Set(aims[aim]?.coefs ?? prices);
  for (const { weight, coefs, min, max } of aim < aims.length ? [] : rows) {
    if (weight) for (const amount of [...coefs, min, max]) if (Number.isFinite(amount)) amounts.add(weight * amount);
  }
  let grain = 0;
  for (const amount of amounts) {
    let other = Math.abs(Math.round(amount * 1000));
    if (Math.abs(other - Math.abs(amount) * 1000) > TOLERANCE) return 0;
    while (other) [grain, other] = [other, grain % other];
  }
  return grain / 1000;
}
