import { bigint, index, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { programId, userId } from "./accounts";
import { createdAt } from "./columns";

/** Who changed what. Each row commits with the change that it records. */
export const auditEvents = pgTable(
  "audit_events",
  {
    id: bigint({ mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    programId: programId(),
    planId: uuid(),
    /** Null for the system itself. */
    actorId: userId(),
    action: text().notNull(),
    says: text().notNull(),
    data: jsonb().$type<Record<string, unknown>>(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.programId, table.id), index().on(table.planId, table.id)],
);
