"use client";
import type { ReactNode } from "react";
import { plannerScreens } from "../planners";
import { usePlan } from "./plan-context";

export function PlanSetup(): ReactNode {
  const { Setup } = plannerScreens[usePlan().plan.kind];
  return <Setup />;
}
