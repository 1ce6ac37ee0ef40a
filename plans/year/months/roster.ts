import type { Entry } from "../../grid";
import type { Dates } from "../../month/setup/month-dates";
import { levelIn } from "../../month/setup/training";
import type { Person } from "../../problem";
import { addDays, dateRange, monthName, WEEKDAY_NAMES, WEEKDAYS } from "../../shared/dates";
import { Faults } from "../../shared/faults";
import { groupBy } from "../../shared/lists";
import { listed } from "../../shared/words";
import { nameBlocks } from "../blocks";
import { leaveGranted } from "../days-of-leave";
import type { YearProblem } from "../schema";
import { resolveYear } from "../year";

/** A resident's time on a service within one month. */
export interface Posting extends Person {
  /** Their id on the program's roster, where that is known. */
  record?: string;
  clinic?: string[];
  /** In order. More than one only if they leave the service and come back within the month. */
  dates: Dates[];
  /** Their granted days of leave, within those dates. */
  leave?: Dates[];
}

export interface YearMonth extends Dates {
  /** "July 2027", or "Block 3". */
  name: string;
  blocks: string[];
}

/** The year in the parts that months are made for: `blocksPerMonth` blocks each. */
export function monthsOf({ blocks, blocksPerMonth = 1 }: YearProblem): YearMonth[] {
  const named = nameBlocks(blocks, blocksPerMonth);
  return [...groupBy(named.keys(), (index) => Math.floor(index / blocksPerMonth))].map(([month, indexes]) => {
    const own = indexes.map((index) => named[index]!);
    const [from, to] = [own[0]!.from, own.at(-1)!.to];
    const calendar = from.endsWith("-01") && addDays(to, 1).endsWith("-01") && from.slice(0, 7) === to.slice(0, 7);
    const name = calendar ? `${monthName(from)} ${from.slice(0, 4)}` : `Block ${month + 1} (${dateRange(from, to)})`;
    return { name, from, to, blocks: own.map(({ id }) => id) };
  });
}

export interface RosterQuestion extends Dates {
  service: string;
  /** Interns start and finish this many days before everyone else. */
  leadDays: number;
}

/** Everyone on a service between two dates. */
export function rosterOn(year: YearProblem, entries: readonly Entry[], question: RosterQuestion): Posting[] {
  const { service, from, to, leadDays } = question;
  const on = groupBy(
    entries.filter(({ choice }) => choice === service),
    ({ person }) => person,
  );
  const blocks = year.blocks.filter((block) => block.from <= to && from <= block.to);
  const granted = year.requests?.some(({ leave }) => leave)
    ? leaveGranted(resolveYear(year, new Faults()), year, entries)
    : undefined;
  return (year.people ?? []).flatMap(({ breaks: _breaks, done: _done, ...person }) => {
    const early = levelIn(person.tags) === 1 ? -leadDays : 0;
    const dates: Dates[] = [];
    for (const block of blocks.filter(({ id }) => on.get(person.id)?.some(({ period }) => period === id))) {
      const first = addDays(block.from > from ? block.from : from, early);
      const last = addDays(block.to < to ? block.to : to, early);
      const open = dates.at(-1);
      if (open && addDays(open.to, 1) === first) open.to = last;
      else dates.push({ from: first, to: last });
    }
    const leave = (granted?.get(person.id) ?? []).flatMap((away) => dates.flatMap((own) => overlap(away, own)));
    return dates.length ? { ...person, dates, ...(leave.length > 0 && { leave }) } : [];
  });
}

function overlap(one: Dates, other: Dates): Dates[] {
  const [from, to] = [one.from > other.from ? one.from : other.from, one.to < other.to ? one.to : other.to];
  return from <= to ? [{ from, to }] : [];
}

/** A month's dates without its interns' early start: from the first of a month or a block's start within its first days. */
export function mainDates(month: Dates, year: YearProblem, leadDays: number): Dates {
  const isStart = (date: string): boolean => date.endsWith("-01") || year.blocks.some(({ from }) => from === date);
  const days = Array.from({ length: Math.max(leadDays, 7) + 1 }, (_, offset) => addDays(month.from, offset));
  return { from: days.find((date) => date <= month.to && isStart(date)) ?? month.from, to: month.to };
}

export interface Moved {
  /** Their id in the year. */
  id: string;
  says: string;
}

const when = ({ dates }: Posting): string => listed(dates.map(({ from, to }) => dateRange(from, to)));

const leaveDays = ({ leave = [] }: Posting): string =>
  listed(
    leave.map(({ from, to }) => dateRange(from, to)),
    "and",
    Infinity,
  );

const clinicDays = ({ clinic }: Posting): string =>
  listed(WEEKDAY_NAMES.filter((_, at) => clinic?.includes(WEEKDAYS[at]!)).map((day) => `${day}s`));

/** The same person's posting in another list. An id can pass to someone who takes their place. */
export const postingOf = (postings: readonly Posting[], { id, record }: Posting): Posting | undefined =>
  postings.find((other) => (record && other.record ? other.record === record : other.id === id));

function news(earlier: Posting, posting: Posting): string[] {
  const [level, clinic] = [levelIn(posting.tags), clinicDays(posting)];
  return [
    when(earlier) !== when(posting) && `now has ${when(posting)}, not ${when(earlier)}`,
    leaveDays(earlier) !== leaveDays(posting) &&
      (posting.leave ? `is now on leave ${leaveDays(posting)}` : "no longer has days of leave"),
    level && level !== levelIn(earlier.tags) && `is now PGY-${level}`,
    clinic !== clinicDays(earlier) && (clinic ? `now has clinic on ${clinic}` : "no longer has a clinic day"),
  ].flatMap((says) => says || []);
}

/** Who joined, left, or has other dates, leave, level or clinic. `elsewhere` names what someone who left is on now. */
export function whoMoved(before: Posting[], after: Posting[], elsewhere: (id: string) => string[]): Moved[] {
  const left = before
    .filter((posting) => !postingOf(after, posting))
    .map(({ id, name }) => {
      const services = after.some((other) => other.id === id) ? "" : listed(elsewhere(id));
      return { id, says: `${name || id} ${services ? `moved to ${services}` : "is no longer in the year"}` };
    });
  const others = after.flatMap((posting) => {
    const { id, name } = posting;
    const earlier = postingOf(before, posting);
    const says = earlier ? listed(news(earlier, posting)) : `joins for ${when(posting)}`;
    return says ? { id, says: `${name || id} ${says}` } : [];
  });
  return [...left, ...others];
}

/** Equal for two rosters that a month's rules cannot tell apart. */
export const rosterKey = (postings: readonly Posting[]): string =>
  JSON.stringify(postings.map(({ id, tags, clinic, dates, leave }) => [id, tags, clinic, dates, leave]));
