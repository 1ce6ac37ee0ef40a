import { boolean, date, index, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { RequestStatus } from "@/plans/problem";
import { userId } from "./accounts";
import { createdAt, id, instant } from "./columns";
import { planId } from "./plans";

/* The requests themselves are in the plan's problem. People and requests go by their ids there. */

/** Whether people may enter their own requests for a plan. */
export const requestWindows = pgTable("request_windows", {
  planId: planId().primaryKey(),
  open: boolean().notNull(),
  /** The last date, at the hospital, on which it is open. */
  closesOn: date(),
  createdAt: createdAt(),
});

export const requestAnswers = pgTable(
  "request_answers",
  {
    planId: planId(),
    person: text().notNull(),
    /** When they said that they had nothing more to ask for. */
    doneAt: instant(),
    clinicConfirmedAt: instant(),
  },
  (table) => [primaryKey({ columns: [table.planId, table.person] })],
);

/** Why a request changed. Only a `decision` can be undone. The last two end the request. */
export type DecisionCause = "decision" | "leave" | "edit" | "withdrawal" | "removal";

export const requestDecisions = pgTable(
  "request_decisions",
  {
    id: id(),
    planId: planId(),
    /** Shared by the decisions of one gesture, which are undone together. */
    batch: uuid().notNull(),
    request: text().notNull(),
    /** The request's sentence at the time. Older rows have none. */
    says: text(),
    cause: text().$type<DecisionCause>().notNull().default("decision"),
    status: text().$type<RequestStatus>().notNull(),
    previous: text().$type<RequestStatus>().notNull(),
    /** For the request's author: what it clashed with, naming nobody, and the chief's own note. */
    why: text(),
    note: text(),
    authorId: userId(),
    createdAt: createdAt(),
    undoneAt: instant(),
  },
  (table) => [index().on(table.planId, table.createdAt)],
);
