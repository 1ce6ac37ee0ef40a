import { and, desc, eq, getTableColumns, sql } from "drizzle-orm";
import { drafts, publications, users } from "@/db/schema";
import type { Reader } from "@/db/types";
import { one } from "../core/errors";

export type Draft = typeof drafts.$inferSelect;
export type ListedDraft = Omit<Draft, "entries"> & { author: string | null; published: "now" | "earlier" | null };

export async function loadDraft(db: Reader, planId: string, number: number): Promise<Draft> {
  return one(
    await db
      .select()
      .from(drafts)
      .where(and(eq(drafts.planId, planId), eq(drafts.number, number))),
    "draft",
  );
}

/** Newest first. */
export async function listDrafts(db: Reader, planId: string): Promise<ListedDraft[]> {
  const { entries: _entries, ...columns } = getTableColumns(drafts);
  const rows = await db
    .select({ ...columns, author: users.name, current: sql<boolean | null>`bool_or(${publications.current})` })
    .from(drafts)
    .leftJoin(users, eq(users.id, drafts.authorId))
    .leftJoin(publications, eq(publications.draftId, drafts.id))
    .where(eq(drafts.planId, planId))
    .groupBy(drafts.id, users.name)
    .orderBy(desc(drafts.number));
  return rows.map(({ current, ...draft }) => ({
    ...draft,
    published: current === null ? null : current ? "now" : "earlier",
  }));
}
