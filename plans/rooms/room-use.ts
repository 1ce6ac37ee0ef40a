import type { Entry } from "../grid";
import { sumOf } from "../shared/lists";
import type { Department } from "./department";
import { timetableOf } from "./timetable";

export interface RoomUse {
  type: number;
  /** By half-day. */
  halfDays: { used: number; free: number; holders: { person: number; rooms: number }[] }[];
  /** The half-days in which it has rooms, and all are taken. */
  full: number;
  /** Rooms taken over rooms free, in all. */
  share: number;
}

/** For each room type, use against capacity. */
export function roomUse(department: Department, entries: readonly Entry[]): RoomUse[] {
  const timetable = timetableOf(department, entries);
  return department.capacity.map((capacity, type) => {
    const halfDays = capacity.map((free, period) => {
      const holders = department.people.items.flatMap((_, person) =>
        timetable
          .at(person, period)
          .flatMap((booking) => (booking.type === type ? { person, rooms: booking.rooms } : [])),
      );
      return { used: sumOf(holders.map(({ rooms }) => rooms)), free, holders };
    });
    const full = halfDays.filter(({ used, free }) => free > 0 && used >= free).length;
    return { type, halfDays, full, share: sumOf(halfDays.map(({ used }) => used)) / Math.max(1, sumOf(capacity)) };
  });
}
