import { inArray, sql } from "drizzle-orm";
import { requestDecisions, type DecisionCause } from "@/db/schema";
import type { Tx } from "@/db/types";
import type { Plan } from "@/plans/planner";
import { counted } from "@/plans/shared/words";
import { requestKey } from "@/plans/time-off/asking";
import type { RequestChange } from "@/plans/time-off/news";
import { conflictBehind, type Conflict } from "@/plans/time-off/tangles";
import type { Author } from "../core/actor";
import type { Revision } from "../plans/load";
import type { KnownConflict } from "./known-conflicts";

/** What a change to a plan means for its requests, where the operations alone do not say. */
export interface Deciding {
  /** Requests that are decided even if their status stays the same, as when only the note changes. */
  requests?: string[];
  /** For their authors. */
  note?: string;
  /** The ids of the decisions that it takes back. */
  undoing?: string[];
  /** A request's own author is removing it. */
  withdrawing?: boolean;
  /** Requests that a leave denies or gives back. */
  byLeave?: string[];
}

/** For the author of a denied request. It quotes no rule and names nobody, so it can give nothing away. */
function whyDenied({ words }: Plan, behind: Conflict | undefined): string | null {
  if (!behind) return null;
  const others = behind.requests.length - 1;
  if (!others) return `No ${words.plan.one} that keeps the rules and the requests already granted has room for it.`;
  return `It clashed with ${counted(others, "other request")}: with ${others > 1 ? "all" : "both"} granted, the ${words.plan.one} could not be staffed within the rules.`;
}

/** Null for what is no decision: a request that arrives, or an undecided one that is edited, removed or published. */
function causeOf({ id, was, now }: RequestChange, deciding: Deciding): DecisionCause | null {
  if (now && deciding.byLeave?.includes(id)) return "leave";
  if (!was) return null;
  if (!now) return was.standing === "open" ? null : deciding.withdrawing ? "withdrawal" : "removal";
  if (was.status !== now.status || deciding.requests?.includes(id)) return "decision";
  return was.key !== now.key && now.status !== "open" ? "edit" : null;
}

interface Recording {
  after: Revision;
  changes: readonly RequestChange[];
  conflicts: readonly KnownConflict[];
  deciding: Deciding;
}

/** Enters the changes under Decisions, as one gesture. */
export async function recordChanges(tx: Tx, author: Author, recording: Recording): Promise<void> {
  const { after, changes, deciding } = recording;
  const { planId, plan } = after;
  if (deciding.undoing) {
    await tx
      .update(requestDecisions)
      .set({ undoneAt: new Date() })
      .where(inArray(requestDecisions.id, deciding.undoing));
    return;
  }
  const conflicts = recording.conflicts.filter(({ proved }) => proved);
  const inPlay = new Set(plan.problem.requests?.filter(({ status }) => status !== "denied").map(requestKey));
  const batch = crypto.randomUUID();
  const rows = changes.flatMap((change) => {
    const cause = causeOf(change, deciding);
    if (!cause) return [];
    const { says, status, key } = change.now ?? change.was!;
    const behind = status === "denied" ? conflictBehind(key, conflicts, (other) => inPlay.has(other)) : undefined;
    return {
      planId,
      batch,
      request: change.id,
      says,
      cause,
      status,
      previous: change.was?.status ?? "open",
      why: cause === "leave" && status === "denied" ? "It falls in your leave." : whyDenied(plan, behind),
      note: deciding.note,
      authorId: author.userId,
      // The time at which the lock was held, not that at which the transaction began, puts decisions in order.
      createdAt: sql`clock_timestamp()`,
    };
  });
  // A statement takes at most 65,535 values.
  for (let start = 0; start < rows.length; start += 5000)
    await tx.insert(requestDecisions).values(rows.slice(start, start + 5000));
}
