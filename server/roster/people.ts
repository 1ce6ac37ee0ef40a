import { and, desc, eq, inArray, ne, sql } from "drizzle-orm";
import { auditEvents, links, people } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import type { Role } from "@/plans/roles";
import { counted, listed } from "@/plans/shared/words";
import { membersOf } from "../accounts/members";
import type { Author } from "../core/actor";
import { conflict, notFound, one, refused } from "../core/errors";
import { write } from "../core/write";
import type { RosterPerson } from "../plans/roster-links";

export const ROSTER_TOPICS = ["roster", "members", "audit"];

export interface Roster {
  people: (RosterPerson & { role: Role | null; invited: boolean })[];
  promotedAt: Date | null;
}

export const rosterOf = (db: Reader, programId: string): Promise<RosterPerson[]> =>
  db.select().from(people).where(eq(people.programId, programId)).orderBy(people.name);

/** The same lock under which a plan's people are linked to the roster. */
export async function lockRoster(tx: Tx, programId: string): Promise<RosterPerson[]> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`roster ${programId}`}))`);
  return rosterOf(tx, programId);
}

export function chosenFrom(roster: readonly RosterPerson[], ids: readonly string[]): RosterPerson[] {
  const wanted = new Set(ids);
  const chosen = roster.filter(({ id }) => wanted.has(id));
  if (chosen.length < wanted.size) throw notFound("person");
  return chosen;
}

export const namesOf = (some: readonly { name: string }[]): string =>
  listed(
    some.map(({ name }) => name),
    "and",
    200,
  );

export async function listRoster(db: Reader, programId: string): Promise<Roster> {
  const roles = new Map((await membersOf(db, programId)).map(({ email, role }) => [email, role]));
  const invitations = await db
    .select({ email: links.email, expiresAt: links.expiresAt })
    .from(links)
    .where(and(eq(links.programId, programId), eq(links.purpose, "invitation")));
  const invited = new Set(invitations.filter(({ expiresAt }) => expiresAt > new Date()).map(({ email }) => email));
  const [promotion] = await db
    .select({ at: auditEvents.createdAt })
    .from(auditEvents)
    .where(and(eq(auditEvents.programId, programId), eq(auditEvents.action, "roster.promote")))
    .orderBy(desc(auditEvents.id))
    .limit(1);
  const roster = await rosterOf(db, programId);
  return {
    people: roster.map((person) => ({
      ...person,
      role: roles.get(person.email ?? "") ?? null,
      invited: invited.has(person.email),
    })),
    promotedAt: promotion?.at ?? null,
  };
}

export type Details = Pick<RosterPerson, "name" | "email" | "level" | "track">;

export function editPerson(author: Author, id: string, details: Details): Promise<void> {
  return write(author, async (tx) => {
    const was = one(chosenFrom(await lockRoster(tx, author.programId), [id]), "person");
    const sameEmail = and(
      eq(people.programId, author.programId),
      eq(people.email, details.email ?? ""),
      ne(people.id, id),
    );
    const [other] = await tx.select().from(people).where(sameEmail);
    if (other) throw refused(`${other.name} has that email already.`);
    await tx.update(people).set(details).where(eq(people.id, id));
    const changes = (["name", "email", "level", "track"] as const)
      .filter((field) => was[field] !== details[field])
      .map(
        (field) =>
          `${field === "track" ? "program" : field} from ${was[field] ?? "none"} to ${details[field] ?? "none"}`,
      );
    const says = `Changed ${was.name} on the roster: ${listed(changes) || "nothing"}`;
    return { value: undefined, event: { action: "roster.edit", says }, topics: ROSTER_TOPICS };
  });
}

/** Retiring only takes someone off the list of those to schedule. Their shifts, tallies and account stay. */
export function retire(author: Author, ids: string[], retired: boolean): Promise<void> {
  return write(author, async (tx) => {
    const chosen = chosenFrom(await lockRoster(tx, author.programId), ids);
    await tx
      .update(people)
      .set({ retiredAt: retired ? new Date() : null })
      .where(inArray(people.id, ids));
    const says = `${retired ? "Retired" : "Brought back"} ${namesOf(chosen)}`;
    return { value: undefined, event: { action: "roster.retire", says }, topics: ROSTER_TOPICS };
  });
}

export interface Promotion {
  /** With the level that the chief saw, so that nobody is promoted twice. */
  moving: { id: string; level: number }[];
  graduating: string[];
}

/** The change of year: some go up a level, and the graduates retire. */
export function promote(author: Author, { moving, graduating }: Promotion): Promise<void> {
  return write(author, async (tx) => {
    const roster = await lockRoster(tx, author.programId);
    const seen = new Map(moving.map(({ id, level }) => [id, level]));
    const [movers, graduates] = [chosenFrom(roster, [...seen.keys()]), chosenFrom(roster, graduating)];
    if (
      movers.some(({ id, level }) => level !== seen.get(id)) ||
      [...movers, ...graduates].some(({ retiredAt }) => retiredAt)
    )
      throw conflict("The roster has changed since you opened this: someone may have promoted everyone already.");
    await tx
      .update(people)
      .set({ level: sql`${people.level} + 1` })
      .where(inArray(people.id, [...seen.keys()]));
    await tx.update(people).set({ retiredAt: new Date() }).where(inArray(people.id, graduating));
    const says = `Promoted ${counted(movers.length, "resident")} a level${graduates.length ? `, and retired ${namesOf(graduates)}` : ""}`;
    return { value: undefined, event: { action: "roster.promote", says }, topics: ROSTER_TOPICS };
  });
}
