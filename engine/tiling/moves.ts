import type { Random } from "../random";
import type { Board } from "./board";
import type { Move } from "./move";
import type { Tiles } from "./tiles";

/** How often a pick is written over what is there, though the person has its like elsewhere to exchange. */
const OVERWRITE = 0.15;
/** How often an exchange takes in the neighbouring picks too, as when two halves of a month must travel together. */
const WIDEN = 0.4;

/** Draws moves at random. Each leaves a person's periods tiled; all but `overwrite` also keep what they have in all. */
export class Moves {
  private readonly tiles: Tiles;
  private readonly at: Int32Array;
  private readonly widen: number;

  constructor(
    board: Board,
    private readonly random: Random,
  ) {
    this.tiles = board.tiles;
    this.at = board.at;
    this.widen = board.tiles.span.some((span) => span > 1) ? WIDEN : WIDEN / 8;
  }

  /** A move that makes `pick`. False if this draw found none. */
  making(pick: number, move: Move): boolean {
    const { tiles, at, random } = this;
    const base = tiles.person[pick]! * tiles.periods;
    let [donor, found] = [-1, 0];
    for (let cell = base; cell < base + tiles.periods; cell += tiles.span[at[cell]!]!) {
      if (tiles.kind[at[cell]!] === tiles.kind[pick] && (found++ === 0 || random.below(found) === 0)) donor = at[cell]!;
    }
    if (donor < 0 || random.chance(OVERWRITE)) return this.overwrite(pick, move);
    return this.carry(donor, tiles.cellOf(pick), move);
  }

  /** A move that drops `pick`. */
  dropping(pick: number, move: Move): boolean {
    const { tiles, random } = this;
    if (random.chance(OVERWRITE * 2)) {
      const other = random.oneOf(tiles.covering[tiles.cellOf(pick) + random.below(tiles.span[pick]!)]!);
      return other !== pick && tiles.alive[other] === 1 && this.overwrite(other, move);
    }
    const cell = tiles.person[pick]! * tiles.periods + random.below(tiles.periods);
    if (tiles.kind[this.at[cell]!] === tiles.kind[pick]) return false;
    return this.carry(pick, tiles.cellOf(this.at[cell]!), move);
  }

  /** Takes a pick that is made to another cell of the same person. */
  private carry(pick: number, cell: number, move: Move): boolean {
    if (this.tiles.like(pick, cell) < 0) return false;
    return this.exchange(pick, cell, move) || this.slide(pick, cell, move);
  }

  /** Exchanges two stretches of equal length, the shortest that cut no pick or sometimes the next longer. */
  private exchange(pick: number, cell: number, move: Move): boolean {
    const { tiles, random } = this;
    const base = tiles.person[pick]! * tiles.periods;
    let from = tiles.cellOf(pick);
    let to = from + tiles.span[pick]!;
    const by = cell - from;
    if (random.chance(this.widen)) {
      if (random.chance(0.5)) from--;
      else to++;
    }
    const first = Math.max(base, base - by);
    const end = Math.min(base, base - by) + tiles.periods;
    while (from >= first && !(this.isSeam(from) && this.isSeam(from + by))) from--;
    while (to <= end && !(this.isSeam(to) && this.isSeam(to + by))) to++;
    if (from < first || to > end || to - from > Math.abs(by)) return false;
    move.clear();
    return this.shift(from, to, by, move) && this.shift(from + by, to + by, -by, move);
  }

  /** Lifts the pick out and closes the gap with all that lies between its old place and its new. */
  private slide(pick: number, cell: number, move: Move): boolean {
    const [from, span] = [this.tiles.cellOf(pick), this.tiles.span[pick]!];
    if (cell === from || !this.isSeam(cell < from ? cell : cell + span)) return false;
    move.clear();
    const between =
      cell < from ? this.shift(cell, from, span, move) : this.shift(from + span, cell + span, -span, move);
    return between && this.shift(from, from + span, cell - from, move);
  }

  /** Makes the pick in place of those that it overlaps, and fills what is left of their cells at random. */
  private overwrite(pick: number, move: Move): boolean {
    const { tiles, at } = this;
    const base = tiles.person[pick]! * tiles.periods;
    const start = tiles.cellOf(pick);
    const stop = start + tiles.span[pick]!;
    move.clear();
    move.make(pick);
    let [from, to] = [start, stop];
    // A living pick lies on some way through the periods, so each side can be filled at the latest from its end.
    while (from >= base && !(this.isSeam(from) && this.fill(from, start, move))) from--;
    while (to <= base + tiles.periods && !(this.isSeam(to) && this.fill(stop, to, move))) to++;
    for (let cell = from; cell < to; cell += tiles.span[at[cell]!]!) move.drop(at[cell]!);
    return true;
  }

  private fill(from: number, to: number, move: Move): boolean {
    if (from === to) return true;
    const guess = this.random.oneOf(this.tiles.starting[from]!);
    const fits = this.tiles.span[guess] === to - from && this.tiles.alive[guess];
    const path = fits ? [guess] : this.tiles.cheapest(from, to, () => this.random.next());
    for (const pick of path ?? []) move.make(pick);
    return path !== null;
  }

  private shift(from: number, to: number, by: number, move: Move): boolean {
    const { tiles, at } = this;
    for (let cell = from; cell < to; cell += tiles.span[at[cell]!]!) {
      const moved = tiles.like(at[cell]!, cell + by);
      if (moved < 0) return false;
      move.drop(at[cell]!);
      move.make(moved);
    }
    return true;
  }

  /** Whether no pick runs across the start of this cell. */
  private isSeam(cell: number): boolean {
    return cell === 0 || cell === this.at.length || this.at[cell] !== this.at[cell - 1];
  }
}
