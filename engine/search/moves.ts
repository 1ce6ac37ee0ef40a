import type { Random } from "../random";
import { NONE, type Layout } from "./layout";
import type { State } from "./state";
import type { Weights } from "./weights";

/** The most people who are offered a pick that someone gives up. */
const PARTNERS = 16;
/** How often one who is free then is also asked to give something back. */
const TRADING = 0.7;

/** The best move seen so far: the picks to flip, and what they would add to the penalty. */
export class Move {
  delta = Infinity;
  length = 0;
  ties = 0;
  readonly picks: Int32Array;

  constructor(capacity: number) {
    this.picks = new Int32Array(capacity);
  }

  clear(): void {
    this.delta = Infinity;
    this.length = 0;
  }
}

/** Tries the ways of making or unmaking one pick, with the hand-overs and swaps that keep cover and loads as they are. */
export class Moves {
  /** Counts the moves made. A pick may not flip again before its `restsUntil`. */
  clock = 1;
  readonly restsUntil: Int32Array;
  private best!: Move;
  private enough = 0;

  constructor(
    private readonly state: State,
    private readonly layout: Layout,
    private readonly weights: Weights,
    private readonly random: Random,
  ) {
    this.restsUntil = new Int32Array(layout.person.length);
  }

  /** Offers `best` each move that flips `pick` on top of the open trial. A delta of `enough` ends the look. */
  explore(pick: number, best: Move, enough: number): void {
    const { state } = this;
    const depth = state.depth;
    this.best = best;
    this.enough = enough;
    const making = state.values[pick] === 0;
    if (!this.flip(pick, making)) return;
    if (this.offer()) {
      if (making) this.make(pick);
      else this.unmake(pick);
    }
    state.popTo(depth);
  }

  private make(pick: number): void {
    const { state, layout, random } = this;
    const person = layout.person[pick]!;
    const own = layout.held(person, layout.period[pick]!, pick);
    const replaced = this.flip(own, false);
    if (replaced && !this.offer()) return;
    const depth = state.depth;

    const rival = layout.rival(pick, random.below(layout.people));
    const spare = replaced ? own : this.someHeld(person, layout.period[pick]!);
    if (this.flip(rival, false) && this.offer() && spare !== NONE) {
      const taker = layout.twin(spare, layout.person[rival]!);
      if (taker !== NONE && (replaced || this.flip(spare, false)) && this.flip(taker, true)) this.offer();
    }
    state.popTo(depth);
    if (!replaced && this.flip(spare, false)) this.offer();
  }

  private unmake(pick: number): void {
    const { state, layout, random } = this;
    const person = layout.person[pick]!;
    const period = layout.period[pick]!;
    const depth = state.depth;
    const first = random.below(layout.people);
    for (let i = 0, tried = 0; i < layout.people && tried < PARTNERS && this.best.delta > this.enough; i++) {
      const other = (first + i) % layout.people;
      const own = layout.held(other, period);
      if (other === person || !this.flip(layout.twin(pick, other), true)) continue;
      tried++;
      if (this.offer() && (own !== NONE || random.chance(TRADING))) {
        const given = own === NONE ? this.someHeld(other, period) : own;
        const taken = given === NONE ? NONE : layout.twin(given, person);
        if (taken !== NONE && this.flip(given, false) && this.flip(taken, true)) this.offer();
      }
      state.popTo(depth);
    }
    for (let i = 0; i < 4 && this.best.delta > this.enough; i++) {
      const instead = layout.at(person, i % 2 ? period : random.below(layout.periods), random.below(layout.choices));
      if (instead !== pick && this.flip(instead, true)) this.offer();
      state.popTo(depth);
    }
  }

  /** One of a person's picks in another period: as often as not, one beside `period`. */
  private someHeld(person: number, period: number): number {
    const { layout, random } = this;
    for (let i = random.below(2) * 2; i < 6; i++) {
      const other = i < 2 ? period + random.below(2) * 2 - 1 : random.below(layout.periods);
      const held = other === period || other < 0 || other >= layout.periods ? NONE : layout.held(person, other);
      if (held !== NONE) return held;
    }
    return NONE;
  }

  private flip(pick: number, making: boolean): boolean {
    if (pick === NONE || this.state.values[pick] === Number(making) || this.restsUntil[pick]! > this.clock)
      return false;
    this.state.push(pick);
    return true;
  }

  /** Returns whether to look further. */
  private offer(): boolean {
    const { best, state } = this;
    const delta = this.weights.judge();
    if (delta < best.delta - 1e-9) best.ties = 1;
    else if (delta > best.delta + 1e-9 || this.random.below(++best.ties) > 0) return best.delta > this.enough;
    best.delta = delta;
    best.length = state.depth;
    for (let i = 0; i < state.depth; i++) best.picks[i] = state.stack[i]!;
    return delta > this.enough;
  }
}
