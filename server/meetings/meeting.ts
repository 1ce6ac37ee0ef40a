import { and, desc, eq, inArray, isNull } from "drizzle-orm";
import { meetings, users } from "@/db/schema";
import type { Reader } from "@/db/types";
import { describeChanges } from "@/plans/changes";
import type { MeetingRecord } from "@/plans/meeting";
import { describeAnchor, openingOf } from "@/plans/review/anchors";
import { listThreads } from "../comments/threads";
import type { Actor } from "../core/actor";
import { conflict } from "../core/errors";
import { write } from "../core/write";
import { listDrafts } from "../drafts/load";
import { loadRevision, lockPlan } from "../plans/load";
import { listPresent, noteSeen } from "./presence";

export type Meeting = Pick<typeof meetings.$inferSelect, "id" | "createdAt" | "endedAt" | "record">;

/** Newest first. The one under way has no record yet. */
export function listMeetings(db: Reader, planId: string): Promise<Meeting[]> {
  return db
    .select({ id: meetings.id, createdAt: meetings.createdAt, endedAt: meetings.endedAt, record: meetings.record })
    .from(meetings)
    .where(eq(meetings.planId, planId))
    .orderBy(desc(meetings.createdAt));
}

export function startMeeting(actor: Actor, planId: string): Promise<void> {
  return write(actor, async (tx) => {
    const { revision } = await lockPlan(tx, planId);
    const made = await tx
      .insert(meetings)
      .values({ planId, revision, attendees: [actor.userId] })
      .onConflictDoNothing()
      .returning();
    if (!made.length) throw conflict("A meeting is already under way.");
    await noteSeen(tx, planId, await listPresent(tx, planId));
    return {
      value: undefined,
      event: { action: "meeting.start", says: "Started a meeting", planId },
      topics: ["meetings"],
    };
  });
}

export function finishMeeting(actor: Actor, planId: string): Promise<MeetingRecord> {
  return write(actor, async (tx) => {
    const { revision } = await lockPlan(tx, planId);
    const [meeting] = await tx
      .select()
      .from(meetings)
      .where(and(eq(meetings.planId, planId), isNull(meetings.endedAt)));
    if (!meeting) throw conflict("No meeting is under way.");
    const { plan } = await loadRevision(tx, planId, revision);
    const attendees = await tx
      .select({ name: users.name })
      .from(users)
      .where(inArray(users.id, meeting.attendees))
      .orderBy(users.name);
    const record: MeetingRecord = {
      attendees: attendees.map(({ name }) => name),
      draftsSeen: (await listDrafts(tx, planId))
        .filter(({ number }) => meeting.draftsSeen.includes(number))
        .map(({ number, name }) => ({ number, name }))
        .reverse(),
      decisions: describeChanges((await loadRevision(tx, planId, meeting.revision)).plan, plan),
      openThreads: (await listThreads(tx, planId))
        .filter(({ resolvedAt }) => !resolvedAt)
        .map((thread) => ({ about: describeAnchor(plan, thread), body: openingOf(thread) })),
    };
    await tx.update(meetings).set({ record, endedAt: new Date() }).where(eq(meetings.id, meeting.id));
    return {
      value: record,
      event: { action: "meeting.finish", says: "Finished a meeting", planId },
      topics: ["meetings"],
    };
  });
}
