import { requestAnswers } from "@/db/schema";
import type { Tx } from "@/db/types";
import { plannerOf } from "@/plans";
import { freshId, put, remove, type Operation } from "@/plans/operations";
import { OWN_PREFIX, requestKey, type Ask } from "@/plans/time-off/asking";
import { clinicOf, requestFields } from "@/plans/time-off/offers";
import type { Actor } from "../core/actor";
import { notFound, refused } from "../core/errors";
import { write } from "../core/write";
import { loadRevision, lockPlan, type Revision } from "../plans/load";
import { revise } from "../plans/revise";
import { tellOfLateClinic } from "./late-clinic";
import type { Deciding } from "./record";
import { personFor } from "./sheet";
import { loadWindow } from "./window";

/** With `person`, someone who schedules acts for them, whether or not requests are open. */
interface Whose {
  planId: string;
  person?: string;
}

interface Step {
  operations: Operation[];
  deciding?: Deciding;
  /** For the log, when the plan does not change. */
  says?: string;
  answer?: { doneAt?: Date; clinicConfirmedAt?: Date };
}

const MOST_REQUESTS = 150;

function answer(actor: Actor, whose: Whose, step: (revision: Revision, person: string) => Step): Promise<void> {
  const { planId } = whose;
  return write(actor, async (tx: Tx) => {
    const revision = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
    const person = await personFor(tx, actor, revision, whose.person);
    if (whose.person === undefined && (await loadWindow(tx, actor.programId, planId)).state !== "open") {
      throw refused("Requests are closed. Ask a chief if something has changed.");
    }
    const { operations, deciding, says = "Saved with no change", answer: set } = step(revision, person);
    const { number, changes } = await revise(tx, actor, { planId, operations, deciding });
    if (set?.clinicConfirmedAt && changes.length) await tellOfLateClinic(tx, actor, revision, person, changes);
    if (set) {
      const target = [requestAnswers.planId, requestAnswers.person];
      await tx
        .insert(requestAnswers)
        .values({ planId, person, ...set })
        .onConflictDoUpdate({ target, set });
    }
    const event = { action: "requests.answer", says: changes.join("; ") || says, planId, data: { revision: number } };
    return { value: undefined, event };
  });
}

const nameOf = ({ plan }: Revision, person: string): string => plan.grid.people.find(({ id }) => id === person)!.name;

export function addRequest(actor: Actor, { ask, ...whose }: Whose & { ask: Ask }): Promise<void> {
  return answer(actor, whose, ({ plan }, person) => {
    const wanted = requestFields(plan, person, ask);
    if (typeof wanted === "string") throw refused(wanted);
    const own = (plan.problem.requests ?? []).filter((request) => request.person === person);
    const asked = new Map(own.map((request) => [requestKey(request), request.status]));
    const keyOf = (fields: (typeof wanted)[number]): string => requestKey({ person, ...fields });
    const fresh = wanted.filter((fields) => !asked.has(keyOf(fields)));
    if (!fresh.length) {
      const denied = wanted.every((fields) => asked.get(keyOf(fields)) === "denied");
      throw refused(
        `That has already been asked for${denied ? ", and was denied. Ask a chief to look at it again" : ""}.`,
      );
    }
    if (own.length + fresh.length > MOST_REQUESTS)
      throw refused(`One person can have at most ${MOST_REQUESTS} requests.`);
    const about = { ...(ask.reason?.trim() && { reason: ask.reason.trim() }), importance: ask.importance };
    return {
      operations: fresh.map((fields) => put("requests", { id: freshId(OWN_PREFIX), person, ...fields, ...about })),
    };
  });
}

export function describeRequest(
  actor: Actor,
  { id, reason, importance, ...whose }: Whose & { id: string } & Pick<Ask, "reason" | "importance">,
): Promise<void> {
  return answer(actor, whose, ({ plan }, person) => {
    const request = plan.problem.requests?.find((candidate) => candidate.id === id && candidate.person === person);
    if (!request) throw notFound("request");
    return { operations: [put("requests", { ...request, reason: reason?.trim() || undefined, importance })] };
  });
}

export function withdrawRequest(actor: Actor, { id, ...whose }: Whose & { id: string }): Promise<void> {
  return answer(actor, whose, ({ plan }, person) => {
    if (!plan.requests.some((request) => request.id === id && request.person === person)) throw notFound("request");
    return { operations: [remove("requests", id)], deciding: { withdrawing: whose.person === undefined } };
  });
}

/** Without `days`, confirms the clinic days that the month already has. */
export function confirmClinic(actor: Actor, { days, ...whose }: Whose & { days?: string[] }): Promise<void> {
  return answer(actor, whose, (revision, person) => {
    const { plan } = revision;
    const { withClinic } = plannerOf(plan.kind);
    if (!withClinic || !clinicOf(plan, person)) throw refused(`This ${plan.words.plan.one} has no clinics.`);
    return {
      operations: days ? [put("people", withClinic(plan.problem, person, days))] : [],
      says: `Confirmed the clinic day of ${nameOf(revision, person)}`,
      answer: { clinicConfirmedAt: new Date() },
    };
  });
}

export function markDone(actor: Actor, whose: Whose): Promise<void> {
  return answer(actor, whose, (revision, person) => ({
    operations: [],
    says: `${nameOf(revision, person)} has nothing more to ask for`,
    answer: { doneAt: new Date() },
  }));
}
