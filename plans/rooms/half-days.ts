import type { Period } from "../grid";
import { addDays, longDate, weekdayName } from "../shared/dates";
import { indexes } from "../shared/lists";

export const HALVES = ["am", "pm"] as const;
export type Half = (typeof HALVES)[number];
export const HALF_NAMES: Record<Half, string> = { am: "morning", pm: "afternoon" };

export const WEEKS = 4;
export const WORKDAYS = 5;
export const DAYS = WEEKS * WORKDAYS;
export const PERIODS = 2 * DAYS;

/** One of a plan's forty half-days. Its index is `2 × day + half`, where `day` is `5 × week + weekday`. */
export interface HalfDay extends Period {
  date: string;
  half: Half;
}

export const halfDayId = (date: string, half: Half): string => `${date}-${half}`;
export const dayOf = (period: number): number => period >> 1;
/** The morning and afternoon of a day. */
export const halvesOf = (day: number): [number, number] => [2 * day, 2 * day + 1];
/** The same weekday in each of the four weeks. */
export const daysOn = (weekday: number): number[] => indexes(WEEKS).map((week) => week * WORKDAYS + weekday);

export function halfDaysFrom(monday: string): HalfDay[] {
  return indexes(DAYS).flatMap((day) => {
    const week = Math.floor(day / WORKDAYS);
    const date = addDays(monday, 7 * week + (day % WORKDAYS));
    return HALVES.map((half) => ({
      id: halfDayId(date, half),
      name: `${longDate(date)}, ${HALF_NAMES[half]}`,
      label: half,
      // A day's two columns read together: "Mo 1".
      above: half === "am" ? weekdayName(date).slice(0, 2) : String(Number(date.slice(8))),
      section: `Week ${week + 1}`,
      from: date,
      to: date,
      quiet: false,
      notes: [],
      date,
      half,
    }));
  });
}

/** For the end of a sentence: "on Monday morning, Feb 1". */
export const onHalfDay = ({ date, half }: HalfDay): string =>
  `on ${longDate(date).replace(",", ` ${HALF_NAMES[half]},`)}`;
