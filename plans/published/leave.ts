import { works, type Duty } from "./duties";
import { isTimed } from "./times";

/** Whether a shift or half-day of theirs falls in a block that a year has them on leave. */
export const duringLeave = (duty: Duty, leaves: readonly Duty[], person: string): boolean =>
  isTimed(duty.when) &&
  leaves.some(
    (leave) =>
      !isTimed(leave.when) && leave.when.from <= duty.date && duty.date <= leave.when.to && works(leave, person),
  );
