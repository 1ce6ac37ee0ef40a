import type { Budget } from "../budget";
import { loadSolvers, type Solvers } from "../linear/highs";
import { evaluate, valueOf } from "../model/evaluate";
import { TOLERANCE, type Model, type Sum } from "../model/types";
import { Random } from "../random";
import { commonStep, FINEST_STEP, roundDown } from "../steps";
import type { Task } from "../strategy";
import { knapsacksOf, slotKnapsacks, wholeKnapsacks, type Knapsack } from "./knapsacks";
import { dense } from "./matrix";
import { formOf, packingOf, type Form, type Packing } from "./packing";

export interface Means {
  solvers: Solvers;
  budget: Budget;
  random: Random;
  onPicks?(picks: number[]): void;
}

/** The search for a packing's highest aim less cost: what its tools share, the best schedule so far, and the bound. */
export class Quest {
  best?: { picks: number[]; pieces: number[]; value: number };
  /** No schedule is worth more. */
  bound: number;
  /** The usable pieces. */
  readonly pieces: number[];
  /** By piece. */
  readonly picksOf: number[][] = [];
  readonly slotsOf: number[][] = [];
  readonly gains: Float64Array;
  readonly knapsacks: Knapsack[];
  readonly slotRows: Knapsack[];
  readonly wholes: Knapsack[];
  /** What filling one slot well is typically worth. Temperatures and thresholds are fractions of it. */
  readonly unit: number;
  /** Two schedules' values differ by a multiple of this. */
  readonly step: number;

  constructor(
    readonly packing: Packing,
    readonly aim: Form,
    readonly means: Means,
  ) {
    const { bundles, usable, slotOf, limits } = packing;
    this.knapsacks = knapsacksOf(packing);
    this.slotRows = slotKnapsacks(packing);
    this.wholes = wholeKnapsacks(packing, aim);
    this.pieces = bundles.pieces.filter((piece) => usable[piece]);
    for (const piece of this.pieces) {
      this.picksOf[piece] = bundles.picksOf(piece);
      this.slotsOf[piece] = this.picksOf[piece].map((pick) => slotOf[pick]!);
    }
    this.gains = dense(aim.pieces, usable.length);
    const share = (piece: number): number => this.gains[piece]! / this.slotsOf[piece]!.length;
    const most = this.slotRows.reduce((sum, { vars }) => sum + vars.reduce((top, p) => Math.max(top, share(p)), 0), 0);
    const preferences = limits.filter(({ weight }) => weight !== undefined);
    const costs = preferences.flatMap(({ plain, min, max, weight }) =>
      [min, max, plain.constant, ...new Set(plain.coefs)].map((number) => number * weight!),
    );
    this.step = commonStep([aim.plain.constant, ...new Set(aim.plain.coefs), ...costs]);
    this.unit = Math.max(most / Math.max(1, packing.slots.length), this.step > FINEST_STEP ? this.step : 0.01);
    this.bound = roundDown(aim.plain.constant + most, this.step);
  }

  get proved(): boolean {
    return !!this.best && this.best.value >= this.bound - 10 * TOLERANCE;
  }

  get over(): boolean {
    return this.proved || this.means.budget.over();
  }

  /** Keeps a schedule that holds every hard row and is no worse than the best. */
  offer(picks: number[]): void {
    const { values, broken, cost } = evaluate(this.packing.model, picks);
    const value = valueOf(this.aim.plain, values) - cost;
    const lead = value - (this.best?.value ?? -Infinity);
    if (broken.length > 0 || lead < -TOLERANCE) return;
    this.best = { picks, value, pieces: this.packing.bundles.largest(picks) };
    if (lead > TOLERANCE) this.means.onPicks?.(picks);
  }

  /** Takes a solver's bound, which may be a hair too low through its tolerances. */
  tighten(bound: number): void {
    const margin = this.step > FINEST_STEP ? Math.min(this.step / 2, 1e-4 + 1e-8 * Math.abs(bound)) : 0;
    this.bound = Math.min(this.bound, roundDown(bound + margin, this.step));
  }
}

/** The quest for a model's highest `sum` less cost, or null if they are not of the shape for it. */
export async function questFor(
  model: Model,
  sum: Sum,
  { budget, seed, onPicks }: Pick<Task, "budget" | "seed" | "onPicks">,
): Promise<Quest | null> {
  const solvers = await loadSolvers();
  const packing = packingOf(model);
  const aim = packing && formOf(packing.bundles, sum);
  return aim && new Quest(packing, aim, { solvers, budget, onPicks, random: new Random(seed) });
}

export const withoutPreferences = (model: Model): Model => ({
  ...model,
  rows: model.rows.filter(({ weight }) => weight === undefined),
});
