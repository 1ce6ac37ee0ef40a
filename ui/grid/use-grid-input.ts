"use client";
import { useRef, type ComponentProps, type KeyboardEvent, type MouseEvent } from "react";
import type { Cell, Grid } from "@/plans/grid";

/** A rectangle of cells. `focus` is the corner that the keyboard moves. */
export interface Selection {
  anchor: Cell;
  focus: Cell;
}

type Axes = Pick<Grid, "people" | "periods">;
export interface Place {
  row: number;
  column: number;
}

export const placeOf = (grid: Axes, cell: Cell): Place => ({
  row: grid.people.findIndex(({ id }) => id === cell.person),
  column: grid.periods.findIndex(({ id }) => id === cell.period),
});

export function selectedCells(grid: Axes, selection: Selection | undefined): Cell[] {
  if (!selection) return [];
  const [a, b] = [placeOf(grid, selection.anchor), placeOf(grid, selection.focus)];
  const between = <T>(items: T[], i: number, j: number): T[] =>
    i < 0 || j < 0 ? [] : items.slice(Math.min(i, j), Math.max(i, j) + 1);
  const periods = between(grid.periods, a.column, b.column);
  return between(grid.people, a.row, b.row).flatMap((person) =>
    periods.map((period) => ({ person: person.id, period: period.id })),
  );
}

export interface GridInput {
  selection?: Selection;
  onSelect?(selection: Selection): void;
  /** One cell was dragged onto another. */
  onDrop?(from: Cell, to: Cell): void;
  /** A key that is not about moving. True if it was used. */
  onKey?(event: KeyboardEvent): boolean;
}

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** The grid's focus, keys, clicks and drags, as handlers for its one outer element. */
export function useGridInput(grid: Axes, { selection, onSelect, onDrop, onKey }: GridInput): ComponentProps<"div"> {
  const dragged = useRef<Cell>(null);
  const clamp = (value: number, items: unknown[]): number => Math.max(0, Math.min(items.length - 1, value));
  const cellAt = (row: number, column: number): Cell => ({
    person: grid.people[clamp(row, grid.people)]?.id ?? "",
    period: grid.periods[clamp(column, grid.periods)]?.id ?? "",
  });
  const locate = (target: EventTarget): Partial<Place> => {
    const read = (name: "row" | "column"): number | undefined => {
      const value = (target as HTMLElement).closest<HTMLElement>(`[data-${name}]`)?.dataset[name];
      return value === undefined ? undefined : Number(value);
    };
    return { row: read("row"), column: read("column") };
  };
  const cellUnder = (target: EventTarget): Cell | null => {
    const { row, column } = locate(target);
    return row === undefined || column === undefined ? null : cellAt(row, column);
  };
  const focus = (root: HTMLElement, cell: Cell): void => {
    const { row, column } = placeOf(grid, cell);
    root.querySelector<HTMLElement>(`[data-row="${row}"] [data-column="${column}"]`)?.focus();
  };
  /** A place with no row is a whole column, and one with no column a whole row. */
  const select = (root: HTMLElement, { row, column }: Partial<Place>, extend: boolean): void => {
    const from = extend && selection ? placeOf(grid, selection.anchor) : { row, column };
    const anchor = cellAt(row === undefined ? Infinity : from.row!, column === undefined ? Infinity : from.column!);
    const corner = cellAt(row ?? 0, column ?? 0);
    onSelect?.({ anchor, focus: corner });
    focus(root, corner);
  };
  const markOver = ({ target }: { target: EventTarget }, over: boolean): void =>
    void (target as HTMLElement).closest("[data-cell]")?.toggleAttribute("data-over", over);

  return {
    onClick(event: MouseEvent<HTMLDivElement>) {
      const place = locate(event.target);
      if (place.row !== undefined || place.column !== undefined) select(event.currentTarget, place, event.shiftKey);
    },
    onKeyDown(event) {
      const { row, column } = locate(event.target);
      if (row === undefined || column === undefined) return;
      const move = MOVES[event.key];
      if (move) select(event.currentTarget, { row: row + move[0], column: column + move[1] }, event.shiftKey);
      else if (event.key === " ")
        select(event.currentTarget, event.shiftKey ? { row } : event.ctrlKey ? { column } : { row, column }, false);
      else if (event.key === "Enter" && !selection) select(event.currentTarget, { row, column }, false);
      else if (!onKey?.(event)) return;
      event.preventDefault();
    },
    onDragStart(event) {
      dragged.current = cellUnder(event.target);
      event.dataTransfer.effectAllowed = "move";
      event.dataTransfer.setData("text/plain", "");
    },
    onDragOver(event) {
      if (!dragged.current || !cellUnder(event.target)) return;
      event.preventDefault();
      markOver(event, true);
    },
    onDragLeave: (event) => markOver(event, false),
    onDragEnd: () => (dragged.current = null),
    onDrop(event) {
      const [from, to] = [dragged.current, cellUnder(event.target)];
      markOver(event, false);
      if (!from || !to) return;
      event.preventDefault();
      onDrop?.(from, to);
      select(event.currentTarget, locate(event.target), false);
    },
  };
}
