import { and, eq, inArray, sql } from "drizzle-orm";
import { people, plans, revisions } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Problem } from "@/plans/problem";
import { membersOf } from "../accounts/members";
import type { Author } from "../core/actor";
import { write } from "../core/write";
import { EXAMPLE_KINDS, exampleProblem } from "../plans/examples";
import { announceIdentities, lockRecords, namesOf, ROSTER_TOPICS, type RosterPerson } from "./records";
import { endInvitations } from "./update";

/**
 * Those whom an example put on the roster, as it does when it is opened as a file and did in Roundtable 0.1. Their
 * record was made with such a plan, they still have the example's name and email, and nobody signs in as them.
 */
export async function inventedOnRoster(db: Reader, programId: string): Promise<RosterPerson[]> {
  const examples = (await Promise.all(EXAMPLE_KINDS.map(exampleProblem))) as Problem[];
  const rows = await db
    .select({ person: people, plan: sql<string>`${revisions.problem} ->> 'name'` })
    .from(plans)
    .innerJoin(revisions, and(eq(revisions.planId, plans.id), eq(revisions.number, 1)))
    .innerJoin(people, and(eq(people.programId, plans.programId), eq(people.createdAt, plans.createdAt)))
    .where(
      and(
        eq(plans.programId, programId),
        eq(people.invented, false),
        inArray(
          people.name,
          examples.flatMap((example) => example.people?.flatMap(({ name }) => name ?? []) ?? []),
        ),
      ),
    );
  const members = new Set((await membersOf(db, programId)).map(({ email }) => email));
  const given = examples.flatMap((example) => example.people ?? []);
  const found = rows.filter(
    ({ person: { name, email }, plan }) =>
      examples.some((example) => example.name === plan) &&
      given.some((person) => person.name === name && (!email || person.email === email)) &&
      !members.has(email ?? ""),
  );
  return [...new Map(found.map(({ person }) => [person.id, person])).values()];
}

/** They stay in the plans that have them, as an example's people do. */
export function clearInvented(author: Author): Promise<{ cleared: number }> {
  const { programId } = author;
  return write(author, async (tx) => {
    await lockRecords(tx, programId);
    const found = await inventedOnRoster(tx, programId);
    await tx
      .update(people)
      .set({ invented: true, email: null, differences: [] })
      .where(
        inArray(
          people.id,
          found.map(({ id }) => id),
        ),
      );
    await endInvitations(
      tx,
      programId,
      found.map(({ email }) => email),
    );
    await announceIdentities(tx, programId);
    const says = `Cleared the example's people from the roster: ${namesOf(found) || "nobody"}`;
    return { value: { cleared: found.length }, event: { action: "roster.clear", says }, topics: ROSTER_TOPICS };
  });
}
