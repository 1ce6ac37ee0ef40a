import { groupBy } from "../shared/lists";
import { daysOn } from "./half-days";
import { routineOf } from "./metrics";
import type { Booking, Timetable } from "./timetable";

export interface WeekOfRoutine {
  period: number;
  bookings: readonly Booking[];
  /** It is the same as the week before. */
  repeats: boolean;
  /** It departs from what the surgeon usually has then, and is no part of an every-other-week pattern. */
  breaks: boolean;
}

/** One half of one weekday, in each of the four weeks. */
export function weeksOf(timetable: Timetable, person: number, weekday: number, half: number): WeekOfRoutine[] {
  const days = daysOn(weekday);
  const bookings = days.map((day) => timetable.at(person, 2 * day + half));
  const keys = bookings.map((held) => JSON.stringify(held));
  const patterned = new Set(routineOf(timetable, person, weekday).flat());
  const [usual] = [...groupBy(keys, (key) => key).values()].sort((a, b) => b.length - a.length);
  return days.map((day, week) => {
    const isUsual = usual!.length > 1 && keys[week] === usual![0];
    return {
      period: 2 * day + half,
      bookings: bookings[week]!,
      repeats: keys[week] === keys[week - 1],
      breaks: !isUsual && !patterned.has(day) && keys[week] !== keys[(week + 2) % days.length],
    };
  });
}
