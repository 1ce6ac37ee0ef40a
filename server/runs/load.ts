import { and, desc, eq, getTableColumns, sql } from "drizzle-orm";
import { runs, users } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { TaskResult } from "@/solving/task-types";
import { one } from "../core/errors";

export type Run = typeof runs.$inferSelect;
export type ListedRun = Omit<Run, "task" | "brief" | "progress" | "result"> & {
  author: string | null;
  seconds: number;
  outcome: TaskResult["status"] | null;
};

export async function loadRun(db: Reader, planId: string, runId: string): Promise<Run> {
  return one(
    await db
      .select()
      .from(runs)
      .where(and(eq(runs.planId, planId), eq(runs.id, runId))),
    "solve",
  );
}

/** Newest first, without their schedules. */
export function listRuns(db: Reader, planId: string, purpose: string, limit: number): Promise<ListedRun[]> {
  const { task: _task, brief: _brief, progress: _progress, result: _result, ...columns } = getTableColumns(runs);
  return db
    .select({
      ...columns,
      author: users.name,
      seconds: sql<number>`${runs.task}->'seconds'`,
      outcome: sql<ListedRun["outcome"]>`${runs.result}->>'status'`,
    })
    .from(runs)
    .leftJoin(users, eq(users.id, runs.authorId))
    .where(and(eq(runs.planId, planId), eq(runs.purpose, purpose)))
    .orderBy(desc(runs.createdAt))
    .limit(limit);
}
