import { TOLERANCE } from "../model/types";
import type { Flat, FlatRow } from "./flatten";
import type { Tiles } from "./tiles";

/**
 * Kills the picks that no valid schedule has, as far as single rows and the tiling show it. Returns a flag for each
 * pick that every valid schedule has, or null if there can be no valid schedule.
 */
export function prune({ tiles, rows }: Pick<Flat, "tiles" | "rows">): Uint8Array | null {
  const forced = new Uint8Array(tiles.count);
  const hard = rows.filter((row) => !row.weight);
  let changed = new Set(Array.from({ length: tiles.people }, (_, person) => person));
  do {
    for (const person of changed) if (!keepPaths(tiles, person, forced)) return null;
    const next = new Set<number>();
    for (const row of hard) {
      if ((row.owner < 0 || changed.has(row.owner)) && !keepWithin(tiles, row, forced, next)) return null;
    }
    changed = next;
  } while (changed.size);
  return forced;
}

/** Keeps only the picks that lie on some way through a person's periods. False if there is no way. */
function keepPaths(tiles: Tiles, person: number, forced: Uint8Array): boolean {
  const { periods, alive, span } = tiles;
  const base = person * periods;
  const reached = new Uint8Array(periods + 1).fill(1, 0, 1);
  const finishes = new Uint8Array(periods + 1).fill(1, periods);
  for (let at = 0; at < periods; at++) {
    for (const pick of tiles.starting[base + at]!) if (reached[at] && alive[pick]) reached[at + span[pick]!] = 1;
  }
  for (let at = periods - 1; at >= 0; at--) {
    for (const pick of tiles.starting[base + at]!) {
      if (alive[pick] && reached[at] && finishes[at + span[pick]!]) finishes[at] = 1;
      else alive[pick] = 0;
    }
  }
  for (let at = 0; at < periods; at++) {
    const living = tiles.covering[base + at]!.filter((pick) => alive[pick]);
    if (living.length === 1) forced[living[0]!] = 1;
  }
  return finishes[0] === 1;
}

/** Kills each pick that would put the row out of reach, and notes whose it was. False if it is out of reach already. */
function keepWithin(tiles: Tiles, { vars, coefs, min, max }: FlatRow, forced: Uint8Array, whose: Set<number>): boolean {
  let [lowest, highest] = [0, 0];
  for (let i = 0; i < vars.length; i++) {
    const [pick, coef] = [vars[i]!, coefs[i]!];
    if (!tiles.alive[pick]) continue;
    if (forced[pick] || coef < 0) lowest += coef;
    if (forced[pick] || coef > 0) highest += coef;
  }
  if (lowest > max + TOLERANCE || highest < min - TOLERANCE) return false;
  for (let i = 0; i < vars.length; i++) {
    const [pick, coef] = [vars[i]!, coefs[i]!];
    const fits = coef > 0 ? lowest + coef <= max + TOLERANCE : highest + coef >= min - TOLERANCE;
    if (fits || forced[pick] || !tiles.alive[pick]) continue;
    tiles.alive[pick] = 0;
    whose.add(tiles.person[pick]!);
  }
  return true;
}
