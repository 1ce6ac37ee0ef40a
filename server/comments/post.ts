import { eq } from "drizzle-orm";
import { comments } from "@/db/schema";
import type { Anchor } from "@/plans/review/anchors";
import type { Actor } from "../core/actor";
import { one } from "../core/errors";
import { write } from "../core/write";
import { describeSubject, tellMentioned } from "./subject";
import { lockThread } from "./threads";

interface NewComment extends Anchor {
  planId: string;
  body: string;
  threadId?: string;
  /** With a reply: opens its thread again, if that has been resolved. */
  reopen?: boolean;
}

/** Starts a thread at an anchor or, with `threadId`, replies to one. */
export function postComment(actor: Actor, input: NewComment): Promise<{ id: string }> {
  const { planId, threadId, body } = input;
  return write(actor, async (tx) => {
    const thread = threadId ? await lockThread(tx, planId, threadId) : undefined;
    const { draft, person, period } = thread ?? input;
    const anchor = { draft, person, period };
    const about = await describeSubject(tx, planId, anchor, !thread);
    const values = { ...(thread ? { threadId } : anchor), planId, body, authorId: actor.userId };
    const value = one(await tx.insert(comments).values(values).returning({ id: comments.id }), "comment");
    const reopens = input.reopen && thread?.resolvedAt;
    if (reopens) await tx.update(comments).set({ resolvedAt: null }).where(eq(comments.id, thread.id));
    await tellMentioned(tx, actor, { planId, draft, did: `mentioned you: ${about}`, body });
    const did = reopens ? "Replied, and reopened the thread" : thread ? "Replied" : "Commented";
    return { value, event: { action: "comment.post", says: `${did}: ${about}`, planId }, topics: ["comments"] };
  });
}

export function resolveThread(
  actor: Actor,
  input: { planId: string; threadId: string; resolved: boolean },
): Promise<void> {
  const { planId, threadId, resolved } = input;
  return write(actor, async (tx) => {
    const thread = await lockThread(tx, planId, threadId);
    await tx
      .update(comments)
      .set({ resolvedAt: resolved ? new Date() : null })
      .where(eq(comments.id, threadId));
    const says = `${resolved ? "Resolved" : "Reopened"} a thread: ${await describeSubject(tx, planId, thread)}`;
    return { value: undefined, event: { action: "comment.resolve", says, planId }, topics: ["comments"] };
  });
}
