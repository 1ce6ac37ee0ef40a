import { Temporal } from "temporal-polyfill";

/** Dates are `YYYY-MM-DD` strings or day numbers (days since 1970-01-01), never a local midnight. */

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
export type Weekday = (typeof WEEKDAYS)[number];
export const WEEKDAY_NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"] as const;
export const MONTH_NAMES = [
  ...["January", "February", "March", "April", "May", "June", "July"],
  ...["August", "September", "October", "November", "December"],
] as const;

export const dayNumber = (date: string): number => Date.parse(date) / DAY;
export const dateOf = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);
export const addDays = (date: string, days: number): string => dateOf(dayNumber(date) + days);
/** Monday is 0. */
export const weekdayOf = (day: number): number => (((day + 3) % 7) + 7) % 7;

export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && dateOf(dayNumber(text)) === text;
}

export function datesBetween(from: string, to: string): string[] {
  const first = dayNumber(from);
  return Array.from({ length: Math.max(0, dayNumber(to) - first + 1) }, (_, offset) => dateOf(first + offset));
}

const knownZones = new Set<string>();

export function isTimeZone(zone: string): boolean {
  try {
    if (!knownZones.has(zone)) Temporal.Now.plainDateISO(zone);
    knownZones.add(zone);
    return !/^[+\d-]/.test(zone);
  } catch {
    return false;
  }
}

export const minutesOf = (clock: string): number => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5));

/** The instant of a wall-clock time, `minutes` after midnight. A repeated time means the first; a skipped one moves on. */
export function instantOf(day: number, minutes: number, zone: string): number {
  const wall = day * DAY + minutes * 60_000;
  const wallDay = Math.floor(wall / DAY);
  const offset = offsetOn(wallDay - 1, zone);
  if (offset === offsetOn(wallDay + 2, zone)) return wall - offset;
  const local = Temporal.PlainDateTime.from(new Date(wall).toISOString().slice(0, 16));
  return local.toZonedDateTime(zone, { disambiguation: "compatible" }).epochMilliseconds;
}

// Zone look-ups are slow, and nearly every date is far from a clock change.
const offsets = new Map<string, number>();

function offsetOn(day: number, zone: string): number {
  const key = zone + day;
  let offset = offsets.get(key);
  if (offset === undefined) {
    if (offsets.size > 100_000) offsets.clear();
    offset = Temporal.Instant.fromEpochMilliseconds(day * DAY).toZonedDateTimeISO(zone).offsetNanoseconds / 1e6;
    offsets.set(key, offset);
  }
  return offset;
}

/** The date that a zone's calendar shows at an instant. */
export const dateAt = (instant: number, zone: string): string =>
  Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone).toPlainDate().toString();

export const monthName = (date: string): string => MONTH_NAMES[Number(date.slice(5, 7)) - 1]!;
export const weekdayName = (date: string): string => WEEKDAY_NAMES[weekdayOf(dayNumber(date))]!;
/** "Jan 4". */
export const shortDate = (date: string): string => `${monthName(date).slice(0, 3)} ${Number(date.slice(8))}`;
/** "Monday, Jan 4". */
export const longDate = (date: string): string => `${weekdayName(date)}, ${shortDate(date)}`;

/** "Jan 4", "Jan 4 to 8", "Dec 27 to Jan 31". */
export function dateRange(from: string, to: string): string {
  if (from === to) return shortDate(from);
  return `${shortDate(from)} to ${from.slice(0, 7) === to.slice(0, 7) ? Number(to.slice(8)) : shortDate(to)}`;
}

/** "Jan 4 to 8, 2027"; across New Year, "Jul 1, 2027 to Jun 30, 2028". */
export function dateRangeWithYear(from: string, to: string): string {
  const [first, last] = [from.slice(0, 4), to.slice(0, 4)];
  return first === last
    ? `${dateRange(from, to)}, ${last}`
    : `${shortDate(from)}, ${first} to ${shortDate(to)}, ${last}`;
}
