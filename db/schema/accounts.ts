import { index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { Role } from "@/plans/roles";
import { createdAt, id, instant } from "./columns";

/** The tenant. */
export const programs = pgTable("programs", {
  id: id(),
  name: text().notNull(),
  timeZone: text().notNull().default("America/New_York"),
  /** How many days before a block its interns start. */
  internLeadDays: integer().notNull().default(5),
  createdAt: createdAt(),
});

export const users = pgTable("users", {
  id: id(),
  /** In lower case. */
  email: text().notNull().unique(),
  name: text().notNull(),
  passwordHash: text(),
  /** The program that handed out the link with which the password was set. */
  passwordSeenBy: uuid(),
  /** The latest single sign-on. */
  signedOnAt: instant(),
  createdAt: createdAt(),
});

export const programId = () =>
  uuid()
    .notNull()
    .references(() => programs.id, { onDelete: "cascade" });
export const userId = () => uuid().references(() => users.id);

export const members = pgTable(
  "members",
  {
    programId: programId(),
    userId: userId().notNull(),
    role: text().$type<Role>().notNull(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.programId, table.userId] }), index().on(table.userId)],
);
