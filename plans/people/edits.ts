import { levelIn, trainingOf } from "../month/setup/training";
import type { Fault, Person, Problem } from "../problem";
import { byId } from "../shared/lists";
import { withLevelTags } from "./changes";
import { matchPeople } from "./match";
import { emailOf, isScheduled, nameOf, namesAlike } from "./record";
import type { Identities, Identity, Linked, PersonKind, PersonRecord } from "./record";

/** What a change to a plan means for one person's record. */
export interface RecordEdit {
  /** Their id in the plan. */
  person: string;
  record: PersonRecord;
  identity: Partial<Identity>;
  /** Their level in this plan, where that is news. */
  level?: number;
  /** They were not in the plan before. */
  joins: boolean;
}

export interface RecordEdits {
  edits: RecordEdit[];
  /** Who everyone whose name or email changed now is. */
  identities: Identities;
  faults: Fault[];
}

function changesTo(record: Identity, was: Person, person: Person): Partial<Identity> {
  const retyped = person.email !== was.email && emailOf(person) !== record.email;
  return {
    ...(person.name !== undefined && nameOf(person) !== nameOf(was) && { name: nameOf(person) }),
    ...(retyped && { email: emailOf(person) }),
  };
}

/** Typing over an example's person makes a real one. So does an unlike name that comes with another email. */
const isSomeoneElse = (record: PersonRecord, { name, email }: Partial<Identity>): boolean =>
  record.invented || (name !== undefined && email !== undefined && !namesAlike(name, record.name));

/** Tells corrections to people from replacements of them. `said` is the author's own word on that, which prevails. */
export function recordEdits(
  before: Linked,
  after: Problem,
  kind: PersonKind,
  roster: readonly PersonRecord[],
  said: Identities = {},
): RecordEdits {
  const [records, earlier] = [byId(roster), byId(before.people.filter(isScheduled))];
  const people = (after.people ?? []).filter(isScheduled);
  const known = new Map(Object.entries(said));
  for (const person of people) {
    const [was, record] = [earlier.get(person.id), records.get(before.links.get(person.id) ?? "")];
    const changes = was && record ? changesTo(record, was, person) : {};
    if (record && !known.has(person.id) && Object.keys(changes).length)
      known.set(person.id, isSomeoneElse(record, changes) ? null : record.id);
  }
  const identities = Object.fromEntries(known);
  const found = matchPeople(after, kind, roster, { before, identities });

  const faults: Fault[] = [];
  const edits = people.flatMap((person): RecordEdit[] => {
    const record = found.get(person.id);
    const was = record && record.id === before.links.get(person.id) ? earlier.get(person.id) : undefined;
    const [email, level] = [emailOf(person), levelIn(person.tags)];
    const newEmail = email && known.get(person.id) && email !== record?.email ? { email } : {};
    const identity = was && record ? changesTo(record, was, person) : newEmail;
    const claims = identity.email ?? (!record && known.has(person.id) ? email : null);
    const holder = claims && roster.find((other) => other !== record && other.email === claims);
    if (holder) {
      const says = `${holder.name} has the email ${claims} already. If they are one person, merge them on the roster`;
      faults.push({ place: nameOf(person), says });
    }
    if (!record || record.invented) return [];
    const otherLevel = level !== (was ? levelIn(was.tags) : (record.level ?? level)) ? level : undefined;
    if (!Object.keys(identity).length && !otherLevel) return [];
    return [{ person: person.id, record, identity, level: otherLevel, joins: !was }];
  });
  return { edits, identities, faults };
}

/** `after`, with the names, emails and levels that these edits would change as they were in `before`. */
export function withoutEdits(after: Problem, before: Problem, edits: readonly RecordEdit[]): Problem {
  const [earlier, edited] = [byId(before.people ?? []), new Set(edits.map(({ person }) => person))];
  const undone = (after.people ?? []).flatMap(({ id }) => (edited.has(id) && earlier.get(id)) || []);
  if (!undone.length) return after;
  const people = after.people?.map((person) => {
    const was = edited.has(person.id) ? earlier.get(person.id) : undefined;
    return was ? { ...person, name: was.name, email: was.email } : person;
  });
  return withLevelTags({ ...after, people }, new Map(undone.map((was) => [was.id, trainingOf(was).level])));
}
