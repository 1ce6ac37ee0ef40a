import { and, eq, isNull, type SQL } from "drizzle-orm";
import { comments } from "@/db/schema";
import type { Tx } from "@/db/types";
import { describeAnchor, mentioned, type Anchor } from "@/plans/review/anchors";
import type { Actor } from "../core/actor";
import { notFound, one } from "../core/errors";
import { write } from "../core/write";
import { loadDraft } from "../drafts/load";
import { notifyUsers } from "../notifications/notify";
import { loadCurrent, loadRevision } from "../plans/load";
import { listReviewers } from "./threads";

const isThread = (planId: string, threadId: string): SQL | undefined =>
  and(eq(comments.planId, planId), eq(comments.id, threadId), isNull(comments.threadId));

/** Starts a thread at an anchor or, with `threadId`, replies to one. */
export function postComment(actor: Actor, input: Anchor & { planId: string; threadId?: string; body: string }): Promise<{ id: string }> {
  const { planId, threadId, body } = input;
  return write(actor, async (tx) => {
    const { draft, person, period } = threadId ? one(await tx.select().from(comments).where(isThread(planId, threadId)), "thread") : input;
    const anchor = { draft, person, period };
    const about = await describe(tx, planId, anchor, !threadId);
    const values = { ...(threadId ? { threadId } : anchor), planId, body, authorId: actor.userId };
    const value = one(await tx.insert(comments).values(values).returning({ id: comments.id }), "comment");

    const reviewers = await listReviewers(tx, actor.programId);
    const others = mentioned(body, reviewers).filter(({ id }) => id !== actor.userId);
    await notifyUsers(tx, actor.programId, others.map(({ id }) => id), {
      kind: "mention",
      title: `${reviewers.find(({ id }) => id === actor.userId)?.name} mentioned you: ${about}`,
      lines: [body],
      path: `/p/${actor.programId}/plans/${planId}?panel=comments${draft ? `&draft=${draft}` : ""}`,
    });
    return { value, event: { action: "comment.post", says: `${threadId ? "Replied" : "Commented"}: ${about}`, planId }, topics: ["comments"] };
  });
}

/** A new anchor must name things in its draft or in the plan as it is now. */
async function describe(tx: Tx, planId: string, anchor: Anchor, isNew: boolean): Promise<string> {
  const revisions = [await loadCurrent(tx, planId)];
  if (anchor.draft != null) revisions.push(await loadRevision(tx, planId, (await loadDraft(tx, planId, anchor.draft)).revision));
  const has = (items: { id: string }[], id?: string | null): boolean => !id || items.some((item) => item.id === id);
  const found = revisions.find(({ plan: { grid } }) => has(grid.people, anchor.person) && has(grid.periods, anchor.period));
  if (isNew && (!found || (anchor.period && !anchor.person))) throw notFound("cell");
  return describeAnchor((found ?? revisions[0]!).plan, anchor);
}

export function resolveThread(actor: Actor, input: { planId: string; threadId: string; resolved: boolean }): Promise<void> {
  const { planId, threadId, resolved } = input;
  return write(actor, async (tx) => {
    const rows = await tx.update(comments).set({ resolvedAt: resolved ? new Date() : null }).where(isThread(planId, threadId)).returning();
    const says = `${resolved ? "Resolved" : "Reopened"} a thread: ${await describe(tx, planId, one(rows, "thread"), false)}`;
    return { value: undefined, event: { action: "comment.resolve", says, planId }, topics: ["comments"] };
  });
}
