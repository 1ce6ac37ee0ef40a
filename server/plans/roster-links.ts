import { and, eq } from "drizzle-orm";
import { people, users } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { levelIn, trainingOf } from "@/plans/month/setup/training";
import { matchPeople } from "@/plans/people/match";
import { emailOf, isScheduled, nameKey, nameOf } from "@/plans/people/record";
import type { Difference, Identities, Linked } from "@/plans/people/record";
import type { Plan } from "@/plans/planner";
import type { Person } from "@/plans/problem";
import { byId } from "@/plans/shared/lists";
import { traitsOf } from "@/plans/traits";
import type { Actor, Author } from "../core/actor";
import { notify } from "../core/events";
import { announceIdentities, keepsRoster, lockRoster, type RosterPerson } from "../roster/records";
import { plansWith } from "../roster/references";
import type { Links, Revision } from "./load";

export type { RosterPerson };

/** What is known of a revision's people besides their names and emails. */
export interface Provenance {
  /** The plan that some were copied from. They are the same people as there. */
  source?: Revision;
  identities?: Identities;
  /** They are an example's, and so are nobody on the roster. */
  invented?: boolean;
}

export const linkedIn = ({ plan, roster, unscheduled }: Revision): Linked => ({
  people: plan.problem.people ?? [],
  links: new Map([...Object.entries(unscheduled), ...Object.entries(roster)]),
});

/** The links as they were, if nobody has joined or changed. Most changes leave people alone, and need no lock. */
function keptLinks({ problem }: Plan, before: Revision): Map<string, string> | undefined {
  const { people: earlier, links } = linkedIn(before);
  const known = byId(earlier);
  const same = (person: Person, was?: Person): boolean =>
    !!was && was.name === person.name && was.email === person.email && isScheduled(was) === isScheduled(person);
  return (problem.people ?? []).every((person) => same(person, known.get(person.id))) ? new Map(links) : undefined;
}

/** Finds each of a plan's people on the roster, and adds those who are new. It overwrites nothing in a record. */
export async function linkRoster(
  tx: Tx,
  author: Author,
  plan: Plan,
  provenance: Provenance & { before?: Revision },
): Promise<Links> {
  const { before, identities = {} } = provenance;
  const kept = before && !Object.keys(identities).length ? keptLinks(plan, before) : undefined;
  const links = kept ?? (await findOrAdd(tx, author, plan, provenance));
  const of = (scheduled: boolean): Record<string, string> =>
    Object.fromEntries(
      (plan.problem.people ?? []).flatMap((person) =>
        isScheduled(person) === scheduled && links.has(person.id) ? [[person.id, links.get(person.id)!]] : [],
      ),
    );
  return { roster: of(true), unscheduled: of(false) };
}

async function findOrAdd(
  tx: Tx,
  author: Author,
  plan: Plan,
  { before, source, identities, invented = false }: Provenance & { before?: Revision },
): Promise<Map<string, string>> {
  const { programId } = author;
  const kind = traitsOf(plan.kind).personKind;
  const roster = invented ? [] : await lockRoster(tx, programId);
  const clues = { before: before && linkedIn(before), source: source && linkedIn(source), identities };
  const found = matchPeople(plan.problem, kind, roster, clues);
  const links = new Map([...found].map(([id, record]) => [id, record.id]));
  const [records, emails] = [byId(roster), new Set(roster.map(({ email }) => email))];
  const mayEdit = await keepsRoster(tx, author);

  const added: (typeof people.$inferInsert)[] = [];
  for (const person of (plan.problem.people ?? []).filter(isScheduled)) {
    const record = records.get(links.get(person.id) ?? "");
    const email = invented || emails.has(emailOf(person)) ? null : emailOf(person);
    emails.add(email);
    if (!record) {
      const [id, name] = [crypto.randomUUID(), nameOf(person)];
      const [level, track] = [levelIn(person.tags), trainingOf(person).program];
      added.push({ id, programId, name, email, level, track, kind, invented });
      links.set(person.id, id);
    } else if (!record.invented && record.id !== before?.roster[person.id]) {
      await learn(tx, record, { ...person, email: email ?? undefined }, plan, mayEdit);
    }
  }
  if (added.length) await tx.insert(people).values(added);
  await notify(tx, { programId }, "roster");
  return links;
}

/** What a plan adds to a record that it takes up. A keeper of the roster fills a blank; the rest waits for one. */
async function learn(tx: Tx, record: RosterPerson, person: Person, plan: Plan, mayEdit: boolean): Promise<void> {
  const { email, name } = person;
  const kind = traitsOf(plan.kind).personKind;
  const blanks = mayEdit && {
    ...(email && !record.email && { email }),
    ...(levelIn(person.tags) && !record.level && { level: levelIn(person.tags) }),
    // Someone typed onto the roster is taken for a resident until their first plan says otherwise.
    ...(record.kind !== kind &&
      !record.level &&
      !(await plansWith(tx, record.programId, [record.id])).length && { kind }),
  };
  const said = (field: Difference["field"], value: string): Difference[] =>
    record.differences.some((known) => known.field === field && known.value === value)
      ? []
      : [{ field, value, plan: plan.problem.name || `A ${plan.words.plan.one}` }];
  const differences = [
    ...(name?.trim() && nameKey(name) !== nameKey(record.name) ? said("name", nameOf(person)) : []),
    ...(email && !record.email && !mayEdit ? said("email", email) : []),
  ];
  const news = { ...blanks, ...(differences.length > 0 && { differences: [...record.differences, ...differences] }) };
  if (Object.keys(news).length) await tx.update(people).set(news).where(eq(people.id, record.id));
  if (news.email) await announceIdentities(tx, record.programId);
}

/** The roster entry of the signed-in member, if they have one. */
export async function ownPerson(db: Reader, actor: Actor): Promise<RosterPerson | undefined> {
  const [row] = await db
    .select({ person: people })
    .from(people)
    .innerJoin(users, eq(users.email, people.email))
    .where(and(eq(people.programId, actor.programId), eq(users.id, actor.userId)));
  return row?.person;
}
