import { TOLERANCE } from "../model/types";
import type { Knapsack } from "./knapsacks";
import { byVariable, type ByVariable } from "./matrix";
import { LEAST_BREACH } from "./rounding-cuts";

/** Finds sets of pieces of which no two fit together, and of which a fractional solution takes more than one. */
export class CliqueCuts {
  private readonly knapsacks: Knapsack[];
  private readonly within: ByVariable;
  private readonly known = new Map<number, Uint32Array>();

  constructor(
    knapsacks: Knapsack[],
    private readonly variables: number,
  ) {
    this.knapsacks = knapsacks.filter(
      ({ coefs, room }) => coefs.every((c) => c > 0) && coefs.some((c) => 2 * c > room),
    );
    this.within = byVariable(this.knapsacks, variables);
  }

  /** `spare` lists the pieces that may be added to a cut to strengthen it, the most promising first. */
  find(values: Float64Array, spare: readonly number[]): Knapsack[] {
    const used = spare.filter((piece) => values[piece]! > 1e-6 && values[piece]! < 1 - 1e-6);
    used.sort((a, b) => values[b]! - values[a]!);
    const cuts: Knapsack[] = [];
    const inCut = new Set<number>();
    for (const seed of used) {
      if (inCut.has(seed)) continue;
      const rivals = used.filter((piece) => has(this.rivalsOf(seed), piece));
      const clique = this.heaviest([seed], rivals, values, 1 + LEAST_BREACH - values[seed]!, { tries: 200 });
      if (!clique) continue;
      for (const piece of clique) inCut.add(piece);
      const vars = this.grown(clique, spare);
      cuts.push({ vars, coefs: vars.map(() => 1), room: 1 });
    }
    return cuts;
  }

  /** Adds rivals of the whole clique to it until they weigh more than `short`. */
  private heaviest(
    clique: number[],
    rivals: number[],
    values: Float64Array,
    short: number,
    left: { tries: number },
  ): number[] | null {
    if (short < 0) return clique;
    let weight = rivals.reduce((sum, piece) => sum + values[piece]!, 0);
    for (const [i, piece] of rivals.entries()) {
      if (weight <= short || left.tries-- <= 0) break;
      const next = rivals.slice(i + 1).filter((other) => has(this.rivalsOf(piece), other));
      const found = this.heaviest([...clique, piece], next, values, short - values[piece]!, left);
      if (found) return found;
      weight -= values[piece]!;
    }
    return null;
  }

  private grown(clique: number[], spare: readonly number[]): number[] {
    const members: number[] = [];
    const common = this.rivalsOf(clique[0]!).slice();
    const join = (piece: number): void => {
      members.push(piece);
      const rivals = this.rivalsOf(piece);
      for (let word = 0; word < common.length; word++) common[word]! &= rivals[word]!;
    };
    clique.forEach(join);
    for (const piece of spare) if (has(common, piece)) join(piece);
    return members;
  }

  /** A bit for each piece that cannot be taken with this one. */
  private rivalsOf(piece: number): Uint32Array {
    let rivals = this.known.get(piece);
    if (rivals) return rivals;
    rivals = new Uint32Array((this.variables + 31) >> 5);
    const { starts, rows, coefs: sizes } = this.within;
    for (let k = starts[piece]!; k < starts[piece + 1]!; k++) {
      const { vars, coefs, room } = this.knapsacks[rows[k]!]!;
      const left = room - sizes[k]! + TOLERANCE;
      for (let i = 0; i < vars.length; i++) if (coefs[i]! > left) rivals[vars[i]! >> 5]! |= 1 << vars[i]!;
    }
    rivals[piece >> 5]! &= ~(1 << piece);
    if (this.known.size * rivals.byteLength > 1e8) this.known.clear();
    this.known.set(piece, rivals);
    return rivals;
  }
}

const has = (bits: Uint32Array, piece: number): boolean => ((bits[piece >> 5]! >>> piece) & 1) === 1;
