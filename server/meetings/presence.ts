import { and, asc, eq, gt, isNotNull, isNull, lt, or, sql } from "drizzle-orm";
import { meetings, presence, users } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { View } from "@/plans/meeting";
import { sameValue } from "@/plans/shared/equal";
import type { Actor } from "../core/actor";
import { notify } from "../core/events";

/** A browser wakes a background tab about once a minute, so a tab is gone only after longer than that. */
const GONE = sql`now() - interval '75 seconds'`;

export interface Present {
  tabId: string;
  userId: string;
  name: string;
  view: View;
  presenting: boolean;
}

export async function listPresent(db: Reader, planId: string): Promise<Present[]> {
  const rows = await db
    .select({
      tabId: presence.tabId,
      userId: users.id,
      name: users.name,
      view: presence.view,
      since: presence.presentingSince,
    })
    .from(presence)
    .innerJoin(users, eq(users.id, presence.userId))
    .where(and(eq(presence.planId, planId), gt(presence.seenAt, GONE)))
    .orderBy(asc(users.name));
  return rows.map(({ since, ...row }) => ({ ...row, presenting: since !== null }));
}

interface Here {
  planId: string;
  tabId: string;
  /** Null when the tab leaves. */
  view: View | null;
  /** Take the floor, or give it up. Left out, that stays as it is. */
  present?: boolean;
  /** The tab was presenting when it was reloaded. It goes on, unless someone else has taken over. */
  resume?: boolean;
}

/** Ends any presenting in the plan, so that this tab may start. False if it gives way instead. */
async function takeOver(tx: Reader, planId: string, userId: string, giveWay: boolean): Promise<boolean> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`presenting ${planId}`}, 0))`);
  const presenter = (await listPresent(tx, planId)).find(({ presenting }) => presenting);
  if (giveWay && presenter && presenter.userId !== userId) return false;
  await tx
    .update(presence)
    .set({ presentingSince: null })
    .where(and(eq(presence.planId, planId), isNotNull(presence.presentingSince)));
  return true;
}

/** Looking at a page changes nothing in the program, so this is the one write with no audit event. */
export function markPresent(actor: Actor, { planId, tabId, view, present: asked, resume }: Here): Promise<void> {
  const { userId } = actor;
  const own = and(eq(presence.tabId, tabId), eq(presence.userId, userId));
  return actor.db.transaction(async (tx) => {
    const starts = asked ?? resume;
    const present = starts ? await takeOver(tx, planId, userId, !asked) : asked;
    const [before] = await tx.select().from(presence).where(own);
    const gone = await tx
      .delete(presence)
      .where(and(eq(presence.planId, planId), or(lt(presence.seenAt, GONE), view ? undefined : own)))
      .returning({ tabId: presence.tabId });
    if (view) {
      const presentingSince = present === undefined ? undefined : present ? new Date() : null;
      const set = { planId, view, presentingSince, seenAt: sql`now()` };
      await tx
        .insert(presence)
        .values({ ...set, tabId, userId })
        .onConflictDoUpdate({ target: presence.tabId, set, setWhere: eq(presence.userId, userId) });
      await noteSeen(tx, planId, [{ userId, view }]);
    }
    if (gone.length || present !== undefined || !sameValue(before?.view, view))
      await notify(tx, { programId: actor.programId, planId }, "meetings");
  });
}

/** Adds people and the drafts that they have open to the meeting under way, if there is one. */
export async function noteSeen(tx: Reader, planId: string, seen: Pick<Present, "userId" | "view">[]): Promise<void> {
  const drafts = seen.flatMap(({ view }) => view.compare ?? view.draft ?? []);
  await tx
    .update(meetings)
    .set({
      draftsSeen: sql`array(select distinct unnest(${meetings.draftsSeen} || ${sql.param(drafts)}::int[]) order by 1)`,
      attendees: sql`array(select distinct unnest(${meetings.attendees} || ${sql.param(seen.map(({ userId }) => userId))}::uuid[]))`,
    })
    .where(and(eq(meetings.planId, planId), isNull(meetings.endedAt)));
}
