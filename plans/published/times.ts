import type { When } from "../planner";
import { dateAt, dateOf, dateRange, dayNumber, instantOf, weekdayName } from "../shared/dates";

export type Timed = Extract<When, { start: number }>;
export const isTimed = (when: When): when is Timed => "start" in when;

/** Start and end in epoch milliseconds. Whole dates run from midnight to midnight in `zone`. */
export function spanOf(when: When, zone: string): { start: number; end: number } {
  if (isTimed(when)) return when;
  return { start: instantOf(dayNumber(when.from), 0, zone), end: instantOf(dayNumber(when.to) + 1, 0, zone) };
}

export function sameTime(a: When, b: When): boolean {
  const [first, second] = [spanOf(a, "UTC"), spanOf(b, "UTC")];
  return first.start === second.start && first.end === second.end;
}

export type Dates = { from: string; to: string };

const middleOf = ({ from, to }: Dates): string => dateOf(Math.floor((dayNumber(from) + dayNumber(to)) / 2));

/** Plans that follow each other share a few days at most. Two that run side by side are different services. */
export const precedes = (a: Dates, b: Dates): boolean => a.to < middleOf(b) && middleOf(a) < b.from;

const clocks = new Map<string, Intl.DateTimeFormat>();

/** "07:00", on the wall of the hospital, wherever the reader is. */
export function clockAt(instant: number, timeZone: string): string {
  if (!clocks.has(timeZone)) {
    const options = { hour: "2-digit", minute: "2-digit", hourCycle: "h23", timeZone } as const;
    clocks.set(timeZone, new Intl.DateTimeFormat("en-US", options));
  }
  return clocks.get(timeZone)!.format(instant);
}

/** "23:00 to 08:00", "06:00 to 10:00 Tuesday" for a day or more, "Jul 1 to 31". */
export function hoursOf(when: When): string {
  if (!isTimed(when)) return dateRange(when.from, when.to);
  const [start, end] = [clockAt(when.start, when.timeZone), clockAt(when.end, when.timeZone)];
  const long = when.end - when.start >= 23 * 3_600_000;
  return `${start} to ${end}${long ? ` ${weekdayName(dateAt(when.end, when.timeZone))}` : ""}`;
}

/** `YYYY-MM`. */
export const isMonthName = (text: string): boolean => /^[12]\d{3}-(0[1-9]|1[0-2])$/.test(text);
