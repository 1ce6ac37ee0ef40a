import { z } from "zod";
import type { Reader } from "@/db/types";
import {
  keptBefore,
  locksOf,
  releasedBrief,
  within,
  type Brief,
  type Held,
  type Lived,
  type Release,
} from "@/plans/brief";
import { entriesWithin } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import { cellsSchema, entriesSchema } from "@/plans/shared/entry-schema";
import type { Task } from "@/solving/task-types";
import { loadDraft } from "../drafts/load";
import type { Revision } from "../plans/load";
import { programClock } from "../publishing/clock";
import { currentPublished } from "../publishing/current";
import type { Run } from "./load";

/** A tab's locked cells, and what they hold. */
export const lockedSchema = z.object({ locked: cellsSchema.optional(), lockedEntries: entriesSchema.optional() });
export type Locked = z.infer<typeof lockedSchema>;

/** Without values of their own, locked cells hold what `shown` has in them. */
export const lockedIn = ({ locked, lockedEntries }: Locked, shown: readonly Entry[] = []): Held | undefined =>
  locked?.length ? { cells: locked, entries: within(lockedEntries ?? shown, locked) } : undefined;

/** Undefined for a plan that is not published. */
async function livedOf(db: Reader, programId: string, planId: string): Promise<Lived | undefined> {
  const [published] = await currentPublished(db, programId, { planId });
  return published && { entries: published.entries, today: (await programClock(db, programId)).today };
}

/** For a solve with no draft on screen: it stays near the published version, if there is one. */
export async function publishedBrief(db: Reader, programId: string, planId: string): Promise<Brief> {
  const [published] = await currentPublished(db, programId, { planId });
  return { base: published?.draft, near: published?.entries };
}

/** Adds the past to a brief, from the published version and the clock, and gives the task what the brief holds. */
export async function briefed(
  db: Reader,
  programId: string,
  { planId, plan }: Revision,
  task: Task,
  asked: Brief,
): Promise<{ brief: Brief; task: Task }> {
  // It solves other problems than this plan's.
  if (task.kind === "possible") return { brief: asked, task };
  // It goes on with another run's question, and has that run's locks.
  if (task.kind === "explain") return { brief: asked, task };
  const lived = await livedOf(db, programId, planId);
  const base = asked.base === undefined ? undefined : (await loadDraft(db, planId, asked.base)).entries;
  const near = asked.near && entriesWithin(plan.grid, asked.near);
  const before = keptBefore(asked, lived?.today);
  // A date that has not come yet is no say about the past, and must not become one for a run that inherits it.
  const movePast = lived && before && before <= lived.today ? true : undefined;
  const brief = { ...asked, near, before, movePast };
  const locks = locksOf(plan, brief, base, lived);
  return { brief, task: task.kind === "solve" ? { ...task, locks, near } : { ...task, locks } };
}

/** The brief for work that follows from a run. A run without one has it in its task. */
export function inheritedBrief({ brief, task, parent }: Run, release?: Release): Brief {
  const own = brief ?? {
    base: parent ?? undefined,
    locks: task.locks,
    near: task.kind === "solve" ? task.near : undefined,
  };
  return release ? releasedBrief(own, task.locks?.past, release) : own;
}
