import { index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import type { Role } from "@/plans/roles";
import { programs, userId } from "./accounts";
import { createdAt, id, instant } from "./columns";

export const sessions = pgTable(
  "sessions",
  { tokenHash: text().primaryKey(), userId: userId().notNull(), expiresAt: instant().notNull() },
  (table) => [index().on(table.userId)],
);

/** A link that works once: for the first account, an invitation, or a new password. */
export const links = pgTable(
  "links",
  {
    id: id(),
    purpose: text().$type<"setup" | "invitation" | "reset">().notNull(),
    /** Of the token that was shown to whoever made the link. */
    tokenHash: text().notNull().unique(),
    /** Of a second token that went only by mail, and so proves the address. */
    mailedHash: text().unique(),
    /** The program that invites, or whose director asked for the reset. */
    programId: uuid().references(() => programs.id, { onDelete: "cascade" }),
    email: text(),
    role: text().$type<Role>(),
    createdBy: userId(),
    createdAt: createdAt(),
    expiresAt: instant().notNull(),
  },
  (table) => [unique().on(table.programId, table.email, table.purpose), index().on(table.email)],
);

/** Tries at signing in or resetting a password, counted for each account and each address. */
export const attempts = pgTable("attempts", {
  key: text().primaryKey(),
  count: integer().notNull(),
  expiresAt: instant().notNull(),
});

/** What a write answered, for when the same request comes again. */
export const answers = pgTable("answers", {
  keyHash: text().primaryKey(),
  sealed: text().notNull(),
  expiresAt: instant().notNull(),
});
