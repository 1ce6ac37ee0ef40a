const membersOf = (mask, size) => Array.from({ length: size }, (_, bit) => bit).filter((bit) => mask & (1 << bit));

/** Every conflict and option, by asking `feasible` about each subset of `size` demands. */
export function allSets(size, feasible) {
  const full = (1 << size) - 1;
  const holds = Array.from({ length: full + 1 }, (_, mask) => feasible(membersOf(mask, size)));
  const conflicts = [];
  const options = [];
  holds.forEach((fits, mask) => {
    const [inside, outside] = [membersOf(mask, size), membersOf(full ^ mask, size)];
    if (!fits && inside.every((bit) => holds[mask ^ (1 << bit)])) conflicts.push(inside);
    if (fits && outside.every((bit) => !holds[mask | (1 << bit)])) options.push(outside);
  });
  return { conflicts, options };
}

/** A list of sets in a form that compares equal whatever the order. Repeats are kept. */
export const canonical = (sets) => sets.map((set) => set.map(String).sort().join()).sort();
