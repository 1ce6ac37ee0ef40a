"use client";
import { useMutation } from "@tanstack/react-query";
import { outside, within, type Release } from "@/plans/brief";
import type { Cell } from "@/plans/grid";
import { useRoom } from "../meeting/room";
import { usePlan } from "../plan/plan-context";
import { useTRPC, type Inputs } from "../shell/api";
import { useBench } from "./bench";

type Start = Inputs["runs"]["start"];

export interface Asking extends Pick<Start, "ask" | "seconds" | "seed"> {
  /** Cells to lock first, as they are on screen. */
  lock?: Cell[];
}

export interface Solver {
  /** Asks about what is on screen, with its edits and this tab's brief. */
  ask(asking: Asking, onStarted?: (runId: string) => void): void;
  /** Does a run again with the brief that it had, whatever is on screen. */
  again(runId: string, more?: { seconds?: number; release?: Release }): void;
  starting: boolean;
}

export const anySeed = (): number => Math.floor(Math.random() * 1_000_000);

export function useSolver(): Solver {
  const { planId } = usePlan();
  const { entries, edits, editedBy, locks, brief, showResult } = useBench();
  const { follow } = useRoom();
  const trpc = useTRPC();
  const start = useMutation(trpc.runs.start.mutationOptions({ meta: { refetch: "runs" } }));
  const again = useMutation(trpc.runs.again.mutationOptions({ meta: { refetch: "runs" } }));
  // Not the callbacks of `mutate`, which are dropped when the button gives way to the run's progress.
  const ignore = (): void => undefined;
  return {
    starting: start.isPending || again.isPending,
    ask({ ask, seconds, seed, lock = [] }, onStarted) {
      // Their own solve takes the screen, which ends following.
      if (ask.kind === "solve") follow(false);
      if (lock.length) locks.lock(lock, entries);
      const input: Start = {
        ...brief.input,
        planId,
        seconds,
        seed,
        ask: ask.kind === "solve" ? { ...ask, near: ask.near ?? brief.choices.near } : ask,
        entries: edits.done || editedBy ? entries : undefined,
        locked: [...outside(locks.cells, lock), ...lock],
        lockedEntries: [...outside(locks.entries, lock), ...within(entries, lock)],
      };
      start.mutateAsync(input).then(({ runId }) => (ask.kind === "solve" ? showResult : onStarted)?.(runId), ignore);
    },
    again(runId, more) {
      follow(false);
      again.mutateAsync({ planId, runId, ...more }).then((next) => {
        if (more?.release?.unlock) locks.unlock(more.release.unlock);
        showResult(next.runId);
      }, ignore);
    },
  };
}
