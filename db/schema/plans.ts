import { boolean, date, index, integer, json, jsonb, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import type { DraftOrigin, DraftSummary } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import type { PlanKind, Problem } from "@/plans/problem";
import { programId, userId } from "./accounts";
import { createdAt, id, instant } from "./columns";

export const plans = pgTable(
  "plans",
  {
    id: id(),
    programId: programId(),
    kind: text().$type<PlanKind>().notNull(),
    /** The current revision's number. The next three columns are copied from it. */
    revision: integer().notNull(),
    name: text().notNull(),
    from: date().notNull(),
    to: date().notNull(),
    archivedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.programId, table.from)],
);

export const planId = () =>
  uuid()
    .notNull()
    .references(() => plans.id, { onDelete: "cascade" });

/**
 * Immutable, but for its links to the roster, which follow a merge. A what-if's revision is stored like any other,
 * and never becomes the plan's current one.
 */
export const revisions = pgTable(
  "revisions",
  {
    id: id(),
    planId: planId(),
    number: integer().notNull(),
    /** `json`, not `jsonb`, so that a download keeps the order of the file's keys. */
    problem: json().$type<Problem>().notNull(),
    /** From each person's id in the problem to their id on the roster. */
    roster: jsonb().$type<Record<string, string>>().notNull(),
    /** The same for those who are only in its history, where the roster knows them. */
    unscheduled: jsonb().$type<Record<string, string>>().notNull().default({}),
    /** What it changed, in sentences. */
    changes: jsonb().$type<string[]>().notNull(),
    whatIf: boolean().notNull().default(false),
    authorId: userId(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.planId, table.number)],
);

/** Immutable, but for its name and star. */
export const drafts = pgTable(
  "drafts",
  {
    id: id(),
    planId: planId(),
    number: integer().notNull(),
    revision: integer().notNull(),
    /** The number of the draft that it came from. */
    parent: integer(),
    origin: text().$type<DraftOrigin>().notNull(),
    entries: jsonb().$type<Entry[]>().notNull(),
    summary: jsonb().$type<DraftSummary>().notNull(),
    /** How it differs from its parent, in sentences. */
    changes: jsonb().$type<string[]>().notNull(),
    name: text(),
    starred: boolean().notNull().default(false),
    authorId: userId(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.planId, table.number)],
);
