import { and, eq, sql, type SQL } from "drizzle-orm";
import { plans, revisions } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { openValid } from "@/plans";
import { withIdentities, type Identity } from "@/plans/people/record";
import type { Plan } from "@/plans/planner";
import { one } from "../core/errors";

export type PlanRow = typeof plans.$inferSelect;

export interface Links {
  /** From each person's id in the problem to their id on the roster. */
  roster: Record<string, string>;
  /** The same for those who are only in its history, where the roster knows them. */
  unscheduled: Record<string, string>;
}

/** Its people have the names and emails that their records have today, whatever it was stored with. */
export interface Revision extends Links {
  planId: string;
  number: number;
  plan: Plan;
}

export async function loadPlanRow(db: Reader, planId: string): Promise<PlanRow> {
  return one(await db.select().from(plans).where(eq(plans.id, planId)), "plan");
}

/** Everything that numbers or changes a plan's revisions, drafts or versions takes this lock first. */
export async function lockPlan(tx: Tx, planId: string): Promise<PlanRow> {
  return one(await tx.select().from(plans).where(eq(plans.id, planId)).for("no key update"), "plan");
}

/** A revision's people as JSON text: each one's id in the plan, and their record's id, name and email. */
export const identitiesOfRevision = sql<string>`(
  select coalesce(json_agg(json_build_array(link.key, person.id, person.name, person.email) order by link.key)::text, '[]')
  from jsonb_each_text(revisions.roster || revisions.unscheduled) as link
  join people as person on person.id = link.value::uuid
)`;

/** Whether a revision has any of these people, by their roster ids. */
export const linksAny = (ids: readonly string[]): SQL =>
  sql`jsonb_path_query_array(revisions.roster || revisions.unscheduled, '$.*') ?| ${sql.param(ids)}::text[]`;

// By the revision's random id, not its number, which a rolled-back transaction gives back for reuse.
const opened = new Map<string, { identities: string; plan: Plan }>();
const KEEP_OPEN = 64;

async function openStored(db: Reader, id: string, identities: string): Promise<Plan> {
  const stored = await db.select({ problem: revisions.problem }).from(revisions).where(eq(revisions.id, id));
  const rows: [string, string, string, string | null][] = JSON.parse(identities);
  const known = new Map<string, Identity>(rows.map(([person, , name, email]) => [person, { name, email }]));
  return openValid(withIdentities(one(stored, "revision").problem, (person) => known.get(person)));
}

export async function loadRevision(db: Reader, planId: string, number: number): Promise<Revision> {
  const rows = await db
    .select({
      id: revisions.id,
      roster: revisions.roster,
      unscheduled: revisions.unscheduled,
      identities: identitiesOfRevision,
    })
    .from(revisions)
    .where(and(eq(revisions.planId, planId), eq(revisions.number, number)));
  const { id, roster, unscheduled, identities } = one(rows, "revision");
  const kept = opened.get(id);
  const plan = kept?.identities === identities ? kept.plan : await openStored(db, id, identities);
  opened.delete(id);
  opened.set(id, { identities, plan });
  if (opened.size > KEEP_OPEN) opened.delete(opened.keys().next().value!);
  return { planId, number, plan, roster, unscheduled };
}

export async function loadCurrent(db: Reader, planId: string): Promise<Revision> {
  return loadRevision(db, planId, (await loadPlanRow(db, planId)).revision);
}
