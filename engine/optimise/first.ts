import type { Budget } from "../budget";
import { loadSolvers } from "../linear/highs";
import { evaluate } from "../model/evaluate";
import type { Model } from "../model/types";
import type { Fixed } from "../presolve";
import { Search } from "../search/search";
import { Question, type Reply } from "./question";

export type First = { status: "solved"; picks: number[] } | { status: "impossible" } | { status: "unknown" };

export interface FirstOptions {
  seed: number;
  budget: Budget;
  start?: readonly number[];
  /** Give up after this many rounds. */
  rounds?: number;
}

/** Any schedule that keeps the hard rows. The search goes first; then it, the LP and the MIP take longer and longer turns. */
export async function findFirst(model: Model, fixed: Fixed, options: FirstOptions): Promise<First> {
  const { seed, budget, start, rounds = Infinity } = options;
  const search = new Search(model, seed, { fixed, wishes: false });
  if (start) search.load(start);
  const steps = 200 + model.picks.length;
  let question: Question | undefined;
  let relaxed = false;
  for (let round = 0; ; round++) {
    if (search.repair(steps * 2 ** round, budget)) return { status: "solved", picks: search.picks() };
    if (budget.over() || round >= rounds) return { status: "unknown" };
    const means = { solvers: await loadSolvers(), seed: seed + round, budget, effort: 500 * 2 ** round };
    question ??= new Question({ model });
    const reply: Reply = relaxed ? question.decide(means) : question.relax(means);
    if (reply.bound === Infinity) return { status: "impossible" };
    if (reply.picks && evaluate(model, reply.picks).broken.length === 0)
      return { status: "solved", picks: reply.picks };
    relaxed ||= reply.complete || round >= 2;
    reply.floors?.forEach((floor, index) => search.pinned[index]!.moveTo(floor));
  }
}
