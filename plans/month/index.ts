import type { Plan, Planner } from "../planner";
import { faultLine } from "../shared/faults";
import { monthPlanner } from "./planner";
import type { Month } from "./schema";

export { toAssignment, toEntry } from "./extras";
export { LIMITS } from "./limits";
export { monthPlanner } from "./planner";
export { requestedTime, requestedWhen } from "./requests";
export { MONTH_FORMAT } from "./schema";
export type { Assignment, Month, MonthMetric, MonthPerson, MonthRequest, MonthRule, Shift } from "./schema";

export const planners: Planner[] = [monthPlanner];

export const isMonth = (plan: Plan): plan is Plan<Month> => plan.kind === "month";

/** For a month that is known to be valid. */
export function openMonth(json: unknown): Plan<Month> {
  const read = monthPlanner.open(json);
  if (!read.ok) throw new Error(`The month is not valid:\n${read.faults.map(faultLine).join("\n")}`);
  return read.value;
}
