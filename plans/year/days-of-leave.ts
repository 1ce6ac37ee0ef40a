import type { Literal } from "@/engine/model/types";
import type { Entry } from "../grid";
import type { Dates } from "../month/setup/month-dates";
import type { BuiltInLimit } from "../planner";
import { addDays, dateRange } from "../shared/dates";
import { groupBy, indexes } from "../shared/lists";
import type { Constraint, Finding } from "../shared/parts";
import { listed } from "../shared/words";
import type { Stints } from "./decisions";
import { blocksOn, isOn, viewOf, type Schedule } from "./schedule";
import type { YearProblem, YearRequest } from "./schema";
import type { Year } from "./year";

/** A request to be away for some dates while staying on a service. */
export interface DaysOfLeave {
  id: string;
  person: number;
  from: string;
  to: string;
  /** Those that its dates touch. */
  blocks: number[];
}

export function daysOfLeave(year: Year, { id, person, leave, from, to = from }: YearRequest): DaysOfLeave | undefined {
  if (!leave || !from || !to) return undefined;
  const blocks = year.calendar.flatMap((block, index) => (block.from <= to && from <= block.to ? index : []));
  return { id, person: year.people.indexOf(person), from, to, blocks };
}

/** Those that a schedule can grant. */
export const leaveAskedFor = (year: Year, { requests = [] }: YearProblem): DaysOfLeave[] =>
  requests.flatMap((request) => (request.status !== "denied" && daysOfLeave(year, request)) || []);

const allowingLeave = (year: Year): number[] => indexes(year.away.length).filter((service) => year.away[service]);

export const isGranted = (year: Year, schedule: Schedule, { person, blocks }: DaysOfLeave): boolean =>
  blocksOn(schedule, person, blocks, allowingLeave(year)).length === blocks.length;

/** By person's id: the dates of leave that these entries grant. */
export function leaveGranted(year: Year, problem: YearProblem, entries: readonly Entry[]): Map<string, Dates[]> {
  const asked = leaveAskedFor(year, problem).filter(({ person, blocks }) => person >= 0 && blocks.length);
  if (!asked.length) return new Map();
  const schedule = viewOf(year, entries);
  const granted = asked
    .filter((leave) => isGranted(year, schedule, leave))
    .sort((a, b) => a.from.localeCompare(b.from));
  const byPerson = groupBy(granted, ({ person }) => year.people.items[person]!.id);
  return new Map([...byPerson].map(([person, own]) => [person, own.map(({ from, to }) => ({ from, to }))]));
}

/** Where `away` can bind, for explanations. */
export function awayLimits(year: Year, asked: readonly DaysOfLeave[]): BuiltInLimit[] {
  return year.calendar.flatMap(({ id: period }, block) => {
    const sets = mostAtOnce(year, asked, block);
    return allowingLeave(year).flatMap((service) => {
      const most = year.away[service]!;
      const crowded = sets.filter((together) => new Set(together.map(({ person }) => person)).size > most).flat();
      if (!crowded.length) return [];
      const names = [...new Set(crowded.map(({ person }) => person))].map(year.personName);
      return {
        period,
        choice: year.services.items[service]!.id,
        requests: [...new Set(crowded.map(({ id }) => id))],
        says: `${year.serviceName(service)} can spare ${most} at a time for leave, and ${listed(names)} ask for days that overlap in ${year.blockName(block)}`,
      };
    });
  });
}

/** For each block: that the person's service in it allows leave. */
export const allowedIn = (year: Year, stints: Stints, person: number, blocks: readonly number[]): Literal[] =>
  blocks.map((block) => stints.logic.any(stints.tally([person], [block], allowingLeave(year)).vars));

/** No service has more than its `away` on leave on one date. It counts whatever leave the schedule grants. */
export function awayBound(year: Year, asked: readonly DaysOfLeave[]): Constraint<Schedule, Stints> {
  const eachService = <T>(make: (block: number, service: number) => T[]): T[] =>
    indexes(year.calendar.length).flatMap((block) => allowingLeave(year).flatMap((service) => make(block, service)));
  return {
    check(schedule) {
      const granted = asked.filter((leave) => isGranted(year, schedule, leave));
      return eachService((block, service) => {
        const here = granted.filter(({ person }) => isOn(schedule, person, block, service));
        return tooManyAway(year, here, block, service);
      });
    },
    rows(stints, add) {
      const { logic, covering } = stints;
      year.calendar.forEach((_, block) => {
        for (const together of mostAtOnce(year, asked, block)) {
          const byPerson = [...groupBy(together, ({ person }) => person)];
          for (const service of allowingLeave(year).filter((each) => year.away[each]! < byPerson.length)) {
            const away = byPerson.map(([person, own]) => {
              const elsewhere = own.map(({ blocks }) => blocks.filter((other) => other !== block));
              const granted = logic.any(elsewhere.map((blocks) => logic.all(allowedIn(year, stints, person, blocks))));
              return logic.all([logic.any(covering(person, block, service)), granted]);
            });
            add(logic.sum(away), undefined, year.away[service], { period: block, choice: service });
          }
        }
      });
    },
  };
}

/** The largest sets of requests that share a date in a block. */
function mostAtOnce(year: Year, asked: readonly DaysOfLeave[], block: number): DaysOfLeave[][] {
  const here = asked.filter(({ blocks }) => blocks.includes(block));
  const first = year.calendar[block]!.from;
  const starts = [...new Set(here.map(({ from }) => (from < first ? first : from)))].sort();
  return starts
    .map((date) => here.filter(({ from, to }) => from <= date && date <= to))
    .filter((together, at) => at === starts.length - 1 || together.some(({ to }) => to < starts[at + 1]!));
}

/** One finding for each stretch of dates on which the same people, and too many, are away. */
function tooManyAway(year: Year, granted: readonly DaysOfLeave[], block: number, service: number): Finding[] {
  const most = year.away[service]!;
  if (granted.length <= most) return [];
  const { from: first, to: last } = year.calendar[block]!;
  const changes = [...new Set([first, ...granted.flatMap(({ from, to }) => [from, addDays(to, 1)])])]
    .filter((date) => first <= date && date <= last)
    .sort();
  const stretches: { from: string; to: string; people: number[] }[] = [];
  changes.forEach((date, at) => {
    const away = granted.filter(({ from, to }) => from <= date && date <= to).map(({ person }) => person);
    const people = [...new Set(away)].sort((a, b) => a - b);
    const to = changes[at + 1] ? addDays(changes[at + 1]!, -1) : last;
    if (stretches.at(-1)?.people.join() === people.join()) stretches.at(-1)!.to = to;
    else stretches.push({ from: date, to, people });
  });
  return stretches
    .filter(({ people }) => people.length > most)
    .map(({ from, to, people }) => ({
      says:
        `${listed(people.map(year.personName))} would be on leave from ${year.serviceName(service)} ` +
        `at once (${dateRange(from, to)}), and it can spare ${most}`,
      spots: people.map((person) => year.spot(person, block, service)),
    }));
}
