import { and, desc, eq, gte, ilike, lt, or, sql } from "drizzle-orm";
import { auditEvents, plans, users } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { LogEntry } from "@/plans/month/audit/report";

export interface LogSearch {
  /** Every word must occur in the sentence, its reason, its author's name or its plan's. */
  search?: string;
  since?: Date;
  until?: Date;
  /** The id of the last entry already seen. */
  cursor?: number | null;
  limit: number;
}

/** Who changed what, newest first. */
export async function searchLog(
  db: Reader,
  programId: string,
  asked: LogSearch,
): Promise<{ entries: LogEntry[]; next: number | null }> {
  const { search = "", since, until, cursor, limit } = asked;
  const { id, createdAt, says, planId } = auditEvents;
  const why = sql<string | null>`${auditEvents.data}->>'why'`;
  const patterns = search
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, 10)
    .map((word) => `%${word.replace(/[\\%_]/g, "\\$&")}%`);
  const rows = await db
    .select({ id, createdAt, says, why, planId, who: users.name, plan: plans.name })
    .from(auditEvents)
    .leftJoin(users, eq(users.id, auditEvents.actorId))
    .leftJoin(plans, eq(plans.id, planId))
    .where(
      and(
        eq(auditEvents.programId, programId),
        cursor ? lt(id, cursor) : undefined,
        since && gte(createdAt, since),
        until && lt(createdAt, until),
        ...patterns.map((pattern) =>
          or(ilike(says, pattern), ilike(why, pattern), ilike(users.name, pattern), ilike(plans.name, pattern)),
        ),
      ),
    )
    .orderBy(desc(id))
    .limit(limit + 1);
  const entries = rows
    .slice(0, limit)
    .map(({ createdAt, who, ...row }) => ({ ...row, at: createdAt.toISOString(), who: who ?? "Roundtable" }));
  return { entries, next: rows.length > limit ? entries.at(-1)!.id : null };
}
