import type { Person } from "@/plans/problem";
import { groupBy } from "@/plans/shared/lists";
import { listed } from "@/plans/shared/words";
import { folded, unaccented, wordsOf } from "./fold";
import type { Field } from "./header";
import { LIKE } from "./headings";
import { distinctNames } from "./lookup";
import { firstNameFirst, nameKey, usualCapitals } from "./person-name";
import type { Row } from "./row";
import type { ImportRun } from "./run";
import { secondEmails } from "./second-email";

const WHO = ["resident", "person", "employee", "physician", "doctor", "provider", "trainee", "surgeon", "staff"];

export const NAME: Field = {
  id: "name",
  name: "Name",
  synonyms: [
    ...["full name", ...WHO.map((who) => `${who} name`), ...WHO.map((who) => `name of ${who}`), ...WHO],
    ...["residents", "residents name", "names", "people", "who", "last first", "requester", "requested by"],
  ],
  like: LIKE.name,
  required: ["lastName", "email"],
  help: 'First and last name, or "Last, First"',
};

/** The columns that say who a row is about. */
export const PERSON_FIELDS: Field[] = [
  NAME,
  { id: "firstName", name: "First name", synonyms: ["given name", "forename"] },
  { id: "lastName", name: "Last name", synonyms: ["surname", "family name"] },
  {
    id: "email",
    name: "Email",
    synonyms: ["email address", "work email", "resident email", "mail", "contact email", "email id"],
    like: LIKE.email,
  },
];

export function writtenName(row: Row): string {
  const [name, first, last] = [row.text("name"), row.text("firstName"), row.text("lastName")];
  if (first && last) return `${first} ${last}`;
  if (name && last && !folded(name).includes(folded(last))) return `${name} ${last}`;
  return name && first && !folded(name).includes(folded(first)) ? `${first} ${name}` : name || last || first;
}

function emailOf(row: Row): string | undefined {
  const text = row.text("email");
  const email = text.replace(/^mailto:|^[^<]*<|>$/gi, "").toLowerCase();
  if (/^[^\s@,;]+@[^\s@,;]+$/.test(email)) return email;
  return text ? row.fault("email", `"${text}" is not an email address`) : undefined;
}

/** A row's person: `id`, `name` and `email` are settled, and `known` is who they were in the problem. */
export interface Identified<P extends Person> {
  row: Row;
  person: Pick<Person, "id" | "name" | "email">;
  known?: P;
}

const NEW = "!new";

/** Says who each row is: by email, or else by name, someone in `existing`, or else someone new. */
export function identify<P extends Person>(
  rows: Row[],
  existing: readonly P[],
  run: ImportRun,
  reserved: Iterable<string> = [],
): Identified<P>[] {
  const written = withoutRepeats(rows);
  const byEmail = groupBy(existing, ({ email }) => email?.trim().toLowerCase());
  const byName = groupBy(existing, ({ name, id }) => nameKey(name ?? id));
  const names = distinctNames(existing);
  const options = [...[...names].map(([value, label]) => ({ value, label })), { value: NEW, label: "Someone new" }];
  const emailed = new Set(written.flatMap(({ email }) => (email && byEmail.get(email)) || []));
  const namesakes = groupBy(
    written.filter(({ email }) => !email || !byEmail.has(email)),
    ({ name }) => nameKey(name),
  );
  const taken = new Set([...reserved, ...existing.flatMap(({ id, tags }) => [id, ...(tags ?? [])])]);
  const claimed = new Set<P>();

  const whose = secondEmails(
    run,
    written.map(({ email }) => email),
  );

  return written.flatMap(({ row, name, email: given }) => {
    const second = whose(row, name, given);
    if (second === null) return [];
    const email = second?.email ?? given;
    const sameEmail = email ? byEmail.get(email) : undefined;
    const settled = second && existing.filter(({ id }) => id === second.person);
    const found = settled ?? sameEmail ?? (byName.get(nameKey(name)) ?? []).filter((person) => !emailed.has(person));
    const rivals = settled || sameEmail ? 1 : namesakes.get(nameKey(name))!.length;
    const value = !found.length ? NEW : found.length === 1 && rivals === 1 ? found[0]!.id : null;
    const likely = found.map(({ id }) => id);
    const ways = listed([...likely.map((id) => names.get(id)!), "someone new"], "or");
    const reading = { ...row.where(), key: `person:${name}:${email ?? ""}`, written: name || email!, value, likely };
    const asks = value ? undefined : `"${name}" is ambiguous: is this ${ways}?`;
    const id = run.decide({ ...reading, topic: "name", options: "known people", asks }, options);
    if (id === null) return [];
    const known = existing.find((person) => person.id === id);
    if (known && claimed.has(known)) return row.fault("name", `${names.get(id)} is listed twice`) ?? [];
    if (!known && !name) return row.fault("name", "the name is missing") ?? [];
    if (known) claimed.add(known);
    const kept = run.merging || !row.has("email") || known?.email?.toLowerCase() === email ? known?.email : undefined;
    const address = kept?.toLowerCase() === email ? kept : (email ?? kept);
    const person = {
      id: known?.id ?? newId(name, taken),
      name: spelling(name, known),
      ...(address && { email: address }),
    };
    if (second?.record) run.identities.set(person.id, second.record);
    return [{ row, person, known }];
  });
}

function withoutRepeats(rows: Row[]): { row: Row; name: string; email?: string }[] {
  const seen = new Map<string, Row>();
  const contents = (row: Row): string => [...row.columns.keys()].map((field) => folded(row.text(field))).join();
  return rows.flatMap((row) => {
    const [name, email] = [firstNameFirst(writtenName(row)), emailOf(row)];
    if (!name && !email) return row.fault("name", "the name is missing") ?? [];
    const earlier = seen.get(email ?? nameKey(name));
    seen.set(email ?? nameKey(name), earlier ?? row);
    if (!earlier) return [{ row, name, email }];
    const also = `${email ?? name} is also in ${earlier.where().place}`;
    if (contents(earlier) === contents(row)) row.note(undefined, `left out a duplicate: ${also}`);
    else row.fault(undefined, `duplicate: ${also}, with other details`);
    return [];
  });
}

/** The problem's own spelling stands where the sheet differs only by case, word order or lost accents. */
function spelling(written: string, known: Person | undefined): string | undefined {
  if (!written) return known?.name;
  const addsAccents =
    unaccented(written) !== written.toLowerCase() && known?.name?.toLowerCase() === unaccented(written);
  return known?.name && nameKey(known.name) === nameKey(written) && !addsAccents ? known.name : usualCapitals(written);
}

/** An id made from a name, which is then `taken`. */
export function newId(name: string, taken: Set<string>): string {
  const stem = wordsOf(name).join("-").slice(0, 60) || "unnamed";
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  taken.add(id);
  return id;
}

/** Those whom the sheets do not list, and who stay because the chief said so. */
export function stayers<P extends Person>(existing: readonly P[], listedNow: readonly Person[], run: ImportRun): P[] {
  const ids = new Set(listedNow.map(({ id }) => id));
  return existing.filter(({ id, name }) => !ids.has(id) && !run.removes("people", id, name ?? id));
}
