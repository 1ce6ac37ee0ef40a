import { timeOfDay, TIMES_OF_DAY, type TimeOfDay } from "../choices";
import type { Shift } from "../schema";

type Hours = Pick<Shift, "start" | "end">;

export const isTimeOfDay = (tag: string): tag is TimeOfDay => TIMES_OF_DAY.includes(tag as TimeOfDay);

const byTheClock = ({ start, end }: Hours): TimeOfDay | undefined =>
  start && end ? timeOfDay({ start, end }) : undefined;

/**
 * A shift with other hours. Where they move it to another time of day its tag follows, since rules know nights by
 * that. A smaller move keeps whatever it was called, and so does standby.
 */
export function withHours<T extends Shift>(shift: T, { start, end }: Hours): T {
  const time = byTheClock({ start, end });
  if (!time || shift.standby || time === byTheClock(shift)) return { ...shift, start, end };
  return { ...shift, start, end, tags: [time, ...(shift.tags ?? []).filter((tag) => !isTimeOfDay(tag))] };
}
