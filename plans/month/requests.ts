import { dateRange, dayNumber, instantOf, minutesOf, shortDate } from "../shared/dates";
import type { Faults, Path } from "../shared/faults";
import type { RequestPart } from "../shared/parts";
import { overlap, span } from "./calendar";
import type { Context } from "./context";
import type { Schedule } from "./schedule";
import type { MonthRequest } from "./schema";
import type { MonthVariables } from "./variables";

/** The time that a request asks to keep free, in epoch milliseconds. */
export function requestedTime(request: MonthRequest, zone: string): { start: number; end: number } {
  const { from, to = from, start = "00:00", end = "24:00" } = request;
  return {
    start: instantOf(dayNumber(from), minutesOf(start), zone),
    end: instantOf(dayNumber(to), minutesOf(end), zone),
  };
}

/** "Jan 28 to 29", "Jan 4, 12:00 to 18:00", "Jan 4 at 17:00 to Jan 6". */
export function requestedWhen({ from, to = from, start, end }: MonthRequest): string {
  if (!start && !end) return dateRange(from, to);
  if (from === to)
    return `${shortDate(from)}, ${start && end ? `${start} to ${end}` : start ? `from ${start}` : `until ${end}`}`;
  return `${shortDate(from)}${start ? ` at ${start}` : ""} to ${shortDate(to)}${end ? ` at ${end}` : ""}`;
}

export function requestPart(
  request: MonthRequest,
  context: Context,
  path: Path,
  faults: Faults,
): RequestPart<Schedule, MonthVariables> {
  const { calendar, everyone, names } = context;
  const { id, person, from, to = from, start = "00:00", end = "24:00" } = request;
  const resident = everyone[names.people.indexOf(person, [...path, "person"])];
  if (resident?.index === -1) faults.add([...path, "person"], `${resident.name} is not scheduled this month`);
  if (to < from) faults.add([...path, "to"], `${to} is before the request's first date, ${from}`);
  else if (to === from && end <= start) {
    faults.add([...path, "end"], `${end} is not after ${start}; a request that runs overnight needs a later "to" date`);
  }

  const time = requestedTime(request, context.month.timeZone);
  const [first, last] = [dayNumber(from), dayNumber(to)];
  return {
    id,
    person,
    says: `${resident?.name} off ${requestedWhen(request)}`,
    spots: span(Math.max(calendar.first, first), Math.min(calendar.last, last)).map((day) =>
      context.spot(resident, day),
    ),
    met: (schedule) => !schedule.of(resident!).some((slot) => overlap(slot, time)),
    literal(v) {
      // The longest shift reaches into the third date after its own.
      const clashing = calendar.between(first - 3, last).filter((slot) => overlap(slot, time));
      return ~v.logic.any(v.picks(resident!, clashing));
    },
  };
}
