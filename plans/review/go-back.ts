import type { Problem } from "../problem";
import { sameValue } from "../shared/equal";
import { byId } from "../shared/lists";

const keyed = (items: { id: string }[] = []): object => Object.fromEntries(byId(items));

/** What going back to an earlier revision would change. It restores nothing but pins and rules. */
export function restorable(earlier: Problem, now: Problem): { pins: boolean; rules: boolean } {
  return {
    pins: !sameValue(keyed(earlier.pins), keyed(now.pins)),
    rules: !sameValue(keyed(earlier.rules), keyed(now.rules)),
  };
}
