import type { FlatRow } from "./flatten";
import type { Tiles } from "./tiles";

/** A pattern is personal if fewer than this share of the people have it. */
const FEW = 1 / 16;

/**
 * Flags the picks that rows single out, as requests do: those in a person's part of a row that few others have the
 * like of. Left in the pools, they would make everyone a group of one. Any flags at all give a valid relaxation.
 */
export function personalPicks(tiles: Tiles, rows: readonly Pick<FlatRow, "vars" | "coefs" | "owner">[]): Uint8Array {
  const personal = new Uint8Array(tiles.count);
  const mixed = (hash: number, pick: number, coef: number): number =>
    (hash +
      Math.imul(Math.imul(tiles.slotOf(pick) + 1, 0x9e3779b1) ^ (coef * 64), tiles.slotOf(pick) * 2 + 0x85ebca6b)) |
    0;
  const holders = (hashes: Iterable<number>): Map<number, number> => {
    const counts = new Map<number, number>();
    for (const hash of hashes) counts.set(hash, (counts.get(hash) ?? 0) + 1);
    return counts;
  };
  const isFew = (count = 0): boolean => count < 2 || count < tiles.people * FEW;

  const own = rows.filter(({ owner }) => owner >= 0);
  const hashes = own.map(({ vars, coefs }) => vars.reduce((hash, pick, i) => mixed(hash, pick, coefs[i]!), 0));
  const counts = holders(hashes);
  own.forEach(({ vars }, row) => isFew(counts.get(hashes[row]!)) && vars.forEach((pick) => (personal[pick] = 1)));

  for (const { vars, coefs } of rows.filter(({ owner }) => owner < 0)) {
    const parts = new Int32Array(tiles.people);
    vars.forEach((pick, i) => (parts[tiles.person[pick]!] = mixed(parts[tiles.person[pick]!]!, pick, coefs[i]!)));
    const alike = holders(parts);
    for (const pick of vars) if (isFew(alike.get(parts[tiles.person[pick]!]!))) personal[pick] = 1;
  }
  return personal;
}
