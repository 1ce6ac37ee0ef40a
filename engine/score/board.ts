import { TOLERANCE } from "../model/types";
import { byVariable, dense, type ByVariable } from "./matrix";
import type { Form, Limit, Packing } from "./packing";

/**
 * A schedule being changed, with every row's sum kept up to date. It may break rows: each unit of distance from a
 * row's bounds then costs that row's `price`. `on` is true of every pick made and every bundle that is complete.
 */
export class Board {
  /** The packing's limits, then one for each member of each spread. */
  readonly limits: Limit[];
  readonly price: Float64Array;
  readonly level: Float64Array;
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** By slot: its pick, or -1. */
  readonly filled: Int32Array;
  /** The aim's sum, without its constant. */
  gain = 0;
  private readonly on: Uint8Array;
  /** By bundle: how many of its parts are not on. */
  private readonly missing: Int32Array;
  private readonly parent: Int32Array;
  private readonly own: ByVariable;
  private readonly whole: ByVariable;
  private readonly ownGain: Float64Array;
  private readonly wholeGain: Float64Array;

  constructor(
    readonly packing: Packing,
    aim: Form,
  ) {
    const members = packing.spreads.flatMap(({ members, max }) => members.map((form) => ({ ...form, min: 0, max })));
    const limits: Limit[] = (this.limits = [...packing.limits, ...members]);
    const { length } = (this.parent = packing.bundles.parent);
    this.price = new Float64Array(limits.length);
    this.level = Float64Array.from(limits, ({ plain }) => plain.constant);
    this.min = Float64Array.from(limits, ({ min }) => min);
    this.max = Float64Array.from(limits, ({ max }) => max);
    this.filled = new Int32Array(packing.slots.length).fill(-1);
    this.on = new Uint8Array(length);
    this.missing = Int32Array.from(this.on, (_, piece) => packing.bundles.partsOf(piece).length);
    const stored = (side: keyof Form): ByVariable =>
      byVariable(
        limits.map((limit) => limit[side]),
        length,
      );
    [this.own, this.whole] = [stored("plain"), stored("pieces")];
    [this.ownGain, this.wholeGain] = [dense(aim.plain, length), dense(aim.pieces, length)];
  }

  picks(): number[] {
    return [...this.filled].filter((pick) => pick >= 0);
  }

  load(picks: Iterable<number>): void {
    this.filled.forEach((_, slot) => this.empty(slot));
    for (const pick of picks) if (this.filled[this.packing.slotOf[pick]!]! < 0) this.make(pick);
  }

  distance(row: number): number {
    const distance = Math.max(this.min[row]! - this.level[row]!, this.level[row]! - this.max[row]!);
    return distance > TOLERANCE ? distance : 0;
  }

  /** Moves each spread's window to where its members pay least. */
  placeWindows(): void {
    let first = this.packing.limits.length;
    for (const { members, max } of this.packing.spreads) {
      const levels = [...this.level.subarray(first, first + members.length)];
      const paid = (floor: number): number =>
        levels.reduce(
          (sum, level, i) => sum + this.price[first + i]! * Math.max(0, floor - level, level - floor - max),
          0,
        );
      const floors = [this.min[first]!, ...new Set(levels.flatMap((level) => [level, level - max]))];
      const floor = floors.reduce((best, next) => (paid(next) < paid(best) ? next : best));
      this.min.fill(floor, first, first + members.length);
      this.max.fill(floor + max, first, (first += members.length));
    }
  }

  /** Makes a pick in its empty slot. */
  make(pick: number): void {
    this.filled[this.packing.slotOf[pick]!] = pick;
    for (let piece = pick; ;) {
      this.turn(piece, 1);
      piece = this.parent[piece]!;
      if (piece < 0 || --this.missing[piece]! > 0) return;
    }
  }

  /** Empties a slot, and returns what that is worth. */
  empty(slot: number): number {
    let piece = this.filled[slot]!;
    let worth = 0;
    this.filled[slot] = -1;
    while (piece >= 0 && this.on[piece]) {
      worth += this.relief(this.own, piece, -1) - this.ownGain[piece]!;
      this.turn(piece, -1);
      piece = this.parent[piece]!;
      if (piece >= 0) this.missing[piece]!++;
    }
    return worth;
  }

  /** What it would be worth to put a piece in its empty slots, with the bundles that it would complete. */
  worthOf(piece: number): number {
    let worth = this.wholeGain[piece]! + this.relief(this.whole, piece, 1);
    for (let above = this.parent[piece]!; above >= 0 && this.missing[above] === 1; above = this.parent[above]!) {
      worth += this.ownGain[above]! + this.relief(this.own, above, 1);
    }
    return worth;
  }

  /** How much less the rows would cost with a variable turned on (1) or off (-1). */
  private relief({ starts, rows, coefs }: ByVariable, variable: number, sign: number): number {
    const { level, min, max, price } = this;
    let relief = 0;
    for (let k = starts[variable]!, end = starts[variable + 1]!; k < end; k++) {
      const row = rows[k]!;
      const before = level[row]!;
      const after = before + sign * coefs[k]!;
      const low = min[row]!;
      const high = max[row]!;
      if (before > high) relief += price[row]! * (before - high);
      else if (before < low) relief += price[row]! * (low - before);
      if (after > high) relief -= price[row]! * (after - high);
      else if (after < low) relief -= price[row]! * (low - after);
    }
    return relief;
  }

  private turn(variable: number, sign: number): void {
    const { starts, rows, coefs } = this.own;
    for (let k = starts[variable]!, end = starts[variable + 1]!; k < end; k++)
      this.level[rows[k]!]! += sign * coefs[k]!;
    this.gain += sign * this.ownGain[variable]!;
    this.on[variable] = sign > 0 ? 1 : 0;
  }
}
