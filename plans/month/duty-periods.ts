import { byStart, type Slot } from "./calendar";
import type { Context } from "./context";
import { dutiesOf, type Duty } from "./duties";
import type { Resident } from "./residents";

/* Wherever a rule has `duties`, work that touches or overlaps is one stretch: a duty period. */

export type Work = Slot | Duty;
export const isSlot = (work: Work): work is Slot => "shift" in work;

export interface DutyPeriod {
  /** In order of time. */
  work: Work[];
  start: number;
  end: number;
  /** By the clock. */
  hours: number;
}

/** A resident's duties with those of `slots` that are work, in order of time. Standby is work only where `named`. */
export function workOf(
  context: Context,
  resident: Resident,
  slots: readonly Slot[],
  named: ReadonlySet<number>,
): Work[] {
  const shifts = slots.filter(({ standby, shift }) => !standby || named.has(shift));
  return [...shifts, ...dutiesOf(context, resident)].filter(({ start, end }) => start < end).sort(byStart);
}

export function dutyPeriods(inOrder: readonly Work[]): DutyPeriod[] {
  const periods: DutyPeriod[] = [];
  for (const work of inOrder) {
    let period = periods.at(-1);
    if (!period || period.end < work.start)
      periods.push((period = { work: [], start: work.start, end: work.end, hours: 0 }));
    period.work.push(work);
    period.end = Math.max(period.end, work.end);
    period.hours = Math.max(period.hours, (work.clockEnd - period.work[0]!.clockStart) / 60);
  }
  return periods;
}

/** Each piece of work in a duty period of more than `hours`, with that period. */
export function inLongPeriods(inOrder: readonly Work[], hours: number): Map<Work, DutyPeriod> {
  const long = dutyPeriods(inOrder).filter((period) => period.hours > hours);
  return new Map(long.flatMap((period) => period.work.map((work) => [work, period] as const)));
}
