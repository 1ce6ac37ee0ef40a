import type { Budget } from "../budget";
import type { Model } from "../model/types";
import { unitOf } from "../steps";
import { RandomMoves } from "./random-moves";
import type { Search } from "./search";
import { COST, HARD } from "./state";

/** Temperatures, as parts of the lightest preference and of the heaviest. */
const COLDEST = 0.15;
const HOTTEST = 0.2;
const MOVES_A_REWEIGHING = 2000;

export interface Annealing {
  moves: number;
  /** From 0 to 1: how far up the range of temperatures it starts. */
  heat: number;
  budget: Budget;
}

/**
 * Simulated annealing on the cost. Hard rows may break on the way, and grow heavier while they stay broken.
 * Returns the cheapest valid schedule that it met after leaving the first.
 */
export function anneal(search: Search, { moves, heat, budget }: Annealing): Uint8Array | null {
  const { state, weights, random } = search;
  const broken = state.outside[HARD]!;
  const { lightest, heaviest } = preferenceWeights(search.model);
  const coldest = COLDEST * lightest;
  const hottest = coldest * (Math.max(HOTTEST * heaviest, lightest) / coldest) ** heat;
  const proposer = new RandomMoves(state, search.layout, random);
  const taken = new Int32Array(state.stack.length);
  let best: Uint8Array | null = null;
  let lowest = Infinity;
  let temperature = hottest;

  for (let move = 0; move < moves; move++) {
    if (move % MOVES_A_REWEIGHING === 0) {
      if (budget.over()) break;
      temperature = hottest * (coldest / hottest) ** (move / moves);
      for (const row of broken.toArray()) if (state.excess(row) !== 0) weights.raise(row, 0.2);
      weights.fade(0.98);
    }
    proposer.propose();
    const length = state.depth;
    if (length === 0) continue;
    const delta = heaviest * state.change[HARD]! + state.change[COST]!;
    state.popTo(0);
    if (delta > 0 && (delta > 20 * temperature || random.next() >= Math.exp(-delta / temperature))) continue;
    for (let i = 0; i < length; i++) taken[i] = state.stack[i]!;
    for (let i = 0; i < length; i++) state.commit(taken[i]!);
    for (const limit of search.shares) limit.follow();
    if (broken.size === 0 && state.totals[COST]! < lowest && (move > moves / 4 || heat < 0.3)) {
      lowest = state.totals[COST]!;
      best = search.snapshot();
    }
  }
  if (broken.size > 0 && search.repair(2000, budget) && state.totals[COST]! < lowest) return search.snapshot();
  return best;
}

/** The least and the most that one pick can cost under one preference. */
export function preferenceWeights(model: Model): { lightest: number; heaviest: number } {
  let lightest = Infinity;
  let heaviest = 0;
  for (const { sum, weight } of model.rows) {
    if (weight === undefined) continue;
    for (const coef of sum.coefs) lightest = Math.min(lightest, weight * Math.abs(coef));
    heaviest = Math.max(heaviest, weight * unitOf(sum));
  }
  return lightest < Infinity ? { lightest, heaviest } : { lightest: 1, heaviest: 1 };
}
