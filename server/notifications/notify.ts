import { and, eq, inArray } from "drizzle-orm";
import { members, notifications, people, programs, users } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import type { NoticeKind } from "@/plans/published/records";
import { can, type Ability } from "@/plans/roles";
import { byId } from "@/plans/shared/lists";
import { one } from "../core/errors";
import { notify } from "../core/events";
import { publicUrl } from "../env";
import { canSendMail, sendMail } from "../mail/send";

export interface Notice {
  kind: NoticeKind;
  /** One line. It is the mail's subject too. */
  title: string;
  lines?: string[];
  /** The page that it leads to, from the root. */
  path: string;
}

export interface Address {
  /** Null for someone on the roster who is not a member. */
  userId: string | null;
  email: string | null;
}

/** Tells members, in the app and by mail. Call it inside `write`. Anyone who is not a member is left out. */
export async function notifyUsers(
  tx: Tx,
  programId: string,
  userIds: readonly string[],
  notice: Notice,
): Promise<void> {
  const chosen = (await memberAddresses(tx, programId)).filter(({ userId }) => userIds.includes(userId));
  await post(
    tx,
    programId,
    chosen.map((address) => ({ ...address, notice })),
  );
}

/** Tells every member who has an ability. */
export async function notifyAllWho(tx: Tx, programId: string, ability: Ability, notice: Notice): Promise<void> {
  const chosen = (await memberAddresses(tx, programId)).filter(({ role }) => can(role, ability));
  await post(
    tx,
    programId,
    chosen.map((address) => ({ ...address, notice })),
  );
}

/** Tells people by their roster ids, each their own notice. One who has an address and no account gets only the mail. */
export async function notifyPeople(
  tx: Tx,
  programId: string,
  notices: readonly (Notice & { person: string })[],
): Promise<void> {
  const addresses = await rosterAddresses(
    tx,
    programId,
    notices.map(({ person }) => person),
  );
  const known = notices.filter(({ person }) => addresses.has(person));
  await post(
    tx,
    programId,
    known.map((notice) => ({ ...addresses.get(notice.person)!, notice })),
  );
}

/** How to reach people, by their roster ids. */
export async function rosterAddresses(db: Reader, programId: string, ids: string[]): Promise<Map<string, Address>> {
  const rows = await db
    .select({ id: people.id, email: people.email, userId: members.userId })
    .from(people)
    .leftJoin(users, eq(users.email, people.email))
    .leftJoin(members, and(eq(members.userId, users.id), eq(members.programId, programId)))
    .where(and(eq(people.programId, programId), inArray(people.id, ids)));
  return byId(rows);
}

const memberAddresses = (db: Reader, programId: string) =>
  db
    .select({ userId: members.userId, role: members.role, email: users.email })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(eq(members.programId, programId));

async function post(tx: Tx, programId: string, items: (Address & { notice: Notice })[]): Promise<void> {
  const rows = items.flatMap(({ userId, notice: { kind, title, lines = [], path } }) =>
    userId ? [{ programId, userId, kind, title, lines, path, createdAt: new Date() }] : [],
  );
  if (rows.length) {
    await tx.insert(notifications).values(rows);
    await notify(tx, { programId }, "notifications");
  }
  if (!canSendMail() || !items.length) return;
  const program = one(
    await tx.select({ name: programs.name }).from(programs).where(eq(programs.id, programId)),
    "program",
  );
  for (const { userId, email, notice } of items) {
    const ending = userId ? publicUrl(notice.path) : "Ask a chief for an invitation to see the whole schedule.";
    const parts = [notice.title, notice.lines?.join("\n"), ending, `${program.name}, through Roundtable`];
    if (email) await sendMail(tx, { to: email, subject: notice.title, text: parts.filter(Boolean).join("\n\n") });
  }
}
