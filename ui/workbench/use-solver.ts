"use client";
import { useMutation } from "@tanstack/react-query";
import { usePlan } from "../plan/plan-context";
import { useTRPC, type Inputs } from "../shell/api";
import { showDraft, useBench } from "./bench";

type Start = Inputs["runs"]["start"];

export interface Solver {
  /** Asks about what is on screen, with its edits and locks. */
  ask(ask: Start["ask"], more?: Pick<Start, "seconds" | "seed">, onStarted?: (runId: string) => void): void;
  starting: boolean;
}

export const anySeed = (): number => Math.floor(Math.random() * 1_000_000);

export function useSolver(): Solver {
  const { planId } = usePlan();
  const { draft, entries, edits, locks } = useBench();
  const start = useMutation(useTRPC().runs.start.mutationOptions({ meta: { refetch: "runs" } }));
  return {
    starting: start.isPending,
    ask(ask, more, onStarted) {
      if (ask.kind === "solve") showDraft(undefined);
      const onScreen = { draft: draft?.number, entries: edits.done ? entries : undefined, locked: locks.cells };
      start.mutate({ planId, ask, ...onScreen, ...more }, { onSuccess: ({ runId }) => onStarted?.(runId) });
    },
  };
}
