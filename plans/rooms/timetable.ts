import type { Entry } from "../grid";
import type { Department } from "./department";

/** Some rooms of one type, held for a half-day. */
export interface Booking {
  type: number;
  rooms: number;
}

/** The checker's view of a schedule. A cell with more than one booking breaks a built-in rule. */
export interface Timetable {
  at(person: number, period: number): readonly Booking[];
}

export function timetableOf({ people, types, halfDays }: Department, entries: readonly Entry[]): Timetable {
  const periodIndex = new Map(halfDays.map(({ id }, index) => [id, index]));
  const cells = people.items.map(() => halfDays.map((): Booking[] => []));
  for (const { person, period, choice, amount = 1 } of entries) {
    const type = types.indexOf(choice);
    if (type >= 0) cells[people.indexOf(person)]?.[periodIndex.get(period) ?? -1]?.push({ type, rooms: amount });
  }
  return { at: (person, period) => cells[person]![period]! };
}
