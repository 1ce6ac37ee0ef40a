import type { Entry } from "../../grid";
import { addDays } from "../../shared/dates";
import { toEntry } from "../extras";
import { metricKindOf } from "../metrics";
import { grantedLeave } from "../residents";
import { kindOf } from "../rules";
import { FOUR_WEEKS } from "../rules/rule";
import type { Assignment, Month, MonthPerson, Shift } from "../schema";
import { rangeName } from "./month-dates";
import { keepingTags, usedNames } from "./references";

/** A month with the schedule that was published for it. */
export interface Published {
  month: Month;
  entries: readonly Entry[];
}

/** The most days by which any rule or metric looks back at history. */
export function reachOf({ rules = [], metrics = [] }: Month): number {
  const reaches = [
    ...rules.map((rule) => kindOf(rule).lookBack(rule)),
    ...metrics.map((metric) => metricKindOf(metric).lookBack(metric)),
  ];
  // A shift can end on the third date after its own.
  return Math.min(1000, Math.ceil(reaches.reduce((most, reach) => Math.max(most, reach), 0))) + 3;
}

const folded = (text: string | undefined): string | undefined => text?.trim().toLowerCase() || undefined;

/** By email where both have one, or else by name. An id alone can mean different people in two files. */
export function findPerson(people: readonly MonthPerson[], wanted: MonthPerson): MonthPerson | undefined {
  const [email, name] = [folded(wanted.email), folded(wanted.name)];
  const named = people.filter((person) => folded(person.name) === name && !(email && person.email));
  return (
    people.find((person) => email && folded(person.email) === email) ??
    named.find((person) => person.id === wanted.id) ??
    (name && named.length === 1 ? named[0] : undefined)
  );
}

export function unusedId(wanted: string, taken: readonly { id: string }[]): string {
  let id = wanted;
  for (let count = 2; taken.some((item) => item.id === id); count++) id = `${wanted}-${count}`;
  return id;
}

/**
 * The month with what `earlier` months settled as its history. People and shifts that it lacks are added, the people
 * as not scheduled and the shifts as not running. Someone whose settled shifts reach into their own dates starts after them.
 * `onPlaced` hears what each of their entries becomes.
 */
export function withHistory(
  month: Month,
  earlier: readonly Published[],
  onPlaced?: (entry: Entry, placed: Assignment) => void,
): Month {
  const sources = earlier.toSorted((a, b) => a.month.from.localeCompare(b.month.from));
  if (!sources[0]) return month;
  // A rule with a four-week average may be switched on later.
  const since = addDays(month.from, -Math.max(FOUR_WEEKS, reachOf(month)));
  const people = [...(month.people ?? [])];
  const shifts = [...(month.shifts ?? [])];
  const history = (month.history ?? []).filter(({ date }) => date < sources[0]!.month.from);

  const shiftFor = (theirs: Shift, date: string): string => {
    const alike = (shift: Shift): boolean => shift.start === theirs.start && shift.end === theirs.end;
    const name = theirs.name || theirs.id;
    const found =
      shifts.find(({ id }, at) => id === theirs.id && (date >= month.from || alike(shifts[at]!))) ??
      shifts.find((shift) => alike(shift) && [name, `${name} (earlier)`].includes(shift.name || shift.id));
    if (found) return found.id;
    const id = unusedId(theirs.id, shifts);
    shifts.push({
      ...theirs,
      id,
      name: id === theirs.id ? theirs.name : `${name} (earlier)`,
      days: [`!${rangeName(month)}`],
    });
    return id;
  };

  for (const [at, source] of sources.entries()) {
    const settled = [...(at ? [] : (source.month.history ?? [])).map(toEntry), ...source.entries];
    const ours = new Map(source.month.people?.map((person) => [person.id, findPerson(people, person)]));
    for (const entry of settled.filter(({ period }) => since <= period && period <= month.to)) {
      const { person, period: date, choice: shift } = entry;
      const theirs = source.month.people?.find(({ id }) => id === person);
      const worked = source.month.shifts?.find(({ id }) => id === shift);
      // Someone who has left matters only on the dates that the two months share.
      const gone = (ours.get(person)?.scheduled ?? ours.get(person) !== undefined) === false;
      if (!theirs || !worked || (gone && date < month.from)) continue;
      if (!ours.get(person)) {
        const { name, email, tags, site } = theirs;
        people.push({ id: unusedId(person, people), name, email, tags, site, scheduled: false });
        ours.set(person, people.at(-1));
      }
      history.push({ person: ours.get(person)!.id, date, shift: shiftFor(worked, date) });
      onPlaced?.(entry, history.at(-1)!);
    }
  }

  const distinct = [...new Map(history.map((entry) => [historyKey(entry), entry]))].sort().map(([, entry]) => entry);
  const lastSettled = new Map(distinct.map(({ person, date }) => [person, date]));
  const named = usedNames(month);
  const kept = people.filter(({ id, scheduled }) => scheduled !== false || lastSettled.has(id) || named.has(id));
  const started = kept.map((person) => startingAfter(person, lastSettled.get(person.id), month));
  const pastLeave = leaveBefore(month, started, sources, since);
  return keepingTags(month, { ...month, people: started, shifts, history: distinct, pastLeave });
}

/** The leave that `sources` granted to `people`, from `since` up to each one's first date. */
function leaveBefore(
  month: Month,
  people: MonthPerson[],
  sources: readonly Published[],
  since: string,
): Month["pastLeave"] {
  const found = sources.flatMap(({ month: source }, at) => {
    return [...(at ? [] : (source.pastLeave ?? [])), ...grantedLeave(source)].flatMap(({ person, from, to = from }) => {
      const theirs = source.people?.find(({ id }) => id === person);
      const ours = theirs && findPerson(people, theirs);
      if (!ours || ours.scheduled === false) return [];
      const eve = addDays(ours.from && ours.from > month.from ? ours.from : month.from, -1);
      const dates = { from: from > since ? from : since, to: to < eve ? to : eve };
      return dates.from <= dates.to ? [{ person: ours.id, ...dates }] : [];
    });
  });
  const distinct = [...new Map(found.map((leave) => [JSON.stringify(leave), leave])).values()];
  return distinct.length ? distinct : undefined;
}

const historyKey = ({ person, date, shift }: Assignment): string => `${date}\n${person}\n${shift}`;

function startingAfter(person: MonthPerson, settled: string | undefined, month: Month): MonthPerson {
  if (person.scheduled === false || !settled || settled < month.from || settled < (person.from ?? "")) return person;
  const from = addDays(settled, 1);
  return { ...person, from, to: person.to && person.to < from ? from : person.to };
}

/** What `after` has in its history that `before` lacks, and the other way round. */
export function historyChanges(before: Month, after: Month): { added: Assignment[]; removed: Assignment[] } {
  const only = (one: Month, other: Month): Assignment[] => {
    const known = new Set(other.history?.map(historyKey));
    return (one.history ?? []).filter((entry) => !known.has(historyKey(entry)));
  };
  return { added: only(after, before), removed: only(before, after) };
}
