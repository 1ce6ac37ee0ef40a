import type { Model, Sum } from "../model/types";
import { FREE, type Fixed } from "../presolve";

/** Coefficients are rounded to this grid, so that adding one and taking it away again is exact. */
const GRID = 2 ** 30;
export const onGrid = (number: number): number => Math.round(number * GRID) / GRID;

/** For each free variable, the rows that it feeds. */
export interface RowIndex {
  /** Variable `v` has the entries from `rowStarts[v]` up to `rowStarts[v + 1]`. */
  rowStarts: Int32Array;
  rows: Int32Array;
  coefs: Float64Array;
}

/** The same for the gates that it feeds. Gates that feed no row are left out. */
export interface Network extends RowIndex {
  gateStarts: Int32Array;
  /** A gate's variable where `v` being 1 would decide it, and its `~` where `v` being 0 would. */
  gates: Int32Array;
}

/** Turns counts into the ends of ranges. Each is walked back to its range's start as that fills. Returns the total. */
function accumulate(counts: Int32Array): number {
  for (let at = 1; at < counts.length; at++) counts[at]! += counts[at - 1]!;
  return counts.at(-1)!;
}

/** A missing sum is a row that nothing needs to follow. */
export function indexRows(sums: readonly (Sum | undefined)[], fixed: Fixed): RowIndex {
  const rowStarts = new Int32Array(fixed.length + 1);
  for (const sum of sums) {
    if (!sum) continue;
    const { vars } = sum;
    for (let i = 0; i < vars.length; i++) if (fixed[vars[i]!] === FREE) rowStarts[vars[i]!]!++;
  }
  const rows = new Int32Array(accumulate(rowStarts));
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
  return { rowStarts, rows, coefs };
}

export function buildNetwork(model: Model, sums: readonly (Sum | undefined)[], fixed: Fixed): Network {
  const { rowStarts, rows, coefs } = indexRows(sums, fixed);
  const gateStarts = new Int32Array(fixed.length + 1);
  const live: number[] = [];
  for (let gate = fixed.length - 1; gate >= model.picks.length; gate--) {
    if (rowStarts[gate] === rowStarts[gate + 1] && gateStarts[gate] === 0) continue;
    live.push(gate);
    for (const input of model.gates[gate - model.picks.length]!.inputs) {
      const variable = input < 0 ? ~input : input;
      if (fixed[variable] === FREE) gateStarts[variable]!++;
    }
  }
  const gates = new Int32Array(accumulate(gateStarts));
  for (const gate of live) {
    const { kind, inputs } = model.gates[gate - model.picks.length]!;
    for (const input of inputs) {
      const variable = input < 0 ? ~input : input;
      if (fixed[variable] === FREE) gates[--gateStarts[variable]!] = input >= 0 === (kind === "any") ? gate : ~gate;
    }
  }
  return { rowStarts, rows, coefs, gateStarts, gates };
}
