"use client";
import { useState, type KeyboardEvent } from "react";
import { cellKey, type Cell, type Entry } from "@/plans/grid";
import type { Slot } from "@/plans/review/candidates";
import { assign, clearCells, entriesAt, place, swapCells } from "@/plans/review/edit";
import type { Selection } from "../grid/use-grid-input";
import { useBench } from "../workbench/bench";

export interface CellActions {
  cells: Cell[];
  /** What the one selected cell can be given, each choice and amount once. */
  offers: { entry: Entry; offer: Entry[] }[];
  /** A cell that has been picked up, and waits for the one to trade with. */
  held?: Cell;
  /** The dialog that is open. */
  asking?: { slot: Slot } | { wanted: Entry[] } | "rule" | "keys";
  ask(asking: CellActions["asking"]): void;
  give(offer: Entry[], beside?: boolean): void;
  swap(from: Cell, to: Cell): void;
  pickUp(): void;
  clear(): void;
  comment(): void;
  onSelect(selection: Selection): void;
  onKey(event: KeyboardEvent): boolean;
}

const focusSoon = (id: string): void => void requestAnimationFrame(() => document.getElementById(id)?.focus());

/** All that can be done to the selected cells, for the pointer and the keyboard alike. */
export function useCellActions(): CellActions {
  const { plan, entries, edits, locks, selection, select, showPanel, arrangement } = useBench();
  const { grid } = plan;
  const [held, setHeld] = useState<Cell & { byKey?: boolean }>();
  const [asking, ask] = useState<CellActions["asking"]>();
  const cells = arrangement.cellsIn(selection);
  const cell = cells.length === 1 ? cells[0] : undefined;

  // Of the stints that cover a cell, the one that starts in it comes first.
  const covering = cell
    ? grid.offers(cell).toSorted((a, b) => Number(b[0]?.period === cell.period) - Number(a[0]?.period === cell.period))
    : [];
  const all = covering.flatMap((offer) => entriesAt(offer, cell!).map((entry) => ({ entry, offer })));
  const offers = grid.choices.flatMap(({ id }) =>
    all.filter(
      ({ entry }, index) =>
        entry.choice === id &&
        index === all.findIndex((other) => other.entry.choice === id && other.entry.amount === entry.amount),
    ),
  );

  const give = (offer: Entry[], beside = false): void =>
    cell && edits.change(beside ? place(entries, offer, true) : assign(grid, entries, cell, offer));
  const swap = (from: Cell, to: Cell): void => {
    setHeld(undefined);
    if (cellKey(from) !== cellKey(to)) edits.change(swapCells(grid, entries, from, to));
  };
  const clear = (): void => edits.change(clearCells(entries, cells));
  const comment = (): void => {
    showPanel("comments");
    focusSoon("new-comment");
  };
  const keys: Record<string, () => void> = {
    delete: clear,
    backspace: clear,
    x: () => cell && (held ? swap(held, cell) : setHeld({ ...cell, byKey: true })),
    l: () => locks.toggle(cells, entries),
    c: comment,
    enter: () => focusSoon("cell-actions"),
    escape: () => (held ? setHeld(undefined) : select(undefined)),
    "?": () => ask("keys"),
  };
  return {
    ...{ cells, offers, held, asking, ask, give, swap, clear, comment },
    pickUp: () => setHeld(held ? undefined : cell),
    onSelect(next) {
      if (held && !held.byKey) swap(held, next.focus);
      select(next);
    },
    onKey(event) {
      if (event.ctrlKey || event.metaKey || event.altKey) return false;
      const offer = offers[Number(event.key) - 1]?.offer;
      const action = offer ? () => give(offer) : keys[event.key.toLowerCase()];
      action?.();
      return !!action;
    },
  };
}
