import { and, eq } from "drizzle-orm";
import { drafts, publications, revisions } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { renamedIn, renamedSchedule, type Renaming } from "@/plans/published/renaming";
import { queueAudit } from "../audit/tasks";
import { one } from "../core/errors";
import { linksAny } from "../plans/load";

export interface VersionWith {
  id: string;
  name: string;
  current: boolean;
  /** Roster ids: of its own people, and of those whom it carries over from the month before. */
  people: string[];
  carried: string[];
}

/** Every version that was ever published with any of these people in it. */
export async function versionsWith(db: Reader, programId: string, ids: readonly string[]): Promise<VersionWith[]> {
  const { id, name, current } = publications;
  const rows = await db
    .select({ id, name, current, roster: revisions.roster, unscheduled: revisions.unscheduled })
    .from(publications)
    .innerJoin(drafts, eq(drafts.id, publications.draftId))
    .innerJoin(revisions, and(eq(revisions.planId, drafts.planId), eq(revisions.number, drafts.revision)))
    .where(and(eq(publications.programId, programId), linksAny(ids)));
  return rows.map(({ roster, unscheduled, ...version }) => ({
    ...version,
    people: Object.values(roster),
    carried: Object.values(unscheduled),
  }));
}

/** A version holds its people's names, so that residents' pages and feeds open no plan. This keeps them true. */
export async function renameInVersions(tx: Tx, programId: string, renamings: readonly Renaming[]): Promise<void> {
  if (!renamings.length) return;
  const versions = await versionsWith(
    tx,
    programId,
    renamings.map(({ was }) => was.id),
  );
  for (const { id, people, carried } of versions) {
    const here = renamings.filter(({ was }) => people.includes(was.id) || carried.includes(was.id));
    const rows = await tx.select().from(publications).where(eq(publications.id, id));
    const { schedule, exceptions, affected } = one(rows, "published version");
    const names = schedule.people.map(({ name }) => name);
    await tx
      .update(publications)
      .set({
        schedule: renamedSchedule(schedule, here),
        // An exception is known again by its sentence.
        exceptions: exceptions.map((exception) => ({ ...exception, says: renamedIn(exception.says, here, names) })),
        affected: [...new Set(affected.map((person) => here.find(({ was }) => was.id === person)?.id ?? person))],
      })
      .where(eq(publications.id, id));
  }
  if (versions.length) await queueAudit(tx, programId);
}
