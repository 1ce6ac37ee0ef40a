import { eq } from "drizzle-orm";
import { people } from "@/db/schema";
import type { Tx } from "@/db/types";
import { listed } from "@/plans/shared/words";
import { membersOf } from "../accounts/members";
import type { Author } from "../core/actor";
import { one, refused } from "../core/errors";
import { write } from "../core/write";
import { levelSet, openPlans, spreadLevels } from "./levels";
import { renameInVersions, versionsWith } from "./published";
import { announceIdentities, chosenFrom, lockRecords, ROSTER_TOPICS, type RosterPerson } from "./records";
import { moveReferences, plansWith } from "./references";
import { endInvitations, updateRecords } from "./update";

export interface Merge {
  keep: string;
  drop: string;
  /** Whose email they have from now on. By default the one that is signed in with. */
  email?: "keep" | "drop";
}

/** One person cannot have two rows of a schedule, and only a chief can say which shifts are really theirs. */
async function refuseBothInOnePlan(tx: Tx, programId: string, ids: string[]): Promise<void> {
  const withBoth = (found: { name: string; people: string[] }[]): string =>
    listed(found.filter(({ people }) => ids.every((id) => people.includes(id))).map(({ name }) => `“${name}”`));
  const plans = withBoth(await plansWith(tx, programId, ids));
  if (plans) throw refused(`Both are in ${plans}. Remove one of them there, then merge.`);
  const published = withBoth((await versionsWith(tx, programId, ids)).filter(({ current }) => current));
  if (published)
    throw refused(`Both are in what is published for ${published}. Publish a draft with only one, then merge.`);
}

async function emailFor(tx: Tx, keep: RosterPerson, drop: RosterPerson, whose: Merge["email"]): Promise<string | null> {
  if (whose) return { keep, drop }[whose].email;
  const members = new Set((await membersOf(tx, keep.programId)).map(({ email }) => email));
  return [keep.email, drop.email].find((email) => email && members.has(email)) ?? keep.email ?? drop.email;
}

/** Two records of one person become one. It keeps its own name and details, and takes the other's where it has none. */
export function mergePeople(author: Author, input: Merge): Promise<void> {
  const { programId } = author;
  return write(author, async (tx) => {
    const roster = await lockRecords(tx, programId);
    const [keep, drop] = [
      one(chosenFrom(roster, [input.keep]), "person"),
      one(chosenFrom(roster, [input.drop]), "person"),
    ];
    if (keep === drop) throw refused("Choose two different people to merge.");
    await refuseBothInOnePlan(tx, programId, [keep.id, drop.id]);
    const email = await emailFor(tx, keep, drop, input.email);

    await renameInVersions(tx, programId, [{ was: drop, id: keep.id, name: keep.name }]);
    await moveReferences(tx, programId, drop.id, keep.id);
    await tx.delete(people).where(eq(people.id, drop.id));
    const formerEmails = [...new Set([...keep.formerEmails, ...drop.formerEmails, drop.email ?? []].flat())];
    const was = { ...keep, formerEmails: formerEmails.filter((old) => old !== email) };
    const level = keep.level ?? drop.level;
    await updateRecords(tx, author, [{ was, details: { email, level, track: keep.track ?? drop.track } }]);
    if (level && keep.level !== drop.level) {
      const open = await openPlans(tx, programId);
      await spreadLevels(tx, author, open, new Map([[keep.id, levelSet(open.yearOf(keep.id), level, null)]]));
    }
    await tx
      .update(people)
      .set({
        ...(email === keep.email && { formerEmails: was.formerEmails }),
        retiredAt: drop.retiredAt && keep.retiredAt,
        removedAt: (email === keep.email ? keep : drop).removedAt,
      })
      .where(eq(people.id, keep.id));
    if (email !== drop.email) await endInvitations(tx, programId, [drop.email]);
    await announceIdentities(tx, programId);

    const who = ({ name, email }: RosterPerson): string => `${name} (${email ?? "no email"})`;
    const says = `Merged ${who(drop)} into ${who(keep)}, with ${email ?? "no email"}`;
    return { value: undefined, event: { action: "roster.merge", says }, topics: ROSTER_TOPICS };
  });
}
