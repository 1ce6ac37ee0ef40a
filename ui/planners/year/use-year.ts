"use client";
import { operationsBetween } from "@/plans/difference";
import type { Operation } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import { isYear, type YearProblem } from "@/plans/year";
import { declareTags } from "@/plans/year/setup/names";
import { usePlan } from "../../plan/plan-context";

export function asYear(plan: Plan): Plan<YearProblem> {
  if (!isYear(plan)) throw new Error("This screen is for a year");
  return plan;
}

/** The year on screen, and the operations that turn it into a changed one. */
export function useYear(): { plan: Plan<YearProblem>; year: YearProblem; to(changed: YearProblem): Operation[] } {
  const plan = asYear(usePlan().plan);
  return { plan, year: plan.problem, to: (changed) => operationsBetween(plan.problem, declareTags(changed)) };
}

/** The list with an item in place of the one with its id, or else at the end. */
export function including<T extends { id: string }>(items: readonly T[] | undefined, item: T): T[] {
  const index = items?.findIndex(({ id }) => id === item.id) ?? -1;
  return items && index >= 0 ? items.with(index, item) : [...(items ?? []), item];
}
