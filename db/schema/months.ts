import { pgTable } from "drizzle-orm/pg-core";
import { planId } from "./plans";

/** Which month a month follows, and so takes its history from. */
export const monthLinks = pgTable("month_links", {
  planId: planId().primaryKey(),
  previousId: planId(),
});
