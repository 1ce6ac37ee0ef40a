import { and, eq, isNotNull, ne } from "drizzle-orm";
import { members, people, programs, sessions, users } from "@/db/schema";
import type { Tx } from "@/db/types";
import type { Role } from "@/plans/roles";
import { hashNewPassword } from "../auth/passwords";
import type { Caller } from "../core/actor";
import { forbidden, one, refused } from "../core/errors";
import { write } from "../core/write";
import { env } from "../env";
import { demandLink, findLink, type Link, seenBy, spendLink } from "./links";

export interface Invitation {
  programId: string;
  program: string;
  email: string;
  /** From the roster, where that has the email. */
  name: string;
  role: Role;
  /** Whether the email has an account, and whether that is who is asking. */
  account: "none" | "signed in" | "signed out";
}

export async function readInvitation({ db, userId }: Caller, token: string): Promise<Invitation | null> {
  const { programId, email, role } = (await findLink(db, "invitation", token)) ?? {};
  if (!programId || !email || !role) return null;
  const program = one(await db.select().from(programs).where(eq(programs.id, programId)), "program").name;
  const [person] = await db
    .select()
    .from(people)
    .where(and(eq(people.programId, programId), eq(people.email, email)));
  const [user] = await db.select({ id: users.id }).from(users).where(eq(users.email, email));
  const account = !user ? "none" : user.id === userId ? "signed in" : "signed out";
  return { programId, program, email, name: person?.name ?? "", role, account };
}

/** Makes the user a member, as a spent invitation says. */
export function admit(tx: Tx, { programId, role, email }: Link, userId: string): Promise<{ programId: string }> {
  if (!programId || !role) throw new Error("An invitation has a program and a role");
  return write({ db: tx, programId, userId }, async (inner) => {
    await inner.insert(members).values({ programId, userId, role }).onConflictDoNothing();
    await inner
      .update(people)
      .set({ removedAt: null })
      .where(and(eq(people.programId, programId), eq(people.email, email ?? "")));
    return {
      value: { programId },
      event: { action: "member.join", says: `Joined as ${role}` },
      topics: ["members", "roster"],
    };
  });
}

/**
 * A program can see the links that it hands out, so it could have chosen the password itself. That must not let it
 * into another program which the address's real owner joins through single sign-on, never noticing the password.
 */
export async function dropBorrowedPassword(tx: Tx, userId: string): Promise<void> {
  const elsewhere = await tx
    .select({ id: users.id })
    .from(users)
    .innerJoin(members, and(eq(members.userId, users.id), ne(members.programId, users.passwordSeenBy)))
    .where(and(eq(users.id, userId), isNotNull(users.signedOnAt)));
  if (elsewhere.length === 0) return;
  await tx.update(users).set({ passwordHash: null, passwordSeenBy: null }).where(eq(users.id, userId));
  await tx.delete(sessions).where(eq(sessions.userId, userId));
}

/** Takes up an invitation. It creates an account where there is none, and never changes one that exists. */
export async function join(
  { db, userId }: Caller,
  { token, name, password }: { token: string; name?: string; password?: string },
): Promise<{ programId: string }> {
  const email = (await demandLink(db, "invitation", token)).email ?? "";
  const [existing] = await db.select({ id: users.id }).from(users).where(eq(users.email, email));
  if (existing) {
    if (existing.id !== userId) throw forbidden(`Sign in as ${email} to accept this invitation.`);
    return db.transaction(async (tx) => {
      const joined = await admit(tx, await spendLink(tx, "invitation", token), existing.id);
      await dropBorrowedPassword(tx, existing.id);
      return joined;
    });
  }
  if (!env().ROUNDTABLE_PASSWORDS) throw forbidden(`Sign in with ${env().OIDC_NAME} to accept this invitation.`);
  if (!name) throw refused("Enter your name.");
  const passwordHash = await hashNewPassword(password);
  return db.transaction(async (tx) => {
    const link = await spendLink(tx, "invitation", token);
    const account = { email, name, passwordHash, passwordSeenBy: seenBy(link, token) };
    const [user] = await tx.insert(users).values(account).onConflictDoNothing().returning({ id: users.id });
    if (!user) throw forbidden(`Sign in as ${email} to accept this invitation.`);
    return admit(tx, link, user.id);
  });
}
