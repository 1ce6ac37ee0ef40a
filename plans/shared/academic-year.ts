import { dateOf, dayNumber, monthName } from "./dates";

/** Months are written `YYYY-MM`. An academic year goes by the calendar year of its July. */

/** The calendar month that a plan is for: the one that holds its middle date. */
export const monthOf = ({ from, to }: { from: string; to: string }): string =>
  dateOf(Math.floor((dayNumber(from) + dayNumber(to)) / 2)).slice(0, 7);

export const academicYear = (month: string): number => Number(month.slice(0, 4)) - Number(month.slice(5) < "07");

export interface MonthRange {
  from: string;
  to: string;
}

export const yearRange = (year: number): MonthRange => ({ from: `${year}-07`, to: `${year + 1}-06` });

/** "2026–27". */
export const yearName = (year: number): string => `${year}–${String(year + 1).slice(2)}`;

/** "January 2027". */
export const monthInWords = (month: string): string => `${monthName(month)} ${month.slice(0, 4)}`;

export const rangeInWords = ({ from, to }: MonthRange): string =>
  from === to ? monthInWords(from) : `${monthInWords(from)} to ${monthInWords(to)}`;
