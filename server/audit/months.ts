import { and, desc, eq, isNull, sql } from "drizzle-orm";
import { drafts, plans, publications } from "@/db/schema";
import type { Reader } from "@/db/types";
import { monthOf, type MonthRange } from "@/plans/shared/academic-year";
import { addDays } from "@/plans/shared/dates";
import { identitiesOfRevision } from "../plans/load";

/** A month's schedule that the audit reads. */
export interface AuditedMonth {
  planId: string;
  draftId: string;
  /** Its number. */
  draft: number;
  /** The plan's current revision. A request can be decided after the draft was made. */
  revision: number;
  name: string;
  from: string;
  to: string;
  /** `YYYY-MM`. */
  month: string;
  /** The published months that it overlaps or follows closely, by their drafts. */
  earlier: string[];
  /** Hashes of the breaches that it and those months were published with. */
  allowed: string[];
  /** A hash of who its people are, which a new name or a merge changes. */
  people: string;
}

const people = sql<string>`(
  select md5(${identitiesOfRevision}) from revisions
  where revisions.plan_id = drafts.plan_id and revisions.number = drafts.revision
)`;

/** Four-week averages look back this far, and a long shift a little further. */
const LOOK_BACK_DAYS = 31;

/** The versions in force, swaps and covers included, earliest first. */
export async function publishedMonths(db: Reader, programId: string): Promise<AuditedMonth[]> {
  const { planId, draftId, name, from, to } = publications;
  const allowed = sql<string>`md5(${publications.exceptions}::text)`;
  const rows = await db
    .select({ planId, draftId, draft: drafts.number, name, from, to, allowed, people, revision: plans.revision })
    .from(publications)
    .innerJoin(plans, eq(plans.id, planId))
    .innerJoin(drafts, eq(drafts.id, draftId))
    .where(and(eq(publications.programId, programId), eq(publications.current, true), eq(plans.kind, "month")))
    .orderBy(from, plans.createdAt, planId);
  return rows.map((row, index) => {
    const since = addDays(row.from, -LOOK_BACK_DAYS);
    const earlier = rows.slice(0, index).filter((other) => other.to >= since);
    return {
      ...row,
      month: monthOf(row),
      earlier: earlier.map((other) => other.draftId),
      allowed: [row, ...earlier].map((one) => one.allowed),
    };
  });
}

export const within = (months: readonly AuditedMonth[], { from, to }: MonthRange): AuditedMonth[] =>
  months.filter(({ month }) => from <= month && month <= to);

/** The latest imported schedule of each month, published or not. */
export async function importedMonths(db: Reader, programId: string): Promise<AuditedMonth[]> {
  const rows = await db
    .selectDistinctOn([plans.id], {
      planId: plans.id,
      draftId: drafts.id,
      draft: drafts.number,
      revision: plans.revision,
      people,
      name: plans.name,
      from: plans.from,
      to: plans.to,
    })
    .from(plans)
    .innerJoin(drafts, and(eq(drafts.planId, plans.id), eq(drafts.origin, "import")))
    .where(and(eq(plans.programId, programId), eq(plans.kind, "month"), isNull(plans.archivedAt)))
    .orderBy(plans.id, desc(drafts.number));
  return rows.map((row) => ({ ...row, month: monthOf(row), earlier: [], allowed: [] }));
}
