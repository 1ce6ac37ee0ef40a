import type { Proof } from "@/engine/explain/proof";
import { BUILT_IN, type Model } from "@/engine/model/types";
import type { Spot } from "@/plans/grid";
import type { BuiltInLimit, Plan } from "@/plans/planner";
import { listed } from "@/plans/shared/words";
import { spotOf } from "./naming";

/* Built-in rows are never members of a cause, so a limit among them has to be named apart. */

/** The limits that a proof rests on. */
export function limitsInProof(plan: Plan, model: Model, { terms }: Proof): BuiltInLimit[] {
  const labels = terms.map(({ row }) => model.rows[row]!.label);
  const spots = labels
    .filter(({ id, person }) => id === BUILT_IN && person === undefined)
    .map((label) => spotOf(plan, label));
  return (plan.builtInLimits?.() ?? []).filter((limit) =>
    spots.some(({ period, choice }) => period === limit.period && choice === limit.choice),
  );
}

/** The limits that could bear on these spots. With no spot, any could. */
export function limitsNear(plan: Plan, spots: readonly Spot[]): BuiltInLimit[] {
  const authors = new Map(plan.requests.map(({ id, person }) => [id, person]));
  const bears = (limit: BuiltInLimit, { person, period = limit.period }: Spot): boolean =>
    period === limit.period && (person === undefined || limit.requests.some((id) => authors.get(id) === person));
  return (plan.builtInLimits?.() ?? []).filter((limit) => !spots.length || spots.some((spot) => bears(limit, spot)));
}

export const limitsSay = (limits: readonly BuiltInLimit[]): string =>
  listed(
    limits.map(({ says }) => says),
    "and",
    3,
  );
