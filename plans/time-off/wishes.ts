import { isMonth, type MonthRequest } from "../month";
import type { Wish } from "../month/asking";
import type { Plan } from "../planner";
import type { Request } from "../problem";

/** Whether a request, if granted, takes its author out of those who can staff a date. */
export const takesAway = (request: Request & Wish): boolean => !request.work && !request.shifts?.length;

/**
 * A month's granted leave. It lowers what its author owes, so what was proved of it as an open request need not hold.
 */
export const grantedLeave = (plan: Plan): MonthRequest[] =>
  isMonth(plan) ? (plan.problem.requests ?? []).filter(({ leave, status }) => leave && status === "granted") : [];
