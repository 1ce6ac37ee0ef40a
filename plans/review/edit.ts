import { cellKey, entryKey, type Cell, type Entry, type Grid } from "../grid";

/** Hand edits. Each gives new entries and judges nothing: the checker does that. */

export const entriesAt = (entries: readonly Entry[], cell: Cell): Entry[] =>
  entries.filter((entry) => entry.person === cell.person && entry.period === cell.period);

export function clearCells(entries: readonly Entry[], cells: readonly Cell[]): Entry[] {
  const cleared = new Set(cells.map(cellKey));
  return entries.filter((entry) => !cleared.has(cellKey(entry)));
}

/** Puts an offer in place of what its cells hold or, with `beside`, next to it. */
export function place(entries: readonly Entry[], offer: readonly Entry[], beside = false): Entry[] {
  const placed = new Set(offer.map(entryKey));
  return [...(beside ? entries.filter((entry) => !placed.has(entryKey(entry))) : clearCells(entries, offer)), ...offer];
}

/** The smallest offer that the cell already holds, such as its whole stint, or else the cell alone. */
export function stretchAt(grid: Grid, entries: readonly Entry[], cell: Cell): Cell[] {
  const held = new Set(entries.filter((entry) => entry.person === cell.person).map(entryKey));
  const offers = grid.offers(cell).filter((offer) => offer.every((entry) => held.has(entryKey(entry))));
  return offers.toSorted((a, b) => a.length - b.length)[0] ?? [cell];
}

/** Trades what two cells hold. A stint moves whole. */
export function swapCells(grid: Grid, entries: readonly Entry[], a: Cell, b: Cell): Entry[] {
  const indexOf = (cell: Cell): number => grid.periods.findIndex(({ id }) => id === cell.period);
  const stretches = [a, b].map((cell) => stretchAt(grid, entries, cell).map((part) => indexOf(part) - indexOf(cell)));
  const moves = new Map<string, Cell>();
  for (const offset of new Set(stretches.flat())) {
    const [from, to] = [a, b].map((cell) => ({
      person: cell.person,
      period: grid.periods[indexOf(cell) + offset]?.id ?? "",
    })) as [Cell, Cell];
    if (!from.period || !to.period || moves.has(cellKey(from)) || moves.has(cellKey(to))) continue;
    moves.set(cellKey(from), to).set(cellKey(to), from);
  }
  return entries.map((entry) => {
    const target = moves.get(cellKey(entry));
    return target ? moveTo(grid, entry, target) : entry;
  });
}

/** The same choice in another cell, in an amount that suits that cell's person. */
export function moveTo(grid: Grid, entry: Entry, cell: Cell): Entry {
  const moved = { ...entry, person: cell.person, period: cell.period };
  if (entry.amount === undefined) return moved;
  const offered = entriesAt(grid.offers(cell).flat(), cell).filter(({ choice }) => choice === entry.choice);
  return offered.find(({ amount }) => amount === entry.amount) ?? offered[0] ?? moved;
}

/** As `place`, but where one other person fills the choice's only place, the two trade cells. */
export function assign(grid: Grid, entries: readonly Entry[], cell: Cell, offer: readonly Entry[]): Entry[] {
  const choice = entriesAt(offer, cell)[0]?.choice;
  const holders = entries.filter((entry) => entry.period === cell.period && entry.choice === choice);
  const holder = holders.length === 1 && holders[0]!.person !== cell.person ? holders[0] : undefined;
  const full =
    holder &&
    grid.coverage(entries).some((slot) => slot.period === cell.period && slot.choice === choice && slot.max === 1);
  return full ? swapCells(grid, entries, cell, holder) : place(entries, offer);
}

export interface Step {
  added: Entry[];
  removed: Entry[];
}

export function applySteps(entries: readonly Entry[], steps: readonly Step[]): Entry[] {
  const current = new Map(entries.map((entry) => [entryKey(entry), entry]));
  for (const { added, removed } of steps) {
    for (const entry of removed) current.delete(entryKey(entry));
    for (const entry of added) current.set(entryKey(entry), entry);
  }
  return [...current.values()];
}
