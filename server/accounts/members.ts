import { and, asc, eq, isNull, or } from "drizzle-orm";
import { links, members, people, programs, users } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { emailOf } from "@/plans/people/record";
import { can, type Role } from "@/plans/roles";
import { type Actor, demand } from "../core/actor";
import { one, refused } from "../core/errors";
import { write } from "../core/write";
import { lockPublishing } from "../publishing/lock";
import { markRemoved } from "../roster/gone";

export interface Member {
  userId: string;
  name: string;
  email: string;
  role: Role;
}

export interface MemberList {
  members: Member[];
  invitations: { id: string; email: string; role: Role; expiresAt: Date; expired: boolean }[];
  /** On the roster with an email, but neither a member nor invited. */
  uninvited: string[];
  internLeadDays: number;
}

export function membersOf(db: Reader, programId: string, userId?: string): Promise<Member[]> {
  return db
    .select({ userId: users.id, name: users.name, email: users.email, role: members.role })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(and(eq(members.programId, programId), userId ? eq(members.userId, userId) : undefined))
    .orderBy(asc(users.name));
}

export async function listMembers({ db, programId }: Actor): Promise<MemberList> {
  const joined = await membersOf(db, programId);
  const open = await db
    .select()
    .from(links)
    .where(and(eq(links.programId, programId), eq(links.purpose, "invitation")))
    .orderBy(asc(links.email));
  const roster = await db
    .select({ email: people.email })
    .from(people)
    .where(and(eq(people.programId, programId), isNull(people.retiredAt), isNull(people.removedAt)));
  const { internLeadDays } = one(await db.select().from(programs).where(eq(programs.id, programId)), "program");
  const reached = new Set([...joined, ...open].map(({ email }) => email));
  return {
    internLeadDays,
    members: joined,
    invitations: open.flatMap(({ id, email, role, expiresAt }) =>
      email && role ? [{ id, email, role, expiresAt, expired: expiresAt < new Date() }] : [],
    ),
    uninvited: roster.flatMap(({ email }) => (reached.has(email) ? [] : (emailOf({ email }) ?? []))).sort(),
  };
}

/** Changes take turns, so that two directors who demote each other at once do not leave the program with none. */
async function lockMember(tx: Tx, actor: Actor, userId: string, newRole: Role | null): Promise<Member> {
  await tx.select({ id: programs.id }).from(programs).where(eq(programs.id, actor.programId)).for("no key update");
  const all = await membersOf(tx, actor.programId);
  const find = (id: string): Member =>
    one(
      all.filter((member) => member.userId === id),
      "member",
    );
  demand(find(actor.userId), "manage");
  const member = find(userId);
  if (newRole !== "director" && !all.some((other) => other.role === "director" && other !== member)) {
    throw refused("A program needs a director. Make someone else one first.");
  }
  return member;
}

/** Whoever made a link has seen it, and could use it to get back what they have just lost. */
export async function endLinksOf(
  tx: Tx,
  programId: string,
  { userId }: { userId: string },
  newRole: Role | null,
): Promise<void> {
  if (newRole && can(newRole, "manage")) return;
  const beyondAChief = or(eq(links.purpose, "reset"), eq(links.role, "director"));
  const which = newRole && can(newRole, "invite") ? beyondAChief : undefined;
  await tx.delete(links).where(and(eq(links.programId, programId), eq(links.createdBy, userId), which));
}

const membership = (programId: string, userId: string) =>
  and(eq(members.programId, programId), eq(members.userId, userId));

export function changeRole(actor: Actor, userId: string, role: Role): Promise<void> {
  return write(actor, async (tx) => {
    const member = await lockMember(tx, actor, userId, role);
    await tx.update(members).set({ role }).where(membership(actor.programId, userId));
    await endLinksOf(tx, actor.programId, member, role);
    const says = `Changed ${member.name} from ${member.role} to ${role}`;
    return { value: undefined, event: { action: "member.role", says }, topics: ["members"] };
  });
}

/** Their account stays, and so does all that they did. */
export function removeMember(actor: Actor, userId: string): Promise<void> {
  return write(actor, async (tx) => {
    await lockPublishing(tx, actor.programId);
    const member = await lockMember(tx, actor, userId, null);
    await markRemoved(tx, actor, member.email);
    await tx.delete(members).where(membership(actor.programId, userId));
    await endLinksOf(tx, actor.programId, member, null);
    await tx.delete(links).where(and(eq(links.programId, actor.programId), eq(links.email, member.email)));
    const says = `Removed ${member.name} from the program`;
    return { value: undefined, event: { action: "member.remove", says }, topics: ["members", "roster"] };
  });
}
