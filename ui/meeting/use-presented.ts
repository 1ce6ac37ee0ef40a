"use client";
import { useMemo } from "react";
import type { Entry } from "@/plans/grid";
import type { Judged } from "@/plans/review/compare";
import { applySteps } from "@/plans/review/edit";
import { useRoom } from "./room";

/** The draft on screen with the unsaved edits of the presenter whom this tab follows, if they have any. */
export function usePresented(saved: Judged | undefined): { by: string; entries: Entry[] } | undefined {
  const { led } = useRoom();
  const [by, edits] = [led?.name, led?.view.draft === saved?.number ? led?.view.edits : undefined];
  return useMemo(
    () => (by && edits ? { by, entries: applySteps(saved?.entries ?? [], [edits]) } : undefined),
    [by, edits, saved],
  );
}
