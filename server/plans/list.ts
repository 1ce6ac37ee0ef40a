import { desc, eq, sql } from "drizzle-orm";
import { drafts, plans, publications } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { PlanRow } from "./load";

export type ListedPlan = PlanRow & { drafts: number; published: boolean };

export async function listPlans(db: Reader, programId: string): Promise<ListedPlan[]> {
  const rows = await db
    .select({
      plan: plans,
      drafts: db.$count(drafts, eq(drafts.planId, plans.id)),
      published: sql<boolean>`${db.$count(publications, eq(publications.planId, plans.id))} > 0`,
    })
    .from(plans)
    .where(eq(plans.programId, programId))
    .orderBy(desc(plans.from), desc(plans.createdAt));
  return rows.map(({ plan, ...counts }) => ({ ...plan, ...counts }));
}
