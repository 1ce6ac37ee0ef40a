import { dayNumber } from "../shared/dates";
import type { Faults } from "../shared/faults";
import type { Catalog } from "../shared/names";
import { byStart, span, type Calendar, type Dates, type Slot } from "./calendar";
import type { Month, MonthPerson, MonthRequest } from "./schema";

export interface Resident {
  /** Their row in the grid, or -1 for someone who appears only in history. */
  index: number;
  id: string;
  name: string;
  person: MonthPerson;
  /** Their own dates, cut to the month. `last` is before `first` when they have none. */
  first: number;
  last: number;
  /** Their part of full time. */
  share: number;
  /** Granted leave, inside the month or not. */
  leave: Dates[];
  /** In order of time. */
  history: Slot[];
  /** Equal for people whose own day sets are equal. */
  daysKey: string;
}

export const isOwnDate = (resident: Resident, day: number): boolean => resident.first <= day && day <= resident.last;
export const onLeave = ({ leave }: Resident, day: number): boolean =>
  leave.some(({ from, to }) => from <= day && day <= to);

/** The dates from `from` to `to` that are not their leave. */
export const lessLeave = (resident: Resident, { from, to }: Dates): number[] =>
  span(from, to).filter((day) => !onLeave(resident, day));

export const grantedLeave = ({ requests = [] }: Month): MonthRequest[] =>
  requests.filter(({ leave, status }) => leave && status === "granted");

export const scheduledPeople = ({ people = [] }: Month): NonNullable<Month["people"]> =>
  people.filter(({ scheduled }) => scheduled !== false);

export const ownDates = ({ first, last }: Resident): Dates => ({ from: first, to: last });
/** Their own dates less their leave. */
export const workingDays = (resident: Resident): number[] => lessLeave(resident, ownDates(resident));
/** How many they are: the resident's group. */
export const workingDates = (resident: Resident): number => workingDays(resident).length;

/** Everyone in `month.people`, in order, each with their history. */
export function residentsOf(
  month: Month,
  calendar: Calendar,
  names: { people: Catalog; shifts: Catalog },
  faults: Faults,
): Resident[] {
  let rows = 0;
  const everyone = (month.people ?? []).map((person, at): Resident => {
    if (person.from && person.to && person.to < person.from) {
      faults.add(["people", at, "to"], `${person.to} is before their first date, ${person.from}`);
    }
    return {
      index: person.scheduled === false ? -1 : rows++,
      id: person.id,
      name: person.name || person.id,
      person,
      first: Math.max(calendar.first, dayNumber(person.from ?? month.from)),
      last: Math.min(calendar.last, dayNumber(person.to ?? month.to)),
      share: person.share ?? 1,
      leave: [],
      history: [],
      daysKey: JSON.stringify(person.days ?? {}),
    };
  });

  for (const { person, from, to = from } of grantedLeave(month)) {
    everyone[names.people.indexOf(person)]?.leave.push({ from: dayNumber(from), to: dayNumber(to) });
  }
  month.pastLeave?.forEach(({ person, from, to }, at) => {
    const resident = everyone[names.people.indexOf(person, ["pastLeave", at, "person"])];
    if (to < from) faults.add(["pastLeave", at, "to"], `${to} is before its first date, ${from}`);
    // On their own dates, only a granted request is leave.
    resident?.leave.push({ from: dayNumber(from), to: Math.min(dayNumber(to), resident.first - 1) });
  });
  month.history?.forEach(({ person, date, shift }, at) => {
    const resident = everyone[names.people.indexOf(person, ["history", at, "person"])];
    const shiftIndex = names.shifts.indexOf(shift, ["history", at, "shift"]);
    if (!resident || shiftIndex < 0) return;
    if (resident.index >= 0 && dayNumber(date) >= resident.first) {
      const first = calendar.date(resident.first);
      faults.add(["history", at, "date"], `${resident.name}'s history must lie before their first date, ${first}`);
    } else resident.history.push(calendar.slot(dayNumber(date), shiftIndex));
  });
  for (const resident of everyone) resident.history = [...new Set(resident.history)].sort(byStart);
  return everyone;
}
