import { isWhole, Program } from "../linear/program";
import { canLeave } from "../model/builder";
import { valueOf } from "../model/evaluate";
import type { Sum } from "../model/types";
import type { Knapsack } from "./knapsacks";
import type { Quest } from "./quest";

/**
 * The linear program in which the `free` pieces are chosen, the `held` ones are taken and no other is: Lemay's Model 3
 * when all are free. Column `c` is `free[c]`. The objective is to be minimised: the cost less the aim. As a MIP it is
 * exact only once the quest's `wholes` are added.
 */
export class Part {
  readonly program = new Program();
  readonly objective: Sum;
  private readonly columnOf: Int32Array;
  private readonly taken: Uint8Array;
  /** For each column after the pieces, its value given the pieces that are taken. */
  private readonly fills: ((taken: Uint8Array) => number)[] = [];

  constructor(
    private readonly quest: Quest,
    readonly free: readonly number[],
    private readonly held: readonly number[] = [],
  ) {
    const { packing, aim, slotRows, gains } = quest;
    this.columnOf = new Int32Array(gains.length).fill(-1);
    for (const piece of free) this.columnOf[piece] = this.program.addColumn(0, 1, true);
    this.taken = this.flags(held);
    const gain = this.express(aim.pieces);
    this.objective = { vars: gain.vars, coefs: gain.coefs.map((coef) => -coef), constant: -gain.constant };

    slotRows.forEach((row, slot) => this.addRow(this.express(row), packing.needed[slot] ? 1 : -Infinity, 1));
    for (const { pieces, min, max, weight } of packing.limits) {
      const sum = this.express(pieces);
      if (weight !== undefined) {
        if (min > -Infinity) this.addMiss(sum, 1, weight, (taken) => min - valueOf(pieces, taken));
        if (max < Infinity) this.addMiss(sum, -1, weight, (taken) => valueOf(pieces, taken) - max);
      }
      this.addRow(sum, min, max);
    }
    for (const { members, max } of packing.spreads) {
      const sums = members.map(({ pieces }) => pieces);
      const floor = this.program.addColumn(-1e6, 1e6, sums.every(isWhole));
      this.fills.push((taken) => Math.min(...sums.map((sum) => valueOf(sum, taken))));
      for (const { vars, coefs, constant } of sums.map((sum) => this.express(sum))) {
        this.addRow({ vars: [...vars, floor], coefs: [...coefs, -1], constant }, 0, max);
      }
    }
  }

  /** A sum over pieces, as a sum over columns. */
  express({ vars, coefs, constant = 0 }: Pick<Sum, "vars" | "coefs"> & { constant?: number }): Sum {
    const sum: Sum = { vars: [], coefs: [], constant };
    for (let i = 0; i < vars.length; i++) {
      const column = this.columnOf[vars[i]!]!;
      if (column < 0) sum.constant += this.taken[vars[i]!]! * coefs[i]!;
      else {
        sum.vars.push(column);
        sum.coefs.push(coefs[i]!);
      }
    }
    return sum;
  }

  addCuts(cuts: readonly Knapsack[]): void {
    for (const cut of cuts) {
      const sum = this.express(cut);
      if (canLeave(sum, -Infinity, cut.room)) this.addRow(sum, -Infinity, cut.room);
    }
  }

  columnsFor(pieces: readonly number[]): Float64Array {
    const taken = this.flags(pieces);
    return Float64Array.from([...this.free.map((piece) => taken[piece]!), ...this.fills.map((fill) => fill(taken))]);
  }

  picksOf(columns: Float64Array): number[] {
    const chosen = this.free.filter((_, column) => columns[column]! > 0.5);
    return [...this.held, ...chosen].flatMap((piece) => this.quest.picksOf[piece]!);
  }

  private flags(pieces: readonly number[]): Uint8Array {
    const flags = new Uint8Array(this.columnOf.length);
    for (const piece of pieces) flags[piece] = 1;
    return flags;
  }

  private addRow(sum: Sum, min: number, max: number): void {
    if (sum.vars.length > 0 || sum.constant < min || sum.constant > max) this.program.addRow(sum, min, max);
  }

  /** Lets a preference's sum miss one of its bounds, at a cost. */
  private addMiss(sum: Sum, sign: number, weight: number, by: (taken: Uint8Array) => number): void {
    const column = this.program.addColumn(0, Infinity, false);
    this.fills.push((taken) => Math.max(0, by(taken)));
    sum.vars.push(column);
    sum.coefs.push(sign);
    this.objective.vars.push(column);
    this.objective.coefs.push(weight);
  }
}
