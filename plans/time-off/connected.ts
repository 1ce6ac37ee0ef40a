import { groupBy } from "../shared/lists";

/** Splits items into groups such that no two groups share a key. The order of the items is kept. */
export function connected<T, K>(items: readonly T[], keysOf: (item: T) => Iterable<K>): T[][] {
  const parent = items.map((_, index) => index);
  const root = (start: number): number => {
    let index = start;
    while (parent[index] !== index) {
      parent[index] = parent[parent[index]!]!;
      index = parent[index]!;
    }
    return index;
  };
  const holder = new Map<K, number>();
  items.forEach((item, index) => {
    for (const key of keysOf(item)) {
      parent[root(holder.get(key) ?? index)] = root(index);
      holder.set(key, index);
    }
  });
  return [...groupBy(items.keys(), root).values()].map((group) => group.map((index) => items[index]!));
}
