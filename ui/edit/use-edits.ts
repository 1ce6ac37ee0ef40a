"use client";
import { useMemo } from "react";
import { entryDifference } from "@/plans/drafts";
import type { Cell, Entry } from "@/plans/grid";
import { applySteps, type Step } from "@/plans/review/edit";
import { useStored } from "../kit";

export interface Edits {
  /** The draft's entries with the edits made. */
  entries: Entry[];
  /** How many gestures are in force, and how many have been undone. */
  done: number;
  undone: number;
  /** The cells that those in force have changed, even if one has changed them back. */
  touched: Cell[];
  /** One gesture, and one undo. */
  change(next: readonly Entry[]): void;
  undo(): void;
  redo(): void;
  discard(): void;
  /** Once they are saved. */
  forget(): void;
}

type Stored = { steps: Step[]; done: number };
const keyOf = (planId: string, draft = 0): string => `edits ${planId} ${draft}`;

/** How many unsaved edits this tab has on a draft, open or not. */
export const useEditCount = (planId: string, draft: number): number =>
  useStored<Stored>(keyOf(planId, draft))[0]?.done ?? 0;

/** This tab's unsaved edits to one draft. They outlive a reload. `onChange` hears of each change on screen. */
export function useEdits(
  planId: string,
  draft: number | undefined,
  saved: Entry[],
  onChange: (before: readonly Entry[], after: readonly Entry[]) => void,
): Edits {
  const [stored, store] = useStored<Stored>(keyOf(planId, draft));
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
      touched: steps.slice(0, done).flatMap(({ added, removed }) => [...added, ...removed]),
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
