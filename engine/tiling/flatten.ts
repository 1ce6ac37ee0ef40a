import { addSums } from "../model/builder";
import { TOLERANCE, type Model, type Sum, type Wish } from "../model/types";
import { wishesByImportance } from "../model/wishes";
import { isLinear } from "./gates";
import { Tiles } from "./tiles";

/** `min ≤ Σ coefs · vars ≤ max`, over picks alone. */
export interface FlatRow {
  vars: number[];
  coefs: number[];
  min: number;
  max: number;
  /** The one person that it is about, or -1. */
  owner: number;
  /** In a relaxation: the spread from whose lowest member the bounds are measured. */
  spread?: number;
  /** 0 for a hard row. */
  weight: number;
}

/** A model without gates. */
export interface Flat {
  tiles: Tiles;
  rows: FlatRow[];
  spreads: { members: Sum[]; max: number }[];
  /** The cost is `prices` of the picks made, plus what the weighted rows miss by. */
  prices: Float64Array;
  /** The aims that come before cost, in order, each to be made as low as possible. */
  aims: Sum[];
  /** Whether the first aim is to keep an earlier schedule. The others count denials. */
  keeping: boolean;
}

export const distance = (value: number, min: number, max: number): number =>
  value < min - TOLERANCE ? min - value : value > max + TOLERANCE ? value - max : 0;

/** Null for a model that is not a tiling with linear rows. Rows keep their indexes. */
export function flatten(model: Model, near?: Sum): Flat | null {
  if (model.cells !== "exactlyOne" || model.score) return null;
  const tiles = new Tiles(model);
  const gates = tiles.regular && gateSums(model);
  if (!gates) return null;
  const overPicks = (sum: Sum): Sum => {
    if (sum.vars.every((variable) => variable < tiles.count)) return sum;
    const terms = sum.vars.map((variable) => gates[variable - tiles.count] ?? single(variable));
    return addSums([{ vars: [], coefs: [], constant: sum.constant }, ...terms], [1, ...sum.coefs]);
  };

  const unmet = ({ met }: Wish): Sum => (met < 0 ? single(~met) : { vars: [met], coefs: [-1], constant: 1 });
  const denials = wishesByImportance(model).map((wishes) => addSums(wishes.map(unmet)));
  return {
    tiles,
    rows: model.rows.map(({ sum, min, max, weight }) =>
      weight === 0 ? FREE_ROW : rowOf(tiles, overPicks(sum), min, max, weight),
    ),
    spreads: model.spreads.map(({ members, max }) => ({ members: members.map(({ sum }) => overPicks(sum)), max })),
    prices: new Float64Array(tiles.count),
    aims: [...(near ? [addSums([near], [-1])] : []), ...denials].map(overPicks),
    keeping: near !== undefined,
  };
}

export const FREE_ROW: FlatRow = { vars: [], coefs: [], min: -Infinity, max: Infinity, owner: -1, weight: 0 };

/** Takes out the rows about a single cell. A hard one kills the picks that would break it, and a weighted one prices them. */
export function absorbCellRows(flat: Flat): void {
  const { tiles, prices } = flat;
  const coefOf = new Float64Array(tiles.count);
  flat.rows = flat.rows.filter(({ vars, coefs, min, max, weight }) => {
    const cell = tiles.sharedCell(vars);
    if (cell < 0) return true;
    vars.forEach((pick, i) => (coefOf[pick] = coefs[i]!));
    for (const pick of tiles.covering[cell]!) {
      const missed = distance(coefOf[pick]!, min, max);
      if (weight) prices[pick]! += weight * missed;
      else if (missed) tiles.alive[pick] = 0;
      coefOf[pick] = 0;
    }
    return false;
  });
}

export function rowOf(tiles: Tiles, { vars, coefs, constant }: Sum, min: number, max: number, weight = 0): FlatRow {
  const first = tiles.person[vars[0] ?? -1] ?? -1;
  const owner = vars.every((pick) => tiles.person[pick] === first) ? first : -1;
  return { vars, coefs, min: min - constant, max: max - constant, owner, weight };
}

const single = (variable: number): Sum => ({ vars: [variable], coefs: [1], constant: 0 });

function gateSums(model: Model): Sum[] | null {
  if (!model.gates.every((gate) => isLinear(model, gate))) return null;
  return model.gates.map(({ kind, inputs }) => ({
    vars: inputs,
    coefs: inputs.map(() => 1),
    constant: Number(kind === "all"),
  }));
}
