import { TOLERANCE, type Model, type Sum } from "../model/types";
import { freePart, rangeWithin, type Fixed } from "../presolve";
import type { Aim } from "./aims";

/** A value that `aim` cannot go below, by counting alone. */
export function countingBound(model: Model, fixed: Fixed, aim: Aim): number {
  if (aim.kind === "sum") return sumBound(model, fixed, aim.sum);
  if (aim.kind === "imbalance") return aim.enough;
  if (aim.kind === "spread") {
    const gaps = aim.groups.map((members) => {
      const ranges = members.map(({ sum }) => rangeWithin(sum, fixed));
      return Math.max(...ranges.map(({ lowest }) => lowest)) - Math.min(...ranges.map(({ highest }) => highest));
    });
    return Math.max(0, ...gaps);
  }
  return model.rows.reduce((cost, { sum, min, max, weight }) => {
    if (weight === undefined) return cost;
    const { lowest, highest } = rangeWithin(sum, fixed);
    return cost + weight * Math.max(0, lowest - max, min - highest);
  }, 0);
}

/** Each term at its best, less what rows that cap a count put out of reach. No term is claimed by two rows. */
function sumBound(model: Model, fixed: Fixed, whole: Sum): number {
  const sum = freePart(whole, fixed);
  const gains = new Float64Array(fixed.length);
  sum.vars.forEach((variable, i) => (gains[variable] = Math.max(0, -sum.coefs[i]!)));
  let bound = rangeWithin(sum, fixed).lowest;
  if (bound === sum.constant) return bound;

  const caps: { vars: number[]; cap: number }[] = [];
  for (const { sum: row, max, weight } of model.rows) {
    if (weight !== undefined || max === Infinity) continue;
    const vars = row.vars.filter((variable) => gains[variable]! > 0);
    if (vars.length < 2 || row.coefs.some((coef) => coef !== 1)) continue;
    const cap = Math.max(0, Math.floor(max - rangeWithin(row, fixed).lowest + TOLERANCE));
    if (cap < vars.length) caps.push({ vars, cap });
  }
  for (const { vars, cap } of caps.sort((a, b) => a.cap / a.vars.length - b.cap / b.vars.length)) {
    const unclaimed = vars.map((variable) => gains[variable]!).sort((a, b) => b - a);
    if (unclaimed[cap] === 0) continue;
    for (const gain of unclaimed.slice(cap)) bound += gain;
    for (const variable of vars) gains[variable] = 0;
  }
  return bound;
}
