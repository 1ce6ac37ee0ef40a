import { z } from "zod";
import type { Selector } from "../problem";
import { dayNumber, isDate, minutesOf, WEEKDAYS, weekdayOf, type Weekday } from "../shared/dates";
import { memoised } from "../shared/lists";
import { splitSelector } from "../shared/names";
import { MINUTES_A_DAY, overlap, stretchOf, type Stretch } from "./calendar";
import type { Month } from "./schema";

const timeOfWeek = z.string().regex(/^(mon|tue|wed|thu|fri|sat|sun) (([01]\d|2[0-3]):[0-5]\d|24:00)$/, {
  error: ({ input }) => `"${input}" is not a weekday and a clock time, such as "fri 17:00"`,
});
export const weekendSchema = z.tuple(
  [timeOfWeek, timeOfWeek],
  'must be a start and an end: ["fri 17:00", "mon 07:00"]',
);

const MINUTES_A_WEEK = 7 * MINUTES_A_DAY;
const FRIDAY = WEEKDAYS.indexOf("fri");

const sinceMonday = (time: string): number =>
  (WEEKDAYS.indexOf(time.slice(0, 3) as Weekday) * MINUTES_A_DAY + minutesOf(time.slice(4))) % MINUTES_A_WEEK;

/** The weekends that a piece of work uses up. Each is known by the Monday of the week in which it starts. */
export function weekendsOf({ weekend, timeZone }: Month): (work: Stretch) => number[] {
  if (!weekend) return ({ day }) => (weekdayOf(day) > FRIDAY ? [day - weekdayOf(day)] : []);
  const [from, to] = [sinceMonday(weekend[0]), sinceMonday(weekend[1])];
  const spanOf = memoised((monday: number) =>
    stretchOf(monday, [from, to > from ? to : to + MINUTES_A_WEEK], timeZone),
  );
  return (work) => {
    const monday = work.day - weekdayOf(work.day);
    return [monday - 7, monday, monday + 7].filter((each) => overlap(work, spanOf(each)));
  };
}

/** Whether `days` name Fridays or a Friday's date, outright or through a set. */
function namesFriday(month: Month, days: Selector | undefined, seen = new Set<string>()): boolean {
  return splitSelector(days).plain.some((name) => {
    if (name === "fri" || isDate(name)) return name === "fri" || weekdayOf(dayNumber(name)) === FRIDAY;
    const [from = "", to = ""] = name.split("/");
    // A range of a week or more picks out weeks. A shorter one that starts on a Friday picks out a long weekend.
    if (isDate(from)) return weekdayOf(dayNumber(from)) === FRIDAY && dayNumber(to) - dayNumber(from) < 6;
    if (seen.has(name)) return false;
    seen.add(name);
    const holders = [month, ...(month.people ?? [])].filter((holder) => Object.hasOwn(holder.days ?? {}, name));
    return holders.some((holder) => namesFriday(month, holder.days?.[name], seen));
  });
}

/** For a rule or metric that counts. */
export const weekendWarnings = (month: Month, { unit, days }: { unit?: string; days?: Selector }): string[] =>
  unit === "weekends" && !month.weekend && namesFriday(month, days)
    ? [
        "counts weekends on days that name a Friday. A weekend is Saturday and Sunday until the month says when it starts, so those Fridays count for nothing.",
      ]
    : [];
