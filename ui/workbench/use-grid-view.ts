"use client";
import { useEffect, useMemo } from "react";
import type { Cell, Grid } from "@/plans/grid";
import { rowsOf, type GridView, type Rows } from "@/plans/review/grid-view";
import { selectedCells, type Selection } from "../grid/use-grid-input";
import { useStored } from "../kit";
import { useRoom } from "../meeting/room";

export interface Arrangement {
  view: GridView;
  change(view: GridView): void;
  rows: Rows;
  /** A rectangle holds the rows that are shown between its corners, and no hidden one. */
  cellsIn(selection: Selection | undefined): Cell[];
}

const USUAL: GridView = {};

/** This tab's view of the grid. A follower takes the presenter's, and changing it ends following. */
export function useGridView(planId: string, grid: Grid): Arrangement {
  const [stored, store] = useStored<GridView>(`grid view ${planId}`);
  const { led, following, follow } = useRoom();
  const presented = led?.view.layout && JSON.stringify(led.view.grid ?? USUAL);
  useEffect(() => {
    if (presented) store(JSON.parse(presented) as GridView);
  }, [presented, store]);
  const view = stored ?? USUAL;
  const rows = useMemo(() => rowsOf(grid.people, view), [grid, view]);
  return {
    view,
    rows,
    change(next) {
      if (following) follow(false);
      store(next);
    },
    cellsIn(selection) {
      // A planner's own layout shows everyone, and selects one cell at a time.
      const one =
        selection?.anchor.person === selection?.focus.person && selection?.anchor.period === selection?.focus.period;
      return selectedCells(one ? grid : { people: rows.people, periods: grid.periods }, selection);
    },
  };
}
