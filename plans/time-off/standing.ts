import type { Entry } from "../grid";
import { openProblem, openValid } from "../index";
import type { Plan } from "../planner";
import type { Request, RequestStatus } from "../problem";
import { byId } from "../shared/lists";
import { requestKey } from "./asking";

/** What is true of a request, given the published schedule. `unkept` was granted, and that schedule does not keep it. */
export type Standing = RequestStatus | "unkept";

/** A revision of a plan, with who its people are on the roster. */
export interface Rostered {
  plan: Plan;
  roster: Record<string, string>;
}

export interface PublishedVersion {
  revision: Rostered;
  entries: readonly Entry[];
}

/** Nothing but these requests is asked of it, so that `check` says quickly which of them a schedule misses. */
const askingOnly = ({ problem }: Plan, requests: readonly Request[]): unknown => ({
  ...problem,
  rules: undefined,
  pins: undefined,
  metrics: undefined,
  requests: requests.map((request) => ({ ...request, status: undefined })),
});

/** Today's requests in the terms of an earlier revision, less those that name someone or something that it lacks. */
function requestsIn(earlier: Rostered, { plan, roster }: Rostered): Request[] {
  const idThen = new Map(Object.entries(earlier.roster).map(([id, person]) => [person, id]));
  const requests = (plan.problem.requests ?? []).flatMap((request) => {
    const person = idThen.get(roster[request.person] ?? "");
    return person === undefined ? [] : [{ ...request, person }];
  });
  if (earlier.plan === plan || !requests.length) return requests;
  const read = openProblem(askingOnly(earlier.plan, requests));
  const faulty = new Set(read.ok ? [] : read.faults.map(({ place }) => Number(/^requests\[(\d+)]/.exec(place)?.[1])));
  return requests.filter((_, index) => !faulty.has(index));
}

const missed = (plan: Plan, requests: readonly Request[], entries: readonly Entry[]): string[] =>
  requests.length ? openValid(askingOnly(plan, requests)).check(entries).denied : [];

export interface Standings {
  /** By request. One that nobody decided is settled by the published schedule, if that was made knowing of it. */
  of: Map<string, Standing>;
  /** The requests that the published schedule does not keep, whatever was decided. */
  unmet: Set<string>;
  /** The requests that are settled, in the terms of the published revision. */
  settled: Request[];
}

/** Requests are judged by the hours that were published, which may not be the plan's any more. */
export function standingsOf(current: Rostered, published?: PublishedVersion): Standings {
  const requests = current.plan.problem.requests ?? [];
  if (!published) {
    return { of: new Map(requests.map(({ id, status = "open" }) => [id, status])), unmet: new Set(), settled: [] };
  }
  const { revision, entries } = published;
  const known = byId(requestsIn(revision, current));
  const unknown = requests.filter(({ id }) => !known.has(id));
  const unmet = new Set([...missed(revision.plan, [...known.values()], entries), ...missed(current.plan, unknown, [])]);
  const weighed = new Set(
    revision.plan.problem.requests?.filter(({ status = "open" }) => status === "open").map(requestKey),
  );
  const standing = ({ id, status = "open" }: Request): Standing => {
    if (status !== "open") return status === "granted" && unmet.has(id) ? "unkept" : status;
    const then = known.get(id);
    if (!then || !weighed.has(requestKey(then))) return "open";
    return unmet.has(id) ? "denied" : "granted";
  };
  const of = new Map(requests.map((request) => [request.id, standing(request)]));
  return { of, unmet, settled: [...known.values()].filter(({ id }) => of.get(id) !== "open") };
}

/** Whether its author goes without what they asked for. */
export const countsAsDenied = (standing: Standing | undefined): boolean =>
  standing === "denied" || standing === "unkept";
