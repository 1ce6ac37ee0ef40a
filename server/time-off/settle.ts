import type { Reader, Tx } from "@/db/types";
import { sameValue } from "@/plans/shared/equal";
import { requestKey } from "@/plans/time-off/asking";
import { requestChanges, type Moment, type RequestChange } from "@/plans/time-off/news";
import { standingsOf } from "@/plans/time-off/standing";
import { grantedLeave } from "@/plans/time-off/wishes";
import type { Author } from "../core/actor";
import { refused } from "../core/errors";
import { notify } from "../core/events";
import { loadRevision, lockPlan, type Revision } from "../plans/load";
import { currentPublished, type Published } from "../publishing/current";
import { leaveClashes, tellOfClashes } from "../years/leave-clashes";
import { grantedKeys, knownConflicts, type KnownConflict } from "./known-conflicts";
import { recordChanges, type Deciding } from "./record";
import { restateDenials, tellOfRequests } from "./tell";

/*
 * Where a request stands follows from two things: the plan's current revision and its version in force. Whatever
 * changes either ends in `settle`, under the plan's lock.
 */

interface State {
  revision: Revision;
  published?: Published;
}

export const versionInForce = async (db: Reader, programId: string, planId: string): Promise<Published | undefined> =>
  (await currentPublished(db, programId, { planId }))[0];

const momentOf = ({ revision, published }: State): Moment => ({
  revision,
  standings: standingsOf(revision, published).of,
});

/** Checks, records and tells every change to a request between two states of its plan. */
async function settle(tx: Tx, author: Author, before: State, after: State, deciding: Deciding): Promise<void> {
  const where = { programId: author.programId, planId: after.revision.planId };
  const moment = momentOf(after);
  const changes = requestChanges(momentOf(before), moment, deciding.requests);
  const { withdrawing = false, note } = deciding;
  const decided = before.revision !== after.revision && changes.some(({ now }) => now && now.status !== "open");
  const conflicts = decided ? await knownConflicts(tx, before.revision, after.revision) : [];
  refuseImpossibleGrants(before.revision, after.revision, conflicts);
  if (withdrawing) refuseForgetting(changes);

  await recordChanges(tx, author, { after: after.revision, changes, conflicts, deciding });
  if (after.published) await restateDenials(tx, where, moment);
  if (!changes.length) return;
  await tellOfRequests(tx, { ...where, published: after.published !== undefined, withdrawing, note }, changes);
}

function refuseImpossibleGrants(before: Revision, { plan }: Revision, conflicts: readonly KnownConflict[]): void {
  const [was, now] = [grantedKeys(before.plan.problem), grantedKeys(plan.problem)];
  const leave = new Set(grantedLeave(plan).map(requestKey));
  const completed = conflicts.find(
    ({ requests }) =>
      requests.every((key) => now.has(key) && !leave.has(key)) && !requests.every((key) => was.has(key)),
  );
  if (!completed) return;
  if (completed.proved)
    throw refused(`That cannot be granted along with the requests already granted. ${completed.says}`);
  throw refused(
    `When last checked, that could not be granted along with the requests already granted. ${completed.says} ` +
      `The ${plan.words.plan.one} has changed since: open Requests, then Decide, to have it checked again.`,
  );
}

function refuseForgetting(changes: readonly RequestChange[]): void {
  if (!changes.some(({ was, now }) => !now && was?.standing === "denied")) return;
  throw refused("A denied request stays on record, where it counts in your favor. Ask a chief to look at it again.");
}

/** For `revise`, once the next revision is stored. */
export async function settleRevision(
  tx: Tx,
  author: Author,
  before: Revision,
  after: Revision,
  deciding: Deciding = {},
): Promise<void> {
  if (!deciding.requests && sameValue(before.plan.problem.requests, after.plan.problem.requests)) return;
  const published = await versionInForce(tx, author.programId, after.planId);
  await settle(tx, author, { revision: before, published }, { revision: after, published }, deciding);
}

/**
 * For whatever changes the version in force: call it first, and what it returns afterwards. It takes the plan's lock,
 * so that a decision made meanwhile is judged by one version or the other. It also tells of shifts that fall in a leave.
 */
export async function watchVersion(tx: Tx, author: Author, planId: string): Promise<() => Promise<void>> {
  const { programId } = author;
  const revision = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
  const before = await versionInForce(tx, programId, planId);
  const clashes = await leaveClashes(tx, programId, revision);
  return async () => {
    const after = await versionInForce(tx, programId, planId);
    await settle(tx, author, { revision, published: before }, { revision, published: after }, {});
    await tellOfClashes(tx, programId, clashes, await leaveClashes(tx, programId, revision));
    await notify(tx, { programId, planId }, "timeOff");
  };
}
