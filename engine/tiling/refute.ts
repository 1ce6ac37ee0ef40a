import type { Budget } from "../budget";
import type { Solvers } from "../linear/highs";
import { Program } from "../linear/program";
import { BUILT_IN, type Model } from "../model/types";
import { flatten, type FlatRow } from "./flatten";
import { linearPart } from "./gates";
import { Relaxation } from "./relaxation";

/** Rows added up with multipliers: the `sources` would have to yield `need`, and those not barred cannot. */
export interface Refutation {
  terms: { row: number; factor: number; amount: number }[];
  spreads: number[];
  sources: { pick: number; yields: number }[];
  need: number;
}

interface Options {
  solvers: Solvers;
  budget: Budget;
  effort?: number;
  /** Picks that may not be made. */
  barred?(pick: number): boolean;
  /** Find the largest shortfall, which makes the best sentence, in place of the first, which has the fewest rows. */
  widest?: boolean;
}

/** Multipliers this far below the largest are rounding noise. */
const NOISE = 1e-9;
/** With the largest multiplier scaled to 1. */
const LEAST_SHORTFALL = 1e-4;
/** Every row is eased by this much, so that it enters the widest proof only if it adds to the shortfall. */
const EASE = 1e-5;

/**
 * A proof from the pooled relaxation that a model's hard rows cannot all hold. Null if it has none, or the model is
 * no tiling. The sum is worked out again from the model's own rows, so the proof does not rest on the pooling.
 */
export function refuteTiling(model: Model, { solvers, budget, effort, barred, widest }: Options): Refutation | null {
  const flat = model.cells === "exactlyOne" && flatten(linearPart({ ...model, wishes: [] }));
  if (!flat) return null;
  const { tiles } = flat;
  const indexOf = new Map(flat.rows.map((row, index) => [row, index]));
  const isBuiltIn = (row: FlatRow): boolean => model.rows[indexOf.get(row)!]!.label.id === BUILT_IN;
  const rows = flat.rows.filter((row) => !row.weight);
  const asked = new Uint8Array(tiles.count);
  for (const row of rows) {
    if (row.min > 0 && !isBuiltIn(row) && tiles.sharedCell(row.vars) >= 0) for (const pick of row.vars) asked[pick] = 1;
  }
  for (let pick = 0; pick < tiles.count; pick++) if (barred?.(pick)) tiles.alive[pick] = 0;

  const { program, origins } = new Relaxation({ ...flat, rows, spreads: [] }, asked);
  const elastic = widest ? withSlack(program, (row) => !isBuiltIn(origins[row]![0]!), origins) : undefined;
  const multipliers = solvers.using(elastic?.program ?? program, { relaxed: true }, (solver) => {
    if (elastic) solver.minimise({ vars: elastic.slacks, coefs: elastic.slacks.map(() => 1), constant: 0 });
    const { status } = solver.run({ budget, effort });
    return status === "infeasible"
      ? solver.dualRay()
      : elastic && status === "optimal"
        ? solver.duals().rows
        : undefined;
  });

  const factors = new Map<FlatRow, number>();
  multipliers?.forEach((multiplier, row) => {
    for (const origin of multiplier ? origins[row]! : []) factors.set(origin, (factors.get(origin) ?? 0) + multiplier);
  });
  const largest = [...factors.values()].reduce((most, factor) => Math.max(most, Math.abs(factor)), 0);
  for (const scale of largest ? [1 / largest, -1 / largest] : []) {
    const proof: Refutation = { terms: [], spreads: [], sources: [], need: 0 };
    const totals = new Float64Array(tiles.count);
    for (const [row, multiplier] of factors) {
      const factor = scale * multiplier;
      const amount = factor * (factor > 0 ? row.min : row.max);
      if (Math.abs(factor) < NOISE || !Number.isFinite(amount)) continue;
      proof.terms.push({ row: indexOf.get(row)!, factor, amount });
      proof.need += amount;
      row.vars.forEach((pick, i) => (totals[pick]! += factor * row.coefs[i]!));
    }
    totals.forEach((yields, pick) => yields > NOISE && proof.sources.push({ pick, yields }));
    const supply = totals.reduce((sum, yields, pick) => sum + Math.max(0, yields) * tiles.alive[pick]!, 0);
    if (proof.need - supply > LEAST_SHORTFALL) return proof;
  }
  return null;
}

/** A copy in which the rows that `yield` can be missed, each by a column of its own. */
function withSlack(
  rigid: Program,
  yields: (row: number) => boolean,
  origins: Relaxation["origins"],
): { program: Program; slacks: number[] } {
  const program = new Program();
  rigid.lower.forEach((lower, column) => program.addColumn(lower, rigid.upper[column]!, false));
  const slacks: number[] = [];
  origins.forEach(({ length }, row) => {
    const [from, to] = [rigid.starts[row], rigid.starts[row + 1]];
    const sum = { vars: rigid.columns.slice(from, to), coefs: rigid.coefs.slice(from, to), constant: 0 };
    for (const sign of yields(row) ? [1, -1] : []) {
      slacks.push(program.addColumn(0, Infinity, false));
      sum.vars.push(slacks.at(-1)!);
      sum.coefs.push(sign);
    }
    program.addRow(sum, rigid.rowLower[row]! - EASE * length, rigid.rowUpper[row]! + EASE * length);
  });
  return { program, slacks };
}
