import { and, eq, inArray } from "drizzle-orm";
import { links, people } from "@/db/schema";
import type { Tx } from "@/db/types";
import type { Author } from "../core/actor";
import { renameInVersions } from "./published";
import { announceIdentities, type RosterPerson } from "./records";

export type Details = Pick<RosterPerson, "name" | "email" | "level" | "track" | "kind">;

export interface Update {
  was: RosterPerson;
  /** A field that is missing stays as it is. */
  details: Partial<Details>;
}

const FIELD_NAMES: Record<keyof Details, string> = {
  name: "name",
  email: "email",
  level: "level",
  track: "program",
  kind: "position",
};

/** "email from none to ann@example.org". */
export const describeUpdate = ({ was, details }: Update): string[] =>
  (Object.keys(FIELD_NAMES) as (keyof Details)[])
    .filter((field) => details[field] !== undefined && details[field] !== was[field])
    .map((field) => `${FIELD_NAMES[field]} from ${was[field] ?? "none"} to ${details[field] ?? "none"}`);

/** An invitation to an address that is nobody's any more would let a stranger in. */
export async function endInvitations(tx: Tx, programId: string, emails: (string | null)[]): Promise<void> {
  const ended = emails.flatMap((email) => email ?? []);
  await tx
    .delete(links)
    .where(and(eq(links.programId, programId), eq(links.purpose, "invitation"), inArray(links.email, ended)));
}

/**
 * The only way that a record's details change. Call it under `lockRecords`. Plans read names and emails from the
 * record, and `spreadLevels` takes a level to them.
 */
export async function updateRecords(tx: Tx, { programId }: Author, updates: readonly Update[]): Promise<void> {
  const changed = updates
    .filter((update) => describeUpdate(update).length)
    .map(({ was, details }) => ({
      was,
      details,
      name: details.name ?? was.name,
      email: details.email === undefined ? was.email : details.email,
    }));
  for (const { was, details, name, email } of changed) {
    const formerEmails = [...new Set([...was.formerEmails, was.email ?? []].flat())].filter((old) => old !== email);
    const differences = was.differences.filter(({ field }) => ({ name, email })[field] === was[field]);
    await tx
      .update(people)
      .set({ ...details, formerEmails, differences, removedAt: email === was.email ? was.removedAt : null })
      .where(eq(people.id, was.id));
  }
  const [renamed, readdressed] = [
    changed.filter(({ was, name }) => name !== was.name),
    changed.filter(({ was, email }) => email !== was.email),
  ];
  await endInvitations(
    tx,
    programId,
    readdressed.map(({ was }) => was.email),
  );
  await renameInVersions(
    tx,
    programId,
    renamed.map(({ was, name }) => ({ was, id: was.id, name })),
  );
  if (renamed.length || readdressed.length) await announceIdentities(tx, programId);
}
