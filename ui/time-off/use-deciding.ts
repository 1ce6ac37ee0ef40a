"use client";
import { useMutation, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useEffect, useMemo } from "react";
import type { RequestStatus } from "@/plans/problem";
import { byId } from "@/plans/shared/lists";
import { askedFor } from "@/plans/time-off/asking";
import type { ShownError } from "../kit";
import { usePlan } from "../plan/plan-context";
import { unfinished } from "../plan/use-runs";
import { useTRPC, type Outputs } from "../shell/api";

export type Board = Outputs["timeOff"]["board"];

export interface Listed {
  id: string;
  person: string;
  name: string;
  /** "Off Jan 4". */
  what: string;
  /** "Ben Adler off Jan 4". */
  says: string;
  periods: string[];
  /** The index of its first period, for putting requests in order. */
  place: number;
  reason?: string;
  importance?: 1 | 2 | 3;
  status: RequestStatus;
}

export interface Deciding {
  requests: Map<string, Listed>;
  /** The requests that are still in the plan, of these. */
  find(ids: readonly string[]): Listed[];
  /** Without `previous`, only an undecided request can be granted or denied. */
  decide(
    ids: readonly string[],
    status: RequestStatus,
    more?: { note?: string; previous?: RequestStatus; onSuccess?(): void },
  ): void;
  /** What is being saved, so that the screen can show it at once. */
  pending: Map<string, RequestStatus>;
}

const PROGRESS_MS = 600;

export function useBoard(): UseQueryResult<Board, ShownError> {
  const { planId } = usePlan();
  const options = useTRPC().timeOff.board.queryOptions({ planId });
  return useQuery({
    ...options,
    refetchInterval: ({ state }) => unfinished(state.data?.run ?? undefined) && PROGRESS_MS,
  });
}

/** Has the solver look again whenever the plan has changed under the board. */
export function useStudy({ stale, revision }: Board): void {
  const { planId } = usePlan();
  const { mutate } = useMutation(useTRPC().timeOff.study.mutationOptions());
  useEffect(() => {
    if (stale) mutate({ planId });
  }, [stale, revision, planId, mutate]);
}

export function useDeciding(): Deciding {
  const { planId, plan } = usePlan();
  const save = useMutation(useTRPC().timeOff.decide.mutationOptions());
  const requests = useMemo(() => {
    const [people, written] = [byId(plan.grid.people), byId(plan.problem.requests ?? [])];
    return byId(
      plan.requests.map(({ id, person, says, status, spots }): Listed => {
        const { reason, importance } = written.get(id)!;
        const anyTime = spots.some(({ period, choice }) => period === undefined && choice !== undefined);
        const periods = anyTime
          ? plan.grid.periods.map((each) => each.id)
          : spots.flatMap(({ period }) => period ?? []);
        const place = plan.grid.periods.findIndex((period) => period.id === periods[0]);
        return {
          id,
          person,
          says,
          status,
          reason,
          importance,
          periods,
          place,
          name: people.get(person)!.name,
          what: askedFor(plan, id),
        };
      }),
    );
  }, [plan]);
  const find = (ids: readonly string[]): Listed[] => ids.flatMap((id) => requests.get(id) ?? []);
  return {
    requests,
    find,
    pending: new Map(save.isPending ? save.variables.choices.map(({ request, status }) => [request, status]) : []),
    decide(ids, status, { note, previous = status === "open" ? undefined : "open", onSuccess } = {}) {
      const choices = find(ids).map((request) => ({
        request: request.id,
        status,
        previous: previous ?? request.status,
      }));
      save.mutate({ planId, choices, note }, { onSuccess });
    },
  };
}
