"use client";
import type { DraftSummary } from "@/plans/drafts";
import { GOALS, type Weights } from "@/plans/rooms/goals";
import { whatIfPurpose } from "@/plans/rooms/what-ifs";
import { byId, sumOf } from "@/plans/shared/lists";
import { useDrafts, type ListedDraft } from "../../../plan/use-drafts";
import { unfinished, useRuns, type ListedRun } from "../../../plan/use-runs";
import type { Outputs } from "../../../shell/api";

export type WhatIf = Outputs["rooms"]["whatIfs"][number];

/** A case of a what-if, with how far its solve has got. */
export type Answer = WhatIf["cases"][number] & { run?: ListedRun; draft?: ListedDraft };

/** The plan as it is, and then the other cases. */
export function useAnswers({ id, cases }: WhatIf): [Answer, ...Answer[]] {
  const runs = byId(useRuns(whatIfPurpose(id), 100) ?? []);
  const drafts = useDrafts();
  return cases.map((one) => {
    const run = runs.get(one.runId);
    return { ...one, run, draft: drafts?.find(({ number }) => run?.drafts.includes(number)) };
  }) as [Answer, ...Answer[]];
}

/** Whether its solve, or the draft that it made, is still on its way. */
export const isAwaited = ({ run, draft }: Answer): boolean =>
  !run || unfinished(run) || (run.drafts.length > 0 && !draft);

/** Why a case has no schedule. */
export function lackOf(answer: Answer): string {
  const { run } = answer;
  if (isAwaited(answer)) return run?.status === "running" ? "Solving" : "Waiting its turn";
  if (run?.outcome === "impossible") return "Impossible";
  return run?.status === "failed" ? "The solve failed" : run?.stopRequested ? "Stopped" : "No schedule found in time";
}

export const scoreUnder = (weights: Weights, { standings, cost }: DraftSummary): number =>
  sumOf(GOALS.map((goal) => weights[goal] * (standings[goal] ?? 0))) - cost;

/** How far a draft is from the score that none can beat, under the weights that it was solved for. */
export function distanceToBound({ score = 0, bound, proved }: DraftSummary): string {
  if (proved) return "Best possible";
  if (bound === undefined) return "Not known";
  return `Within ${(Math.ceil((1000 * (bound - score)) / Math.max(1, Math.abs(bound))) / 10).toFixed(1)}%`;
}
