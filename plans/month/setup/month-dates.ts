import { addDays, dateOf, dayNumber, monthName } from "../../shared/dates";
import type { Month } from "../schema";

type Dates = Pick<Month, "from" | "to">;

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

/** By the month, a last day stays a last day, and any other keeps its number. */
export function dateMover(dates: Dates, step: Step): (date: string) => string {
  if (step === "block") return (date) => addDays(date, dayNumber(dates.to) - dayNumber(dates.from) + 1);
  return (date) => {
    const next = addMonths(date.slice(0, 7), 1);
    const same = `${next}-${date.slice(8)}`;
    return date === monthEnd(date.slice(0, 7)) || same > monthEnd(next) ? monthEnd(next) : same;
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

/** The first and last date of a name in a `days` selector, if it is a date or a range. */
export function datesIn(name: string): Dates | undefined {
  const match = /^!?(\d{4}-\d\d-\d\d)(?:\/(\d{4}-\d\d-\d\d))?$/.exec(name);
  return match ? { from: match[1]!, to: match[2] ?? match[1]! } : undefined;
}

export const rangeName = ({ from, to }: Dates): string => (from === to ? from : `${from}/${to}`);
