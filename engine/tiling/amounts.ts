import { commonStep } from "../steps";
import type { Flat } from "./flatten";

/** The amounts from which an aim's value is made. The aim after the last of `flat.aims` is the cost. */
function amountsOf({ aims, prices, rows }: Flat, aim: number): Set<number> {
  const amounts = new Set(aims[aim]?.coefs ?? prices);
  for (const { weight, coefs, min, max } of aim < aims.length ? [] : rows) {
    if (weight) for (const amount of [1, ...coefs, min, max]) amounts.add(weight * amount);
  }
  return amounts;
}

/** Every value of the aim is a multiple of this. */
export const grainOf = (flat: Flat, aim: number): number => commonStep(amountsOf(flat, aim));

/** The smallest amount in the aim: what the search weighs against one unit of a broken row. */
export function unitOf(flat: Flat, aim: number): number {
  const sizes = [...amountsOf(flat, aim)].map(Math.abs).filter((size) => size > 0 && size < Infinity);
  return sizes.length ? Math.min(...sizes) : 1;
}
