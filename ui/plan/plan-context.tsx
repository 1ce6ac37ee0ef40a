"use client";
import { useMutation, useQuery, type MutationMeta, type UseMutationResult } from "@tanstack/react-query";
import { createContext, use, useMemo, type ReactNode } from "react";
import { openValid } from "@/plans";
import type { Operation } from "@/plans/operations";
import type { Identities } from "@/plans/people/record";
import type { Plan } from "@/plans/planner";
import type { Problem } from "@/plans/problem";
import { Loaded, type ShownError } from "../kit";
import { useTRPC, useTRPCClient, type Outputs } from "../shell/api";
import { useProgram } from "../shell/program";

export interface OpenPlan {
  planId: string;
  name: string;
  /** The start of every link in this plan. */
  href: string;
  /** The current revision: its number, and its problem opened. */
  revision: number;
  plan: Plan;
  /** From each person's id in the problem to their id on the roster. */
  roster: Record<string, string>;
  archived: boolean;
}

const PlanContext = createContext<OpenPlan | null>(null);
const opened = new WeakMap<Problem, Plan>();

/** Opens each fetched problem once. */
export function planOf(problem: Problem): Plan {
  const plan = opened.get(problem) ?? openValid(problem);
  opened.set(problem, plan).set(plan.problem, plan);
  return plan;
}

export function PlanProvider({ planId, children }: { planId: string; children: ReactNode }): ReactNode {
  const query = useQuery(useTRPC().plans.get.queryOptions({ planId }));
  return <Loaded query={query}>{(row) => <Opened row={row}>{children}</Opened>}</Loaded>;
}

function Opened({ row, children }: { row: Outputs["plans"]["get"]; children: ReactNode }): ReactNode {
  const program = useProgram();
  const value = useMemo((): OpenPlan => {
    const { id, name, revision, roster } = row;
    return {
      planId: id,
      name,
      revision,
      roster,
      href: `${program.href}/plans/${id}`,
      plan: planOf(row.problem),
      archived: row.archivedAt !== null,
    };
  }, [row, program.href]);
  return <PlanContext value={value}>{children}</PlanContext>;
}

/** The plan on screen, kept current. */
export function usePlan(): OpenPlan {
  const plan = use(PlanContext);
  if (!plan) throw new Error("usePlan is for pages under /p/[programId]/plans/[planId]");
  return plan;
}

export interface PlanChange {
  operations: Operation[];
  /** A form passes the revision at which it was opened, so that a change made meanwhile is not overwritten unseen. */
  base?: number;
  why?: string;
  identities?: Identities;
}

export function useChangePlan(
  meta?: MutationMeta,
): UseMutationResult<Outputs["plans"]["change"], Error & ShownError & { data?: { code?: string } | null }, PlanChange> {
  const { planId, revision } = usePlan();
  const client = useTRPCClient();
  return useMutation({
    meta,
    mutationFn: ({ base = revision, ...change }) => client.plans.change.mutate({ planId, base, ...change }),
  });
}
