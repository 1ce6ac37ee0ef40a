"use client";
import { useEffect } from "react";
import { useStored } from "../kit";
import { usePlan } from "../plan/plan-context";
import { setQuery } from "../plan/use-address";
import type { ListedDraft } from "../plan/use-drafts";
import type { ListedRun } from "../plan/use-runs";

/**
 * The run that this tab started, and a way to name the next. The open draft stays on screen until that run has made
 * one, since it may find none. Opening another draft meanwhile ends the wait.
 */
export function useAwaitedRun(
  open: number | undefined,
  runs: readonly ListedRun[] | undefined,
  drafts: readonly ListedDraft[],
): [string | undefined, (runId?: string) => void] {
  const [stored, store] = useStored<{ runId: string; open?: number }>(`awaited ${usePlan().planId}`);
  const left = !!stored && stored.open !== open;
  const runId = left ? undefined : stored?.runId;
  const made = runs?.find(({ id }) => id === runId)?.drafts.at(-1);
  const arrived = drafts.some(({ number }) => number === made);
  useEffect(() => {
    if (arrived) setQuery({ draft: undefined });
    if (arrived || left) store(null);
  }, [arrived, left, store]);
  return [runId, (next) => store(next ? { runId: next, open } : null)];
}
