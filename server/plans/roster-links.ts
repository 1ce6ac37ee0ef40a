import { and, eq, sql } from "drizzle-orm";
import { people, users } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import type { GridPerson } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { byId, groupBy } from "@/plans/shared/lists";
import type { Actor } from "../core/actor";
import type { Revision } from "./load";

export type RosterPerson = typeof people.$inferSelect;

const emailOf = (person: { email?: string }): string | null => person.email?.trim().toLowerCase() || null;
const nameKey = (name: string): string => name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();

/**
 * Finds each of a plan's people on the roster, and adds those who are new. A person is known by their email;
 * failing that, as whoever had their id in the revision before; failing that, by their name.
 */
export async function linkRoster(
  tx: Tx,
  programId: string,
  plan: Plan,
  before?: Revision,
): Promise<Record<string, string>> {
  const earlier = byId(before?.plan.grid.people ?? []);
  const kept = (person: GridPerson, same: "every" | "some"): string | undefined => {
    const was = earlier.get(person.id);
    const likeness = was ? [emailOf(was) === emailOf(person), was.name === person.name] : [false];
    return likeness[same](Boolean) ? before?.roster[person.id] : undefined;
  };
  const unchanged = plan.grid.people.map((person) => [person.id, kept(person, "every")] as const);
  if (unchanged.every((link): link is [string, string] => link[1] !== undefined)) return Object.fromEntries(unchanged);

  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`roster ${programId}`}))`);
  const roster = await tx.select().from(people).where(eq(people.programId, programId));
  const rowById = byId(roster);
  const idByEmail = new Map(roster.map(({ email, id }) => [email, id]));
  const byName = groupBy(roster, ({ name }) => nameKey(name));
  const links = new Map<string, string>();
  const taken = new Set<string>();
  const finders: ((person: GridPerson) => string | undefined)[] = [
    (person) => kept(person, "every"),
    (person) => (emailOf(person) ? idByEmail.get(emailOf(person)) : undefined),
    (person) => kept(person, "some"),
    (person) =>
      byName.get(nameKey(person.name))?.find((row) => !taken.has(row.id) && !(row.email && emailOf(person)))?.id,
  ];
  for (const find of finders) {
    for (const person of plan.grid.people) {
      const found = links.has(person.id) ? undefined : find(person);
      if (!found || taken.has(found)) continue;
      links.set(person.id, found);
      taken.add(found);
    }
  }

  const added: (typeof people.$inferInsert)[] = [];
  for (const person of plan.grid.people) {
    const row = rowById.get(links.get(person.id) ?? "");
    const id = row?.id ?? crypto.randomUUID();
    const email = idByEmail.has(emailOf(person)) ? null : emailOf(person);
    if (email) idByEmail.set(email, id);
    links.set(person.id, id);
    if (!row) added.push({ id, programId, name: person.name, email, ...trainingOf(person.tags) });
    else if (email && !row.email) await tx.update(people).set({ email }).where(eq(people.id, id));
  }
  if (added.length) await tx.insert(people).values(added);
  return Object.fromEntries(links);
}

function trainingOf(tags: string[]): { level: number | null; track: string | null } {
  const year = tags.map((tag) => /^pgy(\d)$/.exec(tag)?.[1]).find(Boolean);
  const track = tags.find((tag) => !/^(pgy\d|intern|senior|half-month|full-month)$/.test(tag));
  return { level: year ? Number(year) : tags.includes("intern") ? 1 : null, track: track ?? null };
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
