import { and, eq } from "drizzle-orm";
import { publications } from "@/db/schema";
import type { Tx } from "@/db/types";
import type { Entry } from "@/plans/grid";
import { whoIsAffected, type Affected } from "@/plans/published/changes";
import { pages } from "@/plans/published/pages";
import { projectSchedule } from "@/plans/published/project";
import type { Exception, VersionCause } from "@/plans/published/records";
import type { Schedule } from "@/plans/published/schedule";
import { counted } from "@/plans/shared/words";
import { queueAudit } from "../audit/tasks";
import type { Author } from "../core/actor";
import { refused } from "../core/errors";
import { notify } from "../core/events";
import { notifyPeople, type Notice } from "../notifications/notify";
import type { Revision } from "../plans/load";
import { followVersion } from "../swaps/lapse";
import { watchVersion } from "../time-off/settle";
import { lastVersion } from "./current";

export interface NewVersion {
  draft: { id: string; entries: Entry[] };
  revision: Revision;
  cause: VersionCause;
  /** Every breach that it has. One without `since` is allowed for the first time. */
  exceptions: (Omit<Exception, "since"> & { since?: number })[];
  note?: string;
}

/** For whatever changes the versions in force. It names no plan, since the months on either side depend on it too. */
export async function announce(tx: Tx, programId: string): Promise<void> {
  await queueAudit(tx, programId);
  await notify(tx, { programId }, "publishing", "resident", "swaps", "drafts", "plans", "months", "years", "audit");
}

export function scheduleOf({ plan, roster }: Revision, entries: readonly Entry[], previous?: Schedule): Schedule {
  const stranger = plan.grid.people.find(({ id }) => !roster[id]);
  if (stranger)
    throw refused(
      `${stranger.name} exists only in a what-if, or was deleted from the roster. Add them to the ${plan.words.plan.one} first.`,
    );
  const ids = plan.grid.people.map(({ id }) => roster[id]);
  const twice = plan.grid.people.find((_, at) => ids.indexOf(ids[at]) < at);
  if (twice)
    throw refused(`This draft has ${twice.name} twice, from before their records were merged. Make a new draft.`);
  return projectSchedule(plan, entries, (id) => roster[id]!, previous);
}

/** Whom a version tells, and what. After a withdrawal that is everyone who is in it, or was told to wait for it. */
export function affectedBy(schedule: Schedule, last?: { current: boolean; schedule: Schedule }): Affected[] {
  if (!last || last.current) return whoIsAffected(last?.schedule, schedule);
  const working = whoIsAffected(undefined, schedule);
  const dropped = whoIsAffected(undefined, last.schedule).filter(
    (one) => !working.some(({ person }) => person === one.person),
  );
  return [...working, ...dropped.map((one) => ({ ...one, changes: [] }))];
}

/** The only way that a version comes into force, and tells those it affects. Call it inside `write`, under `lockPublishing`. */
export async function storeVersion(
  tx: Tx,
  author: Author,
  given: NewVersion,
): Promise<{ version: number; affected: Affected[] }> {
  const { programId } = author;
  const { draft, revision, cause } = given;
  const { planId } = revision;
  const last = await lastVersion(tx, planId);
  const schedule = scheduleOf(revision, draft.entries, last?.schedule);
  const affected = affectedBy(schedule, last);
  const version = (last?.version ?? 0) + 1;
  const note = given.note || null;

  const settle = await watchVersion(tx, author, planId);
  await retireVersion(tx, planId);
  await tx.insert(publications).values({
    ...{ programId, planId, version, current: true, draftId: draft.id, cause, schedule, note },
    ...{ name: schedule.name, from: schedule.from, to: schedule.to, authorId: author.userId, createdAt: new Date() },
    exceptions: given.exceptions.map((exception) => ({ ...exception, since: exception.since ?? version })),
    affected: affected.map(({ person }) => person),
  });
  await followVersion(tx, author, planId, version, { before: last?.schedule, after: schedule, cause });
  const path = pages(programId).version(planId, version);
  const notices = affected.map((one) => ({
    ...noticeFor(one, schedule, !last?.current, note),
    path,
    person: one.person,
  }));
  await notifyPeople(tx, programId, notices);
  await settle();
  await announce(tx, programId);
  return { version, affected };
}

export async function retireVersion(tx: Tx, planId: string): Promise<void> {
  await tx
    .update(publications)
    .set({ current: false })
    .where(and(eq(publications.planId, planId), eq(publications.current, true)));
}

function noticeFor(
  { changes }: Affected,
  { name }: Schedule,
  first: boolean,
  note: string | null,
): Omit<Notice, "path"> {
  const lines = [
    ...(note ? [`“${note}”`] : []),
    ...changes.map(({ says }) => (first ? says.replace(/ added$/, "") : says)),
  ];
  if (!changes.length) lines.push("You have nothing in it.");
  if (first) return { kind: "published", title: `${name} is published`, lines };
  return { kind: "changed", title: `${name}: ${counted(changes.length, "change")} for you`, lines };
}
