import { plannerOf } from "..";
import type { Wish } from "../month/asking";
import type { Plan } from "../planner";
import type { Request } from "../problem";

/** Whether a request, if granted, takes its author out of those who can staff a date. */
export const takesAway = (request: Request & Wish): boolean => !request.work && !request.shifts?.length;

export const leaveRequests = (plan: Plan): Request[] => plannerOf(plan.kind).leaveRequests?.(plan.problem) ?? [];

/**
 * Granted leave. It lowers what its author owes, so what was proved of it as an open request need not hold.
 */
export const grantedLeave = (plan: Plan): Request[] => leaveRequests(plan).filter(({ status }) => status === "granted");
