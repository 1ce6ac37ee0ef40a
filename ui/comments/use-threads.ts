"use client";
import { useQuery } from "@tanstack/react-query";
import { showsOn } from "@/plans/review/anchors";
import { usePlan } from "../plan/plan-context";
import { useTRPC, type Outputs } from "../shell/api";

export type Thread = Outputs["comments"]["list"][number];
export type Comment = Thread["replies"][number];

/** The plan's threads, oldest first: those that belong on a draft, and those that are about other drafts. */
export function useThreads(draft: number | undefined): { all: Thread[]; shown: Thread[]; elsewhere: Thread[] } {
  const all = useQuery(useTRPC().comments.list.queryOptions({ planId: usePlan().planId })).data ?? [];
  return {
    all,
    shown: all.filter((thread) => showsOn(thread, draft)),
    elsewhere: all.filter((thread) => !showsOn(thread, draft)),
  };
}
