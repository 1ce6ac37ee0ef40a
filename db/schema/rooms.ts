import { index, integer, jsonb, pgTable, text } from "drizzle-orm/pg-core";
import type { Case, Question } from "@/plans/rooms/what-ifs";
import { userId } from "./accounts";
import { createdAt, id } from "./columns";
import { planId } from "./plans";

/** `adopted` is the number of the draft that adopting it made. */
export type StoredCase = Omit<Case, "operations"> & { runId: string; adopted?: number };

/** A question put to a rooms plan, and the solves that answer it. */
export const whatIfs = pgTable(
  "what_ifs",
  {
    id: id(),
    planId: planId(),
    /** The plan as it stood. */
    revision: integer().notNull(),
    kind: text().$type<Question["kind"]>().notNull(),
    title: text().notNull(),
    /** The first is the plan unchanged. */
    cases: jsonb().$type<StoredCase[]>().notNull(),
    authorId: userId(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.planId, table.createdAt)],
);
