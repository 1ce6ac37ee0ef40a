"use client";
import { operationsBetween } from "@/plans/difference";
import { isMonth, type Month, type MonthPerson } from "@/plans/month";
import { scheduledPeople } from "@/plans/month/residents";
import { keepingTags } from "@/plans/month/setup/references";
import { supplyOf, type Supply } from "@/plans/month/setup/supply";
import type { Operation } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import { usePlan } from "../../plan/plan-context";

export interface OpenMonth {
  plan: Plan<Month>;
  month: Month;
  /** Those who are scheduled. */
  residents: MonthPerson[];
  /** The operations that make the month into `changed`. A tag that rules still use stays legal. */
  becoming(changed: Month): Operation[];
}

export function useMonth(): OpenMonth {
  const { plan } = usePlan();
  if (!isMonth(plan)) throw new Error("useMonth is for a month's screens");
  const month = plan.problem;
  return {
    plan,
    month,
    residents: scheduledPeople(month),
    becoming: (changed) => operationsBetween(month, keepingTags(month, changed)),
  };
}

/** The list with `item` in the place of the one that has its id, or else at the end. */
export function withItem<T extends { id: string }>(items: readonly T[] | undefined = [], item: T): T[] {
  return items.some(({ id }) => id === item.id)
    ? items.map((each) => (each.id === item.id ? item : each))
    : [...items, item];
}

const supplies = new WeakMap<Plan<Month>, Supply>();

/** Worked out once for each revision, however many parts of the page show it. */
export function supplyFor(plan: Plan<Month>): Supply {
  if (!supplies.has(plan)) supplies.set(plan, supplyOf(plan));
  return supplies.get(plan)!;
}
