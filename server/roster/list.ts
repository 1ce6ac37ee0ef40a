import { and, eq } from "drizzle-orm";
import { links } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Role } from "@/plans/roles";
import { membersOf } from "../accounts/members";
import { inventedOnRoster } from "./invented";
import { lastPromotion } from "./levels";
import { rosterOf, type RosterPerson } from "./records";

export interface Roster {
  people: (RosterPerson & { role: Role | null; invited: boolean })[];
  promotedAt: Date | null;
  /** The ids of those who came from an example, and are listed as if they were real. */
  fromExample: string[];
}

export async function listRoster(db: Reader, programId: string): Promise<Roster> {
  const roles = new Map((await membersOf(db, programId)).map(({ email, role }) => [email, role]));
  const invitations = await db
    .select({ email: links.email, expiresAt: links.expiresAt })
    .from(links)
    .where(and(eq(links.programId, programId), eq(links.purpose, "invitation")));
  const invited = new Set(invitations.filter(({ expiresAt }) => expiresAt > new Date()).map(({ email }) => email));
  const roster = await rosterOf(db, programId);
  return {
    people: roster.map((person) => ({
      ...person,
      role: roles.get(person.email ?? "") ?? null,
      invited: invited.has(person.email),
    })),
    promotedAt: await lastPromotion(db, programId),
    fromExample: (await inventedOnRoster(db, programId)).map(({ id }) => id),
  };
}
