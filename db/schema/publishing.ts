import { integer, pgTable, unique, uuid } from "drizzle-orm/pg-core";
import { userId } from "./accounts";
import { createdAt, id } from "./columns";
import { drafts, planId } from "./plans";

/** Every published version of a plan. The highest is the current one. */
export const publications = pgTable(
  "publications",
  {
    id: id(),
    planId: planId(),
    version: integer().notNull(),
    draftId: uuid()
      .notNull()
      .references(() => drafts.id),
    authorId: userId(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.planId, table.version)],
);
