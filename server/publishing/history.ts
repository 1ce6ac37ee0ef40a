import { desc, eq, inArray, sql } from "drizzle-orm";
import { drafts, publications, users } from "@/db/schema";
import type { Reader } from "@/db/types";
import { whoIsAffected, type Affected } from "@/plans/published/changes";
import type { VersionCause } from "@/plans/published/records";
import { loadVersion } from "../resident/everyone";

export interface PastVersion {
  version: number;
  current: boolean;
  cause: VersionCause;
  draft: number;
  draftName: string | null;
  note: string | null;
  author: string | null;
  createdAt: Date;
  affected: number;
  exceptions: number;
}

/** For those who schedule. Newest first. */
export function listVersions(db: Reader, planId: string): Promise<PastVersion[]> {
  const { version, current, cause, note, createdAt } = publications;
  return db
    .select({
      ...{ version, current, cause, note, createdAt, draft: drafts.number, draftName: drafts.name, author: users.name },
      affected: sql<number>`cardinality(${publications.affected})`,
      exceptions: sql<number>`jsonb_array_length(${publications.exceptions})`,
    })
    .from(publications)
    .innerJoin(drafts, eq(drafts.id, publications.draftId))
    .leftJoin(users, eq(users.id, publications.authorId))
    .where(eq(publications.planId, planId))
    .orderBy(desc(version));
}

export interface VersionDetail {
  affected: Affected[];
  exceptions: { says: string; reason: string; by: string | null; since: number; unstaffedOn?: string }[];
}

export async function describeVersion(db: Reader, planId: string, version: number): Promise<VersionDetail> {
  const { row, before } = await loadVersion(db, planId, version);
  const ids = row.exceptions.flatMap(({ allowedBy }) => allowedBy ?? []);
  const names = await db.select({ id: users.id, name: users.name }).from(users).where(inArray(users.id, ids));
  return {
    affected: whoIsAffected(before, row.schedule),
    exceptions: row.exceptions.map(({ says, reason, since, allowedBy, spots }) => {
      // Too few on a shift concerns nobody in particular.
      const unstaffedOn = spots.every(({ person }) => !person) ? spots[0]?.period : undefined;
      return { says, reason, since, unstaffedOn, by: names.find(({ id }) => id === allowedBy)?.name ?? null };
    }),
  };
}
