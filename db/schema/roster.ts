import { integer, pgTable, text, unique } from "drizzle-orm/pg-core";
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
    /** Year of training, from 1. */
    level: integer(),
    /** Their home program, as a tag: "peds", "em". */
    track: text(),
    retiredAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.programId, table.email)],
);
