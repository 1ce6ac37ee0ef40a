import { Program, rangeOf } from "../linear/program";
import { addSums } from "../model/builder";
import { TOLERANCE, type Sum } from "../model/types";
import type { Flat, FlatRow } from "./flatten";
import { findPeers } from "./peers";

/**
 * A small linear program that every valid tiling satisfies. It counts how many of a group of peers make each pick,
 * and adds their rows together, so its size follows the number of levels and not of people. A pick that is asked
 * for or forced keeps a column of its own, under what its person's rows say of such picks alone.
 */
export class Relaxation {
  readonly program = new Program();
  /** The model's aims and then the cost, over the columns and without their constants. */
  readonly aims: Sum[];
  /** For each spread, the column of its lowest member. */
  readonly floors: number[];
  /** For each row of the program, the rows that it was made from. */
  readonly origins: (readonly FlatRow[])[] = [];
  /** By pick; -1 for a dead one. */
  readonly columnOf: Int32Array;
  private readonly apart: Uint8Array;
  private readonly cost: Sum = { vars: [], coefs: [], constant: 0 };

  /** `flat` must have rows that fill each cell. `asked` and `forced` flag picks. */
  constructor(
    private readonly flat: Flat,
    asked: Uint8Array,
    forced: Uint8Array = new Uint8Array(asked.length),
  ) {
    const { tiles, rows, aims } = flat;
    this.apart = asked.map((flag, pick) => flag | forced[pick]!);
    this.columnOf = new Int32Array(tiles.count).fill(-1);
    this.floors = flat.spreads.map(({ members }) => {
      const ranges = members.map(rangeOf);
      return this.program.addColumn(
        Math.min(0, ...ranges.map(({ lowest }) => lowest)),
        Math.max(0, ...ranges.map(({ highest }) => highest)),
        true,
      );
    });
    const groups = findPeers(flat, asked);
    for (const { people } of groups) this.addColumns(people, forced);
    for (const alike of groups.flatMap((group) => group.rows)) {
      this.addTogether(alike);
      if (alike.length > 1) for (const row of alike) if (!row.weight && row.spread === undefined) this.addPart(row);
    }
    for (const row of rows) if (row.owner < 0 || row.vars.every((pick) => asked[pick])) this.addTogether([row]);
    this.aims = [...aims.map((aim) => this.express([aim])), this.cost];
  }

  private addColumns(people: readonly number[], forced: Uint8Array): void {
    const { tiles, prices } = this.flat;
    const pooled = new Map<number, number[]>();
    const priceOf = new Map<number, number>();
    for (const person of people) {
      for (const pick of tiles.starting.slice(person * tiles.periods, (person + 1) * tiles.periods).flat()) {
        if (!tiles.alive[pick]) continue;
        const pool = this.apart[pick] ? undefined : (pooled.get(tiles.slotOf(pick)) ?? []);
        let column = pool?.find((candidate) => priceOf.get(candidate) === prices[pick]);
        if (column === undefined) {
          column = this.program.addColumn(forced[pick]!, 0, true);
          priceOf.set(column, prices[pick]!);
          if (pool) pooled.set(tiles.slotOf(pick), [...pool, column]);
          if (prices[pick]) this.charge(column, prices[pick]);
        }
        this.program.upper[column]!++;
        this.columnOf[pick] = column;
      }
    }
  }

  /** The sum of like rows. Picks that share a column have one coefficient in them, which the column takes once. */
  private express(rows: readonly Pick<Sum, "vars" | "coefs">[]): Sum {
    const terms = new Map<number, number>();
    for (const { vars, coefs } of rows) vars.forEach((pick, i) => terms.set(this.columnOf[pick]!, coefs[i]!));
    terms.delete(-1);
    return { vars: [...terms.keys()], coefs: [...terms.values()], constant: 0 };
  }

  private addTogether(rows: readonly FlatRow[]): void {
    const { min, max, weight, spread } = rows[0]!;
    let sum = this.express(rows);
    if (spread !== undefined)
      sum = addSums([sum, { vars: [this.floors[spread]!], coefs: [-rows.length], constant: 0 }]);
    if (weight) {
      const slacks = [1, -1].map(() => this.program.addColumn(0, Infinity, false));
      for (const slack of slacks) this.charge(slack, weight);
      sum = addSums([sum, { vars: slacks, coefs: [1, -1], constant: 0 }]);
    }
    this.program.addRow(sum, min * rows.length, max * rows.length);
    this.origins.push(rows);
  }

  /** What one person's row demands of their picks that stand apart, whatever the pooled ones do. */
  private addPart(row: FlatRow): void {
    const { vars, coefs, min, max } = row;
    const part: Sum = { vars: [], coefs: [], constant: 0 };
    let [lowest, highest, restLow, restHigh] = [0, 0, 0, 0];
    for (let i = 0; i < vars.length; i++) {
      const [pick, coef] = [vars[i]!, coefs[i]!];
      if (this.columnOf[pick]! < 0) continue;
      if (coef < 0) lowest += coef;
      else highest += coef;
      if (this.apart[pick]) {
        part.vars.push(this.columnOf[pick]!);
        part.coefs.push(coef);
      } else if (coef < 0) restLow += coef;
      else restHigh += coef;
    }
    const binds = highest - restHigh + restLow > max + TOLERANCE || lowest - restLow + restHigh < min - TOLERANCE;
    if (!binds) return;
    this.program.addRow(part, min - restHigh, max - restLow);
    this.origins.push([row]);
  }

  private charge(column: number, price: number): void {
    this.cost.vars.push(column);
    this.cost.coefs.push(price);
  }
}
