import { emailOf, isScheduled, nameKey, nameOf } from "./people/record";
import type { Fault, Person, Problem } from "./problem";
import type { RoomsProblem } from "./rooms";
import { DEFAULT_HOURS } from "./rooms/extras";
import { sameValue } from "./shared/equal";
import { byId, groupBy } from "./shared/lists";

/*
 * What the formats allow and nobody means. Only what a change itself brings is held to this, so a plan or file that
 * has such a thing already opens, and can be edited.
 */

export const LONGEST_NAME = 200;
const LONGEST_EMAIL = 254;

interface List {
  noun: string;
  /** Two items that agree in this cannot be told apart. */
  likeness?(item: Person): unknown;
}

const fieldsOf =
  (...fields: string[]) =>
  (item: Person): unknown[] =>
    fields.map((field) => Reflect.get(item, field));

const LISTS: Record<string, List> = {
  people: { noun: "person", likeness: emailOf },
  // Weekdays and weekends may each have a "Day".
  shifts: { noun: "shift", likeness: fieldsOf("days") },
  services: { noun: "service" },
  roomTypes: { noun: "room type" },
  blocks: { noun: "block", likeness: fieldsOf("from") },
  metrics: { noun: "metric" },
};

const itemsOf = (problem: Problem, list: string): Person[] => Reflect.get(problem, list) ?? [];
const short = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);

function nameFault(name: string | undefined): string | undefined {
  if (name && !name.trim()) return "the name has only spaces";
  if (name && name.length > LONGEST_NAME) return `the name has more than ${LONGEST_NAME} characters`;
  return name && /\p{Cc}/u.test(name.trim()) ? "the name must be one line of plain text" : undefined;
}

function nameFaults(before: Problem, after: Problem, list: string, { noun, likeness }: List): Fault[] {
  const keyOf = (item: Person): string => JSON.stringify([nameKey(nameOf(item)), likeness?.(item)]);
  const earlier = byId(itemsOf(before, list));
  const items = itemsOf(after, list).filter(isScheduled);
  const alike = groupBy(items, keyOf);
  return items.flatMap((item) => {
    const was = earlier.get(item.id);
    const twice = alike.get(keyOf(item))!.length > 1 && !(was && keyOf(was) === keyOf(item));
    const says =
      (item.name !== was?.name && nameFault(item.name)) || (twice && `there is a ${noun} with this name already`);
    return says ? { place: item.name?.trim() ? short(nameOf(item)) : `The ${noun}`, says } : [];
  });
}

function emailFaults({ people: before = [] }: Problem, { people: after = [] }: Problem): Fault[] {
  const earlier = byId(before);
  return after.flatMap((person) => {
    const [was, email, place] = [earlier.get(person.id), emailOf(person), short(nameOf(person))];
    if (!person.email?.trim() || person.email === was?.email) return [];
    if (!email) return { place, says: `"${short(person.email)}" is not an email address` };
    const twin = after.find(
      (other) => other !== person && other.email?.trim().toLowerCase() === email && isScheduled(other),
    );
    return twin && isScheduled(person) ? { place, says: `${nameOf(twin)} has the email ${email} already` } : [];
  });
}

function hoursFaults(before: Problem, after: Problem): Fault[] {
  const [was, hours] = [before, after].map((problem) => (problem as RoomsProblem).hours);
  const [[, noon], [start]] = [hours?.am ?? DEFAULT_HOURS.am, hours?.pm ?? DEFAULT_HOURS.pm];
  if (noon <= start || sameValue(was, hours)) return [];
  return [{ place: "The hours", says: `the morning ends at ${noon}, after the afternoon starts at ${start}` }];
}

/** The faults that a change brings to a problem that has opened. */
export function inputFaults(before: Problem, after: Problem): Fault[] {
  const heading = after.name !== before.name && nameFault(after.name);
  const emails = emailFaults(before, after);
  const names = Object.entries(LISTS).flatMap(([list, how]) =>
    Reflect.get(before, list) === Reflect.get(after, list) ? [] : nameFaults(before, after, list, how),
  );
  return [
    ...(heading ? [{ place: "The plan", says: heading }] : []),
    ...emails,
    ...names.filter(({ place }) => !emails.some((fault) => fault.place === place)),
    ...hoursFaults(before, after),
  ];
}

/** A whole file may have been saved with anything that the formats allow, so only the absurd is refused. */
export const fileFaults = ({ people = [] }: Problem): Fault[] =>
  people
    .filter(({ email = "" }) => email.length > LONGEST_EMAIL)
    .map((person) => ({ place: short(nameOf(person)), says: `the email has more than ${LONGEST_EMAIL} characters` }));
