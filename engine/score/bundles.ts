import type { Model, Sum } from "../model/types";

/**
 * Picks that a score rewards together, such as one day plan in all four weeks, make a bundle: an `all` gate over
 * picks and smaller bundles. Here each pick and each bundle is a piece, and a schedule takes only its largest pieces.
 * A pick is then the sum of the pieces that hold it, so the gates need no rows of their own.
 */
export class Bundles {
  /** By variable: the bundle that holds it, or -1. */
  readonly parent: Int32Array;
  /** The variables that are pieces, parts before wholes. */
  readonly pieces: number[] = [];
  private readonly isPiece: Uint8Array;
  private readonly scratch: Float64Array;

  constructor(private readonly model: Model) {
    const count = model.picks.length + model.gates.length;
    this.parent = new Int32Array(count).fill(-1);
    this.isPiece = new Uint8Array(count);
    this.scratch = new Float64Array(count);
    for (let variable = 0; variable < count; variable++) {
      const gate = model.gates[variable - model.picks.length];
      const isFree = (input: number): boolean => input >= 0 && this.isPiece[input] === 1 && this.parent[input] === -1;
      if (gate && !(gate.kind === "all" && gate.inputs.length > 0 && gate.inputs.every(isFree))) continue;
      for (const input of gate?.inputs ?? []) this.parent[input] = variable;
      this.isPiece[variable] = 1;
      this.pieces.push(variable);
    }
  }

  partsOf(piece: number): readonly number[] {
    return this.model.gates[piece - this.model.picks.length]?.inputs ?? [];
  }

  picksOf(piece: number): number[] {
    return piece < this.model.picks.length ? [piece] : this.partsOf(piece).flatMap((part) => this.picksOf(part));
  }

  /** The largest pieces of a schedule. */
  largest(picks: readonly number[]): number[] {
    const on = new Set(picks);
    for (const piece of on) {
      const above = this.parent[piece]!;
      if (above >= 0 && this.partsOf(above).every((part) => on.has(part))) on.add(above);
    }
    return [...on].filter((piece) => !on.has(this.parent[piece]!));
  }

  /** The same sum over picks and bundles alone, or null if it needs a gate of another kind. */
  plain(sum: Sum): Sum | null {
    if (sum.vars.every((variable) => this.isPiece[variable])) return sum;
    const plain: Sum = { vars: [], coefs: [], constant: sum.constant };
    for (const [i, variable] of sum.vars.entries()) {
      const terms = this.isPiece[variable] ? [variable] : this.alternatives(variable);
      if (!terms) return null;
      for (const term of terms) this.gather(plain, term, sum.coefs[i]!);
    }
    return this.finish(plain);
  }

  /** A plain sum as a sum over largest pieces: each carries the coefficients of all that it holds. */
  overPieces(plain: Sum): Sum {
    const sum: Sum = { vars: [], coefs: [], constant: plain.constant };
    plain.vars.forEach((variable, i) => {
      for (let piece = variable; piece >= 0; piece = this.parent[piece]!) this.gather(sum, piece, plain.coefs[i]!);
    });
    return this.finish(sum);
  }

  /** The inputs of an `any` gate over picks of one cell. At most one is made, so the gate is their sum. */
  private alternatives(variable: number): readonly number[] | null {
    const { picks, gates, cells } = this.model;
    const { kind, inputs } = gates[variable - picks.length]!;
    const first = picks[inputs[0] ?? -1];
    const inCell = (input: number): boolean =>
      picks[input]?.person === first!.person && picks[input].period === first!.period;
    return kind === "any" && cells !== "any" && first && inputs.every(inCell) ? inputs : null;
  }

  private gather(sum: Sum, variable: number, coef: number): void {
    if (this.scratch[variable] === 0) sum.vars.push(variable);
    this.scratch[variable]! += coef;
  }

  private finish({ vars, constant }: Sum): Sum {
    const sum: Sum = { vars: [], coefs: [], constant };
    for (const variable of vars) {
      if (this.scratch[variable] === 0) continue;
      sum.vars.push(variable);
      sum.coefs.push(this.scratch[variable]!);
      this.scratch[variable] = 0;
    }
    return sum;
  }
}
