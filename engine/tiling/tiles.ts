import type { Model } from "../model/types";

/**
 * The picks of a model, laid out as tiles on each person's periods. A cell is one person's period. Picks of one
 * choice and span are of one kind, so a kind and a cell name a pick.
 */
export class Tiles {
  readonly people: number;
  readonly periods: number;
  readonly count: number;
  readonly kinds: number;
  readonly person: Int32Array;
  readonly period: Int32Array;
  readonly span: Int32Array;
  readonly kind: Int32Array;
  /** False if two picks are of one kind in one cell, or one leaves the periods. */
  readonly regular: boolean = true;
  /** 0 for a pick that no valid schedule has. */
  readonly alive: Uint8Array;
  /** For each cell, the picks that start there and those that cover it, alive or not. */
  readonly starting: number[][];
  readonly covering: number[][];
  private readonly table: Int32Array;

  constructor({ people, periods, picks }: Model) {
    [this.people, this.periods, this.count] = [people, periods, picks.length];
    const kinds = new Map<number, number>();
    this.person = new Int32Array(picks.length);
    this.period = new Int32Array(picks.length);
    this.span = new Int32Array(picks.length);
    this.kind = new Int32Array(picks.length);
    picks.forEach(({ person, period, span, choice }, pick) => {
      const key = choice * (periods + 1) + span;
      if (!kinds.has(key)) kinds.set(key, kinds.size);
      this.person[pick] = person;
      this.period[pick] = period;
      this.span[pick] = span;
      this.kind[pick] = kinds.get(key)!;
    });
    this.kinds = kinds.size;
    this.alive = new Uint8Array(picks.length).fill(1);
    this.table = new Int32Array(people * periods * this.kinds).fill(-1);
    this.starting = Array.from({ length: people * periods }, () => []);
    this.covering = Array.from({ length: people * periods }, () => []);
    for (let pick = 0; pick < this.count; pick++) {
      const cell = this.cellOf(pick);
      const [span, place] = [this.span[pick]!, cell * this.kinds + this.kind[pick]!];
      if (this.table[place]! >= 0 || span < 1 || this.period[pick]! + span > periods) {
        this.regular = false;
        return;
      }
      this.table[place] = pick;
      this.starting[cell]!.push(pick);
      for (let i = 0; i < span; i++) this.covering[cell + i]!.push(pick);
    }
  }

  /** The cell in which a pick starts. */
  cellOf(pick: number): number {
    return this.person[pick]! * this.periods + this.period[pick]!;
  }

  /** The same for the like picks of any two people. */
  slotOf(pick: number): number {
    return this.period[pick]! * this.kinds + this.kind[pick]!;
  }

  /** The living pick of this pick's kind that starts in a cell, or -1. */
  like(pick: number, cell: number): number {
    const found = this.table[cell * this.kinds + this.kind[pick]!]!;
    return found >= 0 && this.alive[found] ? found : -1;
  }

  /** A cell that all these picks cover, so that at most one of them is made; or -1. */
  sharedCell(picks: readonly number[]): number {
    if (!picks.length) return -1;
    let [from, to] = [0, Infinity];
    for (const pick of picks) {
      const cell = this.cellOf(pick);
      from = Math.max(from, cell);
      to = Math.min(to, cell + this.span[pick]!);
      if (from >= to) return -1;
    }
    return from;
  }

  /** The cheapest way to fill one person's cells from `from` up to `to` with living picks, or null. */
  cheapest(from: number, to: number, price: (pick: number) => number): number[] | null {
    const least = new Array<number>(to - from + 1).fill(Infinity).fill(0, 0, 1);
    const last = new Array<number>(to - from + 1).fill(-1);
    for (let at = 0; at < to - from; at++) {
      if (least[at] === Infinity) continue;
      for (const pick of this.starting[from + at]!) {
        const end = at + this.span[pick]!;
        if (end > to - from || !this.alive[pick]) continue;
        const total = least[at]! + price(pick);
        if (total < least[end]!) [least[end], last[end]] = [total, pick];
      }
    }
    if (least[to - from] === Infinity) return null;
    const path: number[] = [];
    for (let at = to - from; at > 0; at -= this.span[last[at]!]!) path.push(last[at]!);
    return path;
  }
}
