import { type Label, type Literal, type Model, type Row, type Sum } from "../model/types";
import { canBreak, freePart, nothingFixed, propagate, rangeWithin } from "../presolve";

/** Hard rows and spreads, by their indexes in a model. */
export interface Part {
  rows: number[];
  spreads: number[];
}

/** The model's hard rows and spreads, in one part for each key. Those without a key are left out. */
export function partsBy<K>(model: Model, keyOf: (label: Label) => K | undefined): Map<K, Part> {
  const parts = new Map<K, Part>();
  const partOf = (label: Label): Part | undefined => {
    const key = keyOf(label);
    if (key === undefined) return undefined;
    if (!parts.has(key)) parts.set(key, { rows: [], spreads: [] });
    return parts.get(key);
  };
  model.rows.forEach(({ label, weight }, index) => weight === undefined && partOf(label)?.rows.push(index));
  model.spreads.forEach(({ label }, index) => partOf(label)?.spreads.push(index));
  return parts;
}

export const labelKey = ({ id, person, period, choice }: Label): string => [id, person, period, choice].join("\n");

/** Only what decides whether a schedule exists: the hard rows and spreads whose labels pass `keep`. */
export function hardCore(model: Model, keep: (label: Label) => boolean = () => true): Model {
  const rows = model.rows.filter(({ label, weight }) => weight === undefined && keep(label));
  const spreads = model.spreads.filter(({ label }) => keep(label));
  return { ...model, rows, spreads, wishes: [], metrics: [], score: undefined };
}

/**
 * What a model of hard rows asks of a schedule, as text that is equal for two that ask the same: the picks that are
 * forced or barred, and the rows that can still break. Gates go by their number alone, since each model numbers its own.
 */
export function effectOf(model: Model): string {
  const count = model.picks.length;
  const fixed = propagate(model) ?? nothingFixed(model);
  const terms = (sum: Sum): string => {
    const { vars, coefs } = freePart(sum, fixed);
    return vars.map((variable, at) => `${variable < count ? variable : "gate"}*${coefs[at]}`).join();
  };
  const rows = model.rows
    .filter((row) => canBreak(row, fixed))
    .map(({ sum, min, max, label }) => {
      const { lowest, highest } = rangeWithin(sum, fixed);
      return [label.person, label.period, terms(sum), Math.max(min, lowest), Math.min(max, highest)].join(" ");
    });
  const spreads = model.spreads.map(({ members, max }) => [max, ...members.map(({ sum }) => terms(sum))].join(" "));
  return [fixed.subarray(0, count).join(""), ...new Set([...rows, ...spreads].sort())].join("\n");
}

/** The row that makes a literal true. */
export function rowFor(literal: Literal, label: Label): Row {
  const sum = { vars: [literal < 0 ? ~literal : literal], coefs: [1], constant: 0 };
  return literal < 0 ? { sum, min: -Infinity, max: 0, label } : { sum, min: 1, max: Infinity, label };
}

/** The picks that a sum depends on, through any gates. */
export function picksUnder(model: Model, sum: Sum): number[] {
  const seen = new Set(sum.vars);
  for (const variable of seen) {
    for (const input of model.gates[variable - model.picks.length]?.inputs ?? []) seen.add(input < 0 ? ~input : input);
  }
  return [...seen].filter((variable) => variable < model.picks.length);
}
