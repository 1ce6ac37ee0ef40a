import { and, eq, sql } from "drizzle-orm";
import { members, people, plans } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { can } from "@/plans/roles";
import { listed } from "@/plans/shared/words";
import type { Author } from "../core/actor";
import { notFound } from "../core/errors";
import { notify } from "../core/events";
import { lockPublishing } from "../publishing/lock";

export type RosterPerson = typeof people.$inferSelect;

export const ROSTER_TOPICS = ["roster", "members", "audit"];

export const recordsOf = (db: Reader, programId: string): Promise<RosterPerson[]> =>
  db.select().from(people).where(eq(people.programId, programId)).orderBy(people.name, people.createdAt, people.id);

export const realPeople = (records: readonly RosterPerson[]): RosterPerson[] =>
  records.filter(({ invented }) => !invented);

export const rosterOf = async (db: Reader, programId: string): Promise<RosterPerson[]> =>
  realPeople(await recordsOf(db, programId));

/** For adding records and linking plans to them. It comes after any plan's lock. Gives the examples' people too. */
export async function lockRoster(tx: Tx, programId: string): Promise<RosterPerson[]> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`roster ${programId}`}))`);
  return recordsOf(tx, programId);
}

/** For changing records, which can reach any plan and any published version. Take it before every other lock. */
export async function lockRecords(tx: Tx, programId: string): Promise<RosterPerson[]> {
  await lockPublishing(tx, programId);
  await tx.select({ id: plans.id }).from(plans).where(eq(plans.programId, programId)).for("no key update");
  return lockRoster(tx, programId);
}

/** Names and emails show on every kind of page. */
export const announceIdentities = (tx: Tx, programId: string): Promise<void> => notify(tx, { programId }, "resync");

export async function keepsRoster(db: Reader, { programId, userId }: Author): Promise<boolean> {
  if (!userId) return true;
  const [member] = await db
    .select({ role: members.role })
    .from(members)
    .where(and(eq(members.programId, programId), eq(members.userId, userId)));
  return member !== undefined && can(member.role, "invite");
}

export function chosenFrom(roster: readonly RosterPerson[], ids: readonly string[]): RosterPerson[] {
  const wanted = new Set(ids);
  const chosen = realPeople(roster).filter(({ id }) => wanted.has(id));
  if (chosen.length < wanted.size) throw notFound("person");
  return chosen;
}

export const namesOf = (some: readonly { name: string }[]): string =>
  listed(
    some.map(({ name }) => name),
    "and",
    200,
  );
