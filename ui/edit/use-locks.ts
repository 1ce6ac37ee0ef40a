"use client";
import { useMemo } from "react";
import { cellKey, type Cell } from "@/plans/grid";
import { useStored } from "../kit";

export interface CellLocks {
  cells: Cell[];
  hasAll(cells: readonly Cell[]): boolean;
  /** Locks them all, unless they all are already. */
  toggle(cells: readonly Cell[]): void;
  clear(): void;
}

/** The cells that this tab's solves must leave as they are. */
export function useLocks(planId: string): CellLocks {
  const [stored, store] = useStored<Cell[]>(`locks ${planId}`);
  return useMemo(() => {
    const cells = stored ?? [];
    const locked = new Set(cells.map(cellKey));
    const hasAll = (some: readonly Cell[]): boolean => some.length > 0 && some.every((cell) => locked.has(cellKey(cell)));
    return {
      cells,
      hasAll,
      toggle(some) {
        const chosen = new Set(some.map(cellKey));
        store([...cells.filter((cell) => !chosen.has(cellKey(cell))), ...(hasAll(some) ? [] : some)]);
      },
      clear: () => store(null),
    };
  }, [stored, store]);
}
