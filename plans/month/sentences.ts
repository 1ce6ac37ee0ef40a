import type { Words } from "../planner";
import type { Selector } from "../problem";
import { dateRange, longDate, weekdayName } from "../shared/dates";
import { describeSelector, splitSelector } from "../shared/names";
import { capital, counted, listed, noun } from "../shared/words";
import type { Slot } from "./calendar";
import type { Context } from "./context";

export const WORDS: Words = {
  plan: noun("month"),
  person: noun("resident"),
  period: noun("date"),
  choice: noun("shift"),
};

/** Joins the parts that are there. */
export const sentence = (...parts: (string | false | undefined)[]): string => capital(parts.filter(Boolean).join(" "));

/** With "each", a subject that takes a verb in the singular: "each senior resident", "each of Ben and Mei". */
export function whom({ names }: Context, who: Selector | undefined, number: "each" | "all" = "each"): string {
  const { plain } = splitSelector(who);
  const several = number === "each" && plain.length > 1 && !plain.every(names.people.isTag);
  return `${several ? "each of " : ""}${describeSelector(names.people, who, WORDS.person, several ? "all" : number)}`;
}

/** "no intern resident works", "Ben never works". */
export function never(context: Context, who: Selector | undefined, verb: string): string {
  const subject = whom(context, who);
  if (!subject.startsWith("each ")) return `${subject} never ${verb}`;
  return `${subject.replace(/^each of/, "none of").replace(/^each/, "no")} ${verb}`;
}

/** "any shift", "a night shift or 7a", "any shift but a flex shift". */
export function aShift({ names }: Pick<Context, "names">, selector: Selector | undefined, longerThan?: number): string {
  const phrase = (written: string[]): string => {
    const tags = listed(written.filter(names.shifts.isTag), "or");
    const ids = written.filter((name) => !names.shifts.isTag(name)).map(names.shifts.nameOf);
    return listed([...(tags ? [`${/^[aeiou]/i.test(tags) ? "an" : "a"} ${tags} shift`] : []), ...ids], "or");
  };
  const { plain, less } = splitSelector(selector);
  const long = longerThan === undefined ? "" : ` longer than ${counted(longerThan, "hour")}`;
  return `${phrase(plain) || "any shift"}${long}${less.length ? ` but ${phrase(less)}` : ""}`;
}

export const theShifts = ({ names }: Pick<Context, "names">, selector: Selector | undefined): string =>
  describeSelector(names.shifts, selector, WORDS.choice, "all");

/** "Monday, Jan 4". */
export const dayName = ({ calendar }: Context, day: number): string => longDate(calendar.date(day));

/** "Jan 4 to 8". */
export const daysName = ({ calendar }: Context, from: number, to: number): string =>
  dateRange(calendar.date(from), calendar.date(to));

/** "5p on Tuesday, Jan 5". */
export const slotName = (context: Context, slot: Slot): string =>
  `${context.shiftName(slot.shift)} on ${dayName(context, slot.day)}`;

/** "Tuesday 5p". */
export const slotBriefly = (context: Context, slot: Slot): string =>
  `${weekdayName(context.calendar.date(slot.day))} ${context.shiftName(slot.shift)}`;

/** "08:00 to 12:00", "06:00 to 10:00 the next day". */
export function clockRange(start: string, end: string): string {
  const later = end.slice(0, 5) <= start ? " two days later" : " the next day";
  return `${start} to ${end.slice(0, 5)}${end.endsWith("+1") ? later : ""}`;
}
