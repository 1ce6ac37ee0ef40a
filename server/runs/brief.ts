import { z } from "zod";
import type { Reader } from "@/db/types";
import {
  keptBefore,
  locksOf,
  outside,
  pastChanges,
  releasedBrief,
  within,
  type Brief,
  type Held,
  type Lived,
  type Release,
} from "@/plans/brief";
import { correctedCells, entriesWithin, type Corrections } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { cellsSchema, entriesSchema } from "@/plans/shared/entry-schema";
import type { Task } from "@/solving/task-types";
import { loadDraft, type Draft } from "../drafts/load";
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

/** What was published, with the base draft's corrections. Undefined for a plan that is not published. */
async function livedOf(
  db: Reader,
  programId: string,
  planId: string,
  base: Draft | undefined,
): Promise<(Lived & { version: number }) | undefined> {
  const [published] = await currentPublished(db, programId, { planId });
  if (!published) return undefined;
  const { version } = published;
  const corrected = base ? correctedCells(base.summary, version) : [];
  const entries = [...outside(published.entries, corrected), ...within(base?.entries ?? [], corrected)];
  return { version, entries, today: (await programClock(db, programId)).today };
}

/** A run changes the past only where it was allowed to, so whatever its schedule changes there is a correction. */
export async function correctionsIn(
  db: Reader,
  { programId, planId, brief }: Run,
  plan: Plan,
  entries: readonly Entry[],
): Promise<Corrections | undefined> {
  const [published] = brief?.asOf ? await currentPublished(db, programId, { planId }) : [];
  if (!published || published.version !== brief?.asOf?.version) return undefined;
  const cells = pastChanges(plan, { entries: published.entries, today: brief.asOf.today }, entries);
  return { version: published.version, cells };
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
  const base = asked.base === undefined ? undefined : await loadDraft(db, planId, asked.base);
  const lived = await livedOf(db, programId, planId, base);
  const near = asked.near && entriesWithin(plan.grid, asked.near);
  const before = keptBefore(asked, lived?.today);
  // A date that has not come yet is no say about the past, and must not become one for a run that inherits it.
  const movePast = lived && before && before <= lived.today ? true : undefined;
  const asOf = lived && { version: lived.version, today: lived.today };
  const brief = { ...asked, near, before, movePast, asOf };
  const locks = locksOf(plan, brief, base?.entries, lived);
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
