import { distance } from "fastest-levenshtein";
import { emailField } from "../accounts";
import type { Person, Problem } from "../problem";

export const PERSON_KINDS = ["resident", "surgeon"] as const;
export type PersonKind = (typeof PERSON_KINDS)[number];

/** What a person's record settles for every plan, past and present. */
export interface Identity {
  name: string;
  email: string | null;
}

/** A person on the roster. */
export interface PersonRecord extends Identity {
  id: string;
  formerEmails: string[];
  level: number | null;
  kind: PersonKind;
  invented: boolean;
}

/** A name or email that a plan gave for someone whose record has another. */
export interface Difference {
  field: "name" | "email";
  value: string;
  /** The plan's name. */
  plan: string;
}

/** A plan's people, with the id of each one's record by their id in the plan. */
export interface Linked {
  people: readonly Person[];
  links: ReadonlyMap<string, string>;
}

/** Who a change says that people are, by their ids in the plan: a record's id, or null for someone other than before. */
export type Identities = Record<string, string | null>;

export const tidyName = (name: string): string => name.normalize("NFC").trim().replace(/\s+/g, " ");
export const nameKey = (name: string): string => tidyName(name).toLowerCase();
export const nameOf = ({ id, name = "" }: Person): string => tidyName(name) || id;

/** In lower case. Text that is no address, which a file may hold, counts as none. */
export const emailOf = ({ email }: { email?: string | null }): string | null =>
  (email && emailField.safeParse(email).data) || null;

/** False for someone who is only in a month's history. */
export const isScheduled = (person: Person): boolean => Reflect.get(person, "scheduled") !== false;

/** Whether one name could be a correction of the other: a slip of the keys, or a part added or dropped. */
export function namesAlike(one: string, other: string): boolean {
  const wordsOf = (name: string): string[] =>
    nameKey(name)
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .split(/[\s,.-]+/)
      .filter(Boolean);
  const [few = [], many = []] = [wordsOf(one), wordsOf(other)].sort((a, b) => a.length - b.length);
  const [short, long] = [few.join(" "), many.join(" ")];
  return few.every((word) => many.includes(word)) || distance(short, long) <= Math.min(2, short.length / 4);
}

/** The problem with its people's names and emails as their records have them. The same object if they agree. */
export function withIdentities<P extends Problem>(problem: P, identityOf: (id: string) => Identity | undefined): P {
  const people = problem.people?.map((person) => {
    const identity = identityOf(person.id);
    if (!identity) return person;
    const name = identity.name === (person.name || person.id) ? person.name : identity.name;
    const email = identity.email ?? (emailOf(person) ? undefined : person.email);
    if (name === person.name && email === person.email) return person;
    const named = { ...person, name, email };
    if (name === undefined) delete named.name;
    if (email === undefined) delete named.email;
    return named;
  });
  return people?.some((person, at) => person !== problem.people?.[at]) ? { ...problem, people } : problem;
}
