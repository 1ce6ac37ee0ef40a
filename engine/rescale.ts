import { rangeOf } from "./linear/program";
import type { Model, Row } from "./model/types";
import { commonStep, FINEST_STEP } from "./steps";

/** The engine's tolerances are absolute, so it is given weights of an ordinary size that rank schedules the same way. */
export interface Rescaled {
  model: Model;
  /** What a score was multiplied by. */
  factor: number;
  /** False if the weights lie too far apart for the lightest to be seen. */
  exact: boolean;
}

/** The ratio of the heaviest weight to the finest difference that the solvers still tell apart. */
const WIDEST_RATIO = 1e10;
/** Weights up to this, and no finer than its inverse square root, are left as they are. */
const ORDINARY = 1e6;

const tidy = (value: number): number => Number(value.toPrecision(13));
const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);

export function rescale(model: Model): Rescaled {
  const { score } = model;
  const preferences = model.rows.filter(({ weight }) => weight);
  const given = new Set([...preferences.map(({ weight }) => weight!), ...(score?.coefs.map(Math.abs) ?? [])]);
  const weights = [...given].filter((weight) => weight > 0).sort((a, b) => a - b);
  const isOrdinary = (weight: number): boolean =>
    weight <= ORDINARY && Number.isInteger(tidy(weight * ORDINARY ** 0.5));
  if (weights.every(isOrdinary)) return { model, factor: 1, exact: true };

  const ranked = score ? weights : closeGaps(weights, preferences);
  const factor = factorFor(ranked);
  const scaled = new Map(weights.map((weight, at) => [weight, tidy(ranked[at]! * factor)]));
  const rows = model.rows.map((row) => (row.weight ? { ...row, weight: scaled.get(row.weight) } : row));
  const gain = score && {
    vars: score.vars,
    coefs: score.coefs.map((coef) => tidy(coef * factor)),
    constant: tidy(score.constant * factor),
  };
  return { model: { ...model, rows, score: gain }, factor, exact: ranked.at(-1)! / ranked[0]! <= WIDEST_RATIO };
}

/** The number that all of these rising weights are whole multiples of, if it is not too fine. */
function stepOf(weights: readonly number[]): number | undefined {
  const heaviest = weights.at(-1)!;
  for (let digits = 0; digits < 12; digits++) {
    const unit = 10 ** (Math.floor(Math.log10(heaviest)) - digits);
    const whole = weights.map((weight) => tidy(weight / unit));
    if (!whole.every(Number.isInteger)) continue;
    const step = unit * whole.reduce(gcd);
    return heaviest / step <= WIDEST_RATIO ? step : undefined;
  }
  return undefined;
}

/** Makes weights whole where they have a step. Others are made large enough for a billionth of the heaviest to show. */
function factorFor(weights: readonly number[]): number {
  const [lightest, heaviest, step] = [weights[0]!, weights.at(-1)!, stepOf(weights)];
  return step ? 1 / step : Math.min(Math.max(1e4 / heaviest, 1 / lightest), WIDEST_RATIO / heaviest);
}

/** Where any gain on the heavier weights outweighs all that the lighter could cost, a smaller gap says the same. */
function closeGaps(weights: readonly number[], preferences: readonly Row[]): number[] {
  const furthest = new Map<number, number>();
  const amounts = new Set<number>();
  for (const { sum, min, max, weight } of preferences) {
    const { lowest, highest } = rangeOf(sum);
    furthest.set(weight!, (furthest.get(weight!) ?? 0) + Math.max(0, min - lowest, highest - max));
    for (const amount of [...sum.coefs, min - sum.constant, max - sum.constant]) amounts.add(amount);
  }
  const grain = commonStep(amounts);
  if (grain <= FINEST_STEP) return [...weights];

  const close = (some: readonly number[]): number[] => {
    const most = (sizes: readonly number[]): number =>
      sizes.reduce((sum, size, at) => sum + size * furthest.get(some[at]!)!, 0);
    for (let cut = 1; cut < some.length; cut++) {
      if (some[cut]! < 2 * some[cut - 1]!) continue;
      const [light, heavy] = [some.slice(0, cut), some.slice(cut)];
      if ((stepOf(heavy) ?? 0) * grain <= 1.001 * most(light)) continue;
      const lower = close(light);
      const lift = Math.ceil(Math.max(most(lower) / grain, lower.at(-1)!)) + 1;
      return [...lower, ...close(heavy).map((weight) => weight * lift)];
    }
    const factor = factorFor(some);
    return some.map((weight) => tidy(weight * factor));
  };
  return close(weights);
}
