import type { Budget } from "../budget";
import type { Solver, Solvers } from "../linear/highs";
import { isWhole } from "../linear/program";
import { TOLERANCE } from "../model/types";
import { grainOf } from "./amounts";
import { rowOf, type Flat } from "./flatten";
import { personalPicks } from "./personal";
import { Relaxation } from "./relaxation";
import { scarceColumns } from "./scarce";

/** Where few people are alike the program is large, and the search should not wait for it. */
const EFFORT = 60_000;

export interface Bound {
  /** No valid tiling has less of the aim. Infinity if there is no valid tiling at all. */
  value: number;
  /** Where nobody was pooled: the picks that the relaxation mostly makes. They are often a best tiling, or nearly. */
  picks?: number[];
}

/** How low each aim can go, from the relaxation. Aims are numbered as on the board, and lack their constants too. */
export class Bounds {
  private readonly relaxation: Relaxation;
  private readonly solver: Solver;
  private readonly pooled: boolean;

  constructor(
    private readonly flat: Flat,
    forced: Uint8Array,
    solvers: Solvers,
    private readonly budget: Budget,
  ) {
    const { tiles, aims, rows, spreads } = flat;
    const members = spreads.flatMap(({ members, max }, spread) =>
      members.map((sum) => ({ ...rowOf(tiles, sum, 0, max), spread })),
    );
    const aimed = aims.map((sum) => ({ ...rowOf(tiles, sum, -Infinity, Infinity), owner: -1 }));
    const asked = personalPicks(tiles, [...rows, ...members, ...aimed]);
    // Requests keep their own columns, so that one person's can clash with each other.
    for (const { vars } of aims.slice(Number(flat.keeping))) for (const pick of vars) asked[pick] = 1;
    // Keeping an earlier schedule singles out most cells, and starts the simplex so near its end that it needs no pooling.
    const kept = flat.keeping ? aims[0]!.vars.reduce((cells, pick) => cells + asked[pick]! * tiles.span[pick]!, 0) : 0;
    this.pooled = kept < tiles.starting.filter((picks) => picks.length).length / 2;
    if (!this.pooled) asked.fill(1);
    const filled = tiles.covering.map((vars) => rowOf(tiles, { vars, coefs: vars.map(() => 1), constant: 0 }, 1, 1));
    this.relaxation = new Relaxation({ ...flat, rows: [...filled, ...rows, ...members, ...aimed] }, asked, forced);
    const { program, columnOf } = this.relaxation;
    for (const { sum, most } of scarceColumns(tiles, columnOf)) program.addRow(sum, -Infinity, most);
    this.solver = solvers.open(program, { relaxed: true });
  }

  /** Whether some spread of whole numbers has no whole number for its lowest member. */
  hasNoFloor(): boolean {
    return this.relaxation.floors.some((column, spread) => {
      if (!this.flat.spreads[spread]!.members.every(isWhole)) return false;
      const [least = 0, most = 0] = [1, -1].map((sign) => {
        this.solver.minimise({ vars: [column], coefs: [sign], constant: 0 });
        const result = this.solver.run({ budget: this.budget, effort: EFFORT });
        return sign * (result.status === "optimal" ? result.objective - 10 * TOLERANCE : -Infinity);
      });
      return Math.ceil(least) > Math.floor(most);
    });
  }

  lowest(aim: number): Bound {
    const sum = this.relaxation.aims[aim]!;
    this.solver.minimise(sum);
    const result = this.solver.run({ budget: this.budget, effort: EFFORT });
    if (result.status === "infeasible") return { value: Infinity };
    const { upper } = this.relaxation.program;
    const plain = sum.coefs.reduce((total, coef, i) => (coef < 0 ? total + coef * upper[sum.vars[i]!]! : total), 0);
    const bound = result.status === "optimal" ? result.objective : plain;
    const grain = grainOf(this.flat, aim);
    const value = Math.ceil((bound - 10 * TOLERANCE - Math.min(grain / 2, 1e-9 * Math.abs(bound))) / grain) * grain;
    if (this.pooled || result.status !== "optimal") return { value };
    const { columnOf } = this.relaxation;
    return { value, picks: [...columnOf.keys()].filter((pick) => (result.values[columnOf[pick]!] ?? 0) > 0.5) };
  }

  /** From now on, only tilings with at most this much of the aim count. */
  hold(aim: number, most: number): void {
    this.solver.addRow(this.relaxation.aims[aim]!, -Infinity, most + TOLERANCE);
  }

  dispose(): void {
    this.solver.dispose();
  }
}
