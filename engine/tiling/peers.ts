import type { Flat, FlatRow } from "./flatten";

/** People whom the rows cannot tell apart, but for rows that are wholly about picks in `apart`. */
export interface Peers {
  people: number[];
  /** Each list holds one row as it stands for each of these people. */
  rows: FlatRow[][];
}

export function findPeers({ tiles, rows }: Flat, apart: Uint8Array): Peers[] {
  const own = Array.from({ length: tiles.people }, (): FlatRow[] => []);
  // Everything that the rows say of each person, as numbers. Peers have equal lists.
  const marks = own.map((): number[] => []);
  rows.forEach((row, index) => {
    if (row.vars.every((pick) => apart[pick])) return;
    own[row.owner]?.push(row);
    marks[row.owner]?.push(-2, row.min, row.max, row.weight, row.spread ?? -1);
    const tag = row.owner < 0 ? index : -1;
    row.vars.forEach((pick, i) => marks[tiles.person[pick]!]!.push(tag, tiles.slotOf(pick), row.coefs[i]!));
  });

  const groups: number[][] = [];
  marks.forEach((mine, person) => {
    const group = groups.find(([first]) => {
      const theirs = marks[first!]!;
      return theirs.length === mine.length && theirs.every((mark, i) => mark === mine[i]);
    });
    if (group) group.push(person);
    else groups.push([person]);
  });
  return groups.map((people) => ({
    people,
    rows: own[people[0]!]!.map((_, index) => people.map((person) => own[person]![index]!)),
  }));
}
