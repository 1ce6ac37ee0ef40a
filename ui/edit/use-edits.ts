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
  /** Once they are saved. */
  forget(): void;
}

/** This tab's unsaved edits to one draft. They outlive a reload. `onChange` hears of each change on screen. */
export function useEdits(
  planId: string,
  draft: number | undefined,
  saved: Entry[],
  onChange: (before: readonly Entry[], after: readonly Entry[]) => void,
): Edits {
  const [stored, store] = useStored<{ steps: Step[]; done: number }>(`edits ${planId} ${draft ?? 0}`);
  return useMemo(() => {
    const { steps = [], done = 0 } = stored ?? {};
    const entries = done ? applySteps(saved, steps.slice(0, done)) : saved;
    const move = (all: Step[], count: number): void => {
      store(all.length ? { steps: all, done: count } : null);
      onChange(entries, applySteps(saved, all.slice(0, count)));
    };
    return {
      entries,
      done,
      undone: steps.length - done,
      change(next) {
        const step = entryDifference(entries, next);
        if (step.added.length || step.removed.length) move([...steps.slice(0, done), step], done + 1);
      },
      undo: () => move(steps, Math.max(0, done - 1)),
      redo: () => move(steps, Math.min(steps.length, done + 1)),
      discard: () => move([], 0),
      forget: () => store(null),
    };
  }, [stored, store, saved, onChange]);
}
