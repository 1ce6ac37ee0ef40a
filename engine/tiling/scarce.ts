import type { Sum } from "../model/types";
import type { Tiles } from "./tiles";

/**
 * Pooling forgets that columns which only a few of a pool can make all draw on those same few, as when one firm alone
 * is free of clinic for four weeks. In each period, such columns add up to at most the number of their people.
 */
export function scarceColumns(tiles: Tiles, columnOf: Int32Array): { sum: Sum; most: number }[] {
  const found: { sum: Sum; most: number }[] = [];
  for (let period = 0; period < tiles.periods; period++) {
    const holders = new Map<number, number[]>();
    for (let person = 0; person < tiles.people; person++) {
      for (const column of tiles.covering[person * tiles.periods + period]!.map((pick) => columnOf[pick]!)) {
        if (column >= 0) (holders.get(column) ?? holders.set(column, []).get(column)!).push(person);
      }
    }
    const pool = new Int32Array(tiles.people);
    for (const people of holders.values())
      for (const person of people) pool[person] = Math.max(pool[person]!, people.length);
    const alike = new Map<string, { vars: number[]; most: number }>();
    for (const [column, people] of holders) {
      if (people.length < 2 || 2 * people.length > pool[people[0]!]!) continue;
      const key = people.join();
      (alike.get(key) ?? alike.set(key, { vars: [], most: people.length }).get(key)!).vars.push(column);
    }
    for (const { vars, most } of alike.values())
      if (vars.length > 1) found.push({ sum: { vars, coefs: vars.map(() => 1), constant: 0 }, most });
  }
  return found;
}
