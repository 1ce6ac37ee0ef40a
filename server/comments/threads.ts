import { and, asc, eq, isNull } from "drizzle-orm";
import { comments, members, users } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { can } from "@/plans/roles";
import { groupBy } from "@/plans/shared/lists";
import { one } from "../core/errors";

export type CommentRow = typeof comments.$inferSelect;
export type Comment = CommentRow & { author: string };
export type Thread = Comment & { replies: Comment[] };

/** Oldest first. */
export async function listThreads(db: Reader, planId: string): Promise<Thread[]> {
  const rows = await db
    .select({ comment: comments, author: users.name })
    .from(comments)
    .innerJoin(users, eq(users.id, comments.authorId))
    .where(eq(comments.planId, planId))
    .orderBy(asc(comments.createdAt));
  const byThread = groupBy(
    rows.map(({ comment, author }) => ({ ...comment, author })),
    ({ threadId }) => threadId,
  );
  return (byThread.get(null) ?? []).map((first) => ({ ...first, replies: byThread.get(first.id) ?? [] }));
}

/** A thread's first comment. Every change within a thread takes this lock first. */
export async function lockThread(tx: Tx, planId: string, threadId: string): Promise<CommentRow> {
  const isThread = and(eq(comments.planId, planId), eq(comments.id, threadId), isNull(comments.threadId));
  return one(await tx.select().from(comments).where(isThread).for("update"), "thread");
}

/** Those who can read comments, and so can be mentioned in them. */
export async function listReviewers(db: Reader, programId: string): Promise<{ id: string; name: string }[]> {
  const rows = await db
    .select({ id: users.id, name: users.name, role: members.role })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(eq(members.programId, programId))
    .orderBy(asc(users.name));
  return rows.filter(({ role }) => can(role, "schedule")).map(({ id, name }) => ({ id, name }));
}
