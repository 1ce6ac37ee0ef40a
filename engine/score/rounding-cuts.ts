import type { Knapsack } from "./knapsacks";

/** The least by which a cut must be broken to be worth a row, with its largest useful step counted as 1. */
export const LEAST_BREACH = 0.03;
const SLACK = 1e-9;

/** Maps each coefficient, and the room, so that whole solutions of a knapsack still fit. */
type Rounding = (coef: number) => number;

/** The rounding of a knapsack that a fractional solution breaks most, if it breaks any. */
export function roundingCut({ vars, coefs, room }: Knapsack, values: Float64Array): Knapsack | null {
  const mass = new Map<number, number>();
  let fractional = false;
  vars.forEach((piece, i) => {
    const value = values[piece]!;
    if (value < 1e-6) return;
    fractional ||= value < 1 - 1e-6;
    mass.set(coefs[i]!, (mass.get(coefs[i]!) ?? 0) + value);
  });
  if (!fractional || !Number.isInteger(room) || !coefs.every(Number.isInteger)) return null;

  const sizes = [...mass.keys()].map(Math.abs);
  const divisors = new Set(sizes.flatMap((size) => [size, size / 2, size + 1, size - 0.5]).filter((by) => by > 1));
  const roundings = [...divisors].map((by) => mixedInteger(by, room));
  if (room > 0 && coefs.every((coef) => coef > 0)) {
    roundings.push(...sizes.filter((size) => 2 * size <= room).map((size) => byLeftover(size, room)));
    roundings.push(...[1, 2, 3, 4].map((parts) => byShare(parts, room)));
  }

  let best: Rounding | undefined;
  let most = LEAST_BREACH;
  for (const rounding of roundings) {
    let breach = -rounding(room);
    for (const [coef, value] of mass) breach += rounding(coef) * value;
    if (breach > most) [best, most] = [rounding, breach];
  }
  if (!best) return null;
  const rounded = coefs.map(best);
  return { vars: vars.filter((_, i) => rounded[i]), coefs: rounded.filter((coef) => coef), room: best(room) };
}

/** Mixed-integer rounding, after dividing by `by`. */
function mixedInteger(by: number, room: number): Rounding {
  const over = room / by - Math.floor(room / by + SLACK);
  return (coef) => {
    const whole = Math.floor(coef / by + SLACK);
    const more = coef / by - whole - over;
    return more > SLACK ? whole + more / (1 - over) : whole;
  };
}

/** Counts in units of `size`, and charges an item of over half the room for all the units that it shuts out. */
function byLeftover(size: number, room: number): Rounding {
  const units = Math.floor(room / size);
  return (coef) => {
    if (2 * coef === room) return units / 2;
    return 2 * coef < room ? Math.floor(coef / size) : units - Math.floor((room - coef) / size);
  };
}

/** Fekete and Schepers' function: only `parts` items fit that each take more than a share of one in `parts + 1`. */
function byShare(parts: number, room: number): Rounding {
  return (coef) => {
    const shares = coef * (parts + 1);
    return shares % room === 0 ? (coef * parts) / room : Math.floor(shares / room);
  };
}
