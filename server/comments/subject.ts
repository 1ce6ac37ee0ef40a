import type { Tx } from "@/db/types";
import { describeAnchor, type Anchor } from "@/plans/review/anchors";
import { mentioned } from "@/plans/review/mentions";
import type { Actor } from "../core/actor";
import { notFound } from "../core/errors";
import { loadDraft } from "../drafts/load";
import { notifyUsers } from "../notifications/notify";
import { loadCurrent, loadRevision } from "../plans/load";
import { listReviewers } from "./threads";

/** What a thread is about, in words. A new anchor must name things in its draft or in the plan as it is now. */
export async function describeSubject(tx: Tx, planId: string, anchor: Anchor, isNew = false): Promise<string> {
  const revisions = [await loadCurrent(tx, planId)];
  if (anchor.draft != null)
    revisions.push(await loadRevision(tx, planId, (await loadDraft(tx, planId, anchor.draft)).revision));
  const has = (items: { id: string }[], id?: string | null): boolean => !id || items.some((item) => item.id === id);
  const found = revisions.find(
    ({ plan: { grid } }) => has(grid.people, anchor.person) && has(grid.periods, anchor.period),
  );
  if (isNew && (!found || (anchor.period && !anchor.person))) throw notFound("cell");
  return describeAnchor((found ?? revisions[0]!).plan, anchor);
}

interface Mentioning {
  planId: string;
  draft?: number | null;
  /** Follows the author's name: "mentioned you: Draft 2". */
  did: string;
  body: string;
  /** Earlier wordings. Those whom they mention have been told. */
  told?: string[];
}

export async function tellMentioned(
  tx: Tx,
  actor: Actor,
  { planId, draft, did, body, told = [] }: Mentioning,
): Promise<void> {
  const reviewers = await listReviewers(tx, actor.programId);
  const idsIn = (text: string): string[] => mentioned(text, reviewers).map(({ id }) => id);
  const knowing = new Set([actor.userId, ...told.flatMap(idsIn)]);
  await notifyUsers(
    tx,
    actor.programId,
    idsIn(body).filter((id) => !knowing.has(id)),
    {
      kind: "mention",
      title: `${reviewers.find(({ id }) => id === actor.userId)?.name} ${did}`,
      lines: [body],
      path: `/p/${actor.programId}/plans/${planId}?panel=comments${draft ? `&draft=${draft}` : ""}`,
    },
  );
}
