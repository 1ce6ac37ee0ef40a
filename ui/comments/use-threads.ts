"use client";
import { useQuery } from "@tanstack/react-query";
import { showsOn } from "@/plans/review/anchors";
import { usePlan } from "../plan/plan-context";
import { useTRPC, type Outputs } from "../shell/api";

export type Thread = Outputs["comments"]["list"][number];

/** The threads that belong on a draft, and those that are about other drafts. */
export function useThreads(draft: number | undefined): { shown: Thread[]; elsewhere: Thread[] } {
  const threads = useQuery(useTRPC().comments.list.queryOptions({ planId: usePlan().planId })).data ?? [];
  return { shown: threads.filter((thread) => showsOn(thread, draft)), elsewhere: threads.filter((thread) => !showsOn(thread, draft)) };
}
