import { TOLERANCE, type Model, type Sum } from "../model/types";
import { Bundles } from "./bundles";

/** A sum written twice: over picks and bundles as they are true, and over the largest pieces of a schedule. */
export interface Form {
  plain: Sum;
  pieces: Sum;
}

export interface Limit extends Form {
  min: number;
  max: number;
  /** For a preference. */
  weight?: number;
}

/** A model seen as filling slots with pieces. A slot is the time of one person for which some picks compete. */
export interface Packing {
  model: Model;
  bundles: Bundles;
  /** By pick. */
  slotOf: Int32Array;
  /** The picks of each slot. */
  slots: number[][];
  /** By slot: whether a hard row forbids leaving it empty. */
  needed: Uint8Array;
  /** The model's rows, but for those that only say that a slot holds one pick. */
  limits: Limit[];
  spreads: { members: Form[]; max: number }[];
  /** By variable: whether a valid schedule could hold this piece, as far as any one row shows. */
  usable: Uint8Array;
}

export function formOf(bundles: Bundles, sum: Sum): Form | null {
  const plain = bundles.plain(sum);
  return plain && { plain, pieces: bundles.overPieces(plain) };
}

/** Null for a model of another shape: one whose picks overlap in part, or whose rows need other kinds of gate. */
export function packingOf(model: Model): Packing | null {
  const slotting = model.cells === "any" || model.imbalances?.length ? null : slotsOf(model);
  if (!slotting) return null;
  const { slots, slotOf } = slotting;
  const bundles = new Bundles(model);
  const usable = new Uint8Array(bundles.parent.length);
  for (const piece of bundles.pieces) {
    const picks = bundles.picksOf(piece);
    usable[piece] = Number(new Set(picks.map((pick) => slotOf[pick])).size === picks.length);
  }
  const ruleOut = (variable: number): void => {
    for (let piece = variable; piece >= 0; piece = bundles.parent[piece]!) usable[piece] = 0;
  };

  const needed = new Uint8Array(slots.length);
  const limits: Limit[] = [];
  for (const { sum, min, max, weight } of model.rows) {
    const plain = bundles.plain(sum);
    if (!plain) return null;
    const slot = slotOf[plain.vars[0] ?? -1];
    if (weight === undefined && slot !== undefined && plain.vars.every((variable) => slotOf[variable] === slot)) {
      // A row about one slot says which picks may fill it. Only its demand that one does is left to keep.
      const fits = (value: number): boolean => value >= min - TOLERANCE && value <= max + TOLERANCE;
      const coefs = new Map(plain.vars.map((pick, i) => [pick, plain.coefs[i]!]));
      for (const pick of slots[slot]!) if (!fits(plain.constant + (coefs.get(pick) ?? 0))) ruleOut(pick);
      if (fits(plain.constant)) continue;
      needed[slot] = 1;
    }
    limits.push({ plain, pieces: bundles.overPieces(plain), min, max, weight });
  }

  const spreads: Packing["spreads"] = [];
  for (const { members, max } of model.spreads) {
    const forms = members.flatMap(({ sum }) => formOf(bundles, sum) ?? []);
    if (forms.length < members.length) return null;
    spreads.push({ members: forms, max });
  }
  return { model, bundles, slotOf, slots, needed, limits, spreads, usable };
}

function slotsOf({ picks, people, periods }: Model): Pick<Packing, "slots" | "slotOf"> | null {
  const slotAt = new Int32Array(people * periods).fill(-1);
  const slotOf = new Int32Array(picks.length);
  const slots: number[][] = [];
  for (const [pick, { person, period, span }] of picks.entries()) {
    const start = person * periods + period;
    const first = picks[slots[slotAt[start]!]?.[0] ?? -1];
    if (first && (first.period !== period || first.span !== span)) return null;
    if (!first) {
      if (slotAt.subarray(start, start + span).some((slot) => slot >= 0)) return null;
      slotAt.fill(slots.push([]) - 1, start, start + span);
    }
    slots[(slotOf[pick] = slotAt[start]!)]!.push(pick);
  }
  return { slots, slotOf };
}
