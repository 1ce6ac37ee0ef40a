import type { Model, Sum } from "../model/types";
import type { Fixed } from "../presolve";
import { IndexSet } from "./index-set";
import { buildNetwork, onGrid, type Network } from "./network";

/** What a row's distance from its bounds counts toward: the penalty, the cost, or (squared) the unfairness. */
export const HARD = 0;
export const COST = 1;
export const FAIR = 2;
export type Kind = typeof HARD | typeof COST | typeof FAIR;

/** A row's four numbers lie together in `State.table`, from `row * 4`. */
export const LEVEL = 0;
export const MIN = 1;
export const MAX = 2;
export const WEIGHT = 3;

/**
 * A schedule with every gate and row kept up to date. A move is tried with `push`, read from `change`, and taken back
 * with `popTo`; `commit` makes it last. Only `commit` touches `totals` and `outside`.
 */
export class State {
  readonly values: Uint8Array;
  readonly table: Float64Array;
  /** By kind: the rows outside their bounds. */
  readonly outside: IndexSet[];
  /** By kind: the weighted distances. Not kept for `HARD`, whose weights keep moving. */
  readonly totals = new Float64Array(3);
  /** The picks flipped on trial. */
  readonly stack: Int32Array;
  depth = 0;
  /** Flips tried so far: the measure of work. */
  work = 0;
  /** By kind: what the trial flips would add to the totals. */
  readonly change = new Float64Array(3);
  private readonly earlier: Float64Array;
  /** For each gate, how many inputs would alone decide it. */
  private readonly deciding: Int32Array;
  private readonly network: Network;
  private committing = false;

  /** Every row starts without bounds, and every free pick at 0. */
  constructor(
    model: Model,
    readonly sums: readonly (Sum | undefined)[],
    readonly kinds: Uint8Array,
    readonly fixed: Fixed,
  ) {
    this.network = buildNetwork(model, sums, fixed);
    this.stack = new Int32Array(4 * model.periods + 64);
    this.earlier = new Float64Array(3 * this.stack.length);
    this.outside = [HARD, COST, FAIR].map(() => new IndexSet(sums.length));
    const values = (this.values = new Uint8Array(fixed.length));
    this.deciding = new Int32Array(fixed.length);
    for (let pick = 0; pick < model.picks.length; pick++) if (fixed[pick] === 1) values[pick] = 1;
    model.gates.forEach(({ kind, inputs }, index) => {
      let on = 0;
      for (const input of inputs) on += input < 0 ? 1 - values[~input]! : values[input]!;
      const deciding = (this.deciding[model.picks.length + index] = kind === "any" ? on : inputs.length - on);
      values[model.picks.length + index] = deciding > 0 === (kind === "any") ? 1 : 0;
    });
    const table = (this.table = new Float64Array(4 * sums.length));
    sums.forEach((sum, row) => {
      table[4 * row + MIN] = -Infinity;
      table[4 * row + MAX] = Infinity;
      if (!sum) return;
      let level = onGrid(sum.constant);
      for (let i = 0; i < sum.vars.length; i++) if (values[sum.vars[i]!]) level += onGrid(sum.coefs[i]!);
      table[4 * row] = level;
    });
  }

  level(row: number): number {
    return this.table[4 * row]!;
  }

  /** How far above its bounds a row is, or, if negative, below. */
  excess(row: number): number {
    const level = this.table[4 * row]!;
    return Math.max(0, level - this.table[4 * row + MAX]!) - Math.max(0, this.table[4 * row + MIN]! - level);
  }

  setBounds(row: number, min: number, max: number): void {
    const kind = this.kinds[row]!;
    const before = Math.abs(this.excess(row));
    this.table[4 * row + MIN] = min;
    this.table[4 * row + MAX] = max;
    const after = Math.abs(this.excess(row));
    this.totals[kind]! += this.table[4 * row + WEIGHT]! * (kind === FAIR ? after ** 2 - before ** 2 : after - before);
    this.outside[kind]!.set(row, after > 0);
  }

  push(pick: number): void {
    const at = 3 * this.depth;
    this.earlier[at] = this.change[0]!;
    this.earlier[at + 1] = this.change[1]!;
    this.earlier[at + 2] = this.change[2]!;
    this.stack[this.depth++] = pick;
    this.work++;
    this.flip(pick);
  }

  popTo(depth: number): void {
    if (this.depth <= depth) return;
    while (this.depth > depth) this.unflip(this.stack[--this.depth]!);
    this.change[0] = this.earlier[3 * depth]!;
    this.change[1] = this.earlier[3 * depth + 1]!;
    this.change[2] = this.earlier[3 * depth + 2]!;
  }

  /** Flips a pick for good. No trial may be open. */
  commit(pick: number): void {
    const { change, totals } = this;
    this.committing = true;
    this.flip(pick);
    this.committing = false;
    // Starting again from 0 whenever it can keeps rounding from building up.
    totals[COST] = this.outside[COST]!.size ? totals[COST]! + change[COST]! : 0;
    totals[FAIR] = this.outside[FAIR]!.size ? totals[FAIR]! + change[FAIR]! : 0;
    change[HARD] = change[COST] = change[FAIR] = 0;
  }

  // Keeps true: each row's level is its sum, and a gate flips exactly when its count of deciding inputs leaves or
  // reaches 0. A gate may flip twice on the way, which cancels.
  private flip(variable: number): void {
    const { table, deciding } = this;
    const { rowStarts, rows, coefs, gateStarts, gates } = this.network;
    this.values[variable]! ^= 1;
    const sign = this.values[variable] ? 1 : -1;
    for (let i = rowStarts[variable]!, end = rowStarts[variable + 1]!; i < end; i++) {
      const at = rows[i]! << 2;
      const old = table[at]!;
      const level = (table[at] = old + sign * coefs[i]!);
      const min = table[at + 1]!;
      const max = table[at + 2]!;
      if (level <= max && old <= max && level >= min && old >= min) continue;
      const before = old > max ? old - max : old < min ? min - old : 0;
      const after = level > max ? level - max : level < min ? min - level : 0;
      const kind = this.kinds[at >> 2]!;
      this.change[kind]! += table[at + 3]! * (kind === 2 ? after * after - before * before : after - before);
      if (this.committing) this.outside[kind]!.set(at >> 2, after > 0);
    }
    for (let i = gateStarts[variable]!, end = gateStarts[variable + 1]!; i < end; i++) {
      const link = gates[i]!;
      const gate = link < 0 ? ~link : link;
      const old = deciding[gate]!;
      const count = link < 0 ? old - sign : old + sign;
      deciding[gate] = count;
      if (old + count === 1) this.flip(gate);
    }
  }

  /** `flip` without the accounts. */
  private unflip(variable: number): void {
    const { table, deciding } = this;
    const { rowStarts, rows, coefs, gateStarts, gates } = this.network;
    this.values[variable]! ^= 1;
    const sign = this.values[variable] ? 1 : -1;
    for (let i = rowStarts[variable]!, end = rowStarts[variable + 1]!; i < end; i++) {
      table[rows[i]! << 2]! += sign * coefs[i]!;
    }
    for (let i = gateStarts[variable]!, end = gateStarts[variable + 1]!; i < end; i++) {
      const link = gates[i]!;
      const gate = link < 0 ? ~link : link;
      const old = deciding[gate]!;
      const count = link < 0 ? old - sign : old + sign;
      deciding[gate] = count;
      if (old + count === 1) this.unflip(gate);
    }
  }
}
