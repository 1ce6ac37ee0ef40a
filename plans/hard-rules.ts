import type { Entry } from "./grid";
import { openValid } from "./index";
import { applyOperations, set } from "./operations";
import type { Breach, Plan } from "./planner";

/** Lists the breaches of a schedule under one set of rules. */
export type Check = (entries: readonly Entry[]) => Breach[];

export const breachKey = ({ id, says }: Pick<Breach, "id" | "says">): string => `${id}\n${says}`;

const bare = new WeakMap<Plan, Plan>();

/** The plan without its pins, and so without the metrics, which are much of a check's work. */
export function withoutPins(plan: Plan): Plan {
  if (!bare.has(plan))
    bare.set(plan, openValid(applyOperations(plan.problem, [set("pins", undefined), set("metrics", undefined)])));
  return bare.get(plan)!;
}

/** A plan's hard rules and granted requests. */
export const hardRules =
  (plan: Plan): Check =>
  (entries) =>
    withoutPins(plan).check(entries).broken;
