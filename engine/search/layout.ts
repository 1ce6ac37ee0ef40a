import type { Model } from "../model/types";
import { FREE, type Fixed } from "../presolve";

export const NONE = -1;

/** Finds free picks by their place in the grid, so that moves can trade like for like. */
export class Layout {
  readonly people: number;
  readonly periods: number;
  readonly choices: number;
  readonly person: Int32Array;
  readonly period: Int32Array;
  readonly choice: Int32Array;
  /** The picks that start in cell `c` are `inCells` from `cellStarts[c]` up to `cellStarts[c + 1]`. */
  readonly cellStarts: Int32Array;
  readonly inCells: Int32Array;
  private readonly byPlace: Int32Array;

  constructor(
    model: Model,
    fixed: Fixed,
    private readonly values: Uint8Array,
  ) {
    const { picks, people, periods } = model;
    this.people = people;
    this.periods = periods;
    this.person = new Int32Array(picks.length);
    this.period = new Int32Array(picks.length);
    this.choice = new Int32Array(picks.length);
    const starts = (this.cellStarts = new Int32Array(people * periods + 1));
    const numbers = new Map<number, number>();
    picks.forEach(({ person, period, choice }, pick) => {
      if (!numbers.has(choice)) numbers.set(choice, numbers.size);
      this.person[pick] = person;
      this.period[pick] = period;
      this.choice[pick] = numbers.get(choice)!;
      if (fixed[pick] === FREE) starts[person * periods + period]!++;
    });
    for (let cell = 1; cell < starts.length; cell++) starts[cell]! += starts[cell - 1]!;
    this.choices = numbers.size;
    this.inCells = new Int32Array(starts[people * periods]!);
    this.byPlace = new Int32Array(people * periods * this.choices).fill(NONE);
    for (let pick = picks.length - 1; pick >= 0; pick--) {
      if (fixed[pick] !== FREE) continue;
      const cell = this.person[pick]! * periods + this.period[pick]!;
      this.inCells[--starts[cell]!] = pick;
      this.byPlace[cell * this.choices + this.choice[pick]!] = pick;
    }
  }

  at(person: number, period: number, choice: number): number {
    return this.byPlace[(person * this.periods + period) * this.choices + choice]!;
  }

  /** The same work as `pick`, for another person. */
  twin(pick: number, person: number): number {
    return this.at(person, this.period[pick]!, this.choice[pick]!);
  }

  /** A free pick that is made in this cell, other than `except`. */
  held(person: number, period: number, except = NONE): number {
    const cell = person * this.periods + period;
    for (let i = this.cellStarts[cell]!, end = this.cellStarts[cell + 1]!; i < end; i++) {
      const pick = this.inCells[i]!;
      if (this.values[pick] && pick !== except) return pick;
    }
    return NONE;
  }

  /** Another person's pick of the same work that is made, looking from person `from` onward. */
  rival(pick: number, from: number): number {
    for (let i = 0; i < this.people; i++) {
      const other = this.twin(pick, (from + i) % this.people);
      if (other !== NONE && other !== pick && this.values[other]) return other;
    }
    return NONE;
  }
}
