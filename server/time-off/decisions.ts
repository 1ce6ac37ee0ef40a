import { asc, eq, getTableColumns } from "drizzle-orm";
import { requestDecisions, users } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Plan } from "@/plans/planner";

export type Decision = typeof requestDecisions.$inferSelect & { author: string | null };

/** Oldest first, undone ones too. */
export function loadDecisions(db: Reader, planId: string): Promise<Decision[]> {
  return db
    .select({ ...getTableColumns(requestDecisions), author: users.name })
    .from(requestDecisions)
    .leftJoin(users, eq(users.id, requestDecisions.authorId))
    .where(eq(requestDecisions.planId, planId))
    .orderBy(asc(requestDecisions.createdAt));
}

const ends = ({ cause }: Decision): boolean => cause === "withdrawal" || cause === "removal";

/** By request: the decision that gave it its present status. One that arrived with its status has none. */
export function inForce(plan: Plan, decisions: readonly Decision[]): Map<string, Decision> {
  const latest = new Map(decisions.filter(({ undoneAt }) => !undoneAt).map((decision) => [decision.request, decision]));
  return new Map(
    plan.requests.flatMap(({ id, status }) => {
      const decision = latest.get(id);
      return decision?.status === status && !ends(decision) ? [[id, decision] as const] : [];
    }),
  );
}

export const canUndo = (decision: Decision, standing: Map<string, Decision>): boolean =>
  decision.cause === "decision" && standing.get(decision.request) === decision;
