import { and, eq, inArray, lte, or, sql } from "drizzle-orm";
import { auditEvents, publications, revisions } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Month, MonthRule } from "@/plans/month";
import { writtenExceptions, type AllowedException } from "@/plans/month/audit/exceptions";
import type { Plan } from "@/plans/planner";
import { sameValue } from "@/plans/shared/equal";

/** The exceptions in a revision's rules, each traced to the revision since which it has stood, and that one's author. */
export async function ruleExceptions(
  db: Reader,
  { plan, planId, revision }: { plan: Plan<Month>; planId: string; revision: number },
): Promise<AllowedException[]> {
  const written = writtenExceptions(plan);
  if (!written.length) return [];
  const { number, authorId, createdAt } = revisions;
  const line = await db
    .select({ number, authorId, createdAt, rules: sql<MonthRule[] | null>`${revisions.problem}->'rules'` })
    .from(revisions)
    .where(
      and(eq(revisions.planId, planId), lte(number, revision), or(eq(revisions.whatIf, false), eq(number, revision))),
    )
    .orderBy(number);
  const notes = await db
    .select({ revision: sql<string>`${auditEvents.data}->>'revision'`, why: sql<string>`${auditEvents.data}->>'why'` })
    .from(auditEvents)
    .where(and(eq(auditEvents.planId, planId), sql`${auditEvents.data}->>'why' <> ''`));
  return written.map(({ id, exception, rule, says }) => {
    const lacks = ({ rules }: (typeof line)[number]): boolean =>
      !rules?.find((each) => each.id === id)?.except?.some((each) => sameValue(each, exception));
    const since = line[line.findLastIndex(lacks) + 1]!;
    const why = exception.reason ?? notes.find((note) => Number(note.revision) === since.number)?.why ?? null;
    return { rule, says, allowedBy: since.authorId, why, at: since.createdAt.toISOString() };
  });
}

/** The breaches that the versions in force were published with, by plan. */
export async function publishedExceptions(
  db: Reader,
  planIds: string[],
): Promise<(AllowedException & { planId: string })[]> {
  const { planId, version, current, createdAt, exceptions } = publications;
  const versions = await db
    .select({ planId, version, current, createdAt, exceptions })
    .from(publications)
    .where(inArray(planId, planIds));
  const times = new Map(versions.map((row) => [`${row.planId} ${row.version}`, row.createdAt]));
  return versions
    .filter((row) => row.current)
    .flatMap((row) =>
      row.exceptions.map(({ says, pin, reason, allowedBy, since }) => ({
        ...{ planId: row.planId, says, allowedBy, why: reason },
        rule: `Published though it breaks a ${pin ? "pin" : "rule"}`,
        at: (times.get(`${row.planId} ${since}`) ?? row.createdAt).toISOString(),
      })),
    );
}
