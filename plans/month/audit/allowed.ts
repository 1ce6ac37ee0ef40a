import type { Breach } from "../../planner";
import type { Worked } from "./types";

/** How a breach's id starts when the rule is a later month's. That rule's own id is its last line. */
const OF_LATER_MONTH = "next\n";

/** By rule, resident and dates. The sentence would not do: the audit checks a stricter rule, with more history. */
function keyOf({ id, spots }: Pick<Breach, "id" | "spots">, roster: Worked["roster"]): string {
  const person = spots.find((spot) => spot.person)?.person ?? "";
  const dates = new Set(spots.flatMap(({ period }) => period ?? []));
  return JSON.stringify([id, roster[person], [...dates].sort()]);
}

/** Whether a chief allowed a breach when this month, or one before it that causes the breach, was published. */
export function allowedAtPublishing(worked: Worked, earlier: readonly Worked[]): (breach: Breach) => boolean {
  const keys = new Set([
    ...(worked.allowed ?? []).map((exception) => keyOf(exception, worked.roster)),
    ...earlier.flatMap(({ allowed = [], roster }) =>
      allowed
        .filter(({ id }) => id.startsWith(OF_LATER_MONTH))
        .map(({ id, spots }) => keyOf({ id: id.slice(id.lastIndexOf("\n") + 1), spots }, roster)),
    ),
  ]);
  return (breach) => keys.has(keyOf(breach, worked.roster));
}
