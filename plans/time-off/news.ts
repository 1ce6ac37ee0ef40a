import type { RequestStatus } from "../problem";
import { byId } from "../shared/lists";
import { askedFor, isOwnRequest, requestKey } from "./asking";
import type { Rostered, Standing } from "./standing";

/** A request at one moment. */
export interface RequestState {
  /** Its author's id on the roster. */
  person: string;
  /** "Ben Adler off Jan 4", and the same for Ben: "Off Jan 4". */
  says: string;
  asked: string;
  key: string;
  status: RequestStatus;
  standing: Standing;
}

/** Without `was` it has arrived, and without `now` it has gone. */
export interface RequestChange {
  id: string;
  was?: RequestState;
  now?: RequestState;
}

export interface Moment {
  revision: Rostered;
  standings: Map<string, Standing>;
}

/**
 * What differs between two moments of a plan, with the `restated` requests even if they do not. A request that passes
 * to someone else goes from the one and arrives for the other.
 */
export function requestChanges(before: Moment, after: Moment, restated: readonly string[] = []): RequestChange[] {
  const [old, next] = [before, after].map(({ revision }) => byId(revision.plan.problem.requests ?? []));
  const again = new Set(restated);
  return [...new Set([...next!.keys(), ...old!.keys()])].flatMap((id): RequestChange[] => {
    const [was, now] = [old!.get(id), next!.get(id)];
    const state = ({ revision: { plan, roster }, standings }: Moment, request = now!): RequestState => ({
      person: roster[request.person]!,
      says: plan.says(id),
      asked: askedFor(plan, id),
      key: requestKey(request),
      status: request.status ?? "open",
      standing: standings.get(id)!,
    });
    if (!was || !now || was.person !== now.person) {
      return [...(was ? [{ id, was: state(before, was) }] : []), ...(now ? [{ id, now: state(after) }] : [])];
    }
    const same =
      requestKey(was) === requestKey(now) &&
      (was.status ?? "open") === (now.status ?? "open") &&
      before.standings.get(id) === after.standings.get(id);
    return same && !again.has(id) ? [] : [{ id, was: state(before, was), now: state(after) }];
  });
}

const OUTCOMES: Record<Standing, string> = {
  open: "Being considered again",
  granted: "Granted",
  denied: "Not granted",
  unkept: "Not kept by the published schedule, although granted",
};

interface Telling {
  /** The request's author is the one who takes it away. */
  withdrawing: boolean;
  /** Requests were opened, or the plan is published. Until then a chief is only setting it up. */
  followed: boolean;
}

/** What a request's author is told of a change. They hear nothing of an undecided one that they did not enter. */
export function linesFor({ id, was, now }: RequestChange, { withdrawing, followed }: Telling): string[] {
  const outcome = now ? [`${OUTCOMES[now.standing]}: ${now.asked}`] : [];
  if (!was) return followed && now?.standing !== "open" ? outcome : [];
  if (was.key === now?.key) return outcome;
  const undecided = was.standing === "open" && (!now || now.standing === "open");
  if (undecided && (withdrawing || !isOwnRequest(id))) return [];
  if (!now) return [`${withdrawing ? "Withdrawn" : "Removed by a chief"}: ${was.asked}`];
  return [`Changed by a chief: “${was.asked}” became “${now.asked}”`, ...(undecided ? [] : outcome)];
}
