import { dateRange, dayNumber, instantOf, minutesOf, shortDate } from "../shared/dates";
import { Faults, type Path } from "../shared/faults";
import { catalogOf } from "../shared/names";
import type { RequestPart } from "../shared/parts";
import { overlap, span, type Dates, type Slot } from "./calendar";
import type { Context } from "./context";
import { isOwnDate, type Resident } from "./residents";
import type { Schedule } from "./schedule";
import type { Month, MonthRequest } from "./schema";
import { aShift, theShifts } from "./sentences";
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

/** Whether a request for time off keeps a shift out. With no `shifts` it keeps standby out as well. */
export function keepsOut(request: MonthRequest, context: Context, path?: Path): (slot: Slot) => boolean {
  if (request.work) return () => false;
  const time = requestedTime(request, context.month.timeZone);
  const shifts = request.shifts?.length ? context.names.shifts.select(request.shifts, path) : undefined;
  return (slot) => overlap(slot, time) && (shifts?.includes(slot.shift) ?? true);
}

/** What is asked for, to follow a name: "off Jan 4", "on leave Jan 4 to 8", "to work a night shift on Jan 4". */
export function requestedWhat(request: MonthRequest, context: Pick<Context, "names">): string {
  const { leave, work, shifts, from, to = from } = request;
  const when = requestedWhen(request);
  if (leave) return `on leave ${when}`;
  if (!work) return shifts?.length ? `off ${theShifts(context, shifts)} ${when}` : `off ${when}`;
  const what = shifts?.length ? `${aShift(context, shifts)} ` : "";
  return `to work ${what}${to === from ? "on" : "each day from"} ${when}`;
}

/** The same, for a month that has not been opened. */
export function requestSays(request: MonthRequest, { people = [], shifts = [], tags }: Month): string {
  const faults = new Faults();
  const names = {
    people: catalogOf(people, "resident", tags, faults),
    shifts: catalogOf(shifts, "shift", tags, faults),
  };
  return requestedWhat(request, { names });
}

function checkFields(request: MonthRequest, path: Path, faults: Faults): void {
  const { from, to = from, start = "00:00", end = "24:00" } = request;
  if (to < from) faults.add([...path, "to"], `${to} is before the request's first date, ${from}`);
  else if (to === from && end <= start) {
    faults.add([...path, "end"], `${end} is not after ${start}; a request that runs overnight needs a later "to" date`);
  }
  const given = { start: request.start, end: request.end, shifts: request.shifts?.length, work: request.work };
  const refuse = (fields: (keyof typeof given)[], says: string): void =>
    fields.filter((field) => given[field]).forEach((field) => faults.add([...path, field], says));
  if (request.leave) refuse(["start", "end", "shifts", "work"], "must be left out: leave is whole dates off");
  else if (request.work) refuse(["start", "end"], "must be left out: a request to work is for whole dates");
}

type Part = RequestPart<Schedule, MonthVariables>;
type Wish = Pick<Part, "met" | "literal">;

function timeOff(request: MonthRequest, context: Context, resident: Resident, { from, to }: Dates, path: Path): Wish {
  const inTheWay = keepsOut(request, context, [...path, "shifts"]);
  return {
    met: (schedule) => !schedule.of(resident).some(inTheWay),
    // The longest shift reaches into the third date after its own.
    literal: (v) => ~v.logic.any(v.picks(resident, context.calendar.between(from - 3, to).filter(inTheWay))),
  };
}

function toWork(request: MonthRequest, context: Context, resident: Resident, { from, to }: Dates, path: Path): Wish {
  const shifts = context.which(request.shifts, [...path, "shifts"]);
  return {
    met(schedule) {
      const asked = schedule.of(resident).filter(({ day, shift }) => shifts.has(shift) && from <= day && day <= to);
      return new Set(asked.map(({ day }) => day)).size > to - from;
    },
    literal: (v) =>
      isOwnDate(resident, from) && isOwnDate(resident, to)
        ? v.logic.all(span(from, to).map((day) => v.works(resident, day, shifts)))
        : v.logic.no,
  };
}

export function requestPart(request: MonthRequest, context: Context, path: Path, faults: Faults): Part {
  const { calendar, everyone, names } = context;
  const resident = everyone[names.people.indexOf(request.person, [...path, "person"])];
  if (resident?.index === -1) faults.add([...path, "person"], `${resident.name} is not scheduled this month`);
  checkFields(request, path, faults);

  const dates = { from: dayNumber(request.from), to: dayNumber(request.to ?? request.from) };
  const inMonth = span(Math.max(calendar.first, dates.from), Math.min(calendar.last, dates.to));
  return {
    id: request.id,
    person: request.person,
    says: `${resident?.name} ${requestedWhat(request, context)}`,
    spots: inMonth.map((day) => context.spot(resident, day)),
    ...(request.work ? toWork : timeOff)(request, context, resident!, dates, path),
  };
}
