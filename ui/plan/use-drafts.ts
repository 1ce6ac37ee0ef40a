"use client";
import { useQueries, useQuery } from "@tanstack/react-query";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import type { Judged } from "@/plans/review/compare";
import { useTRPC, type Outputs } from "../shell/api";
import { planOf, usePlan } from "./plan-context";

export type ListedDraft = Outputs["drafts"]["list"][number];

export const draftTitle = ({ number, name }: Pick<ListedDraft, "number" | "name">): string =>
  `Draft ${number}${name ? ` · ${name}` : ""}`;

/** Newest first. */
export function useDrafts(): ListedDraft[] | undefined {
  return useQuery(useTRPC().drafts.list.queryOptions({ planId: usePlan().planId })).data;
}

const judged = new WeakMap<Entry[], Judged>();

function judge(number: number, plan: Plan, entries: Entry[]): Judged {
  if (judged.get(entries)?.plan !== plan) judged.set(entries, { number, plan, entries, report: plan.check(entries) });
  return judged.get(entries)!;
}

/** Each draft with its own rules and the checker's report, once loaded. Neither changes, so each is fetched once. */
export function useJudged(drafts: readonly Pick<ListedDraft, "number" | "revision">[]): (Judged | undefined)[] {
  const trpc = useTRPC();
  const { planId, revision: current, plan } = usePlan();
  const once = { staleTime: "static" } as const;
  const schedules = useQueries({
    queries: drafts.map(({ number }) => trpc.drafts.get.queryOptions({ planId, draft: number }, once)),
  });
  const revisions = [...new Set(drafts.map(({ revision }) => revision))];
  const problems = useQueries({
    queries: revisions.map((revision) =>
      trpc.plans.revision.queryOptions(
        { planId, revision },
        { ...once, initialData: revision === current ? plan.problem : undefined },
      ),
    ),
  });
  return drafts.map(({ number, revision }, index) => {
    const [entries, problem] = [schedules[index]?.data?.entries, problems[revisions.indexOf(revision)]?.data];
    return entries && problem && judge(number, planOf(problem), entries);
  });
}
