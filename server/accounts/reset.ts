import { and, eq, ne } from "drizzle-orm";
import { links, sessions, users } from "@/db/schema";
import type { Db, Reader, Tx } from "@/db/types";
import { can } from "@/plans/roles";
import { hashPassword, passwordMatches } from "../auth/passwords";
import { forgetTries, mayTry, tooManyTries } from "../auth/throttle";
import { hashToken } from "../auth/tokens";
import type { Actor } from "../core/actor";
import { forbidden, one, refused } from "../core/errors";
import { write } from "../core/write";
import { env } from "../env";
import { canSendMail, sendMail } from "../mail/send";
import { demandLink, issueLink, lifetimeOf, seenBy, spendLink } from "./links";
import { membersOf } from "./members";
import { recordForAccount } from "./profile";
import { programsOf } from "./programs";

type User = typeof users.$inferSelect;

function demandPasswords(): void {
  if (!env().ROUNDTABLE_PASSWORDS) throw refused(`There are no passwords here. Sign in with ${env().OIDC_NAME}.`);
}

async function userByEmail(db: Reader, email: string): Promise<User | undefined> {
  return (await db.select().from(users).where(eq(users.email, email)))[0];
}

/** Answers the same whether or not the email has an account. */
export async function requestReset(db: Db, email: string, address: string): Promise<void> {
  demandPasswords();
  if (!canSendMail()) throw refused("This server sends no mail. Ask your program's director for a reset link.");
  if (!(await mayTry(db, "resetAddress", address)) || !(await mayTry(db, "reset", email))) throw tooManyTries();
  await db.transaction(async (tx) => {
    if (!(await userByEmail(tx, email))) return;
    const { mailedUrl } = await issueLink(tx, "reset", { email });
    const text = [
      "Choose a new password for Roundtable here:",
      mailedUrl,
      `The link works once, for ${lifetimeOf("reset")}. If you did not ask for it, ignore this mail: nothing has changed.`,
    ];
    await sendMail(tx, { to: email, subject: "Reset your Roundtable password", text: text.join("\n\n") });
  });
}

/** The link opens the whole account, so the director must already direct every program that it is in. */
async function demandAuthority(db: Reader, directorId: string, userId: string): Promise<void> {
  const directed = (await programsOf(db, directorId)).filter(({ role }) => can(role, "manage"));
  if ((await programsOf(db, userId)).every(({ id }) => directed.some((program) => program.id === id))) return;
  throw forbidden(
    "This account is also in another program, so its reset link must come by mail or from whoever runs the server.",
  );
}

/** A link for a director to hand over, where there is no mail. */
export function resetLinkFor(actor: Actor, userId: string): Promise<{ url: string }> {
  demandPasswords();
  return write(actor, async (tx) => {
    const { name, email } = one(await membersOf(tx, actor.programId, userId), "member");
    await demandAuthority(tx, actor.userId, userId);
    const { url } = await issueLink(tx, "reset", { email, programId: actor.programId, createdBy: actor.userId });
    return { value: { url }, event: { action: "member.reset", says: `Made a password reset link for ${name}` } };
  });
}

/** For whoever runs the server. Null when no account has that email. */
export async function operatorResetLink(db: Db, email: string): Promise<string | null> {
  return (await userByEmail(db, email)) ? (await issueLink(db, "reset", { email })).url : null;
}

/** Ends every other session and reset link. */
async function setPassword(tx: Tx, user: User, fields: Partial<User>, keptSession = ""): Promise<void> {
  await tx.update(users).set(fields).where(eq(users.id, user.id));
  await tx.delete(sessions).where(and(eq(sessions.userId, user.id), ne(sessions.tokenHash, hashToken(keptSession))));
  await tx.delete(links).where(and(eq(links.purpose, "reset"), eq(links.email, user.email)));
  await forgetTries(tx, "account", user.email);
  await recordForAccount(tx, user.id, "account.password", "Chose a new password");
}

export async function resetPassword(db: Db, token: string, password: string): Promise<void> {
  demandPasswords();
  await demandLink(db, "reset", token);
  const passwordHash = await hashPassword(password);
  await db.transaction(async (tx) => {
    const link = await spendLink(tx, "reset", token);
    const user = one(
      await tx
        .select()
        .from(users)
        .where(eq(users.email, link.email ?? "")),
      "account",
    );
    if (link.createdBy) await demandAuthority(tx, link.createdBy, user.id);
    await setPassword(tx, user, { passwordHash, passwordSeenBy: seenBy(link, token) });
  });
}

/**
 * Someone who has only used single sign-on has no current password to give.
 * A wrong one is an answer and not an error, since an error would roll back the count of tries.
 */
export async function changePassword(
  db: Db,
  userId: string,
  given: { current: string; password: string; session?: string },
): Promise<{ changed: boolean }> {
  demandPasswords();
  const user = one(await db.select().from(users).where(eq(users.id, userId)), "account");
  if (!(await mayTry(db, "account", user.email))) throw tooManyTries();
  if (user.passwordHash && !(await passwordMatches(given.current, user.passwordHash))) return { changed: false };
  const passwordHash = await hashPassword(given.password);
  await db.transaction((tx) => setPassword(tx, user, { passwordHash }, given.session));
  return { changed: true };
}
