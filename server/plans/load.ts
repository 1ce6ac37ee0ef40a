import { and, eq } from "drizzle-orm";
import { plans, revisions } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { openValid } from "@/plans";
import type { Plan } from "@/plans/planner";
import { one } from "../core/errors";

export type PlanRow = typeof plans.$inferSelect;

export interface Revision {
  planId: string;
  number: number;
  plan: Plan;
  /** From each person's id in the problem to their id on the roster. */
  roster: Record<string, string>;
}

export async function loadPlanRow(db: Reader, planId: string): Promise<PlanRow> {
  return one(await db.select().from(plans).where(eq(plans.id, planId)), "plan");
}

/** Everything that numbers or changes a plan's revisions, drafts or versions takes this lock first. */
export async function lockPlan(tx: Tx, planId: string): Promise<PlanRow> {
  return one(await tx.select().from(plans).where(eq(plans.id, planId)).for("no key update"), "plan");
}

// By the revision's random id, not its number, which a rolled-back transaction gives back for reuse.
const opened = new Map<string, Plan>();
const KEEP_OPEN = 64;

export async function loadRevision(db: Reader, planId: string, number: number): Promise<Revision> {
  const rows = await db
    .select({ id: revisions.id, roster: revisions.roster })
    .from(revisions)
    .where(and(eq(revisions.planId, planId), eq(revisions.number, number)));
  const { id, roster } = one(rows, "revision");
  let plan = opened.get(id);
  if (!plan) {
    const stored = await db.select({ problem: revisions.problem }).from(revisions).where(eq(revisions.id, id));
    plan = openValid(one(stored, "revision").problem);
  }
  opened.delete(id);
  opened.set(id, plan);
  if (opened.size > KEEP_OPEN) opened.delete(opened.keys().next().value!);
  return { planId, number, plan, roster };
}

export async function loadCurrent(db: Reader, planId: string): Promise<Revision> {
  return loadRevision(db, planId, (await loadPlanRow(db, planId)).revision);
}
