import { planners } from "../index";
import type { Problem, Rule } from "../problem";
import { sameValue } from "../shared/equal";
import { byId } from "../shared/lists";

const keyed = (items: { id: string }[] = []): object => Object.fromEntries(byId(items));

/** The rules that a problem has after going back to an earlier revision's. */
export const rulesGoingBack = (earlier: Problem, now: Problem): Rule[] | undefined =>
  planners.find(({ format }) => format === now.format)?.restoredRules?.(now, earlier) ?? earlier.rules;

/** What going back to an earlier revision would change. It restores nothing but pins and rules. */
export function restorable(earlier: Problem, now: Problem): { pins: boolean; rules: boolean } {
  return {
    pins: !sameValue(keyed(earlier.pins), keyed(now.pins)),
    rules: !sameValue(keyed(rulesGoingBack(earlier, now)), keyed(now.rules)),
  };
}
