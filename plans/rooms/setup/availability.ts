import { WEEKDAYS } from "../../shared/dates";
import { groupBy, indexes } from "../../shared/lists";
import { resolveDepartment } from "../department";
import { daysOn, halfDaysFrom, HALVES, WORKDAYS } from "../half-days";
import { ROOMS_FORMAT, type RoomType } from "../schema";

/** How many rooms of a type are free in each half-day of the four weeks from a Monday. */
export const freeRooms = (type: RoomType, from: string): number[] =>
  resolveDepartment({ format: ROOMS_FORMAT, from, roomTypes: [type] }).capacity[0]!;

/** The room type with these rooms free, said briefly: by weekday where all four weeks agree, and else by date. */
export function withFreeRooms(type: RoomType, from: string, free: readonly number[]): RoomType {
  if (freeRooms(type, from).every((rooms, period) => rooms === free[period])) return type;
  const halfDays = halfDaysFrom(from);
  const available = HALVES.flatMap((half, offset) => {
    const said = indexes(WORKDAYS).flatMap((weekday) => {
      const weeks = daysOn(weekday).map((day) => ({ name: halfDays[2 * day]!.date, rooms: free[2 * day + offset]! }));
      const { rooms } = weeks[0]!;
      return weeks.every((week) => week.rooms === rooms) ? [{ name: WEEKDAYS[weekday]!, rooms }] : weeks;
    });
    const unusual = said.filter(({ rooms }) => rooms !== type.rooms);
    return [...groupBy(unusual, ({ rooms }) => rooms)].map(([rooms, days]) => ({
      days: days.map(({ name }) => name),
      half,
      rooms,
    }));
  });
  return { ...type, available: available.length ? available : undefined };
}
