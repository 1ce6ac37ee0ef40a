import { and, eq, inArray, is, sql, type SQL } from "drizzle-orm";
import { getTableConfig, PgTable, type PgColumn } from "drizzle-orm/pg-core";
import * as schema from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { linksAny } from "../plans/load";

const { monthSources, people, plans, revisions, swaps } = schema;

export interface PlanWith {
  id: string;
  name: string;
  /** The roster ids of its own people. */
  people: string[];
}

/** The plans that have any of these people today, earliest first. */
export async function plansWith(db: Reader, programId: string, ids: readonly string[]): Promise<PlanWith[]> {
  const rows = await db
    .select({ id: plans.id, name: plans.name, roster: revisions.roster })
    .from(plans)
    .innerJoin(revisions, and(eq(revisions.planId, plans.id), eq(revisions.number, plans.revision)))
    .where(and(eq(plans.programId, programId), linksAny(ids)))
    .orderBy(plans.from);
  return rows.map(({ roster, ...plan }) => ({ ...plan, people: Object.values(roster) }));
}

const plansOf = (tx: Tx, programId: string) =>
  tx.select({ id: plans.id }).from(plans).where(eq(plans.programId, programId));

/** Points every revision that has these people at the record `to`, or with null at none. */
export async function relinkRevisions(
  tx: Tx,
  programId: string,
  ids: readonly string[],
  to: string | null,
): Promise<void> {
  const moved = (links: PgColumn): SQL => sql`(
    select jsonb_strip_nulls(coalesce(
      jsonb_object_agg(key, case when value = any(${sql.param(ids)}::text[]) then ${to}::text else value end), '{}'))
    from jsonb_each_text(${links})
  )`;
  await tx
    .update(revisions)
    .set({ roster: moved(revisions.roster), unscheduled: moved(revisions.unscheduled) })
    .where(and(inArray(revisions.planId, plansOf(tx, programId)), linksAny(ids)));
}

/** Read from the schema, so that a new table follows a merge without being listed here. */
const columnsOfPeople = (): PgColumn[] =>
  Object.values(schema)
    .flatMap((table) => (is(table, PgTable) ? getTableConfig(table).foreignKeys : []))
    .map((key) => key.reference())
    .flatMap(({ foreignTable, columns }) => (foreignTable === people ? columns : []));

/** Makes all that is stored about one record about another, but for published versions. */
export async function moveReferences(tx: Tx, programId: string, from: string, to: string): Promise<void> {
  await relinkRevisions(tx, programId, [from], to);
  for (const column of columnsOfPeople()) {
    const name = sql.identifier(column.name.replace(/[A-Z]/g, (upper) => `_${upper.toLowerCase()}`));
    await tx.execute(sql`update ${column.table} set ${name} = ${to} where ${name} = ${from}`);
  }
  await tx
    .update(swaps)
    .set({
      offeredTo: sql`array_append(array_remove(array_remove(${swaps.offeredTo}, ${from}::uuid), ${to}::uuid), ${to}::uuid)`,
    })
    .where(and(eq(swaps.programId, programId), sql`${from}::uuid = any(${swaps.offeredTo})`));
  const sources = await tx
    .select()
    .from(monthSources)
    .where(inArray(monthSources.planId, plansOf(tx, programId)));
  for (const { planId, postings } of sources.filter((source) =>
    source.postings.some(({ record }) => record === from),
  )) {
    const moved = postings.map((posting) => (posting.record === from ? { ...posting, record: to } : posting));
    await tx.update(monthSources).set({ postings: moved }).where(eq(monthSources.planId, planId));
  }
}
