import type { Gate, Literal, Pick, Sum } from "./types";

/** Makes the gates and sums over a fixed list of picks. Constants are folded, and equal gates are shared. */
export class Logic {
  readonly gates: Gate[] = [{ kind: "all", inputs: [] }];
  readonly yes: Literal;
  readonly no: Literal;
  private readonly known = new Map<string, Literal>();

  constructor(readonly picks: Pick[]) {
    this.yes = picks.length;
    this.no = ~this.yes;
  }

  all(inputs: readonly Literal[]): Literal {
    return this.gate("all", inputs, this.yes);
  }

  any(inputs: readonly Literal[]): Literal {
    return this.gate("any", inputs, this.no);
  }

  /** `Σ weights[i] · literals[i]`; a missing weight is 1. */
  sum(literals: readonly Literal[], weights?: readonly number[]): Sum {
    const sum: Sum = { vars: [], coefs: [], constant: 0 };
    let rising = true;
    let last = -1;
    for (let i = 0; i < literals.length; i++) {
      const literal = literals[i]!;
      const weight = weights?.[i] ?? 1;
      if (literal === this.no || weight === 0) continue;
      if (literal === this.yes || literal < 0) sum.constant += weight;
      if (literal === this.yes) continue;
      const variable = literal < 0 ? ~literal : literal;
      rising &&= variable > last;
      last = variable;
      sum.vars.push(variable);
      sum.coefs.push(literal < 0 ? -weight : weight);
    }
    return rising ? sum : addSums([sum]);
  }

  private gate(kind: Gate["kind"], given: readonly Literal[], neutral: Literal): Literal {
    const distinct = new Set(given);
    distinct.delete(neutral);
    if (distinct.has(~neutral) || given.some((input) => input !== neutral && distinct.has(~input))) return ~neutral;
    const inputs = [...distinct].sort((a, b) => a - b);
    if (inputs.length <= 1) return inputs[0] ?? neutral;
    const key = kind + inputs.join();
    let literal = this.known.get(key);
    if (literal === undefined) {
      literal = this.picks.length + this.gates.push({ kind, inputs }) - 1;
      this.known.set(key, literal);
    }
    return literal;
  }
}

/** `Σ factors[i] · sums[i]`; a missing factor is 1. */
export function addSums(sums: readonly Sum[], factors?: readonly number[]): Sum {
  const terms = new Map<number, number>();
  let constant = 0;
  sums.forEach((sum, index) => {
    const factor = factors?.[index] ?? 1;
    constant += factor * sum.constant;
    sum.vars.forEach((variable, i) => terms.set(variable, (terms.get(variable) ?? 0) + factor * sum.coefs[i]!));
  });
  const kept = [...terms].filter(([, coef]) => coef !== 0);
  return { vars: kept.map(([variable]) => variable), coefs: kept.map(([, coef]) => coef), constant };
}

/** Whether some setting of its variables would put `sum` outside the bounds. */
export function canLeave(sum: Sum, min: number, max: number): boolean {
  let lowest = sum.constant;
  let highest = sum.constant;
  for (const coef of sum.coefs) {
    if (coef < 0) lowest += coef;
    else highest += coef;
  }
  return lowest < min || highest > max;
}
