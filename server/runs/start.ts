import { TRPCError } from "@trpc/server";
import { and, eq, inArray, max, sql, type SQL } from "drizzle-orm";
import { drafts, runs } from "@/db/schema";
import type { Tx } from "@/db/types";
import type { Brief } from "@/plans/brief";
import type { DraftOrigin } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import type { Task } from "@/solving/task-types";
import type { Author } from "../core/actor";
import { one } from "../core/errors";
import { notify } from "../core/events";
import { enqueue } from "../core/jobs";
import { loadRevision } from "../plans/load";
import { briefed } from "./brief";
import type { Run } from "./load";

/** Room for the 30 weightings of a what-if beside a meeting's own solves. */
export const MOST_WAITING = 48;
const REACH_SECONDS = 10;
/** Lets the change itself reach every screen first, and a quick run of pins cost one search. */
const REACH_DELAY_SECONDS = 1;

export interface NewRun {
  planId: string;
  revision: number;
  /** Its `locks` and `near` are filled in from the brief. */
  task: Task;
  /** What has already happened in a published plan is kept even without one. */
  brief?: Brief;
  /** The screen that will show it. */
  purpose: string;
  /** Store what it finds as drafts of this origin, children of the brief's base. */
  origin?: DraftOrigin;
  name?: string;
}

const unfinished = inArray(runs.status, ["queued", "running"]);

/**
 * The only way that solver work starts. Call it inside `write`. A program has three lanes, each running one job at a
 * time, and the more it has waiting the later its next job starts: it cannot starve another program.
 */
export async function startRun(tx: Tx, author: Author, run: NewRun, delaySeconds = 0): Promise<string> {
  const { programId } = author;
  const waiting = await tx.$count(runs, and(eq(runs.programId, programId), unfinished));
  if (waiting >= MOST_WAITING && run.purpose !== "reach" && run.task.kind !== "explain") {
    const message = `This program already has ${waiting} solves waiting. Let some finish, or stop them.`;
    throw new TRPCError({ code: "TOO_MANY_REQUESTS", message });
  }
  const revision = await loadRevision(tx, run.planId, run.revision);
  const { brief, task } = await briefed(tx, programId, revision, run.task, run.brief ?? {});
  const keep = run.origin !== undefined;
  const values = { ...run, brief, task, keep, programId, parent: brief.base, kind: task.kind, authorId: author.userId };
  const { id } = one(await tx.insert(runs).values(values).returning({ id: runs.id }), "solve");
  await queueRun(tx, { id, programId, task, keep }, waiting, delaySeconds);
  await notify(tx, { programId, planId: run.planId }, "runs");
  return id;
}

/** Queues a stored run's job in its lane. `waiting` is how many its program has ahead of it. */
export function queueRun(
  tx: Tx,
  { id, programId, task, keep }: Pick<Run, "id" | "programId" | "task" | "keep">,
  waiting: number,
  delaySeconds: number,
): Promise<void> {
  const lane = task.background ? "background" : keep ? "drafts" : "questions";
  const priority = waiting + (task.background ? 100 : 0);
  return enqueue(tx, "run", { runId: id }, { queue: `${programId} ${lane}`, priority, delaySeconds });
}

/** Running ones end with the best they have; queued ones end without starting. */
export async function stopRuns(tx: Tx, planId: string, which: { runId: string } | { purpose: string }): Promise<void> {
  const chosen: SQL = "runId" in which ? eq(runs.id, which.runId) : eq(runs.purpose, which.purpose);
  const those = and(eq(runs.planId, planId), chosen);
  await tx
    .update(runs)
    .set({ status: "done", stopRequested: true, result: { status: "unknown" }, endedAt: new Date() })
    .where(and(those, eq(runs.status, "queued")));
  await tx.update(runs).set({ stopRequested: true }).where(and(those, unfinished));
}

/**
 * Finds how far each metric can go under a revision's pins, unless that is known or under way. The past is as the
 * newest draft corrects it. `start` is a schedule that has just been solved, which outdates an "impossible".
 */
export async function refreshReach(
  tx: Tx,
  author: Author,
  planId: string,
  revision: number,
  start?: Entry[],
): Promise<void> {
  const same = and(
    eq(runs.planId, planId),
    eq(runs.purpose, "reach"),
    eq(runs.revision, revision),
    eq(runs.stopRequested, false),
    start && sql`${runs.result}->>'status' is distinct from 'impossible'`,
  );
  if (await tx.$count(runs, same)) return;
  await stopRuns(tx, planId, { purpose: "reach" });
  const task: Task = { kind: "best", seconds: REACH_SECONDS, seed: 1, start, background: true };
  const [newest] = await tx
    .select({ number: max(drafts.number) })
    .from(drafts)
    .where(eq(drafts.planId, planId));
  const brief = { base: newest?.number ?? undefined };
  await startRun(tx, author, { planId, revision, task, brief, purpose: "reach" }, REACH_DELAY_SECONDS);
}
