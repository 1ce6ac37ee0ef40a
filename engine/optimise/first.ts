import type { Budget } from "../budget";
import { loadSolvers } from "../linear/highs";
import { evaluate } from "../model/evaluate";
import { rounded, Search } from "../search/search";
import type { Thinned } from "../thin";
import { decide } from "./question";
import { Relaxation } from "./relaxation";

export type First = { status: "solved"; picks: number[] } | { status: "impossible" } | { status: "unknown" };

export interface FirstOptions {
  seed: number;
  budget: Budget;
  start?: readonly number[];
  /** Give up after this many rounds. */
  rounds?: number;
}

/** Any schedule that keeps the hard rows. The search goes first; then it, the LP and the MIP take ever longer turns. */
export async function findFirst(
  thinned: Thinned,
  { seed, budget, start, rounds = Infinity }: FirstOptions,
): Promise<First> {
  const { model, fixed } = thinned;
  const search = new Search(model, seed, { fixed, wishes: false });
  if (start) search.load(start);
  const steps = 200 + model.picks.length;
  let relaxation: Relaxation | undefined;
  let relaxed = false;
  try {
    for (let round = 0; ; round++) {
      if (search.repair(steps * 2 ** round, budget)) return { status: "solved", picks: search.picks() };
      if (budget.over() || round >= rounds) return { status: "unknown" };
      const means = { solvers: await loadSolvers(), seed: seed + round, budget, effort: 1000 * 2 ** round };
      if (!relaxed) {
        relaxation ??= new Relaxation(thinned, [], means.solvers, seed);
        const { bound, floors, guide, complete } = relaxation.ask({ ...means, limits: [], branching: true });
        if (bound === Infinity) return { status: "impossible" };
        if (guide) search.restore(rounded(guide, model, search.random));
        floors?.forEach((floor, index) => search.pinned[index]!.moveTo(floor));
        relaxed = complete;
        if (round < 3) continue;
      }
      const { bound, picks } = decide({ model }, means);
      if (bound === Infinity) return { status: "impossible" };
      if (picks && evaluate(model, picks).broken.length === 0) return { status: "solved", picks };
    }
  } finally {
    relaxation?.dispose();
  }
}
