"use client";
import { useMemo } from "react";
import { entryDifference } from "@/plans/drafts";
import { useUnsent } from "../comments/use-unsent";
import { useWorking } from "../kit";
import { useBench } from "../workbench/bench";
import { useRoom } from "./room";

/** Tells the room what is on the workbench, and what following must wait for. */
export function useBenchInRoom(layout: string): void {
  const { draft, saved, edits, selection, streaming, arrangement } = useBench();
  const editing = edits.done > 0 && !streaming;
  const unsaved = useMemo(
    () => (editing ? entryDifference(saved?.entries ?? [], edits.entries) : undefined),
    [editing, saved, edits.entries],
  );
  useWorking(editing && "you have unsaved edits");
  useWorking(useUnsent().any && "you have an unsent comment");
  useRoom({
    draft: draft?.number,
    layout,
    grid: arrangement.view,
    cell: selection?.focus,
    solving: streaming,
    edits: unsaved,
  });
}
