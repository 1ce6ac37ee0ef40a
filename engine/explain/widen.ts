import type { Model } from "../model/types";
import type { Proof, Source } from "./proof";

const NOISE = 1e-9;

/**
 * A proof that three shifts cannot be staffed by two people uses those two people's "one at a time" rows. With every
 * such row to hand in their place, it shows the same of any two people, and the solver need not be asked again.
 */
export class Widener {
  /** For each pick, the permanent rows that allow it or another pick, and not both. */
  private readonly cliquesOf: number[][];
  private readonly cliques = new Set<number>();

  constructor(
    private readonly model: Model,
    permanent: (row: number) => boolean,
  ) {
    this.cliquesOf = model.picks.map(() => []);
    model.rows.forEach(({ sum, max }, row) => {
      if (max - sum.constant !== 1 || !permanent(row) || !this.overPicks(row)) return;
      if (sum.coefs.some((coef) => coef !== 1)) return;
      this.cliques.add(row);
      for (const pick of sum.vars) this.cliquesOf[pick]!.push(row);
    });
  }

  /** A valid sum, which may fall short no longer. Null unless the proof is made of rows over picks alone. */
  widen(proof: Proof): Proof | null {
    if (proof.spreads.length || !proof.terms.every(({ row }) => this.overPicks(row))) return null;
    const terms = proof.terms.filter(({ row, factor }) => factor > 0 || !this.cliques.has(row));
    const totals = new Map<number, number>();
    let need = 0;
    for (const { row, factor, amount } of terms) {
      const { vars, coefs } = this.model.rows[row]!.sum;
      vars.forEach((pick, i) => totals.set(pick, (totals.get(pick) ?? 0) + factor * coefs[i]!));
      need += amount;
    }
    for (const [pick, total] of totals) if (total <= NOISE) totals.delete(pick);
    return { terms, spreads: [], need, sources: this.grouped(totals) };
  }

  private overPicks(row: number): boolean {
    return this.model.rows[row]!.sum.vars.every((variable) => variable < this.model.picks.length);
  }

  /** Takes, for each pick in turn, its one person's clique that holds the most of those left. */
  private grouped(totals: Map<number, number>): Source[] {
    const { rows, picks } = this.model;
    const sources: Source[] = [];
    for (const [first] of totals) {
      let best: { clique?: number; members: number[] } = { members: [first] };
      for (const clique of this.cliquesOf[first]!) {
        const members = rows[clique]!.sum.vars.filter((pick) => totals.has(pick));
        const personal = members.every((pick) => picks[pick]!.person === picks[first]!.person);
        if (personal && members.length > best.members.length) best = { clique, members };
      }
      const group = best.members.map((pick) => ({ pick, yields: totals.get(pick)!, clique: best.clique }));
      sources.push(...group.sort((a, b) => b.yields - a.yields));
      for (const pick of best.members) totals.delete(pick);
    }
    return sources;
  }
}
