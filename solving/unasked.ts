import { evaluate } from "@/engine/model/evaluate";
import { TOLERANCE, type Model } from "@/engine/model/types";
import { entryKey, type Entry } from "@/plans/grid";
import type { Compiled, Plan, Report } from "@/plans/planner";
import { groupBy } from "@/plans/shared/lists";
import { checkedSchedule } from "./picks";

/**
 * A search is indifferent to work that nothing asks for or rewards, and may hand it out at random. This takes it away
 * again, wherever the schedule is as good in every way without it. Entries of `kept` stay.
 */
export function withoutUnasked(plan: Plan, compiled: Compiled, picks: number[], kept: readonly Entry[] = []): number[] {
  const { model } = compiled;
  if (model.score || model.cells === "exactlyOne") return picks;
  const [asked, keys] = [askedFor(model), new Set(kept.map(entryKey))];
  const unasked = picks.filter(
    (pick) => !asked.has(pick) && !compiled.entriesOf(pick).some((entry) => keys.has(entryKey(entry))),
  );
  if (!unasked.length) return picks;

  // A rule on runs, or an even metric, may let many go together and none alone.
  const groups = [
    unasked,
    ...groupBy(unasked, (pick) => model.picks[pick]!.choice).values(),
    ...groupBy(unasked, (pick) => `${model.picks[pick]!.choice} ${model.picks[pick]!.person}`).values(),
    ...unasked.map((pick) => [pick]),
  ];
  let [left, { report }] = [picks, checkedSchedule(plan, compiled, picks)];
  for (const group of groups) {
    const fewer = left.filter((pick) => !group.includes(pick));
    if (fewer.length === left.length || evaluate(model, fewer).broken.length) continue;
    const after = checkedSchedule(plan, compiled, fewer).report;
    if (isAsGood(plan, after, report)) [left, report] = [fewer, after];
  }
  return left;
}

/** The variables that count towards some minimum, directly or through gates. */
function askedFor({ rows, gates, picks }: Model): Set<number> {
  const asked = new Set<number>();
  for (const { sum, min } of rows) {
    if (min <= sum.constant + TOLERANCE) continue;
    for (const [index, variable] of sum.vars.entries()) if (sum.coefs[index]! > 0) asked.add(variable);
  }
  // A set's iteration takes in what is added on the way.
  for (const variable of asked)
    for (const input of gates[variable - picks.length]?.inputs ?? []) if (input >= 0) asked.add(input);
  return asked;
}

function isAsGood({ metrics }: Plan, after: Report, before: Report): boolean {
  return (
    after.cost <= before.cost &&
    after.denied.every((id) => before.denied.includes(id)) &&
    metrics.every(({ id, better }) => {
      const [is, was] = [after.metrics[id]!, before.metrics[id]!];
      if (better === "even") return (is.imbalance ?? 0) <= (was.imbalance ?? 0);
      return better === "low" ? is.total <= was.total : is.total >= was.total;
    })
  );
}
