"use client";
import { operationsBetween } from "@/plans/difference";
import type { Operation } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import type { RoomsProblem } from "@/plans/rooms";
import { usePlan } from "../../plan/plan-context";

export interface Rooms {
  plan: Plan<RoomsProblem>;
  problem: RoomsProblem;
  /** The operations that make the plan into `changed`. */
  leadingTo(changed: RoomsProblem): Operation[];
}

/** The plan on screen, for the screens that only a rooms plan has. */
export function useRooms(): Rooms {
  const plan = usePlan().plan as Plan<RoomsProblem>;
  return { plan, problem: plan.problem, leadingTo: (changed) => operationsBetween(plan.problem, changed) };
}
