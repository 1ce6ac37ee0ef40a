import { dateOf, dayNumber, HOUR, instantOf, minutesOf } from "../shared/dates";
import { dayTest, type DaySets } from "../shared/days";
import { span } from "../shared/lists";
import type { Month } from "./schema";

/** A piece of work in time. Days are day numbers; instants are epoch milliseconds. */
export interface Stretch {
  /** The date it starts on, and so belongs to. */
  day: number;
  /** The last date on which any of it falls. */
  lastDay: number;
  start: number;
  end: number;
  /** The same two by the wall clock, in minutes since day 0. */
  clockStart: number;
  clockEnd: number;
}

/** One shift on one date. There is one object for each, so slots can be compared and used as keys. */
export interface Slot extends Stretch {
  shift: number;
  standby: boolean;
  /** Its place in `Calendar.slots`, or -1 where the shift does not run or the date is outside the month. */
  index: number;
}

/** Day numbers, with both ends included. */
export interface Dates {
  from: number;
  to: number;
}

export interface Calendar {
  first: number;
  last: number;
  /** Every shift on every date of the month on which it runs, by date. */
  slots: Slot[];
  /** The same, by the instant they start. */
  inOrder(): Slot[];
  on(day: number): Slot[];
  /** Both ends included, and cut to the month. */
  between(from: number, to: number): Slot[];
  /** For any date, whether the shift runs then or not. */
  slot(day: number, shift: number): Slot;
  date(day: number): string;
}

export const MINUTES_A_DAY = 1440;

/** Minutes after the midnight that begins the date it starts on. */
export function clockSpan(start: string, end: string): [from: number, to: number] {
  const from = minutesOf(start);
  const days = Number(minutesOf(end) <= from) + Number(end.endsWith("+1"));
  return [from, minutesOf(end) + days * MINUTES_A_DAY];
}

/** Its length by the clock, which a clock change does not alter. */
export function clockHours({ start, end }: { start: string; end: string }): number {
  const [from, to] = clockSpan(start, end);
  return (to - from) / 60;
}

export function stretchOf(day: number, [from, to]: [number, number], zone: string): Stretch {
  const start = instantOf(day, from, zone);
  // A start in the skipped hour can move past its own end.
  const end = Math.max(start, instantOf(day, to, zone));
  const midnight = day * MINUTES_A_DAY;
  const lastDay = day + Math.ceil(to / MINUTES_A_DAY) - 1;
  return { day, lastDay, start, end, clockStart: midnight + from, clockEnd: midnight + to };
}

export type Interval = Pick<Stretch, "start" | "end">;
export const hoursOf = ({ start, end }: Interval): number => (end - start) / HOUR;
export const overlap = (a: Interval, b: Interval): boolean => a.start < b.end && b.start < a.end;
/** Nobody can have both. Standby may overlap an ordinary shift, but not another standby. */
export const clash = (a: Slot, b: Slot): boolean => a.standby === b.standby && overlap(a, b);
export const byStart = (a: Interval, b: Interval): number => a.start - b.start || a.end - b.end;

export { span };

export function setsOf(...layers: (Record<string, string[]> | undefined)[]): DaySets {
  return (name) => layers.find((sets) => sets && Object.hasOwn(sets, name))?.[name];
}

export function calendarOf(month: Month): Calendar {
  const [first, last] = [dayNumber(month.from), dayNumber(month.to)];
  const shifts = (month.shifts ?? []).map((shift) => ({
    clock: clockSpan(shift.start, shift.end),
    runs: dayTest(shift.days, setsOf(month.days)),
    standby: shift.standby ?? false,
  }));
  const known = new Map<number, Slot>();
  const slot = (day: number, shift: number): Slot => {
    const key = day * shifts.length + shift;
    let found = known.get(key);
    if (!found) {
      const { clock, standby } = shifts[shift]!;
      const { lastDay, start, end, clockStart, clockEnd } = stretchOf(day, clock, month.timeZone);
      known.set(key, (found = { day, lastDay, start, end, clockStart, clockEnd, shift, standby, index: -1 }));
    }
    return found;
  };
  const byDay = span(first, last).map((day) =>
    shifts.flatMap(({ runs }, shift) => (runs(day) ? slot(day, shift) : [])),
  );
  const slots = byDay.flat();
  slots.forEach((each, index) => (each.index = index));
  const dates = span(first, last).map(dateOf);
  const starts = [0];
  for (const date of byDay) starts.push(starts.at(-1)! + date.length);
  const startOf = (day: number): number => starts[Math.max(0, Math.min(day - first, byDay.length))]!;
  let sorted: Slot[] | undefined;
  return {
    ...{ first, last, slots, slot },
    inOrder: () => (sorted ??= slots.toSorted(byStart)),
    on: (day) => byDay[day - first] ?? [],
    between: (from, to) => slots.slice(startOf(from), startOf(to + 1)),
    date: (day) => dates[day - first] ?? dateOf(day),
  };
}
