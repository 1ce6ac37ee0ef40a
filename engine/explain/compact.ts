import { Program } from "../linear/program";
import { TOLERANCE, type Sum } from "../model/types";
import type { Barred } from "./proof";

export interface Compact {
  program: Program;
  /** For each row and column, its index in the original. */
  rows: number[];
  columns: number[];
}

/**
 * A program without its barred columns, the rows that then cannot fail, and the columns that no row uses.
 * If one row then cannot hold even by itself, gives that row instead.
 */
export function compact(whole: Program, barred: Barred): Compact | { hopeless: number } {
  const small: Compact = { program: new Program(), rows: [], columns: [] };
  const places = new Int32Array(whole.columnCount).fill(-1);
  const placeOf = (column: number): number => {
    if (places[column]! < 0) {
      places[column] = small.program.addColumn(whole.lower[column]!, whole.upper[column]!, whole.integer[column] === 1);
      small.columns.push(column);
    }
    return places[column]!;
  };

  for (let row = 0; row < whole.rowCount; row++) {
    const sum: Sum = { vars: [], coefs: [], constant: 0 };
    let lowest = 0;
    let highest = 0;
    for (let at = whole.starts[row]!; at < whole.starts[row + 1]!; at++) {
      const column = whole.columns[at]!;
      if (barred[column]) continue;
      const coef = whole.coefs[at]!;
      sum.vars.push(column);
      sum.coefs.push(coef);
      lowest += coef * (coef > 0 ? whole.lower : whole.upper)[column]!;
      highest += coef * (coef > 0 ? whole.upper : whole.lower)[column]!;
    }
    const [min, max] = [whole.rowLower[row]!, whole.rowUpper[row]!];
    if (highest < min - TOLERANCE || lowest > max + TOLERANCE) return { hopeless: row };
    if (lowest >= min - TOLERANCE && highest <= max + TOLERANCE) continue;
    small.program.addRow({ ...sum, vars: sum.vars.map(placeOf) }, min, max);
    small.rows.push(row);
  }
  return small;
}
