import { and, desc, eq, gt, inArray, lt, lte, ne, or, sql } from "drizzle-orm";
import { drafts, plans, publications, revisions, runs } from "@/db/schema";
import type { Db, Reader, Tx } from "@/db/types";
import { explanationPurpose } from "@/plans/drafts";
import type { Task, TaskProgress, TaskResult } from "@/solving/task-types";
import type { LastSolved } from "@/solving/types";
import type { Author } from "../core/actor";
import { notify } from "../core/events";
import { loadRevision } from "../plans/load";
import { inheritedBrief } from "./brief";
import type { Run } from "./load";
import { queueRun, startRun } from "./start";

/* An explanation that ran out of time goes on in the background, as a run of its own that follows the solve. */

const SECONDS = 180;
/** How soon one that gave way tries again. */
const RETRY_SECONDS = 2;

/** Starts it, if the solve's explanation needs it. Call it inside the `write` that ends the solve. */
export async function continueExplaining(tx: Tx, author: Author, run: Run, { diagnosis }: TaskResult): Promise<void> {
  const wanted = run.purpose === "workbench" && !run.stopRequested && diagnosis?.some(({ unfinished }) => unfinished);
  if (!diagnosis || !wanted || (await isMoot(tx, run))) return;
  const { seed, locks } = run.task;
  await startRun(tx, author, {
    planId: run.planId,
    revision: run.revision,
    task: { kind: "explain", diagnosis, seconds: SECONDS, deadline: SECONDS, seed, locks, background: true },
    brief: inheritedBrief(run),
    purpose: explanationPurpose(run.id),
  });
}

/** The task as its thread needs it: with the last draft that solved, and with what an earlier attempt found. */
export async function taskOf(db: Reader, run: Run): Promise<Task> {
  const { task } = run;
  if (task.kind !== "explain" && run.purpose !== "workbench") return task;
  const lastSolved = await lastSolvedOf(db, run);
  return task.kind === "explain"
    ? { ...task, lastSolved, diagnosis: run.progress?.diagnosis ?? task.diagnosis }
    : { ...task, lastSolved };
}

/** The newest draft that broke no rule, or none but those that the past forced on a solve. */
async function lastSolvedOf(db: Reader, { planId, revision }: Run): Promise<LastSolved | undefined> {
  const [last] = await db
    .select({ draft: drafts.number, entries: drafts.entries, revision: drafts.revision })
    .from(drafts)
    .innerJoin(revisions, and(eq(revisions.planId, drafts.planId), eq(revisions.number, drafts.revision)))
    .where(
      and(
        eq(drafts.planId, planId),
        lte(drafts.revision, revision),
        eq(revisions.whatIf, false),
        or(eq(drafts.origin, "solve"), sql`${drafts.summary}->>'broken' = '0'`),
      ),
    )
    .orderBy(desc(drafts.number))
    .limit(1);
  if (!last) return undefined;
  return {
    draft: last.draft,
    entries: last.entries,
    problem: (await loadRevision(db, planId, last.revision)).plan.problem,
  };
}

/** The plan has changed or been archived, a later solve has taken its place, or a month next door may have changed. */
async function isMoot(db: Reader, { id, programId, planId, revision }: Run): Promise<boolean> {
  const current = and(eq(plans.id, planId), eq(plans.revision, revision), sql`${plans.archivedAt} is null`);
  // Compared in the database, whose times are finer than a Date.
  const since = sql`(select created_at from runs own where own.id = ${id})`;
  const later = and(eq(runs.planId, planId), eq(runs.purpose, "workbench"), gt(runs.createdAt, since));
  const published = and(eq(publications.programId, programId), gt(publications.createdAt, since));
  return (
    !(await db.$count(plans, current)) ||
    (await db.$count(runs, later)) > 0 ||
    (await db.$count(publications, published)) > 0
  );
}

/** Why a background explanation should not go on just now. Undefined for any other run. */
export async function reasonToLeave(db: Reader, run: Run): Promise<"moot" | "wait" | undefined> {
  if (run.kind !== "explain") return undefined;
  if (await isMoot(db, run)) return "moot";
  const own = and(
    eq(runs.programId, run.programId),
    inArray(runs.status, ["queued", "running"]),
    ne(runs.kind, "explain"),
  );
  // Another program's Solve is in its way only if every solver is taken.
  const kept = and(
    eq(runs.purpose, "workbench"),
    eq(runs.status, "queued"),
    lt(runs.createdAt, sql`now() - interval '0.5 seconds'`),
  );
  return (await db.$count(runs, or(own, kept))) ? "wait" : undefined;
}

/** Puts a run back in the queue with what it has found. This is no attempt that failed. */
export async function giveWay(db: Db, run: Run, progress: TaskProgress | null): Promise<void> {
  await db.transaction(async (tx) => {
    await tx
      .update(runs)
      .set({ status: "queued", attempts: run.attempts - 1, progress })
      .where(eq(runs.id, run.id));
    await queueRun(tx, run, 0, RETRY_SECONDS);
    if (progress !== run.progress) await notify(tx, run, "runs");
  });
}
