import type { Sum } from "../model/types";

/** Sums stored by variable: variable `v` is in `rows[k]` with `coefs[k]`, for `k` from `starts[v]` up to `starts[v + 1]`. */
export interface ByVariable {
  starts: Int32Array;
  rows: Int32Array;
  coefs: Float64Array;
}

export function byVariable(sums: readonly Pick<Sum, "vars" | "coefs">[], variables: number): ByVariable {
  const starts = new Int32Array(variables + 1);
  for (const sum of sums) for (const variable of sum.vars) starts[variable + 1]!++;
  for (let variable = 0; variable < variables; variable++) starts[variable + 1]! += starts[variable]!;
  const next = starts.slice();
  const rows = new Int32Array(starts[variables]!);
  const coefs = new Float64Array(rows.length);
  sums.forEach((sum, row) =>
    sum.vars.forEach((variable, i) => {
      rows[next[variable]!] = row;
      coefs[next[variable]!++] = sum.coefs[i]!;
    }),
  );
  return { starts, rows, coefs };
}

export function dense(sum: Sum, variables: number): Float64Array {
  const values = new Float64Array(variables);
  sum.vars.forEach((variable, i) => (values[variable] = sum.coefs[i]!));
  return values;
}
