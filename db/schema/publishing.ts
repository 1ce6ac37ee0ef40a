import { sql } from "drizzle-orm";
import {
  boolean,
  date,
  foreignKey,
  index,
  integer,
  json,
  jsonb,
  pgTable,
  text,
  unique,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type {
  Exception,
  FeedScope,
  NoticeKind,
  OfferedShift,
  SwapStatus,
  VersionCause,
} from "@/plans/published/records";
import type { Schedule } from "@/plans/published/schedule";
import { members, programId, userId } from "./accounts";
import { createdAt, id, instant } from "./columns";
import { drafts, planId } from "./plans";
import { people } from "./roster";

/** Every published version of a plan. Immutable, but for `current` and the tally of denied requests. */
export const publications = pgTable(
  "publications",
  {
    id: id(),
    programId: programId(),
    planId: planId(),
    version: integer().notNull(),
    /** The version in force. A plan that was withdrawn has none. */
    current: boolean().notNull(),
    draftId: uuid()
      .notNull()
      .references(() => drafts.id),
    cause: text().$type<VersionCause>().notNull(),
    /** All that residents may be shown. The next three columns are copied from it. */
    schedule: json().$type<Schedule>().notNull(),
    name: text().notNull(),
    from: date().notNull(),
    to: date().notNull(),
    exceptions: jsonb().$type<Exception[]>().notNull(),
    /** The roster ids of those whose own schedule it changed. */
    affected: uuid().array().notNull(),
    /** The publisher's message to them. */
    note: text(),
    authorId: userId(),
    createdAt: createdAt(),
  },
  (table) => [
    unique().on(table.planId, table.version),
    uniqueIndex("one_current_version")
      .on(table.planId)
      .where(sql`${table.current}`),
    index("current_versions")
      .on(table.programId, table.to)
      .where(sql`${table.current}`),
  ],
);

const personId = () => uuid().references(() => people.id, { onDelete: "cascade" });

export const swaps = pgTable(
  "swaps",
  {
    id: id(),
    programId: programId(),
    planId: planId(),
    fromPerson: personId().notNull(),
    /** Null while it is open to all. */
    toPerson: personId(),
    /** Those who may still answer. */
    offeredTo: uuid().array().notNull(),
    /** With no `take`, an open call for trades. Each reply is a swap of its own. */
    trade: boolean().notNull(),
    give: jsonb().$type<OfferedShift>().notNull(),
    take: jsonb().$type<OfferedShift>(),
    /** When its first shift starts. After that it cannot happen. */
    expiresAt: instant().notNull(),
    status: text().$type<SwapStatus>().notNull(),
    note: text(),
    /** The chief's words to both residents. */
    answer: text(),
    decidedBy: userId(),
    /** The version that it made. */
    version: integer(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.programId, table.expiresAt), index().on(table.planId, table.status)],
);

export const swapSettings = pgTable("swap_settings", {
  programId: programId().primaryKey(),
  /** Whether a swap that breaks no pin needs no chief. */
  letThrough: boolean().notNull(),
});

/** A time for which someone is out sick. Only chiefs and directors are shown these. */
export const absences = pgTable(
  "absences",
  {
    id: id(),
    programId: programId(),
    person: personId().notNull(),
    startsAt: instant().notNull(),
    endsAt: instant().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.programId, table.endsAt)],
);

/** A link belongs to a membership, so it ends with it and does not come back with a new invitation. */
export const feedLinks = pgTable(
  "feed_links",
  {
    id: id(),
    programId: uuid().notNull(),
    userId: uuid().notNull(),
    scope: text().$type<FeedScope>().notNull(),
    tokenHash: text().notNull().unique(),
    expiresAt: instant().notNull(),
    createdAt: createdAt(),
  },
  (table) => [
    unique().on(table.programId, table.userId, table.scope),
    foreignKey({
      name: "feed_links_member",
      columns: [table.programId, table.userId],
      foreignColumns: [members.programId, members.userId],
    }).onDelete("cascade"),
  ],
);

export const notifications = pgTable(
  "notifications",
  {
    id: id(),
    programId: programId(),
    userId: userId().notNull(),
    kind: text().$type<NoticeKind>().notNull(),
    title: text().notNull(),
    lines: jsonb().$type<string[]>().notNull(),
    /** The page that it leads to. */
    path: text().notNull(),
    readAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.programId, table.userId, table.createdAt)],
);
