import type { Department } from "./department";
import type { Work } from "./schema";
import type { Booking } from "./timetable";

/** A morning and an afternoon, not both empty. */
export type DayPlan = [am: Booking | null, pm: Booking | null];

export const roomCounts = ({ rooms, extra }: Work): number[] => (extra ? [rooms, rooms + 1] : [rooms]);

/** Every day that a surgeon's own terms allow, whatever rooms are free. */
export function dayPlansOf({ works, maySwitch }: Department, person: number): DayPlan[] {
  const bookings = [...works[person]!].flatMap(([type, work]) => roomCounts(work).map((rooms) => ({ type, rooms })));
  const halves = bookings.filter(({ type }) => !works[person]!.get(type)!.fullDay);
  return [
    ...bookings.map((booking): DayPlan => [booking, booking]),
    ...halves.flatMap((morning): DayPlan[] => [
      [morning, null],
      [null, morning],
      ...halves
        .filter(({ type }) => type !== morning.type && maySwitch(person, morning.type, type))
        .map((afternoon): DayPlan => [morning, afternoon]),
    ]),
  ];
}
