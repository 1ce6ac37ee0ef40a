import { Band } from "../bands";
import type { Solver } from "../linear/highs";
import type { Linear, ShareColumns } from "../linear/linearise";
import { widestDistance } from "../model/shares";
import type { Imbalance } from "../model/types";
import { commonStep, FINEST_STEP, unitOf } from "../steps";
import type { Limits } from "./climber";

export interface Range {
  from: number;
  to: number;
}

const SLACK = 1e-5;

/**
 * A limit on imbalance in the LP. Its rows let a fractional schedule give someone 5.4 nights against a share of 4.4.
 * Branching on the total narrows their shares, and their bounds are then rounded to values that they can have.
 */
export class RelaxedShares {
  /** The total's. */
  readonly column: number;
  readonly unit: number;
  private readonly step: number;
  private readonly members: (ShareColumns["members"][number] & { band: Band })[];
  private readonly definitions: number[];
  private max = Infinity;

  constructor(
    private readonly linear: Linear,
    private readonly of: Pick<Imbalance, "total" | "members">,
    private readonly maxUnder: (limits: Limits) => number,
  ) {
    const { total, members, definitions } = linear.addShares(of, Infinity);
    this.column = total;
    this.definitions = definitions;
    this.unit = unitOf(of.total);
    this.step = commonStep(new Set(of.total.coefs));
    this.members = members.map((member, at) => ({ ...member, band: new Band(of.members[at]!) }));
  }

  hold(solver: Solver, limits: Limits): void {
    const widest = widestDistance((this.max = this.maxUnder(limits)));
    // Without a limit its rows are left free, so that the simplex spends no steps on them.
    const slack = this.max === Infinity ? Infinity : 0;
    for (const row of this.definitions) {
      const level = this.linear.program.rowLower[row]!;
      solver.setRowBounds(row, level - slack, level + slack);
    }
    for (const { row, band } of this.members) {
      solver.setRowBounds(row, band.member.base - widest, band.member.base + widest);
    }
  }

  /** Bounds each member as a total in this range does. False if that leaves one of them no value. */
  confine(solver: Solver, from: number, to: number): boolean {
    const { lower, upper } = this.linear.program;
    return this.members.every(({ column, band }) => {
      const lowest = Math.max(lower[column]!, band.lowest(from, this.max));
      const highest = Math.min(upper[column]!, band.highest(to, this.max));
      if (lowest > highest + SLACK) return false;
      solver.setColumnBounds(column, Math.min(lowest, highest), highest);
      return true;
    });
  }

  /** Whether branching on the total has nothing to add to a fractional schedule. */
  keptBy(values: Float64Array): boolean {
    if (this.max === Infinity || this.step <= FINEST_STEP) return true;
    const total = this.nearest(values);
    return this.members.every(
      ({ column, band }) =>
        values[column]! >= band.lowest(total, this.max) - 2 * SLACK &&
        values[column]! <= band.highest(total, this.max) + 2 * SLACK,
    );
  }

  /** The totals below a fractional schedule's, those above, and last its own. */
  rangesAround(values: Float64Array, from: number, to: number): Range[] {
    const total = this.nearest(values);
    const ranges = [
      { from: total + this.step, to },
      { from, to: total - this.step },
      { from: total, to: total },
    ];
    return ranges
      .filter((range) => range.from <= range.to + SLACK)
      .map(({ from, to }) => ({ from: Math.min(from, to), to }));
  }

  private nearest(values: Float64Array): number {
    const { constant } = this.of.total;
    return constant + Math.round((values[this.column]! - constant) / this.step) * this.step;
  }
}
