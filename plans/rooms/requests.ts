import { dateRange } from "../shared/dates";
import type { Faults, Path } from "../shared/faults";
import type { RequestPart } from "../shared/parts";
import type { DayPicks } from "./decisions";
import type { Department } from "./department";
import { onHalfDay } from "./half-days";
import type { Assignment, RoomsRequest } from "./schema";
import type { Timetable } from "./timetable";

/** The indexes that a request or an assignment names. Each that is unknown is -1, and a fault. */
export function locate(
  { people, types, halfDays }: Department,
  { person, date, half, roomType }: Omit<Assignment, "rooms">,
  path: Path,
  faults: Faults,
): { person: number; period: number; type: number } {
  const period = halfDays.findIndex((halfDay) => halfDay.date === date && halfDay.half === half);
  if (period < 0) {
    const weeks = dateRange(halfDays[0]!.date, halfDays.at(-1)!.date);
    faults.add([...path, "date"], `${date} is not a Monday to Friday of this plan (${weeks})`);
  }
  return {
    person: people.indexOf(person, [...path, "person"]),
    type: types.indexOf(roomType, [...path, "roomType"]),
    period,
  };
}

export function requestPart(
  department: Department,
  request: RoomsRequest,
  path: Path,
  faults: Faults,
): RequestPart<Timetable, DayPicks> {
  const { person, period, type } = locate(department, request, path, faults);
  const known = Math.min(person, period, type) >= 0;
  return {
    id: request.id,
    person: request.person,
    says: known
      ? `${department.personName(person)} in ${department.typeName(type)} ${onHalfDay(department.halfDays[period]!)}`
      : "",
    spots: known ? [department.spot(person, period, type)] : [],
    met: (timetable) => timetable.at(person, period).some((booking) => booking.type === type),
    literal: ({ logic, inTypes }) => logic.any(inTypes(person, period, new Set([type]))),
  };
}
