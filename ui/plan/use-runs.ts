"use client";
import { skipToken, useQuery } from "@tanstack/react-query";
import { useTRPC, type Outputs } from "../shell/api";
import { usePlan } from "./plan-context";

export type Run = Outputs["runs"]["get"];
export type ListedRun = Outputs["runs"]["list"][number];

export const unfinished = (run: Pick<Run, "status"> | undefined): boolean =>
  run?.status === "queued" || run?.status === "running";

/** This plan's latest runs for one screen, newest first. */
export function useRuns(purpose: string, limit?: number): ListedRun[] | undefined {
  const { planId } = usePlan();
  return useQuery(useTRPC().runs.list.queryOptions({ planId, purpose, limit })).data;
}

/** A run with what it has `found`, followed live until it ends. `ofPlan` is by default the open one. */
export function useRun(runId: string | undefined, ofPlan?: string): Run | undefined {
  const open = usePlan().planId;
  const planId = ofPlan ?? open;
  const options = useTRPC().runs.get.queryOptions(runId ? { planId, runId } : skipToken);
  return useQuery({ ...options, staleTime: ({ state }) => (state.data && !unfinished(state.data) ? "static" : 0) })
    .data;
}
