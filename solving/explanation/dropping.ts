import { put, remove } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import type { Remedy } from "../types";
import { changed } from "./trial";

/* The remedies that drop members of a cause outright. */

export function denial(plan: Plan, ids: string[]): Remedy {
  const requests = (plan.problem.requests ?? []).filter(({ id }) => ids.includes(id));
  return {
    kind: "deny",
    says: `Deny ${ids.length > 1 ? "these requests" : "this request"}: ${ids.map(plan.says).join("; ")}`,
    operations: requests.map((request) => put("requests", { ...request, status: "denied" })),
  };
}

/** For a pin or a rule. A leave is either taken or not, so its rule is removed instead. */
export function switchingOff(plan: Plan, id: string): Remedy {
  const list = plan.pins.some((pin) => pin.id === id) ? "pins" : "rules";
  const item = plan.problem[list]!.find((each) => each.id === id)!;
  const without = [remove(list, id)];
  const leaves = plan.leaves?.().length;
  if (leaves && changed(plan, without).leaves?.().length !== leaves)
    return { kind: "undo", says: `Cancel the leave: ${plan.says(id)}`, operations: without };
  const says = `Switch off the ${list === "pins" ? "pin" : "rule"} “${plan.says(id)}”`;
  return { kind: "disable", says, operations: [put(list, { ...item, disabled: true })] };
}
