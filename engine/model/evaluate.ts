import { fairShare, wholeDistance } from "./shares";
import { TOLERANCE, type Imbalance, type Label, type Literal, type Model, type Sum } from "./types";

/** The value of every variable once the picks in `chosen` are made. */
export function settle(model: Model, chosen: Iterable<number>): Uint8Array {
  const values = new Uint8Array(model.picks.length + model.gates.length);
  for (const pick of chosen) values[pick] = 1;
  const on = (literal: Literal): boolean => holds(literal, values);
  model.gates.forEach((gate, index) => {
    values[model.picks.length + index] = Number(gate.kind === "all" ? gate.inputs.every(on) : gate.inputs.some(on));
  });
  return values;
}

export function holds(literal: Literal, values: Uint8Array): boolean {
  return literal < 0 ? values[~literal] === 0 : values[literal] === 1;
}

export function valueOf(sum: Sum, values: Uint8Array): number {
  let value = sum.constant;
  for (let i = 0; i < sum.vars.length; i++) value += sum.coefs[i]! * values[sum.vars[i]!]!;
  return value;
}

export function imbalanceOf({ total, members }: Pick<Imbalance, "total" | "members">, values: Uint8Array): number {
  const whole = valueOf(total, values);
  return Math.max(0, ...members.map((member) => wholeDistance(valueOf(member.sum, values) - fairShare(member, whole))));
}

export interface Evaluation {
  values: Uint8Array;
  broken: Label[];
  denied: string[];
  cost: number;
}

/** Judges a set of picks from scratch. Plain and slow: the reference for the faster tools. */
export function evaluate(model: Model, chosen: Iterable<number>): Evaluation {
  const values = settle(model, chosen);
  const broken: Label[] = [];
  let cost = 0;
  for (const row of model.rows) {
    const value = valueOf(row.sum, values);
    const distance = Math.max(row.min - value, value - row.max);
    if (distance <= TOLERANCE) continue;
    if (row.weight === undefined) broken.push(row.label);
    else cost += row.weight * distance;
  }
  for (const spread of model.spreads) {
    const each = spread.members.map((member) => valueOf(member.sum, values));
    if (Math.max(...each) - Math.min(...each) > spread.max + TOLERANCE) broken.push(spread.label);
  }
  for (const limit of model.imbalances ?? []) if (imbalanceOf(limit, values) > limit.max) broken.push(limit.label);
  const denied = model.wishes.filter((wish) => !holds(wish.met, values)).map((wish) => wish.id);
  return { values, broken, denied, cost };
}
