import { and, desc, eq, sql } from "drizzle-orm";
import { runs } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Problem } from "@/plans/problem";
import { sameValue } from "@/plans/shared/equal";
import { byId } from "@/plans/shared/lists";
import { requestKey } from "@/plans/time-off/asking";
import type { Conflict } from "@/plans/time-off/tangles";
import { loadRevision, type Revision } from "../plans/load";
import type { Run } from "../runs/load";
import { loadStudy, PURPOSE } from "./study";

/** Its `requests` are keys, so that it holds for a request that was withdrawn and asked for again. */
export interface KnownConflict extends Conflict {
  /** False where the plan has changed since it was found, and no study has ended since. */
  proved: boolean;
}

const RUNS_READ = 8;

const sameRules = (a: Problem, b: Problem): boolean =>
  sameValue({ ...a, requests: undefined }, { ...b, requests: undefined });

const ranToItsEnd = (run: Run | undefined): boolean => run?.status === "done" && !run.stopRequested;

export const grantedKeys = ({ requests = [] }: Problem, but: readonly string[] = []): Set<string> =>
  new Set(requests.filter(({ id, status }) => status === "granted" && !but.includes(id)).map(requestKey));

function keyed({ requests = [] }: Problem, conflicts: readonly Conflict[], proved: boolean): KnownConflict[] {
  const keys = new Map([...byId(requests)].map(([id, request]) => [id, requestKey(request)]));
  return conflicts.map(({ requests: ids, says }) => ({ requests: ids.map((id) => keys.get(id) ?? id), says, proved }));
}

/**
 * The conflicts that a change must answer to. A new request starts a new study, but what the earlier ones proved still
 * holds. After any other edit their conflicts are only likely, and they stand until a study says otherwise.
 */
export async function knownConflicts(db: Reader, before: Revision, after: Revision): Promise<KnownConflict[]> {
  const [was, now] = [before.plan.problem, after.plan.problem];
  if (!sameRules(was, now)) return [];
  const study = await loadStudy(db, before);
  const known = keyed(was, study.found.conflicts, true);
  if (study.found.complete) return known;

  const found = sql`coalesce(${runs.result}, ${runs.progress}) ? 'untangled'`;
  const earlier = await db
    .select()
    .from(runs)
    .where(and(eq(runs.planId, before.planId), eq(runs.purpose, PURPOSE), found))
    .orderBy(desc(runs.createdAt))
    .limit(RUNS_READ);
  const granted = grantedKeys(now);
  let outdated = ranToItsEnd(study.run);
  for (const run of earlier) {
    if (run.id === study.run?.id || run.task.kind !== "untangle") continue;
    const { problem } = (await loadRevision(db, run.planId, run.revision)).plan;
    const proved =
      !run.task.locks &&
      sameRules(problem, now) &&
      [...grantedKeys(problem, run.task.decided)].every((key) => granted.has(key));
    if (proved || !outdated) known.push(...keyed(problem, (run.result ?? run.progress)!.untangled!.conflicts, proved));
    outdated ||= ranToItsEnd(run);
  }
  return known.sort((a, b) => Number(b.proved) - Number(a.proved));
}
