"use client";
import { openingOf } from "@/plans/review/anchors";
import { useThreads } from "../comments/use-threads";
import type { Decor } from "../grid/decor";
import { useRoom } from "./room";

/** Open threads, and the presenter's cell. That one is only marked: a follower's selection is their own. */
export function useMeetingDecor(draft: number | undefined): Decor[] {
  const { led } = useRoom();
  const threads = useThreads(draft).shown.flatMap((thread): Decor[] => {
    const { person, period, resolvedAt } = thread;
    if (!person || resolvedAt) return [];
    return [
      { flag: "commented", spots: [{ person, period: period ?? undefined }], says: `Comment: ${openingOf(thread)}` },
    ];
  });
  const cell = led?.view.cell;
  if (!cell) return threads;
  const spots = [cell, { person: cell.person }, { period: cell.period }];
  return [...threads, { flag: "presented", spots, says: `${led.name} is here` }];
}
