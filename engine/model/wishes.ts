import type { Model, Wish } from "./types";

/** The wishes whose denials are counted together, the most important first. There is always at least one list. */
export function wishesByImportance({ wishes }: Model): Wish[][] {
  const levels = [...new Set(wishes.map(({ importance = 0 }) => importance))].sort((a, b) => b - a);
  return levels.length ? levels.map((level) => wishes.filter(({ importance = 0 }) => importance === level)) : [[]];
}
