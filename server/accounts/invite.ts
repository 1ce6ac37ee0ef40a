import { and, eq, inArray } from "drizzle-orm";
import { links, members, programs, users } from "@/db/schema";
import { can, type Role } from "@/plans/roles";
import { listed } from "@/plans/shared/words";
import type { Actor } from "../core/actor";
import { forbidden, one, refused } from "../core/errors";
import { write } from "../core/write";
import { sendMail } from "../mail/send";
import { issueLink, lifetimeOf } from "./links";

export interface Invited {
  email: string;
  /** Shown this once: only its hash is kept. */
  url: string;
  mailed: boolean;
}

/** The inviter sees the link and could take it up, so nobody hands out more than they have. */
function demandRank(actor: Actor, role: Role | null): void {
  if (role && can(role, "manage") && !can(actor.role, "manage")) {
    throw forbidden("Only a director can invite a director, or withdraw that invitation.");
  }
}

/** Inviting someone again gives a new link, and ends the old one. */
export function invite(actor: Actor, given: { emails: string[]; role: Role }): Promise<Invited[]> {
  const { programId, userId } = actor;
  const [emails, role] = [[...new Set(given.emails)], given.role];
  return write(actor, async (tx) => {
    const earlier = await tx
      .select({ role: links.role })
      .from(links)
      .where(and(eq(links.programId, programId), inArray(links.email, emails)));
    for (const invitation of [given, ...earlier]) demandRank(actor, invitation.role);
    const already = await tx
      .select({ email: users.email })
      .from(members)
      .innerJoin(users, eq(users.id, members.userId))
      .where(and(eq(members.programId, programId), inArray(users.email, emails)));
    if (already.length > 0) throw refused(`Already in this program: ${listed(already.map(({ email }) => email))}.`);

    const program = one(await tx.select().from(programs).where(eq(programs.id, programId)), "program");
    const inviter = one(await tx.select().from(users).where(eq(users.id, userId)), "member");
    const invited: Invited[] = [];
    for (const email of emails) {
      const { url, mailedUrl } = await issueLink(tx, "invitation", { programId, email, role, createdBy: userId });
      const mailed = await sendMail(tx, {
        to: email,
        subject: `Join ${program.name} on Roundtable`,
        text: [
          `${inviter.name} has invited you to ${program.name}, as a ${role}.`,
          mailedUrl,
          `The link works once, for ${lifetimeOf("invitation")}.`,
        ].join("\n\n"),
      });
      invited.push({ email, url, mailed });
    }
    const says = `Invited ${emails.join(", ")} as ${role}`;
    return { value: invited, event: { action: "member.invite", says }, topics: ["members"] };
  });
}

export function withdrawInvitation(actor: Actor, invitationId: string): Promise<void> {
  return write(actor, async (tx) => {
    const that = and(eq(links.id, invitationId), eq(links.programId, actor.programId), eq(links.purpose, "invitation"));
    const { email, role } = one(await tx.delete(links).where(that).returning(), "invitation");
    demandRank(actor, role);
    const says = `Withdrew the invitation to ${email}`;
    return { value: undefined, event: { action: "member.uninvite", says }, topics: ["members"] };
  });
}
