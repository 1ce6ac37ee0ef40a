import { addDays, dateOf, dayNumber, monthName } from "../../shared/dates";
import type { Month } from "../schema";

export type Dates = Pick<Month, "from" | "to">;

/** `YYYY-MM`, some months later. */
export function addMonths(yearMonth: string, months: number): string {
  const count = Number(yearMonth.slice(0, 4)) * 12 + Number(yearMonth.slice(5, 7)) - 1 + months;
  return `${String(Math.floor(count / 12)).padStart(4, "0")}-${String((count % 12) + 1).padStart(2, "0")}`;
}

export const monthEnd = (yearMonth: string): string => addDays(`${addMonths(yearMonth, 1)}-01`, -1);

/** The calendar month that a plan is for, as `YYYY-MM`: the one that its middle falls in. */
export const mainMonth = ({ from, to }: Dates): string =>
  dateOf(Math.floor((dayNumber(from) + dayNumber(to)) / 2)).slice(0, 7);

/** "January 2027". */
export const monthTitle = (yearMonth: string): string => `${monthName(`${yearMonth}-01`)} ${yearMonth.slice(0, 4)}`;

/** How dates move from one plan to the next: by a calendar month, or by the plan's own length. */
export type Step = "month" | "block";

export function usualStep({ from, to }: Dates): Step {
  const length = dayNumber(to) - dayNumber(from) + 1;
  if (from.endsWith("-01") && to === monthEnd(from.slice(0, 7))) return "month";
  if (length <= 28 || length > 42) return "block";
  return to === monthEnd(to.slice(0, 7)) || addDays(to, 1).slice(8) === from.slice(8) ? "month" : "block";
}

/** A last day of the month stays a last day, and any other keeps its number. */
function monthsLater(date: string, months: number): string {
  const later = addMonths(date.slice(0, 7), months);
  const same = `${later}-${date.slice(8)}`;
  return date === monthEnd(date.slice(0, 7)) || same > monthEnd(later) ? monthEnd(later) : same;
}

export function nextDates({ from, to }: Dates, step: Step = usualStep({ from, to })): Dates {
  const length = dayNumber(to) - dayNumber(from) + 1;
  const move = (date: string): string => (step === "block" ? addDays(date, length) : monthsLater(date, 1));
  return { from: move(from), to: move(to) };
}

/** Where a date of one plan falls in another: by whole months if the two end alike, and otherwise by days. */
export function dateMover(old: Dates, moved: Dates): (date: string) => string {
  const monthNumber = (date: string): number => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7));
  const months = monthNumber(moved.to) - monthNumber(old.to);
  const byMonths = monthsLater(old.to, months) === moved.to;
  return (date) => {
    if (date === old.from || date === old.to) return date === old.from ? moved.from : moved.to;
    return byMonths ? monthsLater(date, months) : addDays(date, dayNumber(moved.from) - dayNumber(old.from));
  };
}

export interface Rotation extends Dates {
  id: "full" | "first-half" | "second-half" | "intern";
  name: string;
}

/** The usual spans of a resident's dates in this month. */
export function rotationsOf(dates: Dates): Rotation[] {
  const main = mainMonth(dates);
  const calendar = dates.from <= `${main}-01` && dates.to === monthEnd(main);
  const [from, to] = [calendar ? `${main}-01` : dates.from, dates.to];
  const middle = calendar ? `${main}-15` : dateOf(Math.floor((dayNumber(from) + dayNumber(to)) / 2));
  const rotations: Rotation[] = [
    { id: "full", name: "Full month", from, to },
    { id: "first-half", name: "First half", from, to: middle },
    { id: "second-half", name: "Second half", from: addDays(middle, 1), to },
  ];
  const early = `${addMonths(main, -1)}-27`;
  if (calendar && dates.from <= early) {
    rotations.push({ id: "intern", name: "Intern month, from the 27th", from: early, to: `${main}-26` });
  }
  return rotations.filter((rotation) => rotation.from <= rotation.to);
}

/**
 * The dates of a resident for whom none are given, where a month opens on the 27th of the one before: those days are
 * for its interns, and everyone else starts on the 1st.
 */
export function usualDates(month: Dates, intern: boolean): Partial<Dates> {
  const rotations = rotationsOf(month);
  const early = rotations.find(({ id }) => id === "intern");
  if (early?.from !== month.from) return {};
  return intern ? { from: early.from, to: early.to } : { from: rotations[0]!.from };
}

/** The first and last date of a name in a `days` selector, if it is a date or a range. */
export function datesIn(name: string): Dates | undefined {
  const match = /^!?(\d{4}-\d\d-\d\d)(?:\/(\d{4}-\d\d-\d\d))?$/.exec(name);
  return match ? { from: match[1]!, to: match[2] ?? match[1]! } : undefined;
}

export const rangeName = ({ from, to }: Dates): string => (from === to ? from : `${from}/${to}`);
