import { and, eq, gte, isNull } from "drizzle-orm";
import { plans, requestAnswers } from "@/db/schema";
import type { Reader } from "@/db/types";
import { plannerOf } from "@/plans";
import type { Period } from "@/plans/grid";
import type { ShiftGroup } from "@/plans/month/asking";
import type { Words } from "@/plans/planner";
import type { PlanKind, RequestStatus } from "@/plans/problem";
import { addDays } from "@/plans/shared/dates";
import { byId } from "@/plans/shared/lists";
import { askedFor, asksForTimeOff } from "@/plans/time-off/asking";
import { crowdsFor, type Crowd } from "@/plans/time-off/crowding";
import { choicesOffered, clinicOf } from "@/plans/time-off/offers";
import { standingsOf } from "@/plans/time-off/standing";
import { demand, type Actor } from "../core/actor";
import { notFound } from "../core/errors";
import { loadCurrent, loadPlanRow, type Revision } from "../plans/load";
import { ownPerson } from "../plans/roster-links";
import { programClock } from "../publishing/clock";
import { inForce, loadDecisions } from "./decisions";
import { versionInForce } from "./settle";
import { loadWindow, type Window } from "./window";

/* All that a resident gets here is built field by field from their own requests and from counts. */

export interface OwnRequest {
  id: string;
  says: string;
  periods: string[];
  choice?: string;
  /** It asks to work, where most ask to be off. */
  work?: boolean;
  reason?: string;
  importance: 1 | 2 | 3;
  status: RequestStatus;
  /** It was granted, and the published schedule does not keep it. */
  unkept: boolean;
  why?: string;
  note?: string;
}

export interface Sheet {
  planId: string;
  name: string;
  kind: PlanKind;
  words: Words;
  window: Window;
  periods: (Period & { away: boolean; choices: string[] })[];
  choices: { id: string; name: string }[];
  /** In a year: the names of the services that allow days of leave. */
  leaveOn: string[];
  /** In a month: the shifts that one can ask to work, or to stay off. */
  shiftGroups: ShiftGroup[];
  crowds: Crowd[];
  requests: OwnRequest[];
  clinic: { days: string[]; confirmed: boolean } | null;
  done: boolean;
}

/** A plan's requests stay on a resident's page for this long after its last date. */
const DAYS_KEPT = 45;

function idOnRoster({ roster }: Revision, rosterId: string | undefined): string | undefined {
  return Object.keys(roster).find((id) => roster[id] === rosterId);
}

const hasRequests = ({ plan }: Revision, person: string): boolean => plan.requests.some((r) => r.person === person);

/** Whose requests a call is about: the caller's own or, for someone who schedules, anyone's. */
export async function personFor(db: Reader, actor: Actor, revision: Revision, named?: string): Promise<string> {
  if (named !== undefined) {
    demand(actor, "schedule");
    if (!revision.plan.grid.people.some(({ id }) => id === named)) throw notFound(revision.plan.words.person.one);
    return named;
  }
  const own = idOnRoster(revision, (await ownPerson(db, actor))?.id);
  const { state } = await loadWindow(db, actor.programId, revision.planId);
  if (own === undefined || (state === "unopened" && !hasRequests(revision, own))) throw notFound("plan");
  return own;
}

/** The plans that a member can ask in or has asked in: open ones first, then the latest. */
export async function listSheets(actor: Actor): Promise<{ planId: string; name: string; window: Window }[]> {
  const { db, programId } = actor;
  const own = await ownPerson(db, actor);
  const since = addDays((await programClock(db, programId)).today, -DAYS_KEPT);
  const rows = await db
    .select({ planId: plans.id, name: plans.name })
    .from(plans)
    .where(and(eq(plans.programId, programId), isNull(plans.archivedAt), gte(plans.to, since)))
    .orderBy(plans.from);
  const found = [];
  for (const row of own ? rows : []) {
    const revision = await loadCurrent(db, row.planId);
    const person = idOnRoster(revision, own?.id);
    const window = await loadWindow(db, programId, row.planId);
    if (person !== undefined && (window.state === "open" || hasRequests(revision, person)))
      found.push({ ...row, window });
  }
  return [
    ...found.filter(({ window }) => window.state === "open"),
    ...found.filter(({ window }) => window.state !== "open").reverse(),
  ];
}

export async function loadSheet(actor: Actor, input: { planId: string; person?: string }): Promise<Sheet> {
  const { db, programId } = actor;
  const { planId } = input;
  const revision = await loadCurrent(db, planId);
  const { plan } = revision;
  const person = await personFor(db, actor, revision, input.person);
  const [answer] = await db
    .select()
    .from(requestAnswers)
    .where(and(eq(requestAnswers.planId, planId), eq(requestAnswers.person, person)));
  const periods = plan.grid.periods.map((period) => ({
    ...period,
    away: plan.grid.marks({ person, period: period.id }).some(({ kind }) => kind === "away"),
    choices: asksForTimeOff(plan) ? [] : choicesOffered(plan, person, period.id),
  }));
  const offered = new Set(periods.flatMap(({ choices }) => choices));
  const clinic = clinicOf(plan, person);
  return {
    ...{ planId, kind: plan.kind, words: plan.words, periods },
    name: (await loadPlanRow(db, planId)).name,
    window: await loadWindow(db, programId, planId),
    choices: plan.grid.choices.filter(({ id }) => offered.has(id)).map(({ id, name }) => ({ id, name })),
    leaveOn: plannerOf(plan.kind).leaveOn?.(plan.problem) ?? [],
    shiftGroups: plannerOf(plan.kind).shiftGroups?.(plan.problem) ?? [],
    crowds: crowdsFor(plan, person),
    requests: await ownRequests(actor, revision, person),
    clinic: clinic && { days: clinic, confirmed: Boolean(answer?.clinicConfirmedAt) },
    done: Boolean(answer?.doneAt),
  };
}

async function ownRequests({ db, programId }: Actor, revision: Revision, person: string): Promise<OwnRequest[]> {
  const { planId, plan } = revision;
  const decisions = inForce(plan, await loadDecisions(db, planId));
  const written = byId(plan.problem.requests ?? []);
  const standings = standingsOf(revision, await versionInForce(db, programId, planId)).of;
  const order = plan.grid.periods.map(({ id }) => id);
  return plan.requests
    .filter((request) => request.person === person)
    .map(({ id, status, spots }): OwnRequest => {
      const request = written.get(id)!;
      const { reason, importance = 2 } = request;
      const periods = spots.flatMap(({ period }) => period ?? []);
      const own = {
        id,
        says: askedFor(plan, id),
        periods,
        choice: spots[0]?.choice,
        work: "work" in request && request.work ? true : undefined,
        reason,
        importance,
        unkept: false,
      };
      const standing = standings.get(id)!;
      const { why, note } = decisions.get(id) ?? {};
      if (standing === "unkept") return { ...own, status, unkept: true, note: note ?? undefined };
      if (standing === status) return { ...own, status, why: why ?? undefined, note: note ?? undefined };
      if (standing === "granted") return { ...own, status: standing };
      return { ...own, status: standing, why: "The published schedule does not have room for it." };
    })
    .sort((a, b) => order.indexOf(a.periods[0] ?? "") - order.indexOf(b.periods[0] ?? ""));
}
