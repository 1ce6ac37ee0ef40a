import type { Literal, Model, Sum } from "../model/types";
import { FREE, freePart, type Fixed } from "../presolve";
import type { Cliques } from "./cliques";
import { column, combine, constant } from "./program";

/**
 * How a sum over columns may stand for a sum over variables. Under an upper bound it may be `OVER` the truth, under a
 * lower bound `UNDER` it. Either takes about half the rows of `EXACT`.
 */
export const OVER = 1;
export const UNDER = 2;
export const EXACT = 3;
export type Lean = 1 | 2 | 3;

const opposite = (lean: Lean): Lean => (lean === EXACT ? EXACT : lean === OVER ? UNDER : OVER);
const complement = (sum: Sum): Sum => ({ ...sum, coefs: sum.coefs.map((coef) => -coef), constant: 1 - sum.constant });

export interface GateSink {
  /** A 0/1 column that stands for `literal`. */
  addColumn(literal: Literal): number;
  addRow(sum: Sum, min: number, max: number): void;
}

interface Definition {
  /** The gate as `any` of these parts; an `all` gate is the opposite of `any` of its inputs' opposites. */
  parts: Literal[][];
  column?: number;
  written: number;
  sums: (Sum | undefined)[];
}

/** Writes gates as columns and rows, on first use. An `any` of inputs that exclude each other is just their sum. */
export class GateWriter {
  private readonly definitions = new Map<number, Definition>();

  constructor(
    private readonly model: Model,
    private readonly fixed: Fixed,
    private readonly cliques: Cliques,
    private readonly sink: GateSink,
  ) {}

  express(given: Sum, lean: Lean): Sum {
    const sum = freePart(given, this.fixed);
    if (sum.vars.every((variable) => variable < this.model.picks.length)) return sum;
    const terms = sum.vars.map((variable, i) => this.literal(variable, sum.coefs[i]! > 0 ? lean : opposite(lean)));
    const expressed = combine(terms, sum.coefs);
    expressed.constant += sum.constant;
    return expressed;
  }

  literal(literal: Literal, lean: Lean): Sum {
    if (literal < 0) return complement(this.literal(~literal, opposite(lean)));
    if (this.fixed[literal] !== FREE) return constant(this.fixed[literal]!);
    if (literal < this.model.picks.length) return column(literal);
    const gate = this.model.gates[literal - this.model.picks.length]!;
    if (gate.kind === "any") return this.any(literal, gate.inputs, lean);
    const opposites = gate.inputs.map((input) => ~input);
    return complement(this.any(~literal, opposites, opposite(lean)));
  }

  private any(self: Literal, given: Literal[], lean: Lean): Sum {
    const inputs = given.filter((input) => (input < 0 ? this.fixed[~input] !== 1 : this.fixed[input] !== 0));
    if (inputs.length === 0) return constant(0);
    let definition = this.definitions.get(self);
    if (!definition) {
      definition = { parts: this.cliques.partition(inputs), written: 0, sums: [] };
      this.definitions.set(self, definition);
    }
    const total = (literals: Literal[], side: Lean): Sum => combine(literals.map((one) => this.literal(one, side)));
    if (definition.parts.length === 1) return (definition.sums[lean] ??= total(inputs, lean));

    const own = column((definition.column ??= this.sink.addColumn(self)));
    const missing = lean & ~definition.written;
    definition.written |= lean;
    if (missing & OVER) {
      for (const part of definition.parts) this.sink.addRow(combine([own, total(part, OVER)], [1, -1]), 0, Infinity);
    }
    if (missing & UNDER) this.sink.addRow(combine([own, total(inputs, UNDER)], [1, -1]), -Infinity, 0);
    return own;
  }
}
