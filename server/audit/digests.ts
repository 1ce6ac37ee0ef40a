import { setImmediate } from "node:timers/promises";
import { and, eq, inArray, lte } from "drizzle-orm";
import type { SelectResultFields } from "drizzle-orm/query-builders/select.types";
import type { SelectedFieldsFlat } from "drizzle-orm/pg-core";
import { auditDigests, drafts, publications } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Month } from "@/plans/month";
import { digestMonth } from "@/plans/month/audit/digest";
import { MEASURE_IDS, type MeasureId } from "@/plans/month/audit/measures";
import type { Worked } from "@/plans/month/audit/types";
import type { Plan } from "@/plans/planner";
import { sumOf } from "@/plans/shared/lists";
import { standingsOf } from "@/plans/time-off/standing";
import { one } from "../core/errors";
import { loadCurrent, loadRevision } from "../plans/load";
import { ruleExceptions } from "./exceptions";
import { publishedMonths, type AuditedMonth } from "./months";

/** Raise it when a digest would come out differently, and the stored ones are made again. */
const METHOD = 4;

export const basisOf = ({ revision, people, earlier, allowed }: AuditedMonth): string =>
  [METHOD, revision, people, ...earlier, ...allowed].join(" ");

type Loaded = Worked & { plan: Plan<Month>; planId: string; number: number; revision: number };

async function loadWorked(db: Reader, draftId: string): Promise<Loaded> {
  const { planId, number, revision, entries } = one(
    await db.select().from(drafts).where(eq(drafts.id, draftId)),
    "draft",
  );
  const { plan, roster } = await loadRevision(db, planId, revision);
  const { settled } = standingsOf(await loadCurrent(db, planId), { revision: { plan, roster }, entries });
  const month = { ...plan.problem, requests: settled } as Month;
  const [published] = await db
    .select({ allowed: publications.exceptions })
    .from(publications)
    .where(and(eq(publications.planId, planId), eq(publications.draftId, draftId), eq(publications.current, true)));
  return { planId, number, revision, entries, roster, allowed: published?.allowed, plan: plan as Plan<Month>, month };
}

/** Whether it goes back, through edits, swaps and covers alone, to an import or to an empty grid. */
async function isByHand(db: Reader, { planId, number }: Loaded): Promise<boolean> {
  const rows = await db
    .select({ number: drafts.number, parent: drafts.parent, origin: drafts.origin })
    .from(drafts)
    .where(and(eq(drafts.planId, planId), lte(drafts.number, number)));
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  let draft = byNumber.get(number);
  while (draft && ["edit", "swap", "cover"].includes(draft.origin)) draft = byNumber.get(draft.parent ?? 0);
  return !draft || draft.origin === "import";
}

async function makeDigest(db: Reader, month: AuditedMonth, load: (draftId: string) => Promise<Loaded>): Promise<void> {
  const worked = await load(month.draftId);
  const ours = new Set(Object.values(worked.roster));
  const earlier: Worked[] = [];
  for (const draftId of month.earlier) earlier.push(await load(draftId));
  const digest = digestMonth(
    worked,
    earlier.filter(({ roster }) => Object.values(roster).some((person) => ours.has(person))),
  );
  const total = (id: MeasureId): number => sumOf(digest.figures.map(({ values }) => values[MEASURE_IDS.indexOf(id)]!));
  const row = {
    ...digest,
    basis: basisOf(month),
    headline: { badSleep: total("badSleep"), postClinic: total("postClinic"), byHand: await isByHand(db, worked) },
    exceptions: await ruleExceptions(db, worked),
  };
  await db
    .insert(auditDigests)
    .values({ ...row, draftId: month.draftId })
    .onConflictDoUpdate({ target: auditDigests.draftId, set: row });
}

async function freshen(db: Reader, months: readonly AuditedMonth[]): Promise<void> {
  const stored = await db
    .select({ draftId: auditDigests.draftId, basis: auditDigests.basis })
    .from(auditDigests)
    .where(
      inArray(
        auditDigests.draftId,
        months.map(({ draftId }) => draftId),
      ),
    );
  const bases = new Map(stored.map(({ draftId, basis }) => [draftId, basis]));
  const loaded = new Map<string, Loaded>();
  const load = async (draftId: string): Promise<Loaded> => {
    if (!loaded.has(draftId)) loaded.set(draftId, await loadWorked(db, draftId));
    return loaded.get(draftId)!;
  };
  for (const month of months.filter((each) => bases.get(each.draftId) !== basisOf(each))) {
    for (const draftId of loaded.keys()) if (!month.earlier.includes(draftId)) loaded.delete(draftId);
    await makeDigest(db, month, load);
    await setImmediate();
  }
}

/** The months, each with these columns of its digest. Any digest that is missing or stale is made first. */
export async function withDigests<C extends SelectedFieldsFlat>(
  db: Reader,
  months: readonly AuditedMonth[],
  columns: C,
): Promise<(AuditedMonth & SelectResultFields<C>)[]> {
  await freshen(db, months);
  const fields: SelectedFieldsFlat = { ...columns, draftId: auditDigests.draftId };
  const rows = await db
    .select(fields)
    .from(auditDigests)
    .where(
      inArray(
        auditDigests.draftId,
        months.map(({ draftId }) => draftId),
      ),
    );
  const byDraft = new Map(rows.map((row) => [row.draftId, row as SelectResultFields<C>]));
  return months.map((month) => ({ ...month, ...byDraft.get(month.draftId)! }));
}

/** Run as a job after each new version, so that the audit seldom has a digest to wait for. */
export async function prepareAudit(db: Reader, programId: string): Promise<void> {
  await freshen(db, await publishedMonths(db, programId));
}
