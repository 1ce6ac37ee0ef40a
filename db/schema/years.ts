import { date, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { Posting } from "@/plans/year/months/roster";
import { planId, plans } from "./plans";

/** A month that takes its roster from a service of a published year. */
export const monthSources = pgTable("month_sources", {
  planId: planId().primaryKey(),
  yearId: planId(),
  service: text().notNull(),
  /** The month's dates, without the interns' early start. */
  from: date().notNull(),
  to: date().notNull(),
  /** The roster as it was last taken, to tell who has moved since. */
  postings: jsonb().$type<Posting[]>().notNull(),
});

/** Whose shifts and rules a service's months have: those of a month, or else of a template. */
export const servicePatterns = pgTable(
  "service_patterns",
  {
    yearId: planId(),
    service: text().notNull(),
    monthId: uuid().references(() => plans.id, { onDelete: "cascade" }),
    template: text(),
  },
  (table) => [primaryKey({ columns: [table.yearId, table.service] })],
);
