import { eq, inArray } from "drizzle-orm";
import { auditDigests, people, users } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { AuditReport } from "@/plans/month/audit/report";
import { addUp, trendOf } from "@/plans/month/audit/residents";
import { tableOne, type TableColumn } from "@/plans/month/audit/table-one";
import type { MonthRange } from "@/plans/shared/academic-year";
import { groupBy } from "@/plans/shared/lists";
import { withDigests } from "./digests";
import { publishedExceptions } from "./exceptions";
import { importedMonths, publishedMonths, within } from "./months";

/** Each person's name as the roster has it now. */
export async function rosterNames(db: Reader, programId: string): Promise<(person: string) => string> {
  const rows = await db
    .select({ id: people.id, name: people.name })
    .from(people)
    .where(eq(people.programId, programId));
  const names = new Map(rows.map(({ id, name }) => [id, name]));
  return (person) => names.get(person) ?? "Someone no longer on the roster";
}

export async function auditReport(db: Reader, programId: string, range: MonthRange): Promise<AuditReport> {
  const { figures, dutyHours, exceptions } = auditDigests;
  const months = await withDigests(db, within(await publishedMonths(db, programId), range), {
    figures,
    dutyHours,
    exceptions,
  });
  const nameOf = await rosterNames(db, programId);
  const monthly = [...groupBy(months, ({ month }) => month)]
    .map(([month, plans]) => ({
      month,
      residents: addUp(
        plans.flatMap((plan) => plan.figures),
        nameOf,
      ),
    }))
    .sort((a, b) => a.month.localeCompare(b.month));

  const atPublishing = groupBy(
    await publishedExceptions(
      db,
      months.map(({ planId }) => planId),
    ),
    ({ planId }) => planId,
  );
  const allowed = months.flatMap(({ planId, name, exceptions }) =>
    [...exceptions, ...(atPublishing.get(planId) ?? [])].map((exception) => ({ ...exception, planId, plan: name })),
  );
  const userIds = [...new Set(allowed.flatMap(({ allowedBy }) => allowedBy ?? []))];
  const authors = await db.select({ id: users.id, name: users.name }).from(users).where(inArray(users.id, userIds));

  return {
    months: months.map(({ planId, name, month, dutyHours }) => ({
      planId,
      name,
      month,
      hasRuleSet: dutyHours.hasRuleSet,
    })),
    residents: addUp(
      months.flatMap((month) => month.figures),
      nameOf,
    ).sort((a, b) => a.name.localeCompare(b.name)),
    trend: { level: trendOf(monthly, "level"), track: trendOf(monthly, "track") },
    dutyRules: [...new Set(months.flatMap((month) => month.dutyHours.rules))],
    breaches: months.flatMap(({ planId, name, dutyHours }) =>
      dutyHours.breaches.map((breach) => ({
        ...breach,
        planId,
        plan: name,
        name: breach.person ? nameOf(breach.person) : "",
      })),
    ),
    exceptions: allowed.map((exception) => ({
      ...exception,
      allowedBy: authors.find(({ id }) => id === exception.allowedBy)?.name ?? "Roundtable",
    })),
  };
}

/** Every published month, and beside a month that was solved or never published, its imported schedule. */
export async function auditTable(db: Reader, programId: string): Promise<TableColumn[]> {
  const columns = { headline: auditDigests.headline };
  const published = await withDigests(db, await publishedMonths(db, programId), columns);
  const byHand = new Set(published.filter(({ headline }) => headline.byHand).map(({ planId }) => planId));
  const others = (await importedMonths(db, programId)).filter(({ planId }) => !byHand.has(planId));
  const imported = await withDigests(db, others, columns);
  return tableOne([
    ...published.map(({ month, draftId, headline }) => ({ month, draftId, ...headline, published: true })),
    ...imported.map(({ month, draftId, headline }) => ({ month, draftId, ...headline, published: false })),
  ]);
}
