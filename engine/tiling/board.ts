import { IndexSet } from "../search/index-set";
import { distance, rowOf, type Flat, type FlatRow } from "./flatten";
import { Incidence } from "./incidence";
import type { Move } from "./move";
import type { Tiles } from "./tiles";

/**
 * One whole tiling and the value of every row on it. Rows are those of the model, then one for each member of a
 * spread, then one for each aim, the cost last. An aim's row has its target for a `max`.
 */
export class Board {
  readonly tiles: Tiles;
  readonly rows: FlatRow[];
  readonly firstAim: number;
  readonly costRow: number;
  /** For each cell, the pick that covers it. */
  readonly at: Int32Array;
  readonly made: Uint8Array;
  readonly value: Float64Array;
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** What the search pays for each unit by which a hard row is missed. */
  readonly penalty: Float64Array;
  /** Hard rows, aims apart, and weighted rows that are outside their bounds. */
  readonly broken: IndexSet;
  readonly missed: IndexSet;
  /** For each person, how many of the broken rows are about them alone. */
  private readonly ownBroken: Int32Array;
  private readonly weight: Float64Array;
  private readonly shared: Incidence;
  private readonly own: Incidence;

  constructor(private readonly flat: Flat) {
    const tiles = (this.tiles = flat.tiles);
    const priced = [...flat.prices.keys()].filter((pick) => flat.prices[pick]);
    const cost = { vars: priced, coefs: priced.map((pick) => flat.prices[pick]!), constant: 0 };
    const members = flat.spreads.flatMap((spread) =>
      spread.members.map((sum) => rowOf(tiles, sum, -Infinity, Infinity)),
    );
    const aims = [...flat.aims, cost].map((sum) => ({ ...rowOf(tiles, sum, -Infinity, Infinity), owner: -1 }));
    const rows = (this.rows = [...flat.rows, ...members, ...aims]);
    this.firstAim = rows.length - aims.length;
    this.costRow = rows.length - 1;
    this.at = new Int32Array(tiles.people * tiles.periods);
    this.made = new Uint8Array(tiles.count);
    this.value = new Float64Array(rows.length);
    this.penalty = new Float64Array(rows.length);
    this.min = new Float64Array(rows.map((row) => row.min));
    this.max = new Float64Array(rows.map((row) => row.max));
    this.weight = new Float64Array(rows.map((row) => row.weight));
    this.broken = new IndexSet(rows.length);
    this.missed = new IndexSet(rows.length);
    this.ownBroken = new Int32Array(tiles.people);
    const isOwn = (row: FlatRow): boolean => row.owner >= 0 && !row.weight;
    this.own = new Incidence(tiles, rows, isOwn);
    this.shared = new Incidence(tiles, rows, (row, index) => !isOwn(row) && index !== this.costRow);
  }

  /** `picks` must tile every person's periods. */
  load(picks: readonly number[]): void {
    const { made, rows, value } = this;
    made.fill(0);
    for (const pick of picks) this.place(pick);
    rows.forEach(({ vars, coefs }, row) => {
      let sum = 0;
      for (let i = 0; i < vars.length; i++) sum += coefs[i]! * made[vars[i]!]!;
      value[row] = sum;
      this.file(row);
    });
    for (let i = 0; i < this.missed.size; i++) {
      const row = this.missed.items[i]!;
      value[this.costRow]! += this.weight[row]! * this.outside(row);
    }
  }

  picks(): number[] {
    return [...new Set(this.at)];
  }

  outside(row: number): number {
    return distance(this.value[row]!, this.min[row]!, this.max[row]!);
  }

  bound(row: number, min: number, max: number): void {
    this.min[row] = min;
    this.max[row] = max;
    this.file(row);
  }

  /** The change in total penalty that a move would make, or any number from `cutoff` up if it is no better than that. */
  price(move: Move, cutoff: number): number {
    const { value, min, max, penalty, costRow } = this;
    let total = 0;
    let cost = this.priceChange(move);
    const { shared, own, weight } = this;
    for (let i = shared.gather(move) - 1; i >= 0; i--) {
      const row = shared.touched[i]!;
      const now = value[row]!;
      const worse = distance(now + shared.change[row]!, min[row]!, max[row]!) - distance(now, min[row]!, max[row]!);
      total += penalty[row]! * worse;
      cost += weight[row]! * worse;
    }
    total += penalty[costRow]! * (distance(value[costRow]! + cost, -Infinity, max[costRow]!) - this.outside(costRow));
    // A person's own rows are the many, and can only get worse while none is broken.
    if (total >= cutoff && !this.ownBroken[this.tiles.person[move.made[0]!]!]) return total;
    for (let i = own.gather(move) - 1; i >= 0; i--) {
      const row = own.touched[i]!;
      const change = own.change[row]!;
      if (change === 0) continue;
      const now = value[row]!;
      total += penalty[row]! * (distance(now + change, min[row]!, max[row]!) - distance(now, min[row]!, max[row]!));
    }
    return total;
  }

  apply(move: Move): void {
    const { value, costRow } = this;
    value[costRow]! += this.priceChange(move);
    for (const part of [this.shared, this.own]) {
      for (let i = part.gather(move) - 1; i >= 0; i--) {
        const row = part.touched[i]!;
        const before = this.outside(row);
        value[row]! += part.change[row]!;
        if (this.weight[row]) value[costRow]! += this.weight[row] * (this.outside(row) - before);
        this.file(row);
      }
    }
    for (let i = 0; i < move.dropCount; i++) this.made[move.dropped[i]!] = 0;
    for (let i = 0; i < move.makeCount; i++) this.place(move.made[i]!);
  }

  private priceChange(move: Move): number {
    const { prices } = this.flat;
    let change = 0;
    for (let i = 0; i < move.dropCount; i++) change -= prices[move.dropped[i]!]!;
    for (let i = 0; i < move.makeCount; i++) change += prices[move.made[i]!]!;
    return change;
  }

  private place(pick: number): void {
    const cell = this.tiles.cellOf(pick);
    this.made[pick] = 1;
    for (let i = 0; i < this.tiles.span[pick]!; i++) this.at[cell + i] = pick;
  }

  /** Puts a row into, or takes it out of, the set that its value calls for. */
  private file(row: number): void {
    if (row >= this.firstAim) return;
    const outside = this.outside(row) > 0;
    if (this.weight[row]) return this.missed.set(row, outside);
    const before = this.broken.size;
    this.broken.set(row, outside);
    const { owner } = this.rows[row]!;
    if (owner >= 0) this.ownBroken[owner]! += this.broken.size - before;
  }
}
