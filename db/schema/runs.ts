import { boolean, index, integer, jsonb, pgTable, text } from "drizzle-orm/pg-core";
import type { Brief } from "@/plans/brief";
import type { DraftOrigin } from "@/plans/drafts";
import type { Task, TaskProgress, TaskResult } from "@/solving/task-types";
import { programId, userId } from "./accounts";
import { createdAt, id, instant } from "./columns";
import { planId } from "./plans";

export type RunStatus = "queued" | "running" | "done" | "failed";

/** One piece of solver work, from the click to its result. */
export const runs = pgTable(
  "runs",
  {
    id: id(),
    programId: programId(),
    planId: planId(),
    revision: integer().notNull(),
    kind: text().$type<Task["kind"]>().notNull(),
    task: jsonb().$type<Task>().notNull(),
    /** Null in a run stored by 0.1.0. */
    brief: jsonb().$type<Brief>(),
    /** The screen that asked for it and shows it: "workbench", "time-off". */
    purpose: text().notNull(),
    /** Whether the schedules it finds become drafts, and if so of what origin, parent and name. */
    keep: boolean().notNull(),
    origin: text().$type<DraftOrigin>(),
    parent: integer(),
    name: text(),
    status: text().$type<RunStatus>().notNull().default("queued"),
    stopRequested: boolean().notNull().default(false),
    attempts: integer().notNull().default(0),
    progress: jsonb().$type<TaskProgress>(),
    result: jsonb().$type<TaskResult>(),
    /** The numbers of the drafts that it made. */
    drafts: jsonb().$type<number[]>().notNull().default([]),
    error: text(),
    authorId: userId(),
    createdAt: createdAt(),
    startedAt: instant(),
    endedAt: instant(),
  },
  (table) => [index().on(table.planId, table.createdAt), index().on(table.programId, table.status)],
);
