import type { Sum } from "../model/types";

/** A linear program under construction. Here the `vars` of a `Sum` are columns. */
export class Program {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: (0 | 1)[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** Row `r` holds the entries from `starts[r]` up to `starts[r + 1]`. */
  readonly starts: number[] = [0];
  readonly columns: number[] = [];
  readonly coefs: number[] = [];

  get columnCount(): number {
    return this.lower.length;
  }

  get rowCount(): number {
    return this.rowLower.length;
  }

  addColumn(lower: number, upper: number, integer: boolean): number {
    this.upper.push(upper);
    this.integer.push(integer ? 1 : 0);
    return this.lower.push(lower) - 1;
  }

  /** Adds `min ≤ sum ≤ max`. The constant moves into `rowLower` and `rowUpper`. */
  addRow(sum: Sum, min: number, max: number): number {
    for (let i = 0; i < sum.vars.length; i++) {
      this.columns.push(sum.vars[i]!);
      this.coefs.push(sum.coefs[i]!);
    }
    this.starts.push(this.columns.length);
    this.rowUpper.push(max - sum.constant);
    return this.rowLower.push(min - sum.constant) - 1;
  }
}

export const column = (index: number): Sum => ({ vars: [index], coefs: [1], constant: 0 });
export const constant = (value: number): Sum => ({ vars: [], coefs: [], constant: value });

/** The lowest and highest that a sum of 0/1 variables can be. */
export function rangeOf(sum: Sum): { lowest: number; highest: number } {
  let lowest = sum.constant;
  let highest = sum.constant;
  for (const coef of sum.coefs) {
    if (coef < 0) lowest += coef;
    else highest += coef;
  }
  return { lowest, highest };
}

export const isWhole = (sum: Sum): boolean => Number.isInteger(sum.constant) && sum.coefs.every(Number.isInteger);
