import { freshId } from "../operations";
import type { Starter } from "./rule-kind";

export interface Beginning<T> {
  label: string;
  hint: string;
  make(): T;
}

/** The starters that some kinds declare, for an Add menu. `prefix` begins each new item's id. */
export function startersOf<T, P>(
  kinds: readonly { starters(problem: P): Starter<T>[] }[],
  problem: P,
  prefix: string,
): Beginning<T>[] {
  return kinds
    .flatMap((kind) => kind.starters(problem))
    .map(({ label, hint, fields }) => ({ label, hint, make: () => ({ id: freshId(prefix), ...fields }) as T }));
}
