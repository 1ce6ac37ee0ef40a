import { unlessOutOfTime, type Budget } from "../budget";
import { loadSolvers } from "../linear/highs";
import { evaluate } from "../model/evaluate";
import type { Model } from "../model/types";
import type { Fixed } from "../presolve";
import { rounded, Search } from "../search/search";
import { thin } from "../thin";
import { decide } from "./question";
import { Relaxation } from "./relaxation";

export type First = { status: "solved"; picks: number[] } | { status: "impossible" } | { status: "unknown" };

const UNKNOWN: First = { status: "unknown" };

export interface FirstOptions {
  seed: number;
  budget: Budget;
  start?: readonly number[];
}

/** Any schedule that keeps the hard rows. The search goes first; then it, the LP and the MIP take ever longer turns. */
export async function findFirst(model: Model, fixed: Fixed, { seed, budget, start }: FirstOptions): Promise<First> {
  const search = new Search(model, seed, { fixed, wishes: false });
  if (start) search.load(start);
  // Nearly every schedule comes within this first turn. A longer one would only delay the proof that there is none.
  if (search.repair(stepsFor(model), budget)) return { status: "solved", picks: search.picks() };
  return unlessOutOfTime(() => persist(search, seed, budget), UNKNOWN);
}

const stepsFor = (model: Model): number => 300 + (model.picks.length >> 2);

async function persist(search: Search, seed: number, budget: Budget): Promise<First> {
  budget.check();
  const thinned = thin(search.model);
  if (!thinned) return { status: "impossible" };
  const { model } = thinned;
  const tools = { solvers: await loadSolvers(), seed, budget };
  const relaxation = new Relaxation(thinned, [], tools);
  try {
    for (let round = 0, relaxed = false; !budget.over(); round++) {
      const effort = 1000 * 2 ** round;
      if (relaxed || round > 2) {
        const { bound, picks } = decide({ model }, { ...tools, seed: seed + round, effort });
        if (bound === Infinity) return { status: "impossible" };
        if (picks && evaluate(model, picks).broken.length === 0) return { status: "solved", picks };
      }
      if (!relaxed) {
        const { bound, floors, guide, complete } = relaxation.ask({ limits: [], branching: true, budget, effort });
        if (bound === Infinity) return { status: "impossible" };
        if (guide) search.restore(rounded(guide, model, search.random));
        floors?.forEach((floor, index) => search.pinned[index]!.moveTo(floor));
        relaxed = complete;
      }
      if (search.repair(stepsFor(model) * 2 ** (round + 3), budget)) return { status: "solved", picks: search.picks() };
    }
    return UNKNOWN;
  } finally {
    relaxation.dispose();
  }
}
