"use client";
import { useMemo } from "react";
import { differing, outside, within, type Held } from "@/plans/brief";
import type { Cell, Entry } from "@/plans/grid";
import { useStored } from "../kit";

export interface CellLocks extends Held {
  hasAll(cells: readonly Cell[]): boolean;
  /** Locks these cells with what `schedule` has in them. */
  lock(cells: readonly Cell[], schedule: readonly Entry[]): void;
  unlock(cells: readonly Cell[]): void;
  /** Locks them all, unless they all are already. */
  toggle(cells: readonly Cell[], schedule: readonly Entry[]): void;
  /** A locked cell that is edited by hand stays locked, with its new value. */
  follow(before: readonly Entry[], after: readonly Entry[]): void;
}

/** The cells that this tab's solves must keep, each with what it held when it was locked. */
export function useLocks(planId: string): CellLocks {
  const [stored, store] = useStored<Held>(`locked ${planId}`);
  return useMemo(() => {
    const { cells = [], entries = [] } = stored ?? {};
    const hasAll: CellLocks["hasAll"] = (some) => some.length > 0 && !outside(some, cells).length;
    const lock: CellLocks["lock"] = (some, schedule) =>
      store({
        cells: [...outside(cells, some), ...some],
        entries: [...outside(entries, some), ...within(schedule, some)],
      });
    const unlock: CellLocks["unlock"] = (some) =>
      store({ cells: outside(cells, some), entries: outside(entries, some) });
    return {
      cells,
      entries,
      hasAll,
      lock,
      unlock,
      toggle: (some, schedule) => (hasAll(some) ? unlock(some) : lock(some, schedule)),
      follow(before, after) {
        const edited = cells.length ? differing(cells, before, after) : [];
        if (edited.length) lock(edited, after);
      },
    };
  }, [stored, store]);
}
