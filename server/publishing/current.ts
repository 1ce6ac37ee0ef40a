import { and, desc, eq, gte, lte, type SQL } from "drizzle-orm";
import { drafts, plans, publications } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Entry } from "@/plans/grid";
import type { PlanKind } from "@/plans/problem";
import type { Version } from "@/plans/published/duties";
import type { Exception } from "@/plans/published/records";
import type { Schedule } from "@/plans/published/schedule";
import { loadRevision, type Revision } from "../plans/load";

/** Which of a program's versions in force. `from` and `to` choose those that overlap these dates. */
export interface Which {
  planId?: string;
  kind?: PlanKind;
  from?: string;
  to?: string;
}

function inForce(programId: string, { planId, kind, from, to }: Which): SQL | undefined {
  return and(
    eq(publications.programId, programId),
    eq(publications.current, true),
    planId ? eq(publications.planId, planId) : undefined,
    kind && eq(plans.kind, kind),
    from ? gte(publications.to, from) : undefined,
    to ? lte(publications.from, to) : undefined,
  );
}

const heading = { planId: publications.planId, version: publications.version, publishedAt: publications.createdAt };
const listing = { ...heading, kind: plans.kind, name: publications.name, from: publications.from, to: publications.to };

export interface Listed extends Omit<Version, "schedule"> {
  kind: PlanKind;
  name: string;
  from: string;
  to: string;
}

/** Only their names and dates, earliest first. */
export function listCurrent(db: Reader, programId: string, which: Which = {}): Promise<Listed[]> {
  return db
    .select(listing)
    .from(publications)
    .innerJoin(plans, eq(plans.id, publications.planId))
    .where(inForce(programId, which))
    .orderBy(publications.from, publications.planId);
}

/** What residents may be shown, earliest first. It opens no problem, so it is quick. */
export function currentSchedules(db: Reader, programId: string, which: Which = {}): Promise<Version[]> {
  return db
    .select({ ...heading, schedule: publications.schedule })
    .from(publications)
    .innerJoin(plans, eq(plans.id, publications.planId))
    .where(inForce(programId, which))
    .orderBy(publications.from, publications.planId);
}

/** A plan's newest version. It is not `current` if the plan was withdrawn. */
export async function lastVersion(
  db: Reader,
  planId: string,
): Promise<{ version: number; current: boolean; draft: number; schedule: Schedule } | undefined> {
  const [last] = await db
    .select({
      version: publications.version,
      current: publications.current,
      draft: drafts.number,
      schedule: publications.schedule,
    })
    .from(publications)
    .innerJoin(drafts, eq(drafts.id, publications.draftId))
    .where(eq(publications.planId, planId))
    .orderBy(desc(publications.version))
    .limit(1);
  return last;
}

/** A version with its rules and reasons: never to be sent to a resident. */
export interface Published extends Listed {
  /** The number of its draft. */
  draft: number;
  entries: Entry[];
  revision: Revision;
  exceptions: Exception[];
}

/** The drafts behind the versions in force, swaps and covers included, earliest first. */
export async function currentPublished(db: Reader, programId: string, which: Which = {}): Promise<Published[]> {
  const behind = { draft: drafts.number, entries: drafts.entries, revision: drafts.revision };
  const rows = await db
    .select({ ...listing, ...behind, exceptions: publications.exceptions })
    .from(publications)
    .innerJoin(plans, eq(plans.id, publications.planId))
    .innerJoin(drafts, eq(drafts.id, publications.draftId))
    .where(inForce(programId, which))
    .orderBy(publications.from, publications.planId);
  const found: Published[] = [];
  for (const row of rows) found.push({ ...row, revision: await loadRevision(db, row.planId, row.revision) });
  return found;
}
