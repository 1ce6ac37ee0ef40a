import type { Problem, RequestStatus } from "../problem";
import { connected } from "./connected";

/** Requests that cannot all be granted, and can once any one is dropped. */
export interface Conflict {
  requests: string[];
  /** Why they clash. It may quote personal rules, so it is for those who schedule. */
  says: string;
}

export type StatusOf = (request: string) => RequestStatus;

/** Conflicts that share undecided requests. What is decided in one tangle changes no other. */
export interface Tangle {
  /** The undecided ones, those in the most conflicts first. */
  requests: string[];
  /** The smallest first. */
  conflicts: Conflict[];
}

/** The problem as it was before these requests were decided. */
export function reopened(problem: Problem, decided: readonly string[]): Problem {
  const ids = new Set(decided);
  const requests = problem.requests?.map((request) =>
    ids.has(request.id) ? { ...request, status: undefined } : request,
  );
  return { ...problem, requests };
}

export const undecidedIn = (conflict: Conflict, statusOf: StatusOf): string[] =>
  conflict.requests.filter((request) => statusOf(request) === "open");

/** The conflicts that no denial has settled. */
export const unsettled = (conflicts: readonly Conflict[], statusOf: StatusOf): Conflict[] =>
  conflicts.filter((conflict) => !conflict.requests.some((request) => statusOf(request) === "denied"));

/** Conflicts that were granted whole: no schedule exists until one of their grants is undone. */
export const overGranted = (conflicts: readonly Conflict[], statusOf: StatusOf): Conflict[] =>
  conflicts.filter((conflict) => conflict.requests.every((request) => statusOf(request) === "granted"));

/** What is left to decide. Grants can leave one conflict wholly inside another, which then needs no thought. */
export function tanglesOf(conflicts: readonly Conflict[], statusOf: StatusOf): Tangle[] {
  const left = new Map(unsettled(conflicts, statusOf).map((conflict) => [conflict, undecidedIn(conflict, statusOf)]));
  const open = (conflict: Conflict): string[] => left.get(conflict)!;
  const live: Conflict[] = [];
  const shortened: string[][] = [];
  for (const [conflict, requests] of [...left].sort(([, a], [, b]) => a.length - b.length)) {
    if (!requests.length || shortened.some((inner) => inner.every((request) => requests.includes(request)))) continue;
    live.push(conflict);
    if (requests.length < conflict.requests.length) shortened.push(requests);
  }
  return connected(live, open).map((group) => {
    const counts = new Map<string, number>();
    for (const request of group.flatMap(open)) counts.set(request, (counts.get(request) ?? 0) + 1);
    return {
      requests: [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!),
      conflicts: group,
    };
  });
}

/** A conflict that this request would complete, were it granted or reopened: all its others are `among` these. */
export function conflictBehind(
  request: string,
  conflicts: readonly Conflict[],
  among: (other: string) => boolean,
): Conflict | undefined {
  return conflicts.find(
    ({ requests }) => requests.includes(request) && requests.every((other) => other === request || among(other)),
  );
}

/** The denials that settle no conflict by themselves. Any one of them can be taken back, though perhaps not two. */
export function needlessDenials(denied: readonly string[], conflicts: readonly Conflict[]): string[] {
  const out = new Set(denied);
  return denied.filter((request) => !conflictBehind(request, conflicts, (other) => !out.has(other)));
}
