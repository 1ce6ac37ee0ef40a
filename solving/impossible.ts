import type { Budget } from "@/engine/budget";
import { BUILT_IN } from "@/engine/model/types";
import type { Compiled, Plan } from "@/plans/planner";
import type { Control, Impossible } from "./types";

/** The answer for a model that was proved impossible, explained in the time that is left. */
export async function impossible(
  plan: Plan,
  compiled: Compiled,
  _control: Control,
  _budget: Budget,
): Promise<Impossible> {
  const { rows, spreads } = compiled.model;
  const ids = new Set([...rows.filter((row) => !row.weight), ...spreads].map(({ label }) => label.id));
  ids.delete(BUILT_IN);
  const members = [...ids].map((id) => ({ id, says: plan.says(id) }));
  return { status: "impossible", cause: { members, minimal: false, says: "These cannot all hold.", spots: [] } };
}
