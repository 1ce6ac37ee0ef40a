import { TOLERANCE, type Literal, type Row } from "../model/types";

/** Whether a row is hard, and lets at most one of its several variables be 1. */
export function isClique({ sum, max, weight }: Row): boolean {
  const room = max - sum.constant + TOLERANCE;
  return weight === undefined && sum.vars.length > 1 && sum.coefs.every((coef) => coef > 0 && 2 * coef > room);
}

/** Sets of variables of which at most one is 1, as some hard rows say. */
export class Cliques {
  private readonly of = new Map<number, number[]>();

  constructor(rows: readonly Row[]) {
    rows.forEach((row, index) => {
      if (!isClique(row)) return;
      for (const variable of row.sum.vars) {
        const known = this.of.get(variable);
        if (known) known.push(index);
        else this.of.set(variable, [index]);
      }
    });
  }

  /** Splits literals into few parts, with at most one true literal in each. */
  partition(literals: readonly Literal[]): Literal[][] {
    const shared = new Map<number, Literal[]>();
    for (const literal of literals) {
      for (const clique of this.of.get(literal) ?? []) {
        const members = shared.get(clique);
        if (members) members.push(literal);
        else shared.set(clique, [literal]);
      }
    }
    const left = new Set(literals);
    const parts: Literal[][] = [];
    let candidates = [...shared.values()];
    while ((candidates = candidates.filter((members) => members.length > 1)).length > 0) {
      const largest = candidates.reduce((best, members) => (members.length > best.length ? members : best));
      parts.push(largest);
      for (const literal of largest) left.delete(literal);
      candidates = candidates.map((members) => members.filter((literal) => left.has(literal)));
    }
    return [...parts, ...[...left].map((literal) => [literal])];
  }
}
