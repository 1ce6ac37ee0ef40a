import type { Budget } from "@/engine/budget";
import type { Compiled, Plan } from "@/plans/planner";
import { explainModel } from "./explain";
import type { Control, Impossible } from "./types";

/** An explanation may run this far past the time limit, which is kept to within a second. */
const GRACE_SECONDS = 0.6;

export const UNEXPLAINED: Impossible = {
  status: "impossible",
  cause: { members: [], minimal: false, says: "No schedule keeps every rule.", spots: [] },
};

/** The answer for a model that was proved impossible, explained in the time that is left. */
export async function impossible(
  plan: Plan,
  compiled: Compiled,
  { seed, stopped }: Control,
  budget: Budget,
): Promise<Impossible> {
  const seconds = budget.seconds - budget.elapsed + GRACE_SECONDS;
  return { status: "impossible", cause: await explainModel(plan, compiled, { seed, stopped, seconds }) };
}
