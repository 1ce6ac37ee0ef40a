import type { Model, Sum } from "../model/types";
import { FREE, type Fixed } from "../presolve";

/** Coefficients are rounded to this grid, so that adding one and taking it away again is exact. */
const GRID = 2 ** 30;
export const onGrid = (number: number): number => Math.round(number * GRID) / GRID;

/** For each free variable, the rows and gates that it feeds. Gates that feed no row are left out. */
export interface Network {
  /** Variable `v` has the entries from `rowStarts[v]` up to `rowStarts[v + 1]`. */
  rowStarts: Int32Array;
  rows: Int32Array;
  coefs: Float64Array;
  gateStarts: Int32Array;
  /** A gate's variable where `v` being 1 would decide it, and its `~` where `v` being 0 would. */
  gates: Int32Array;
}

/** A missing sum is a row that nothing needs to follow. */
export function buildNetwork(model: Model, sums: readonly (Sum | undefined)[], fixed: Fixed): Network {
  const count = fixed.length;
  const rowStarts = new Int32Array(count + 1);
  for (const sum of sums) {
    if (!sum) continue;
    const { vars } = sum;
    for (let i = 0; i < vars.length; i++) if (fixed[vars[i]!] === FREE) rowStarts[vars[i]!]!++;
  }
  const gateStarts = new Int32Array(count + 1);
  const live: number[] = [];
  for (let gate = count - 1; gate >= model.picks.length; gate--) {
    if (rowStarts[gate] === 0 && gateStarts[gate] === 0) continue;
    live.push(gate);
    for (const input of model.gates[gate - model.picks.length]!.inputs) {
      const variable = input < 0 ? ~input : input;
      if (fixed[variable] === FREE) gateStarts[variable]!++;
    }
  }
  // Each start first marks the end of its range, and is walked back as the range fills.
  for (let variable = 1; variable <= count; variable++) {
    rowStarts[variable]! += rowStarts[variable - 1]!;
    gateStarts[variable]! += gateStarts[variable - 1]!;
  }

  const rows = new Int32Array(rowStarts[count]!);
  const coefs = new Float64Array(rows.length);
  for (let row = sums.length - 1; row >= 0; row--) {
    const sum = sums[row];
    if (!sum) continue;
    for (let i = 0; i < sum.vars.length; i++) {
      if (fixed[sum.vars[i]!] !== FREE) continue;
      const at = --rowStarts[sum.vars[i]!]!;
      rows[at] = row;
      coefs[at] = onGrid(sum.coefs[i]!);
    }
  }
  const gates = new Int32Array(gateStarts[count]!);
  for (const gate of live) {
    const { kind, inputs } = model.gates[gate - model.picks.length]!;
    for (const input of inputs) {
      const variable = input < 0 ? ~input : input;
      if (fixed[variable] === FREE) gates[--gateStarts[variable]!] = input >= 0 === (kind === "any") ? gate : ~gate;
    }
  }
  return { rowStarts, rows, coefs, gateStarts, gates };
}
