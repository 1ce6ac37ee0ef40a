import type { Random } from "../random";
import { NONE, type Layout } from "./layout";
import type { State } from "./state";

const LONGEST_BLOCK = 7;

/** Blind moves for annealing. Each is left on the state's trial stack, which stays empty if none could be made. */
export class RandomMoves {
  constructor(
    private readonly state: State,
    private readonly layout: Layout,
    private readonly random: Random,
  ) {}

  propose(): void {
    const { layout, random } = this;
    const person = random.below(layout.people);
    const period = random.below(layout.periods);
    const kind = random.next();
    let made: boolean;
    if (kind < 0.4) made = this.exchange(person, random.below(layout.people), period, this.length());
    else if (kind < 0.55) made = this.exchangeTwice(person, random.below(layout.people), period);
    else if (kind < 0.8) made = this.fill(person, period, random.chance(0.6) ? 1 : this.length());
    else made = this.shift(person, period, random.below(layout.periods), random.chance(0.6) ? 1 : this.length());
    if (!made) this.state.popTo(0);
  }

  private length(): number {
    return 1 + Math.floor(this.random.next() ** 2 * LONGEST_BLOCK);
  }

  /** Two people trade what they do in some periods in a row. */
  private exchange(one: number, other: number, from: number, length: number): boolean {
    const { layout } = this;
    for (let period = from; period < Math.min(from + length, layout.periods); period++) {
      const mine = layout.held(one, period);
      const theirs = layout.held(other, period);
      const given = mine === NONE ? NONE : layout.twin(mine, other);
      const taken = theirs === NONE ? NONE : layout.twin(theirs, one);
      if ((mine !== NONE && given === NONE) || (theirs !== NONE && taken === NONE)) return false;
      if (given === theirs && taken === mine) continue;
      this.replace(mine, taken);
      this.replace(theirs, given);
    }
    return true;
  }

  /** Two trades apart, so that both people's loads can stay as they are. */
  private exchangeTwice(one: number, other: number, from: number): boolean {
    const { random, layout } = this;
    const length = 1 + random.below(3);
    return this.exchange(one, other, from, length) && this.exchange(one, other, random.below(layout.periods), length);
  }

  /** One person does one thing, or nothing, in some periods in a row. */
  private fill(person: number, from: number, length: number): boolean {
    const { layout } = this;
    const model = this.random.chance(0.25) ? NONE : this.somePick(person, from);
    for (let period = from; period < Math.min(from + length, layout.periods); period++) {
      const held = layout.held(person, period);
      const wanted = model === NONE ? NONE : layout.at(person, period, layout.choice[model]!);
      // Now and then it goes beside what is there, for plans whose cells hold several.
      this.replace(wanted !== NONE && length === 1 && this.random.chance(0.03) ? NONE : held, wanted);
    }
    return true;
  }

  /** One person's work in some periods moves to periods that they had free. */
  private shift(person: number, from: number, to: number, length: number): boolean {
    const { layout } = this;
    if (layout.held(person, from) === NONE) [from, to] = [to, from];
    const model = this.somePick(person, to);
    if (model === NONE) return false;
    for (let i = 0; i < length && Math.max(from, to) + i < layout.periods; i++) {
      const held = layout.held(person, from + i);
      const wanted = layout.at(person, to + i, layout.choice[model]!);
      if (held === NONE || wanted === NONE || layout.held(person, to + i) !== NONE) break;
      this.replace(held, wanted);
    }
    return true;
  }

  /** A free pick of this cell: often the work of the period beside it, since runs of the same work break least. */
  private somePick(person: number, period: number): number {
    const { layout, random } = this;
    const beside = period + random.below(4) - 1;
    if (beside !== period && beside >= 0 && beside <= period + 1 && beside < layout.periods) {
      const held = layout.held(person, beside);
      if (held !== NONE) return layout.at(person, period, layout.choice[held]!);
    }
    const first = layout.cellStarts[person * layout.periods + period]!;
    const count = layout.cellStarts[person * layout.periods + period + 1]! - first;
    return count === 0 ? NONE : layout.inCells[first + random.below(count)]!;
  }

  private replace(old: number, fresh: number): void {
    if (old === fresh) return;
    if (old !== NONE) this.state.push(old);
    if (fresh !== NONE && this.state.values[fresh] === 0) this.state.push(fresh);
  }
}
