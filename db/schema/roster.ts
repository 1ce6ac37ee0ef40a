import { boolean, integer, jsonb, pgTable, text, unique } from "drizzle-orm/pg-core";
import type { Difference, PersonKind } from "@/plans/people/record";
import { programId } from "./accounts";
import { createdAt, id, instant } from "./columns";

/** A person keeps one row here across all plans. Their account, if they have one, is the user with their email. */
export const people = pgTable(
  "people",
  {
    id: id(),
    programId: programId(),
    name: text().notNull(),
    /** In lower case. */
    email: text(),
    /** Those that they had before a correction or a merge. An old spreadsheet still finds them by one. */
    formerEmails: text().array().notNull().default([]),
    /** Year of training, from 1. */
    level: integer(),
    /** Their home program, as a tag: "peds", "em". */
    track: text(),
    kind: text().$type<PersonKind>().notNull().default("resident"),
    /** An example's person: not listed, matched or mailed. They have no email. */
    invented: boolean().notNull().default(false),
    /** What plans have said of them that the record does not, until a chief takes or dismisses it. */
    differences: jsonb().$type<Difference[]>().notNull().default([]),
    retiredAt: instant(),
    /** When their account was removed from the program, unless it has joined again. */
    removedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.programId, table.email)],
);
