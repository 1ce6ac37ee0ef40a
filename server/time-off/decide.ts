import type { Tx } from "@/db/types";
import { firstFew } from "@/plans/changes";
import { set } from "@/plans/operations";
import type { RequestStatus } from "@/plans/problem";
import { byId } from "@/plans/shared/lists";
import { counted } from "@/plans/shared/words";
import type { Author } from "../core/actor";
import { conflict, notFound, refused } from "../core/errors";
import { write, type Written } from "../core/write";
import { loadRevision, lockPlan, type Revision } from "../plans/load";
import { revise } from "../plans/revise";
import { lockedIn, publishedBrief, type Locked } from "../runs/brief";
import { startRun } from "../runs/start";
import { isClear } from "./board";
import { canUndo, inForce, loadDecisions } from "./decisions";
import type { Deciding } from "./record";
import { loadStudy, startStudy } from "./study";

export interface Choice {
  request: string;
  status: RequestStatus;
  /** The status that its author was looking at. */
  previous: RequestStatus;
}

const lockedRevision = async (tx: Tx, planId: string): Promise<Revision> =>
  loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);

/** Sets the statuses, and has the result checked by solving if the lists are cut off. */
async function apply(
  tx: Tx,
  author: Author,
  { planId, plan }: Revision,
  statuses: Map<string, RequestStatus>,
  more: Pick<Deciding, "note" | "undoing"> = {},
): Promise<Written<void>> {
  const requests = plan.problem.requests?.map((request) => {
    const status = statuses.get(request.id);
    return status && status !== (request.status ?? "open") ? { ...request, status } : request;
  });
  const deciding = { ...more, requests: [...statuses.keys()] };
  const revised = await revise(tx, author, { planId, operations: [set("requests", requests)], deciding });
  const next = await loadStudy(tx, revised);
  if (next.run && next.stale) await startStudy(tx, author, next);
  const says = firstFew(revised.changes, 4).join("; ") || "Added a note to a decision";
  return { value: undefined, event: { action: "requests.decide", says, planId, data: { revision: revised.number } } };
}

/** `note` is shown to the authors of the requests. */
export function decide(author: Author, input: { planId: string; choices: Choice[]; note?: string }): Promise<void> {
  return write(author, async (tx) => {
    const revision = await lockedRevision(tx, input.planId);
    const known = byId(revision.plan.requests);
    const choices = [...new Map(input.choices.map((choice) => [choice.request, choice])).values()];
    for (const { request, previous } of choices) {
      const now = known.get(request);
      if (!now) throw notFound("request");
      if (now.status !== previous)
        throw conflict(`Someone else has just decided on this: ${now.says} is ${now.status}.`);
    }
    const statuses = new Map(choices.map(({ request, status }) => [request, status]));
    return apply(tx, author, revision, statuses, { note: input.note?.trim() || undefined });
  });
}

/** Takes back what is still in force of one gesture's decisions. */
export function undoDecisions(author: Author, { planId, batch }: { planId: string; batch: string }): Promise<void> {
  return write(author, async (tx) => {
    const revision = await lockedRevision(tx, planId);
    const decisions = await loadDecisions(tx, planId);
    if (!decisions.some((decision) => decision.batch === batch)) throw notFound("decision");
    const standing = inForce(revision.plan, decisions);
    const own = decisions.filter((decision) => decision.batch === batch && canUndo(decision, standing));
    if (!own.length) throw conflict("That decision has already been undone or changed.");
    const statuses = new Map(own.map(({ request, previous }) => [request, previous]));
    return apply(tx, author, revision, statuses, { undoing: own.map(({ id }) => id) });
  });
}

/** Grants every undecided request, which must be proved possible, and starts a solve. */
export function grantTheRest(author: Author, input: Locked & { planId: string }): Promise<void> {
  const { planId } = input;
  return write(author, async (tx) => {
    const current = await lockedRevision(tx, planId);
    if (!isClear(await loadStudy(tx, current)))
      throw refused("It is not yet known that the rest can all be granted. Settle what clashes first.");
    const open = current.plan.requests.filter(({ status }) => status === "open");
    if (!open.length) throw refused("Every request has been decided.");
    const written = await apply(tx, author, current, new Map(open.map(({ id }) => [id, "granted"])));
    const { revision } = await lockPlan(tx, planId);
    const published = await publishedBrief(tx, author.programId, planId);
    await startRun(tx, author, {
      planId,
      revision,
      purpose: "workbench",
      origin: "solve",
      brief: { ...published, locks: lockedIn(input, published.near) },
      task: { kind: "solve", seconds: 10, seed: 1 },
    });
    return {
      ...written,
      event: {
        ...written.event,
        says: `Granted the remaining ${counted(open.length, "request")}, and started a solve`,
      },
    };
  });
}
