import { and, eq, isNull, or } from "drizzle-orm";
import { comments } from "@/db/schema";
import type { Tx } from "@/db/types";
import type { Anchor } from "@/plans/review/anchors";
import { sameValue } from "@/plans/shared/equal";
import type { Actor } from "../core/actor";
import { conflict, forbidden, one, refused } from "../core/errors";
import { write, type Written } from "../core/write";
import { describeSubject, tellMentioned } from "./subject";
import { lockThread, type CommentRow } from "./threads";

interface Which {
  planId: string;
  commentId: string;
}

/** A comment that the actor wrote and has not deleted, with its thread locked. */
async function ownComment(
  tx: Tx,
  actor: Actor,
  { planId, commentId }: Which,
): Promise<{ comment: CommentRow; thread: CommentRow }> {
  const read = async (): Promise<CommentRow> =>
    one(
      await tx
        .select()
        .from(comments)
        .where(and(eq(comments.planId, planId), eq(comments.id, commentId))),
      "comment",
    );
  const thread = await lockThread(tx, planId, (await read()).threadId ?? commentId);
  // Another tab may have changed it while this one waited for the lock.
  const comment = await read();
  if (comment.authorId !== actor.userId) throw forbidden("Only its author can change a comment.");
  if (comment.deletedAt) throw conflict("That comment has been deleted.");
  return { comment, thread };
}

const written = (action: string, says: string, planId: string): Written<void> => ({
  value: undefined,
  event: { action, says, planId },
  topics: ["comments"],
});

/** What it said before stays readable. Only those whom it mentions for the first time are told. */
export function editComment(actor: Actor, input: Which & { body: string }): Promise<void> {
  const { planId, body } = input;
  return write(actor, async (tx) => {
    const { comment, thread } = await ownComment(tx, actor, input);
    const about = await describeSubject(tx, planId, thread);
    if (body !== comment.body) {
      const changes = [...comment.changes, { at: new Date().toISOString(), said: comment.body }];
      await tx.update(comments).set({ body, changes }).where(eq(comments.id, comment.id));
      const told = changes.flatMap((change) => ("said" in change ? change.said : []));
      await tellMentioned(tx, actor, { planId, draft: thread.draft, did: `mentioned you: ${about}`, body, told });
    }
    return written("comment.edit", `Edited a comment: ${about}`, planId);
  });
}

const anchorOf = ({ draft, person, period }: Anchor): Anchor => ({
  draft: draft ?? null,
  person: person ?? null,
  period: period ?? null,
});

/** Gives a thread another subject. Its replies go with it. */
export function moveThread(actor: Actor, input: Which & Anchor): Promise<void> {
  const { planId } = input;
  return write(actor, async (tx) => {
    const { comment } = await ownComment(tx, actor, input);
    if (comment.threadId) throw refused("A reply stays with its thread. Whoever started the thread can move it.");
    const [old, anchor] = [anchorOf(comment), anchorOf(input)];
    if (sameValue(old, anchor)) throw refused("The thread is about that already.");
    const inWords = async (subject: Anchor, isNew: boolean): Promise<string> =>
      (await describeSubject(tx, planId, subject, isNew)) +
      (subject.person && subject.draft && old.draft !== anchor.draft ? ` in draft ${subject.draft}` : "");
    const [from, to] = [await inWords(old, false), await inWords(anchor, true)];
    const changes = [...comment.changes, { at: new Date().toISOString(), movedFrom: from }];
    await tx
      .update(comments)
      .set({ ...anchor, changes })
      .where(eq(comments.id, comment.id));
    await tellMentioned(tx, actor, {
      planId,
      draft: anchor.draft,
      did: `moved a comment that mentions you to: ${to}`,
      body: comment.body,
    });
    return written("comment.move", `Moved a thread from “${from}” to “${to}”`, planId);
  });
}

/** Erases its words, earlier ones too. Others' replies stay, and a thread with nothing left in it is resolved. */
export function deleteComment(actor: Actor, input: Which): Promise<void> {
  const { planId } = input;
  return write(actor, async (tx) => {
    const { comment, thread } = await ownComment(tx, actor, input);
    const now = new Date();
    const changes = comment.changes.filter((change) => "movedFrom" in change);
    await tx.update(comments).set({ body: "", changes, deletedAt: now }).where(eq(comments.id, comment.id));
    const inThread = or(eq(comments.id, thread.id), eq(comments.threadId, thread.id));
    const left = await tx.$count(comments, and(eq(comments.planId, planId), inThread, isNull(comments.deletedAt)));
    if (!left && !thread.resolvedAt)
      await tx.update(comments).set({ resolvedAt: now }).where(eq(comments.id, thread.id));
    return written("comment.delete", `Deleted a comment: ${await describeSubject(tx, planId, thread)}`, planId);
  });
}
