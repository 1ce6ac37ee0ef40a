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

/** One more than each column's place in the sum that `combine` is building, and 0 between calls. */
let places = new Int32Array(1024);

/** `Σ factors[i] · sums[i]`, as `addSums` gives it, but several times quicker on the many short sums of a program. */
export function combine(sums: readonly Sum[], factors?: readonly number[]): Sum {
  const total = constant(0);
  const { vars, coefs } = total;
  sums.forEach((sum, index) => {
    const factor = factors?.[index] ?? 1;
    total.constant += factor * sum.constant;
    for (let i = 0; i < sum.vars.length; i++) {
      const at = sum.vars[i]!;
      if (at >= places.length) {
        const wider = new Int32Array(2 * at);
        wider.set(places);
        places = wider;
      }
      if (places[at]) coefs[places[at] - 1]! += factor * sum.coefs[i]!;
      else places[at] = (coefs.push(factor * sum.coefs[i]!), vars.push(at));
    }
  });
  for (const at of vars) places[at] = 0;
  if (!coefs.includes(0)) return total;
  return { ...total, vars: vars.filter((_, i) => coefs[i] !== 0), coefs: coefs.filter((coef) => coef !== 0) };
}
