import { TOLERANCE, type Sum } from "./model/types";

/** Differences smaller than this are not worth telling apart, and are close to the solver's own tolerances. */
export const FINEST_STEP = 1e-5;

/** The largest number that divides all of `numbers`; 1 if they are all 0. */
export function commonStep(numbers: Iterable<number>): number {
  let step = 0;
  for (const number of numbers) {
    let rest = Math.abs(number);
    if (rest === step || !Number.isFinite(rest)) continue;
    while (rest > 1e-8) [step, rest] = [rest, step % rest];
    if (step > 0 && step < FINEST_STEP) return FINEST_STEP;
  }
  return step || 1;
}

/** The largest multiple of `step` that is not above `value`. The finest step divides nothing, and rounds nothing. */
export const roundDown = (value: number, step: number): number =>
  step > FINEST_STEP ? Math.floor((value + TOLERANCE) / step) * step : value;

/** Any two of these sums differ by a multiple of this. */
export const stepAmong = (sums: readonly Sum[]): number =>
  commonStep(sums.flatMap((sum) => [sum.constant, ...new Set(sum.coefs)]));

/** The most that one variable moves a sum. */
export function unitOf(sum: Sum): number {
  let unit = 0;
  for (let i = 0; i < sum.coefs.length; i++) unit = Math.max(unit, Math.abs(sum.coefs[i]!));
  return unit || 1;
}
