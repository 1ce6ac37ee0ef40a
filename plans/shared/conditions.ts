import type { Logic } from "@/engine/model/builder";
import type { Literal, Sum } from "@/engine/model/types";

/** Literals of which at most one holds. The condition holds if one does or, with `not`, if none does. */
export interface Condition {
  terms: readonly Literal[];
  not?: boolean;
}

export const when = (literal: Literal): Condition =>
  literal < 0 ? { terms: [~literal], not: true } : { terms: [literal] };

export const opposite = ({ terms, not }: Condition): Condition => ({ terms, not: !not });

export const literalOf = (logic: Logic, { terms, not }: Condition): Literal =>
  not ? ~logic.any(terms) : logic.any(terms);

/** A sum with a bound that it passes, by `units`, only when all the conditions hold. It needs no gate. */
export function notAll(logic: Logic, conditions: readonly Condition[], units = 1): { sum: Sum; max: number } {
  const literals: Literal[] = [];
  const signs: number[] = [];
  let needed = 0;
  for (const { terms, not } of conditions) {
    if (!not) needed++;
    for (const term of terms) {
      literals.push(term);
      signs.push(not ? -units : units);
    }
  }
  return { sum: logic.sum(literals, signs), max: (needed - 1) * units };
}

/** The most that a sum could come to, were its variables free. */
export const highestOf = ({ coefs, constant }: Sum): number =>
  coefs.reduce((total, coef) => total + Math.max(0, coef), constant);
