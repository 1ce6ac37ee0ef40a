import type { Entry } from "../../grid";
import { dayNumber, datesBetween } from "../../shared/dates";
import { byId } from "../../shared/lists";
import type { MonthRequest } from "..";
import { clockSpan, stretchOf } from "../calendar";
import { weekendsOf } from "../weekends";
import type { Worked } from "./types";

export const ownDates = (
  { month }: Worked,
  { from = month.from, to = month.to }: { from?: string; to?: string },
): string[] => datesBetween(from > month.from ? from : month.from, to < month.to ? to : month.to);

/** The weekends that an entry uses up, each by the Monday before it. Backup uses up none. */
function weekendsIn({ month }: Worked): (entry: Entry) => number[] {
  const [shifts, usedBy] = [byId(month.shifts ?? []), weekendsOf(month)];
  return ({ period, choice }) => {
    const shift = shifts.get(choice);
    if (!shift || shift.standby) return [];
    return usedBy(stretchOf(dayNumber(period), clockSpan(shift.start, shift.end), month.timeZone));
  };
}

/** What earlier months have counted already, so that nothing on the days that two months share counts twice. */
export class Counted {
  private readonly keys = new Set<string>();

  constructor(earlier: readonly Worked[]) {
    for (const worked of earlier) {
      const { month, roster } = worked;
      const [shiftKey, weekends] = [shiftKeys(worked), weekendsIn(worked)];
      for (const person of month.people ?? []) {
        if (person.scheduled === false) continue;
        for (const date of ownDates(worked, person)) this.keys.add(`day ${roster[person.id]} ${date}`);
      }
      for (const entry of worked.entries) {
        this.keys.add(shiftKey(entry));
        for (const monday of weekends(entry)) this.keys.add(`weekend ${roster[entry.person]} ${monday}`);
      }
      for (const request of month.requests ?? []) this.keys.add(requestKey(worked, request));
    }
  }

  hasDay(person: string | undefined, date: string): boolean {
    return this.keys.has(`day ${person} ${date}`);
  }

  hasWeekend(person: string | undefined, monday: number): boolean {
    return this.keys.has(`weekend ${person} ${monday}`);
  }

  /** A request that both months hold belongs to the earlier one if that had all its days. */
  hasRequest(worked: Worked, request: MonthRequest): boolean {
    return (
      this.keys.has(requestKey(worked, request)) &&
      this.hasDay(worked.roster[request.person], request.to ?? request.from)
    );
  }

  newEntries(worked: Worked): Entry[] {
    const shiftKey = shiftKeys(worked);
    return worked.entries.filter((entry) => !this.keys.has(shiftKey(entry)));
  }
}

/** By the clock, since two months may have different ids for one shift. */
function shiftKeys({ month, roster }: Worked): (entry: Entry) => string {
  const shifts = byId(month.shifts ?? []);
  return ({ person, period, choice }) => {
    const { start, end, standby } = shifts.get(choice) ?? {};
    return `${standby ? "backup" : "shift"} ${roster[person]} ${period} ${start} ${end}`;
  };
}

const requestKey = ({ roster }: Worked, { person, from, to = from }: MonthRequest): string =>
  `request ${roster[person]} ${from} ${to}`;
