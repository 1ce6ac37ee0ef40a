import { longDate } from "../shared/dates";
import { indexes, sumOf } from "../shared/lists";
import type { Constraint, Finding } from "../shared/parts";
import { counted, listed } from "../shared/words";
import type { DayPicks } from "./decisions";
import type { Department } from "./department";
import { DAYS, halvesOf, onHalfDay, PERIODS } from "./half-days";
import type { Timetable } from "./timetable";

/** What every rooms plan requires: one room type at a time, each surgeon's own terms, and rooms enough. */
export function builtIn(department: Department): Constraint<Timetable, DayPicks> {
  const everyone = indexes(department.people.items.length);
  return {
    check: (timetable) => [
      ...everyone.flatMap((person) => [
        ...indexes(PERIODS).flatMap((period) => checkHalfDay(department, timetable, person, period)),
        ...indexes(DAYS).flatMap((day) => checkDay(department, timetable, person, day)),
      ]),
      ...indexes(PERIODS).flatMap((period) => checkCapacity(department, timetable, period)),
    ],
    rows(picks, add) {
      for (const person of everyone) {
        for (const day of indexes(DAYS)) {
          add(picks.logic.sum(picks.on(person, day)), undefined, 1, { person, period: 2 * day });
        }
      }
      department.capacity.forEach((free, type) => {
        const users = everyone.filter((person) => department.works[person]!.has(type));
        const mostUsed = sumOf(users.map((person) => department.works[person]!.get(type)!.rooms + 1));
        free.forEach((rooms, period) => {
          if (rooms >= mostUsed) return;
          const used = picks.tally(users, [period], (booking) => (booking.type === type ? booking.rooms : 0));
          add(used, undefined, rooms, { period, choice: type });
        });
      });
    },
  };
}

function checkHalfDay(department: Department, timetable: Timetable, person: number, period: number): Finding[] {
  const bookings = timetable.at(person, period);
  const faults: string[] = [];
  const when = (): string => onHalfDay(department.halfDays[period]!);
  if (bookings.length > 1) {
    const names = [...new Set(bookings.map(({ type }) => department.typeName(type)))];
    faults.push(names.length > 1 ? `is in ${listed(names)} at once ${when()}` : `has ${names[0]} twice ${when()}`);
  }
  for (const { type, rooms } of bookings) {
    const work = department.works[person]!.get(type);
    const name = department.typeName(type);
    if (!work) faults.push(`has ${name} ${when()}, and does not work there`);
    else if (rooms !== work.rooms && !(work.extra && rooms === work.rooms + 1)) {
      const takes = work.extra ? `${work.rooms} or ${work.rooms + 1}` : work.rooms;
      faults.push(`has ${counted(rooms, "room")} in ${name} ${when()}, and takes ${takes}`);
    }
  }
  return faults.map((fault) => ({
    says: `${department.personName(person)} ${fault}`,
    spots: [department.spot(person, period)],
  }));
}

function checkDay(department: Department, timetable: Timetable, person: number, day: number): Finding[] {
  const { typeName, works } = department;
  const [mornings = [], afternoons = []] = halvesOf(day).map((period) => timetable.at(person, period));
  const date = (): string => longDate(department.halfDays[2 * day]!.date);
  const faults: string[] = [];
  for (const { type } of [...mornings, ...afternoons]) {
    const allDay = [mornings, afternoons].every((half) => half.some((booking) => booking.type === type));
    if (!allDay && works[person]!.get(type)?.fullDay) {
      faults.push(`has ${typeName(type)} for only half of ${date()}, and needs full days there`);
    }
  }
  for (const am of mornings) {
    for (const pm of afternoons) {
      if (am.type === pm.type && am.rooms !== pm.rooms) {
        const change = `${counted(am.rooms, "room")} in the morning and ${pm.rooms} in the afternoon`;
        faults.push(`has ${typeName(am.type)} all of ${date()}, with ${change}`);
      } else if (am.type !== pm.type && !department.maySwitch(person, am.type, pm.type)) {
        faults.push(
          `goes from ${typeName(am.type)} to ${typeName(pm.type)} on ${date()}, and does not make that switch`,
        );
      }
    }
  }
  return faults.map((fault) => ({
    says: `${department.personName(person)} ${fault}`,
    spots: halvesOf(day).map((period) => department.spot(person, period)),
  }));
}

function checkCapacity(department: Department, timetable: Timetable, period: number): Finding[] {
  const everyone = indexes(department.people.items.length);
  const used = department.capacity.map(() => 0);
  for (const person of everyone) for (const { type, rooms } of timetable.at(person, period)) used[type]! += rooms;
  return used.flatMap((rooms, type) => {
    const free = department.capacity[type]![period]!;
    if (rooms <= free) return [];
    const users = everyone.filter((person) => timetable.at(person, period).some((booking) => booking.type === type));
    const when = onHalfDay(department.halfDays[period]!);
    return {
      says: `${department.typeName(type)} has ${counted(free, "room")} ${when}, and ${listed(users.map(department.personName))} would take ${rooms}`,
      spots: users.map((person) => department.spot(person, period, type)),
    };
  });
}
