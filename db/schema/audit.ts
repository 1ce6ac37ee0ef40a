import { json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import type { AllowedException } from "@/plans/month/audit/exceptions";
import type { TableMeasure } from "@/plans/month/audit/table-one";
import type { Digest } from "@/plans/month/audit/types";
import { drafts } from "./plans";

/** A month's part of the audit, worked out once. Only a cache: a row that is missing or stale is made again. */
export const auditDigests = pgTable("audit_digests", {
  draftId: uuid()
    .primaryKey()
    .references(() => drafts.id, { onDelete: "cascade" }),
  /** What else it was worked out from: the method's version, the plan's revision, and the drafts of the months before it. */
  basis: text().notNull(),
  headline: json().$type<Record<TableMeasure, number> & { byHand: boolean }>().notNull(),
  figures: json().$type<Digest["figures"]>().notNull(),
  surplus: json().$type<Digest["surplus"]>().notNull(),
  items: json().$type<Digest["items"]>().notNull(),
  dutyHours: json().$type<Digest["dutyHours"]>().notNull(),
  exceptions: json().$type<AllowedException[]>().notNull(),
});
