import type { Linear } from "../linear/linearise";

/** One row's part in a proof. */
export interface Term {
  /** Into the model's rows. */
  row: number;
  /** The row's multiplier: positive where its `min` is used, negative where its `max` is. */
  factor: number;
  /** The multiplier times that bound: what the row asks for if positive, or allows if negative. */
  amount: number;
}

export interface Source {
  pick: number;
  yields: number;
  /** A row that lets at most one of its picks be made. Sources that share one are adjacent, the best first. */
  clique?: number;
}

/**
 * A weighted sum of rows, which says that `sources` must yield at least `need`. It proves the rows impossible
 * whenever the sources that are not barred yield less, so one proof serves many sets of requests.
 */
export interface Proof {
  terms: Term[];
  /** Into the model's spreads. */
  spreads: number[];
  sources: Source[];
  need: number;
}

/** Multipliers this far below the largest are rounding noise. */
const NOISE = 1e-9;
/** The least shortfall that counts, with the largest multiplier scaled to 1. */
const LEAST_SHORTFALL = 1e-5;

/** Above 0 for each pick that may not be made. */
export type Barred = ArrayLike<number>;

/** The sources that together yield the most. */
export function supplying({ sources }: Proof, barred: Barred): Source[] {
  const open = sources.filter(({ pick }) => !barred[pick]);
  return open.filter(({ clique }, index) => clique === undefined || clique !== open[index - 1]?.clique);
}

/** Whether what `supplying` gives falls short. Every question is put to every known proof, so this ends early. */
export function proves({ sources, need }: Proof, barred: Barred): boolean {
  let left = need - LEAST_SHORTFALL;
  let counted: number | undefined;
  for (let i = 0; i < sources.length && left > 0; i++) {
    const { pick, yields, clique } = sources[i]!;
    if (barred[pick] || (clique !== undefined && clique === counted)) continue;
    counted = clique;
    left -= yields;
  }
  return left > 0;
}

/**
 * Adds up a program's rows with the solver's multipliers. The sum is worked out here from the rows themselves, so a
 * proof holds whatever the solver's accuracy or sign convention. Null if neither sign proves anything.
 */
export function proofFrom(linear: Linear, multipliers: ArrayLike<number>, barred: Barred): Proof | null {
  const largest = Array.from(multipliers).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (!largest) return null;
  for (const scale of [1 / largest, -1 / largest]) {
    const proof = addUp(linear, (row) => scale * multipliers[row]!);
    if (proves(proof, barred)) return proof;
  }
  return null;
}

function addUp({ program, origins, model }: Linear, factorOf: (row: number) => number): Proof {
  const proof: Proof = { terms: [], spreads: [], sources: [], need: 0 };
  const totals = new Float64Array(program.columnCount);
  origins.forEach((origin, row) => {
    const factor = factorOf(row);
    const amount = factor * (factor > 0 ? program.rowLower : program.rowUpper)[row]!;
    if (Math.abs(factor) < NOISE || !Number.isFinite(amount)) return;
    proof.need += amount;
    for (let at = program.starts[row]!; at < program.starts[row + 1]!; at++) {
      totals[program.columns[at]!]! += factor * program.coefs[at]!;
    }
    if (origin.kind === "row") proof.terms.push({ row: origin.index, factor, amount });
    if (origin.kind === "spread" && !proof.spreads.includes(origin.index)) proof.spreads.push(origin.index);
  });
  totals.forEach((total, column) => {
    if (column < model.picks.length && total > NOISE) proof.sources.push({ pick: column, yields: total });
    else proof.need -= total * (total > 0 ? program.upper : program.lower)[column]!;
  });
  return proof;
}
