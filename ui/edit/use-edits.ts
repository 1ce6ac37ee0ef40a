"use client";
import { useMemo } from "react";
import { entryDifference } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import { applySteps, type Step } from "@/plans/review/edit";
import { useStored } from "../kit";

export interface Edits {
  /** The draft's entries with the edits made. */
  entries: Entry[];
  /** How many gestures are in force, and how many have been undone. */
  done: number;
  undone: number;
  /** One gesture, and one undo. */
  change(next: readonly Entry[]): void;
  undo(): void;
  redo(): void;
  discard(): void;
}

/** This tab's unsaved edits to one draft. They outlive a reload. */
export function useEdits(planId: string, draft: number | undefined, saved: Entry[]): Edits {
  const [stored, store] = useStored<{ steps: Step[]; done: number }>(`edits ${planId} ${draft ?? 0}`);
  return useMemo(() => {
    const { steps = [], done = 0 } = stored ?? {};
    const entries = done ? applySteps(saved, steps.slice(0, done)) : saved;
    return {
      entries,
      done,
      undone: steps.length - done,
      change(next) {
        const step = entryDifference(entries, next);
        if (step.added.length || step.removed.length) store({ steps: [...steps.slice(0, done), step], done: done + 1 });
      },
      undo: () => store({ steps, done: Math.max(0, done - 1) }),
      redo: () => store({ steps, done: Math.min(steps.length, done + 1) }),
      discard: () => store(null),
    };
  }, [stored, store, saved]);
}
