import { and, desc, eq, inArray, isNull } from "drizzle-orm";
import { notifications } from "@/db/schema";
import type { Actor } from "../core/actor";

export type Notification = typeof notifications.$inferSelect;

const own = ({ programId, userId }: Actor) =>
  and(eq(notifications.programId, programId), eq(notifications.userId, userId));

/** Newest first. */
export async function listNotifications(actor: Actor, limit: number): Promise<Notification[]> {
  return actor.db.select().from(notifications).where(own(actor)).orderBy(desc(notifications.createdAt)).limit(limit);
}

export async function countUnread(actor: Actor): Promise<number> {
  return actor.db.$count(notifications, and(own(actor), isNull(notifications.readAt)));
}

/** Without `ids`, all of them. What someone has read is no business of the program's log, so this has no audit event. */
export async function markRead(actor: Actor, ids?: string[]): Promise<void> {
  await actor.db
    .update(notifications)
    .set({ readAt: new Date() })
    .where(and(own(actor), isNull(notifications.readAt), ids && inArray(notifications.id, ids)));
}
