import { TOLERANCE, type Literal, type Model, type Row, type Sum } from "./model/types";

/** For each variable: 0, 1 or `FREE`. */
export type Fixed = Int8Array;
export const FREE = -1;

/** Each pass reads the whole model, and later ones find little. */
const MOST_PASSES = 6;

export const nothingFixed = (model: Model): Fixed => new Int8Array(model.picks.length + model.gates.length).fill(FREE);

/**
 * Fixes the picks that the hard rows leave no choice about, and the gates that follow from those picks.
 * Null is a proof that the rows cannot all hold. `fixed` may come with some picks already set.
 */
export function propagate(model: Model, fixed = nothingFixed(model)): Fixed | null {
  const propagation = new Propagation(model, fixed);
  let open = model.rows.filter((row) => row.weight === undefined);
  for (let pass = 0; pass < MOST_PASSES && propagation.changed; pass++) {
    propagation.changed = false;
    propagation.forward();
    open = open.filter((row) => propagation.row(row));
    propagation.backward();
    if (propagation.failed) return null;
  }
  // A gate that a row demands is not a constant: its inputs must still be made to agree.
  fixed.fill(FREE, model.picks.length);
  propagation.forward();
  return fixed;
}

/** The lowest and highest that a sum can be. */
export function rangeWithin({ vars, coefs, constant }: Sum, fixed: Fixed): { lowest: number; highest: number } {
  let lowest = constant;
  let highest = constant;
  for (let i = 0; i < vars.length; i++) {
    const value = fixed[vars[i]!]!;
    if (value === 0) continue;
    if (value === 1 || coefs[i]! < 0) lowest += coefs[i]!;
    if (value === 1 || coefs[i]! > 0) highest += coefs[i]!;
  }
  return { lowest, highest };
}

export function canBreak({ sum, min, max }: Row, fixed: Fixed): boolean {
  const { lowest, highest } = rangeWithin(sum, fixed);
  return lowest < min - TOLERANCE || highest > max + TOLERANCE;
}

/** The same sum with its fixed variables folded into the constant. */
export function freePart(sum: Sum, fixed: Fixed): Sum {
  const part: Sum = { vars: [], coefs: [], constant: sum.constant };
  for (let i = 0; i < sum.vars.length; i++) {
    const value = fixed[sum.vars[i]!];
    if (value === 1) part.constant += sum.coefs[i]!;
    if (value !== FREE) continue;
    part.vars.push(sum.vars[i]!);
    part.coefs.push(sum.coefs[i]!);
  }
  return part;
}

class Propagation {
  changed = true;
  failed = false;

  constructor(
    private readonly model: Model,
    private readonly fixed: Fixed,
  ) {}

  /** Returns whether the row can still be broken. */
  row({ sum: { vars, coefs, constant }, min, max }: Row): boolean {
    const { fixed } = this;
    let lowest = constant;
    let highest = constant;
    let largest = 0;
    for (let i = 0; i < vars.length; i++) {
      const value = fixed[vars[i]!]!;
      if (value === 0) continue;
      const coef = coefs[i]!;
      if (value === 1 || coef < 0) lowest += coef;
      if (value === 1 || coef > 0) highest += coef;
      if (value === FREE) largest = Math.max(largest, Math.abs(coef));
    }
    const headroom = max - lowest + TOLERANCE;
    const legroom = highest - min + TOLERANCE;
    if (headroom < 0 || legroom < 0) this.failed = true;
    else if (largest > Math.min(headroom, legroom)) {
      for (let i = 0; i < vars.length; i++) {
        if (fixed[vars[i]!] !== FREE) continue;
        const raises = coefs[i]! > 0 ? vars[i]! : ~vars[i]!;
        if (Math.abs(coefs[i]!) > headroom) this.demand(~raises);
        if (Math.abs(coefs[i]!) > legroom) this.demand(raises);
      }
    }
    return lowest < min || highest > max;
  }

  /** Settles gates from their inputs. */
  forward(): void {
    const { gates, picks } = this.model;
    for (let index = 0; index < gates.length; index++) {
      const { kind, inputs } = gates[index]!;
      const deciding = kind === "any" ? 1 : 0;
      let value = 1 - deciding;
      for (let i = 0; i < inputs.length && value !== deciding; i++) {
        const input = this.valueOf(inputs[i]!);
        if (input !== 1 - deciding) value = input;
      }
      if (value !== FREE) this.demand(value ? picks.length + index : ~(picks.length + index));
    }
  }

  /** Settles inputs from their gates. */
  backward(): void {
    const { gates, picks } = this.model;
    for (let index = gates.length - 1; index >= 0; index--) {
      const value = this.fixed[picks.length + index]!;
      if (value === FREE) continue;
      const { kind, inputs } = gates[index]!;
      const allMustAgree = value === (kind === "all" ? 1 : 0);
      const able = allMustAgree ? inputs : inputs.filter((input) => this.valueOf(input) !== 1 - value);
      if (allMustAgree || able.length === 1) for (const input of able) this.demand(value ? input : ~input);
    }
  }

  private valueOf(literal: Literal): number {
    const value = this.fixed[literal < 0 ? ~literal : literal]!;
    return literal < 0 && value !== FREE ? 1 - value : value;
  }

  private demand(literal: Literal): void {
    const value = this.valueOf(literal);
    if (value === 0) this.failed = true;
    if (value !== FREE) return;
    this.fixed[literal < 0 ? ~literal : literal] = literal < 0 ? 0 : 1;
    this.changed = true;
  }
}
