import type { FlatRow } from "./flatten";
import type { Move } from "./move";
import type { Tiles } from "./tiles";

/** For each living pick, the rows of one sort that it is in. */
export class Incidence {
  /** After `gather`: the rows that the move touches, and by row, how much it changes them. */
  readonly touched: Int32Array;
  readonly change: Float64Array;
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly coefs: Float64Array;
  private readonly seen: Float64Array;
  private stamp = 0;

  constructor(tiles: Tiles, rows: readonly FlatRow[], takes: (row: FlatRow, index: number) => boolean) {
    const taken = [...rows.keys()].filter((index) => takes(rows[index]!, index));
    const starts = (this.starts = new Int32Array(tiles.count + 1));
    for (const row of taken) for (const pick of rows[row]!.vars) starts[pick + 1]! += tiles.alive[pick]!;
    for (let pick = 0; pick < tiles.count; pick++) starts[pick + 1]! += starts[pick]!;
    this.rows = new Int32Array(starts[tiles.count]!);
    this.coefs = new Float64Array(starts[tiles.count]!);
    const next = starts.slice();
    for (const row of taken) {
      const { vars, coefs } = rows[row]!;
      for (let i = 0; i < vars.length; i++) {
        if (!tiles.alive[vars[i]!]) continue;
        const place = next[vars[i]!]!++;
        this.rows[place] = row;
        this.coefs[place] = coefs[i]!;
      }
    }
    this.touched = new Int32Array(rows.length);
    this.change = new Float64Array(rows.length);
    this.seen = new Float64Array(rows.length);
  }

  /** Returns how many rows the move touches. */
  gather(move: Move): number {
    this.stamp++;
    return this.add(move.made, move.makeCount, 1, this.add(move.dropped, move.dropCount, -1, 0));
  }

  private add(picks: Int32Array, length: number, sign: number, count: number): number {
    const { starts, rows, coefs, seen, change, touched, stamp } = this;
    for (let i = 0; i < length; i++) {
      const pick = picks[i]!;
      for (let entry = starts[pick]!, end = starts[pick + 1]!; entry < end; entry++) {
        const row = rows[entry]!;
        if (seen[row] === stamp) change[row]! += sign * coefs[entry]!;
        else {
          seen[row] = stamp;
          change[row] = sign * coefs[entry]!;
          touched[count++] = row;
        }
      }
    }
    return count;
  }
}
