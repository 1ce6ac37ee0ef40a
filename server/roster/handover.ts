import { and, eq, inArray } from "drizzle-orm";
import { members, programs } from "@/db/schema";
import { can, type Role } from "@/plans/roles";
import { invite, type Invited } from "../accounts/invite";
import { endLinksOf, membersOf, type Member } from "../accounts/members";
import { demand, type Actor } from "../core/actor";
import { forbidden, one, refused } from "../core/errors";
import { write } from "../core/write";
import { notifyUsers } from "../notifications/notify";
import { chosenFrom, namesOf, ROSTER_TOPICS, rosterOf } from "./records";

export interface Handover {
  /** Next year's chiefs, by their ids on the roster. */
  incoming: string[];
  /** The chiefs who step down now, by user id. They stay in the program as residents. */
  outgoing: string[];
  note?: string;
}

/** A chief can invite a chief, and so can name one. Only a director can make another step down. */
export function handOver(actor: Actor, { incoming, outgoing, note }: Handover): Promise<Invited[]> {
  const { programId } = actor;
  return write(actor, async (tx) => {
    await tx.select({ id: programs.id }).from(programs).where(eq(programs.id, programId)).for("no key update");
    const all = await membersOf(tx, programId);
    const me = one(
      all.filter(({ userId }) => userId === actor.userId),
      "member",
    );
    demand(me, "invite");
    const chiefs = chosenFrom(await rosterOf(tx, programId), incoming);
    const unreachable = chiefs.filter(({ email }) => !email);
    if (unreachable.length) throw refused(`First give an email for ${namesOf(unreachable)}.`);
    const isIncoming = (member: Member): boolean => chiefs.some(({ email }) => email === member.email);
    const leaving = all.filter(
      (member) => member.role === "chief" && outgoing.includes(member.userId) && !isIncoming(member),
    );
    if (!can(me.role, "manage") && leaving.some((member) => member !== me))
      throw forbidden("Only a director can make another chief step down.");

    const rising = all.filter((member) => isIncoming(member) && !can(member.role, "publish"));
    const emails = chiefs.flatMap(({ email }) => (all.some((member) => member.email === email) ? [] : email!));
    // Before the invitations are made, or the links of a chief who steps down would end with the rest of theirs.
    for (const member of leaving) await endLinksOf(tx, programId, member, "resident");
    const invited = emails.length ? await invite({ ...actor, db: tx }, { emails, role: "chief" }) : [];
    const become = (some: Member[], role: Role) =>
      tx
        .update(members)
        .set({ role })
        .where(
          and(
            eq(members.programId, programId),
            inArray(
              members.userId,
              some.map(({ userId }) => userId),
            ),
          ),
        );
    await become(rising, "chief");
    await become(leaving, "resident");

    const says = `Handed over to ${namesOf(chiefs)}${leaving.length ? `; ${namesOf(leaving)} stepped down` : ""}`;
    const told = all.filter((member) => member !== me && (isIncoming(member) || can(member.role, "publish")));
    const notice = {
      title: `${me.name} handed over to ${namesOf(chiefs)}`,
      lines: note ? [note] : [],
      path: `/p/${programId}`,
    };
    await notifyUsers(
      tx,
      programId,
      told.map(({ userId }) => userId),
      { ...notice, kind: "account" },
    );
    return {
      value: invited,
      event: { action: "roster.hand-over", says, data: { why: note || undefined } },
      topics: ROSTER_TOPICS,
    };
  });
}
