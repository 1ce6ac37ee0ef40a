import type { DecisionCause } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { RequestStatus } from "@/plans/problem";
import { groupBy } from "@/plans/shared/lists";
import { standingsOf } from "@/plans/time-off/standing";
import { priceFor, suggestDenials } from "@/plans/time-off/suggest";
import { needlessDenials, overGranted, tanglesOf, unsettled, type Conflict } from "@/plans/time-off/tangles";
import { optionsOf } from "@/solving/tangle-options";
import type { Cause } from "@/solving/types";
import { loadCurrent } from "../plans/load";
import type { Run } from "../runs/load";
import { canUndo, inForce } from "./decisions";
import { versionInForce } from "./settle";
import { loadStudy, unfinished, type Study } from "./study";

/** The deciding screen. It is for those who schedule. */
export interface Board {
  revision: number;
  run: (Pick<Run, "id" | "status" | "stopRequested" | "error"> & { seconds: number; listing: boolean }) | null;
  stale: boolean;
  /** Why there is no schedule even with every undecided request denied. */
  impossible: Cause | null;
  complete: boolean;
  /** The requests in play, and how many of them are in no known conflict. */
  total: number;
  free: number;
  tangles: { requests: string[]; conflicts: Conflict[]; conflictCount: number; options: string[][]; more: boolean }[];
  overGranted: Conflict[];
  needless: string[];
  /** Null until it is known that denying these leaves a schedule. Empty when nothing is left to deny. */
  suggestion: string[] | null;
  earlier: Record<string, number>;
  /** Newest first. */
  history: { batch: string; author: string | null; at: Date; undone: boolean; canUndo: boolean; changes: Change[] }[];
  notes: Record<string, string>;
  /** The requests that the published version does not keep, whatever was decided. */
  unmet: string[];
  /** For each undecided request that the published version settles, what its author was told. */
  told: Record<string, "granted" | "denied">;
}

type Change = { request: string; status: RequestStatus; cause: DecisionCause; says: string | null };

const CONFLICTS_SHOWN = 40;
const HISTORY_SHOWN = 50;

/** Whether it is proved that every undecided request can be granted. */
export function isClear({ found, statusOf }: Study): boolean {
  return found.complete ? !unsettled(found.conflicts, statusOf).length : found.checked?.suggestion.length === 0;
}

export async function loadBoard(db: Reader, programId: string, planId: string): Promise<Board> {
  const study = await loadStudy(db, await loadCurrent(db, planId));
  const { revision, run, found, statusOf, decided } = study;
  const { conflicts, complete, checked } = found;
  const { plan } = revision;
  const earlier = run?.task.earlier ?? {};
  const denied = decided.filter((id) => statusOf(id) === "denied");
  const total = decided.length + plan.requests.filter(({ status }) => status === "open").length;
  const broken = overGranted(conflicts, statusOf);
  const suggest = (): string[] => suggestDenials(conflicts, statusOf, denied, priceFor(plan.problem, earlier));
  const standing = inForce(plan, study.decisions);
  const standings = standingsOf(revision, await versionInForce(db, programId, planId));

  return {
    ...{ revision: revision.number, stale: study.stale, complete, total, earlier },
    run: run
      ? {
          ...{ id: run.id, status: run.status, stopRequested: run.stopRequested, error: run.error },
          ...{ seconds: run.task.seconds, listing: unfinished(run) && !run.task.known.length },
        }
      : null,
    impossible: run?.result?.diagnosis?.[0]?.cause ?? null,
    free: total - new Set(conflicts.flatMap(({ requests }) => requests)).size,
    tangles: tanglesOf(conflicts, statusOf).map((tangle) => ({
      requests: tangle.requests,
      conflicts: tangle.conflicts.slice(0, CONFLICTS_SHOWN),
      conflictCount: tangle.conflicts.length,
      ...optionsOf(tangle, statusOf),
    })),
    overGranted: broken.slice(0, 3),
    needless: complete ? needlessDenials(denied, conflicts) : (checked?.needless ?? []),
    suggestion: complete && !broken.length ? suggest() : (checked?.suggestion ?? null),
    history: [...groupBy(study.decisions, ({ batch }) => batch)]
      .slice(-HISTORY_SHOWN)
      .reverse()
      .map(([batch, own]) => ({
        ...{ batch, author: own[0]!.author, at: own[0]!.createdAt, undone: own.every(({ undoneAt }) => undoneAt) },
        canUndo: own.some((decision) => canUndo(decision, standing)),
        changes: own.map(({ request, status, cause, says }) => ({ request, status, cause, says })),
      })),
    unmet: [...standings.unmet],
    told: Object.fromEntries(
      plan.requests.flatMap(({ id, status }) => {
        const standing = standings.of.get(id);
        return status === "open" && (standing === "granted" || standing === "denied") ? [[id, standing]] : [];
      }),
    ),
    notes: Object.fromEntries([...standing].flatMap(([request, { note }]) => (note ? [[request, note]] : []))),
  };
}
