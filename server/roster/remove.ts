import { inArray } from "drizzle-orm";
import { people } from "@/db/schema";
import type { Reader } from "@/db/types";
import { plannerOf } from "@/plans";
import { operationsBetween } from "@/plans/difference";
import { listed } from "@/plans/shared/words";
import type { Author } from "../core/actor";
import { refused } from "../core/errors";
import { write } from "../core/write";
import { revise } from "../plans/revise";
import { linkedIn } from "../plans/roster-links";
import { versionsWith } from "./published";
import { chosenFrom, lockRecords, namesOf, ROSTER_TOPICS, rosterOf } from "./records";
import { plansWith, relinkRevisions } from "./references";
import { endInvitations } from "./update";

export interface Uses {
  id: string;
  /** The names of the plans that have them today. */
  plans: string[];
  /** The names of those that were ever published with them. */
  published: string[];
}

export async function usesOf(db: Reader, programId: string, ids: string[]): Promise<Uses[]> {
  const chosen = chosenFrom(await rosterOf(db, programId), ids);
  const [plans, versions] = [await plansWith(db, programId, ids), await versionsWith(db, programId, ids)];
  const having = (found: { name: string; people: string[] }[], id: string): string[] => [
    ...new Set(found.filter(({ people }) => people.includes(id)).map(({ name }) => name)),
  ];
  return chosen.map(({ id }) => ({ id, plans: having(plans, id), published: having(versions, id) }));
}

/** For records that nothing published uses. They leave every plan, with their requests and the rules about them alone. */
export function deletePeople(author: Author, ids: string[]): Promise<void> {
  const { programId } = author;
  return write(author, async (tx) => {
    const chosen = chosenFrom(await lockRecords(tx, programId), ids);
    const used = (await usesOf(tx, programId, ids)).find(({ published }) => published.length);
    if (used) {
      const where = listed(used.published.map((name) => `“${name}”`));
      const who = namesOf(chosen.filter(({ id }) => id === used.id));
      throw refused(`${who} was published in ${where}, and so cannot be deleted. Retire or merge them instead.`);
    }
    const plans = await plansWith(tx, programId, ids);
    for (const { id: planId } of plans) {
      await revise(tx, author, {
        planId,
        operations(current) {
          const leaving = [...linkedIn(current).links].flatMap(([id, record]) => (ids.includes(record) ? id : []));
          const { kind, problem } = current.plan;
          return operationsBetween(problem, plannerOf(kind).withoutPeople(problem, leaving));
        },
      });
    }
    await relinkRevisions(tx, programId, ids, null);
    await tx.delete(people).where(inArray(people.id, ids));
    await endInvitations(
      tx,
      programId,
      chosen.map(({ email }) => email),
    );
    const from = listed(["the roster", ...plans.map(({ name }) => `“${name}”`)]);
    const says = `Deleted ${namesOf(chosen)} from ${from}`;
    return { value: undefined, event: { action: "roster.delete", says }, topics: [...ROSTER_TOPICS, "months"] };
  });
}
