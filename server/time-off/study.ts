import { createHash } from "node:crypto";
import { and, desc, eq, sql } from "drizzle-orm";
import { runs } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import type { Task } from "@/solving/task-types";
import type { Untangled } from "@/solving/untangle";
import { reopened, type StatusOf } from "@/plans/time-off/tangles";
import { grantedLeave } from "@/plans/time-off/wishes";
import { traitsOf } from "@/plans/traits";
import { deniedSoFar } from "../audit/balance";
import type { Author } from "../core/actor";
import { write } from "../core/write";
import { loadPlanRow, loadRevision, lockPlan, type Revision } from "../plans/load";
import { programClock } from "../publishing/clock";
import { listCurrent } from "../publishing/current";
import type { Run } from "../runs/load";
import { startRun, stopRuns } from "../runs/start";
import { inForce, loadDecisions, type Decision } from "./decisions";

/* A study is the solver's work behind the deciding screen. Its conflicts outlast any number of decisions. */

export const PURPOSE = "time-off";
const SECONDS = 90;

export interface Study {
  revision: Revision;
  decisions: Decision[];
  statusOf: StatusOf;
  /** The requests that were decided, and could be decided otherwise. Granted leave, or a grant in the file, is a rule. */
  decided: string[];
  /** Fingerprints of the problem as if those were open, and of what was decided. */
  basis: string;
  state: string;
  /** The latest run on that basis. */
  run?: Run & { task: Extract<Task, { kind: "untangle" }> };
  found: Untangled;
  /** Whether a run should be started. */
  stale: boolean;
}

const fingerprint = (value: unknown): string => createHash("sha256").update(JSON.stringify(value)).digest("base64url");

export const unfinished = (run: Pick<Run, "status"> | undefined): boolean =>
  run?.status === "queued" || run?.status === "running";

/** A study holds what has already happened in place, so it is good only for one version and until another period begins. */
async function pastOf(db: Reader, { planId, plan }: Revision): Promise<number[]> {
  const { programId } = await loadPlanRow(db, planId);
  const [published] = await listCurrent(db, programId, { planId });
  if (!published) return [];
  const { today } = await programClock(db, programId);
  const begun = plan.grid.periods.filter(({ from }) => from <= today).length;
  return begun ? [published.version, begun] : [];
}

export async function loadStudy(db: Reader, revision: Revision): Promise<Study> {
  const { planId, plan } = revision;
  const decisions = await loadDecisions(db, planId);
  const recorded = inForce(plan, decisions);
  const statuses = new Map(plan.requests.map(({ id, status }) => [id, status]));
  const leave = new Set(grantedLeave(plan).map(({ id }) => id));
  const decided = plan.requests.flatMap(({ id, status }) =>
    status === "denied" || (status === "granted" && recorded.has(id) && !leave.has(id)) ? id : [],
  );
  const { requests = [], ...rest } = reopened(plan.problem, decided);
  const bare = requests.map(({ reason: _r, importance: _i, status = "open", ...request }) => [request, status]);
  const basis = fingerprint([rest, bare, ...(await pastOf(db, revision))]);
  const state = fingerprint(
    plan.problem.requests?.map(({ status = "open", importance = 2 }) => [status, importance]) ?? [],
  );
  const [row] = await db
    .select()
    .from(runs)
    .where(and(eq(runs.planId, planId), eq(runs.purpose, PURPOSE), sql`${runs.task}->>'basis' = ${basis}`))
    .orderBy(desc(runs.createdAt))
    .limit(1);
  const run = row?.task.kind === "untangle" ? { ...row, task: row.task } : undefined;
  const told = (run?.result ?? run?.progress)?.untangled ?? { conflicts: run?.task.known ?? [], complete: false };
  const current = run?.task.state === state;
  // A first listing may yet turn out complete, so a decision does not interrupt it.
  const listing = unfinished(run) && !run?.task.known.length;
  const settled = told.complete || run?.result?.status === "impossible";
  return {
    ...{ revision, decisions, decided, basis, state, run },
    statusOf: (id) => statuses.get(id) ?? "denied",
    found: current ? told : { ...told, checked: undefined },
    stale: !run || !(current || listing || settled),
  };
}

/** Call it inside `write`, holding the plan's lock. */
export async function startStudy(tx: Tx, author: Author, study: Study): Promise<void> {
  const { revision, decided, basis, state, found } = study;
  const { planId } = revision;
  const earlier = traitsOf(revision.plan.kind).timeOff ? await deniedSoFar(tx, author.programId, revision) : {};
  const task: Task = {
    kind: "untangle",
    seconds: SECONDS,
    seed: 1,
    basis,
    state,
    decided,
    earlier,
    known: found.conflicts,
  };
  await stopRuns(tx, planId, { purpose: PURPOSE });
  await startRun(tx, author, { planId, revision: revision.number, task, purpose: PURPOSE });
}

/** Starts a study if one is needed. `again` starts over after one that was stopped or failed. */
export function refreshStudy(author: Author, { planId, again }: { planId: string; again?: boolean }): Promise<void> {
  return write(author, async (tx) => {
    const study = await loadStudy(tx, await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision));
    if (again) await startStudy(tx, author, { ...study, found: { conflicts: [], complete: false } });
    else if (study.stale) await startStudy(tx, author, study);
    const event = { action: "run.untangle", says: "Looked for requests that clash", planId };
    return { value: undefined, event, topics: ["timeOff"] };
  });
}
