import { levelIn } from "../month/setup/training";
import type { Person, Problem } from "../problem";
import { byId, groupBy } from "../shared/lists";
import { emailOf, isScheduled, nameKey, nameOf, namesAlike } from "./record";
import type { Identities, Linked, PersonKind, PersonRecord } from "./record";

export interface Clues {
  /** The revision that this one follows. */
  before?: Linked;
  /** Another plan that people were copied from. */
  source?: Linked;
  identities?: Identities;
}

const likeness = (person: Person): string => `${nameOf(person)}\n${emailOf(person)}`;

/** Finds the record of each of a plan's people, by their ids there. Whoever is missing is new to the roster. */
export function matchPeople(
  { people = [] }: Problem,
  kind: PersonKind,
  roster: readonly PersonRecord[],
  { before, source, identities = {} }: Clues,
): Map<string, PersonRecord> {
  const [records, earlier, said] = [byId(roster), byId(before?.people ?? []), new Map(Object.entries(identities))];
  const real = roster.filter(({ invented }) => !invented);
  const byEmail = groupBy(real, ({ email }) => email);
  const byName = groupBy(real, ({ name }) => nameKey(name));
  const copied = groupBy(source?.people ?? [], likeness);
  const withId = (id: string | null | undefined): PersonRecord[] => [records.get(id ?? "") ?? []].flat();
  const asBefore = (person: Person, same: (was: Person) => boolean): PersonRecord[] => {
    const was = earlier.get(person.id);
    return was && same(was) ? withId(before?.links.get(person.id)) : [];
  };

  // From the surest way to know someone to the least sure.
  const finders: ((person: Person, email: string | null) => PersonRecord[])[] = [
    ({ id }) => withId(said.get(id)),
    (person) => asBefore(person, (was) => likeness(was) === likeness(person)),
    (person) =>
      (copied.get(likeness(person)) ?? [])
        .toSorted((a, b) => Number(b.id === person.id) - Number(a.id === person.id))
        .flatMap(({ id }) => withId(source?.links.get(id))),
    (_, email) => (email && byEmail.get(email)) || [],
    (person) => withId(person.id).filter(({ name }) => name === nameOf(person)),
    (person) => asBefore(person, (was) => nameOf(was) === nameOf(person)),
    (person, email) =>
      email
        ? real.filter(({ name, formerEmails }) => formerEmails.includes(email) && namesAlike(name, nameOf(person)))
        : [],
    (person, email) =>
      (byName.get(nameKey(nameOf(person))) ?? []).filter(
        (record) => !(email && record.email) && (record.kind === kind || !(record.level ?? levelIn(person.tags))),
      ),
  ];

  const found = new Map<string, PersonRecord>();
  const taken = new Set<PersonRecord>();
  for (const find of finders) {
    for (const person of people.filter(({ id }) => !found.has(id))) {
      const replaced = said.get(person.id) === null ? before?.links.get(person.id) : undefined;
      const free = (each: PersonRecord): boolean => each.id !== replaced && !(isScheduled(person) && taken.has(each));
      const record = find(person, emailOf(person)).find(free);
      if (!record) continue;
      found.set(person.id, record);
      if (isScheduled(person)) taken.add(record);
    }
  }
  return found;
}
