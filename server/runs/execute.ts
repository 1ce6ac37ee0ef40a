import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, inArray, sql } from "drizzle-orm";
import { runs } from "@/db/schema";
import type { Db } from "@/db/types";
import type { TaskProgress, TaskResult } from "@/solving/task-types";
import { notify } from "../core/events";
import { solveSurroundings } from "../months/surroundings";
import { loadRevision } from "../plans/load";
import { giveWay, reasonToLeave, taskOf } from "./explanations";
import { failRun, finishRun } from "./finish";
import type { Run } from "./load";
import { runInThread, warmThread } from "./threads";

const MOST_ATTEMPTS = 3;
const POLL_MS = 40;
const PROGRESS_MS = 400;

/** The job behind a run. Safe to repeat: an interrupted run starts again, and a finished one is left alone. */
export async function executeRun(db: Db, runId: string, shutdown?: AbortSignal): Promise<void> {
  const [run] = await db
    .update(runs)
    .set({ status: "running", startedAt: new Date(), attempts: sql`${runs.attempts} + 1` })
    .where(and(eq(runs.id, runId), inArray(runs.status, ["queued", "running"])))
    .returning();
  if (!run) return;
  const reason = await reasonToLeave(db, run);
  if (run.stopRequested || reason === "moot") return finishRun(db, run, salvage(run.progress));
  if (reason === "wait") return giveWay(db, run, run.progress);
  // A run that takes its whole worker down never reaches the catch below.
  if (run.attempts > MOST_ATTEMPTS) return failRun(db, run, "It was interrupted each time that it ran.");
  await notify(db, run, "runs");
  try {
    const watched = await watch(db, run, shutdown);
    await ("status" in watched ? finishRun(db, run, watched) : giveWay(db, run, watched.sofar));
  } catch (error) {
    if (shutdown?.aborted) {
      // An orderly shutdown is not held against the run.
      await db
        .update(runs)
        .set({ attempts: run.attempts - 1 })
        .where(eq(runs.id, run.id));
      throw error;
    }
    if (run.attempts < MOST_ATTEMPTS) throw error;
    const outOfMemory = /memory/i.test(String(error));
    await failRun(db, run, outOfMemory ? "The solver ran out of memory." : "The solver crashed each time that it ran.");
    throw error;
  } finally {
    warmThread();
  }
}

/** Runs the task, storing its progress and passing on a request to stop. One that gives way has no result yet. */
async function watch(db: Db, run: Run, shutdown?: AbortSignal): Promise<TaskResult | { sofar: TaskProgress | null }> {
  const revision = await loadRevision(db, run.planId, run.revision);
  const task = {
    ...(await taskOf(db, run)),
    surroundings: run.task.surroundings ?? (await solveSurroundings(db, run.programId, revision)),
  };
  const stop = new AbortController();
  let latest: TaskProgress | null = run.progress;
  let stored = latest;
  let storedAt = 0;
  let ended = false;
  let leaving: Awaited<ReturnType<typeof reasonToLeave>>;
  const outcome = runInThread(revision.plan.problem, task, stop.signal, (progress) => (latest = progress));
  const settled = outcome.catch(() => null).then(() => (ended = true));
  try {
    // Polling, not LISTEN, so that Stop works while a listening connection is down.
    while (!ended) {
      await Promise.race([settled, sleep(POLL_MS)]);
      if (!ended) shutdown?.throwIfAborted();
      if (!ended && latest !== stored && performance.now() - storedAt > PROGRESS_MS) {
        [stored, storedAt] = [latest, performance.now()];
        await db.update(runs).set({ progress: stored }).where(eq(runs.id, run.id));
        await notify(db, run, "runs");
      }
      if (!ended) leaving ??= await reasonToLeave(db, run);
      if (leaving || (await db.$count(runs, and(eq(runs.id, run.id), eq(runs.stopRequested, true))))) stop.abort();
    }
  } finally {
    stop.abort();
  }
  const result = await outcome;
  if (leaving === "wait") return { sofar: latest };
  return result && result.status !== "unknown" ? result : salvage(latest);
}

/** The result of a task that was cut short: what it had found, with nothing proved. */
function salvage(progress: TaskProgress | null): TaskResult {
  if (!progress) return { status: "unknown" };
  return { ...progress, status: progress.diagnosis ? "impossible" : "solved", proved: false };
}
