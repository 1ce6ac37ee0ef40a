import { TOLERANCE, type Sum } from "../model/types";
import type { Form, Limit, Packing } from "./packing";

/** `Σ coefs[i] · vars[i] ≤ room`, over usable pieces. */
export interface Knapsack {
  vars: number[];
  coefs: number[];
  room: number;
}

/**
 * Each side of each hard row as a knapsack, less what the slots that must be filled are sure to take of it. A piece
 * that no longer fits is marked unusable, which can leave a slot fewer picks, so this goes round until nothing changes.
 */
export function knapsacksOf(packing: Packing): Knapsack[] {
  const { usable } = packing;
  const hard = packing.limits.filter(({ weight }) => weight === undefined);
  for (;;) {
    const sides = hard.flatMap((limit) => [side(packing, limit, 1), side(packing, limit, -1)]);
    const knapsacks = sides.filter((knapsack) => knapsack !== null);
    let changed = false;
    for (const { vars, coefs, room } of knapsacks) {
      if (coefs.some((coef) => coef < 0)) continue;
      vars.forEach((piece, i) => {
        if (coefs[i]! <= room + TOLERANCE) return;
        usable[piece] = 0;
        changed = true;
      });
    }
    if (!changed) return knapsacks;
  }
}

function side(packing: Packing, { plain, pieces, min, max }: Limit, sign: 1 | -1): Knapsack | null {
  const { usable, slots, slotOf, needed, bundles } = packing;
  const bound = sign > 0 ? max : -min;
  if (bound === Infinity) return null;
  const sure = new Set(plain.vars.map((variable) => slotOf[variable] ?? -1).filter((slot) => needed[slot]));
  const canBeMade = (piece: number): boolean => piece >= 0 && (!!usable[piece] || canBeMade(bundles.parent[piece]!));
  let sum = pieces;
  if (sure.size > 0) {
    const coefs = new Map(plain.vars.map((variable, i) => [variable, plain.coefs[i]!]));
    let constant = plain.constant;
    for (const slot of sure) {
      const picks = slots[slot]!.filter(canBeMade);
      const least = picks.length ? Math.min(...picks.map((pick) => coefs.get(pick) ?? 0)) : 0;
      for (const pick of picks) coefs.set(pick, (coefs.get(pick) ?? 0) - least);
      constant += least;
    }
    sum = bundles.overPieces({ vars: [...coefs.keys()], coefs: [...coefs.values()], constant });
  }
  return keepUsable(sum, usable, sign, bound - sign * sum.constant);
}

function keepUsable(sum: Sum, usable: Uint8Array, sign: number, room: number): Knapsack {
  const knapsack: Knapsack = { vars: [], coefs: [], room };
  sum.vars.forEach((piece, i) => {
    if (!usable[piece]) return;
    knapsack.vars.push(piece);
    knapsack.coefs.push(sign * sum.coefs[i]!);
  });
  return knapsack;
}

/** For each slot: it holds at most one piece. */
export function slotKnapsacks({ slots, bundles, usable }: Packing): Knapsack[] {
  return slots.map((vars) =>
    keepUsable(bundles.overPieces({ vars, coefs: vars.map(() => 1), constant: 0 }), usable, 1, 1),
  );
}

/**
 * Rows that stop a complete bundle from being taken as its separate parts. They are needed only where that could pay:
 * where the bundle, or one that holds it, lowers the aim or brings a row nearer to breaking.
 */
export function wholeKnapsacks({ bundles, limits, spreads }: Packing, aim: Form): Knapsack[] {
  const costly = new Uint8Array(bundles.parent.length);
  const mark = ({ vars, coefs }: Sum, min: number, max: number): void =>
    vars.forEach((variable, i) => (costly[variable]! ||= Number(coefs[i]! > 0 ? max < Infinity : min > -Infinity)));
  mark(aim.plain, 0, Infinity);
  for (const { plain, min, max } of limits) mark(plain, min, max);
  for (const { members, max } of spreads) for (const { plain } of members) mark(plain, 0, max);
  return bundles.pieces.toReversed().flatMap((piece) => {
    const vars = [...bundles.partsOf(piece)];
    costly[piece]! ||= costly[bundles.parent[piece]!] ?? 0;
    return costly[piece] && vars.length ? { vars, coefs: vars.map(() => 1), room: vars.length - 1 } : [];
  });
}
