import type { Model } from "../model/types";
import { nothingFixed, type Fixed } from "../presolve";
import type { Random } from "../random";

/** Parts of a schedule for the MIP to solve afresh. Each shape grows while the MIP finishes it, and shrinks if not. */
export class Neighbourhoods {
  /** For some people, some periods, and some people in some periods: the part of all picks set free. */
  private readonly sizes: number[];
  private shape = 0;

  constructor(
    private readonly model: Model,
    private readonly random: Random,
  ) {
    this.sizes = [0, 1, 2].map(() => Math.min(0.3, 600 / model.picks.length));
  }

  /** Fixes every pick outside the next part as it is in `chosen`. */
  next(chosen: Uint8Array): Fixed {
    const { model, random } = this;
    this.shape = (this.shape + 1) % this.sizes.length;
    const size = this.sizes[this.shape]!;
    const ofPeriods = [1, size, Math.sqrt(size)][this.shape]!;
    const length = Math.min(model.periods, Math.max(3, Math.round(ofPeriods * model.periods)));
    const count = Math.max(2, Math.round((size * model.people * model.periods) / length));
    const from = Math.min(model.periods - length, Math.max(0, random.between(-1, model.periods - length + 1)));
    const people = new Set(random.shuffled(Array(model.people).keys()).slice(0, count));
    const fixed = nothingFixed(model);
    model.picks.forEach(({ person, period, span }, pick) => {
      if (!people.has(person) || period + span <= from || period >= from + length) fixed[pick] = chosen[pick]!;
    });
    return fixed;
  }

  report(finished: boolean): void {
    this.sizes[this.shape] = Math.min(0.8, this.sizes[this.shape]! * (finished ? 1.12 : 0.85));
  }
}
