import { sql } from "drizzle-orm";
import { index, integer, jsonb, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import type { CommentChange, MeetingRecord, View } from "@/plans/meeting";
import { userId } from "./accounts";
import { createdAt, id, instant } from "./columns";
import { planId } from "./plans";

/** A thread's first comment holds its anchor and whether it is resolved. Replies point at it. */
export const comments = pgTable(
  "comments",
  {
    id: id(),
    planId: planId(),
    threadId: uuid(),
    draft: integer(),
    person: text(),
    period: text(),
    body: text().notNull(),
    authorId: userId().notNull(),
    resolvedAt: instant(),
    /** Its author's edits and moves, oldest first. */
    changes: jsonb().$type<CommentChange[]>().notNull().default([]),
    /** A deleted comment keeps its place and its author, and none of its words. */
    deletedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.planId)],
);

/** One row for each open tab. */
export const presence = pgTable(
  "presence",
  {
    tabId: uuid().primaryKey(),
    planId: planId(),
    userId: userId().notNull(),
    view: jsonb().$type<View>().notNull(),
    presentingSince: instant(),
    seenAt: createdAt(),
  },
  (table) => [index().on(table.planId)],
);

export const meetings = pgTable(
  "meetings",
  {
    id: id(),
    planId: planId(),
    /** The plan's revision when it began. */
    revision: integer().notNull(),
    draftsSeen: integer().array().notNull().default([]),
    attendees: uuid().array().notNull().default([]),
    record: jsonb().$type<MeetingRecord>(),
    createdAt: createdAt(),
    endedAt: instant(),
  },
  (table) => [
    uniqueIndex("one_open_meeting")
      .on(table.planId)
      .where(sql`${table.endedAt} is null`),
  ],
);
