import { openValid } from "../..";
import type { Entry } from "../../grid";
import type { Plan } from "../../planner";
import type { Selector } from "../../problem";
import { addDays, dayNumber, weekdayOf } from "../../shared/dates";
import { splitSelector } from "../../shared/names";
import { DEFAULT_WEIGHTS } from "../goals";
import { ROOMS_FORMAT, type RoomsProblem, type RoomType } from "../schema";
import { preferring } from "./preferences";

export interface Heading {
  name?: string;
  /** A Monday. */
  from: string;
  timeZone: string;
}

export const mondayAfter = (date: string): string => addDays(date, 7 - weekdayOf(dayNumber(date)));

/** Research, administration and time away are room types too, with a place for everyone. */
const USUAL_ROOM_TYPES: RoomType[] = [
  { id: "main-or", name: "Main OR", tags: ["or"], rooms: 4 },
  { id: "day-surgery", name: "Day surgery", tags: ["or"], rooms: 2 },
  { id: "main-clinic", name: "Main clinic", tags: ["clinic"], rooms: 12 },
  ...["Research", "Admin", "Away"].map((name) => ({ id: name.toLowerCase(), name, rooms: 99 })),
];

export const emptyDepartment = (heading: Heading): RoomsProblem => ({
  format: ROOMS_FORMAT,
  ...heading,
  weights: DEFAULT_WEIGHTS,
});

export const usualDepartment = (heading: Heading): RoomsProblem => ({
  ...emptyDepartment(heading),
  roomTypes: USUAL_ROOM_TYPES,
});

const DATES = /\d{4}-\d\d-\d\d/g;
const isDated = (name: string): boolean => /^!?\d{4}-/.test(name);

/**
 * Four more weeks for the same department, with `schedule` as the preferences. What names dates is moved to the same
 * weekdays of the new weeks if `repeat` says so, and is otherwise left behind.
 */
export function followingPlan(
  earlier: RoomsProblem,
  heading: Heading,
  { repeat, schedule = [] }: { repeat: boolean; schedule?: readonly Entry[] },
): RoomsProblem {
  const shift = dayNumber(heading.from) - dayNumber(earlier.from);
  const moved = (text: string): string => text.replace(DATES, (date) => addDays(date, shift));
  const carried = <T extends { days?: Selector }>(items: T[] | undefined): T[] | undefined =>
    items?.flatMap((item) => {
      if (!item.days) return item;
      const days = repeat ? item.days.map(moved) : item.days.filter((name) => !isDated(name));
      return splitSelector(item.days).plain.length && !splitSelector(days).plain.length ? [] : { ...item, days };
    });
  const problem: RoomsProblem = {
    ...earlier,
    ...heading,
    roomTypes: earlier.roomTypes?.map((type) => ({ ...type, available: carried(type.available) })),
    rules: carried(earlier.rules)?.map((rule) => ({ ...rule, except: carried(rule.except) })),
    requests: undefined,
    assignments: undefined,
  };
  const entries = schedule.map((entry) => ({ ...entry, period: moved(entry.period) }));
  return { ...problem, requests: preferring(openValid(problem) as Plan<RoomsProblem>, entries) };
}
