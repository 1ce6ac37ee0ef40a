import type { Reader, Tx } from "@/db/types";
import { operationsBetween } from "@/plans/difference";
import { applyOperations, type Operation } from "@/plans/operations";
import type { RequestStatus } from "@/plans/problem";
import { pages } from "@/plans/published/pages";
import { sameValue } from "@/plans/shared/equal";
import { Faults } from "@/plans/shared/faults";
import { byId } from "@/plans/shared/lists";
import { requestKey } from "@/plans/time-off/asking";
import { isYear, type YearProblem, type YearRequest } from "@/plans/year";
import { daysOfLeave } from "@/plans/year/days-of-leave";
import { blocksOnLeave, blocksSays, leaveService } from "@/plans/year/leaves";
import { wantedBy } from "@/plans/year/requests";
import { yearSchema } from "@/plans/year/schema";
import { guardOf, withLeavesConverted } from "@/plans/year/setup/written-leaves";
import { resolveYear } from "@/plans/year/year";
import type { Author } from "../core/actor";
import { refused } from "../core/errors";
import { notifyPeople } from "../notifications/notify";
import { loadPlanRow, type Revision } from "../plans/load";
import { listCurrent } from "../publishing/current";
import { inForce, loadDecisions } from "../time-off/decisions";

/** What a change to a year's leaves brings with it. */
export interface Following {
  operations: Operation[];
  /** The requests that those deny or give back. */
  requests: string[];
  /** Call it with the revision that was stored. */
  tell(after: Revision): Promise<void>;
}

const NOTHING: Following = { operations: [], requests: [], tell: () => Promise.resolve() };

/** For `revise`, so that a leave has the same effects whether it is changed in its dialog, as a rule or by a way out. */
export async function followLeaves(
  tx: Tx,
  author: Author,
  current: Revision,
  operations: readonly Operation[],
): Promise<Following> {
  if (!isYear(current.plan)) return NOTHING;
  const before = current.plan.problem;
  // Any fault is reported when the revision is opened.
  const asked = yearSchema.safeParse(applyOperations(before, operations)).data;
  if (!asked || !(leaveService(before) ?? leaveService(asked))) return NOTHING;

  const after = withLeavesConverted(before, asked);
  const statuses = await requestStatuses(tx, current, before, after);
  const requests = after.requests?.map((request) =>
    statuses.has(request.id) ? { ...request, status: statuses.get(request.id) } : request,
  );
  return {
    operations: operationsBetween(asked, { ...after, requests }),
    requests: [...statuses.keys()],
    tell: (stored) => tellOfLeaves(tx, author, before, stored),
  };
}

function fallsInLeave(problem: YearProblem): (request: YearRequest) => boolean {
  const year = resolveYear(problem, new Faults());
  const [away, service] = [blocksOnLeave(problem), year.services.indexOf(leaveService(problem) ?? "")];
  return (request) => {
    const inLeave = (block: number): boolean =>
      away.get(request.person)?.includes(year.calendar[block]?.id ?? "") ?? false;
    const days = daysOfLeave(year, request);
    if (days) return days.blocks.some(inLeave);
    const { blocks, services } = wantedBy(year, request);
    return (
      blocks.length > 0 &&
      blocks.every(inLeave) &&
      !(services.includes(service) && (request.service ?? request.services?.length))
    );
  };
}

/** A request that comes to lie in a leave is denied, and given back when the leave lets go of it. */
async function requestStatuses(
  db: Reader,
  current: Revision,
  before: YearProblem,
  after: YearProblem,
): Promise<Map<string, RequestStatus>> {
  const [wasIn, isIn] = [fallsInLeave(before), fallsInLeave(after)];
  const old = byId(before.requests ?? []);
  const statuses = new Map<string, RequestStatus>();
  const freed: string[] = [];
  for (const request of after.requests ?? []) {
    const { id, status } = request;
    const was = old.get(id);
    const stayed = was !== undefined && requestKey(was) === requestKey(request) && wasIn(was);
    if (!isIn(request)) {
      if (stayed && status === "denied" && was.status === "denied") freed.push(id);
    } else if (!stayed) {
      if (status !== "denied") statuses.set(id, "denied");
    } else if (status === "granted" && was.status !== "granted") {
      throw refused(`That falls in a leave: ${current.plan.says(id)}. Change the leave first.`);
    }
  }
  if (!freed.length) return statuses;

  const decisions = await loadDecisions(db, current.planId);
  const standing = inForce(current.plan, decisions);
  // Its place may have gone to someone who was granted theirs since.
  const lastGrant = decisions.findLastIndex(
    ({ cause, status, undoneAt }) => cause === "decision" && status === "granted" && !undoneAt,
  );
  for (const id of freed) {
    const decision = standing.get(id);
    if (decision?.cause === "leave")
      statuses.set(id, decisions.indexOf(decision) > lastGrant ? decision.previous : "open");
    // A leave that was written out recorded no decision.
    else if (!decision && guardOf(before)) statuses.set(id, "open");
  }
  return statuses;
}

async function tellOfLeaves(
  tx: Tx,
  { programId }: Author,
  before: YearProblem,
  { planId, plan, roster }: Revision,
): Promise<void> {
  if (!isYear(plan)) return;
  const [was, now] = [blocksOnLeave(before), blocksOnLeave(plan.problem)];
  const changed = plan.grid.people.filter(({ id }) => !sameValue(was.get(id), now.get(id)));
  if (!changed.length) return;
  const { name } = await loadPlanRow(tx, planId);
  const published = (await listCurrent(tx, programId, { planId })).length > 0;
  const notices = changed.map(({ id }) => ({
    person: roster[id]!,
    kind: "request" as const,
    path: pages(programId).home,
    title: `Your leave in ${name} was ${!was.has(id) ? "recorded" : now.has(id) ? "changed" : "cancelled"}`,
    lines: [
      now.has(id)
        ? `You are on leave in ${blocksSays(plan.problem, now.get(id)!)}.`
        : `You are not on leave in ${blocksSays(before, was.get(id)!)}.`,
      ...(published ? ["Your schedule shows this once the chiefs publish it."] : []),
    ],
  }));
  await notifyPeople(tx, programId, notices);
}
