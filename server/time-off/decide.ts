import { inArray, sql } from "drizzle-orm";
import { requestDecisions } from "@/db/schema";
import type { Tx } from "@/db/types";
import { firstFew } from "@/plans/changes";
import { set } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import type { RequestStatus } from "@/plans/problem";
import { byId, groupBy } from "@/plans/shared/lists";
import { counted } from "@/plans/shared/words";
import { askedFor } from "@/plans/time-off/asking";
import { conflictBehind, overGranted, type Conflict, type StatusOf } from "@/plans/time-off/tangles";
import type { Author } from "../core/actor";
import { conflict, notFound, refused } from "../core/errors";
import { write, type Written } from "../core/write";
import { notifyPeople } from "../notifications/notify";
import { loadPlanRow, loadRevision, lockPlan } from "../plans/load";
import { revise } from "../plans/revise";
import { publishedBrief } from "../runs/brief";
import { startRun } from "../runs/start";
import { isClear } from "./board";
import { inForce } from "./decisions";
import { loadStudy, startStudy, type Study } from "./study";
import { requestsPath } from "./window";

export interface Choice {
  request: string;
  status: RequestStatus;
  /** The status that its author was looking at. */
  previous: RequestStatus;
}

const OUTCOMES = { open: "Being considered again", granted: "Granted", denied: "Not granted" };

async function lockedStudy(tx: Tx, planId: string): Promise<Study> {
  return loadStudy(tx, await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision));
}

function statusAfter({ statusOf }: Study, choices: readonly Choice[]): StatusOf {
  const chosen = new Map(choices.map(({ request, status }) => [request, status]));
  return (id) => chosen.get(id) ?? statusOf(id);
}

/** For the author of a denied request. It quotes no rule and names nobody, so it can give nothing away. */
function whyDenied({ words }: Plan, behind: Conflict | undefined): string | null {
  if (!behind) return null;
  const others = behind.requests.length - 1;
  if (!others) return `No ${words.plan.one} that keeps the rules and the requests already granted has room for it.`;
  return `It clashed with ${counted(others, "other request")}: with ${others > 1 ? "all" : "both"} granted, the ${words.plan.one} could not be staffed within the rules.`;
}

/** Changes the statuses, tells the authors, and has the result checked by solving if the lists are cut off. */
async function apply(tx: Tx, author: Author, study: Study, choices: Choice[], note?: string): Promise<Written<void>> {
  const { planId, plan, roster } = study.revision;
  const after = statusAfter(study, choices);
  const broken = overGranted(study.found.conflicts, after).find(({ requests }) =>
    requests.some((id) => study.statusOf(id) !== "granted"),
  );
  if (broken) throw refused(`That cannot be granted along with the requests already granted. ${broken.says}`);

  const requests = plan.problem.requests?.map((request) =>
    after(request.id) === study.statusOf(request.id) ? request : { ...request, status: after(request.id) },
  );
  const revised = await revise(tx, author, { planId, operations: [set("requests", requests)] });
  const { name } = await loadPlanRow(tx, planId);
  const known = byId(plan.requests);
  const notices = [...groupBy(choices, ({ request }) => known.get(request)!.person)].map(([person, own]) => ({
    ...{ person: roster[person]!, kind: "request" as const, path: requestsPath(author.programId, planId) },
    title: `News of your ${own.length > 1 ? "requests" : "request"} for ${name}`,
    lines: [
      ...firstFew(
        own.map(({ request, status }) => `${OUTCOMES[status]}: ${askedFor(plan, request)}`),
        20,
      ),
      ...(note ? [note] : []),
    ],
  }));
  await notifyPeople(tx, author.programId, notices);
  const next = await loadStudy(tx, revised);
  if (next.run && next.stale) await startStudy(tx, author, next);
  const says = firstFew(revised.changes, 4).join("; ") || "Added a note to a decision";
  return { value: undefined, event: { action: "requests.decide", says, planId, data: { revision: revised.number } } };
}

async function record(tx: Tx, author: Author, study: Study, choices: Choice[], note?: string): Promise<Written<void>> {
  const { planId, plan } = study.revision;
  const after = statusAfter(study, choices);
  const why = ({ request, status }: Choice): string | null =>
    status === "denied"
      ? whyDenied(
          plan,
          conflictBehind(request, study.found.conflicts, (id) => after(id) !== "denied"),
        )
      : null;
  // The time at which the lock was held, not that at which the transaction began, puts decisions in order.
  const shared = {
    planId,
    batch: crypto.randomUUID(),
    note,
    authorId: author.userId,
    createdAt: sql`clock_timestamp()`,
  };
  await tx.insert(requestDecisions).values(choices.map((choice) => ({ ...shared, ...choice, why: why(choice) })));
  return apply(tx, author, study, choices, note);
}

/** `note` is shown to the authors of the requests. */
export function decide(author: Author, input: { planId: string; choices: Choice[]; note?: string }): Promise<void> {
  return write(author, async (tx) => {
    const study = await lockedStudy(tx, input.planId);
    const known = byId(study.revision.plan.requests);
    const choices = [...new Map(input.choices.map((choice) => [choice.request, choice])).values()];
    for (const { request, previous } of choices) {
      const now = known.get(request);
      if (!now) throw notFound("request");
      if (now.status !== previous)
        throw conflict(`Someone else has just decided on this: ${now.says} is ${now.status}.`);
    }
    return record(tx, author, study, choices, input.note?.trim() || undefined);
  });
}

/** Takes back what is still in force of one gesture's decisions. */
export function undoDecisions(author: Author, { planId, batch }: { planId: string; batch: string }): Promise<void> {
  return write(author, async (tx) => {
    const study = await lockedStudy(tx, planId);
    if (!study.decisions.some((decision) => decision.batch === batch)) throw notFound("decision");
    const own = [...inForce(study.revision.plan, study.decisions).values()].filter(
      (decision) => decision.batch === batch,
    );
    if (!own.length) throw conflict("That decision has already been undone or changed.");
    const ids = own.map(({ id }) => id);
    await tx.update(requestDecisions).set({ undoneAt: new Date() }).where(inArray(requestDecisions.id, ids));
    const choices = own.map(({ request, status, previous }) => ({ request, status: previous, previous: status }));
    return apply(tx, author, study, choices);
  });
}

/** Grants every undecided request, which must be proved possible, and starts a solve. */
export function grantTheRest(author: Author, planId: string): Promise<void> {
  return write(author, async (tx) => {
    const study = await lockedStudy(tx, planId);
    if (!isClear(study))
      throw refused("It is not yet known that the rest can all be granted. Settle what clashes first.");
    const open = study.revision.plan.requests.filter(({ status }) => status === "open");
    if (!open.length) throw refused("Every request has been decided.");
    const written = await record(
      tx,
      author,
      study,
      open.map(({ id }) => ({ request: id, status: "granted", previous: "open" })),
    );
    const { revision } = await lockPlan(tx, planId);
    await startRun(tx, author, {
      planId,
      revision,
      purpose: "workbench",
      origin: "solve",
      brief: await publishedBrief(tx, author.programId, planId),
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
