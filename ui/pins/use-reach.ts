"use client";
import type { Best, Diagnosis } from "@/solving/types";
import { usePlan } from "../plan/plan-context";
import { useRun, useRuns } from "../plan/use-runs";

export interface PlanReach {
  /** How far each metric can go under today's pins, as far as is known yet. */
  best?: Best;
  /** The last values known, perhaps from before the latest pin. */
  known?: Best;
  /** Today's rules and pins cannot all hold. */
  diagnosis?: Diagnosis;
}

export function useReach(): PlanReach {
  const { revision } = usePlan();
  const runs = useRuns("reach", 5);
  const latest = useRun(runs?.[0]?.id);
  const earlier = useRun(runs?.find(({ outcome }) => outcome === "solved")?.id);
  const found = latest?.revision === revision ? latest.found : undefined;
  return { best: found?.best, known: found?.best ?? earlier?.found?.best, diagnosis: found?.diagnosis };
}
