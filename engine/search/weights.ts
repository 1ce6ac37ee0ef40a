import type { Random } from "../random";
import { unitOf } from "../steps";
import { IndexSet } from "./index-set";
import { COST, FAIR, HARD, WEIGHT, type State } from "./state";
import type { Window } from "./windows";

/** How the search weighs what is broken. Rows that stay broken grow heavier, which lifts it out of dead ends. */
export class Weights {
  /** By kind: the most that the cost and the unfairness may be. */
  readonly limits = Float64Array.of(0, Infinity, Infinity);
  /** By kind: the weight of each unit beyond that limit. */
  private readonly pulls = Float64Array.of(1, 1, 1);
  private readonly restingPulls = Float64Array.of(1, 1, 1);
  private readonly resting: Float64Array;
  private readonly raised: IndexSet;
  private readonly windowOf = new Map<number, Window>();

  constructor(
    private readonly state: State,
    private readonly windows: readonly Window[],
    private readonly random: Random,
  ) {
    this.resting = new Float64Array(state.sums.length);
    this.raised = new IndexSet(state.sums.length);
    state.sums.forEach((sum, row) => {
      if (sum && state.kinds[row] === HARD) state.table[4 * row + WEIGHT] = this.resting[row] = 1 / unitOf(sum);
    });
    for (const window of windows) for (const row of window.rows) this.windowOf.set(row, window);
  }

  /** `unit` is the amount beyond the limit that weighs as much as one broken row. */
  setLimit(kind: typeof COST | typeof FAIR, limit: number, unit: number): void {
    this.limits[kind] = limit;
    this.pulls[kind] = this.restingPulls[kind] = 1 / unit;
  }

  beyond(kind: number): boolean {
    return this.state.totals[kind]! > this.limits[kind]!;
  }

  /** What the open trial would add to the weighted penalty. */
  judge(): number {
    const { change, totals } = this.state;
    let delta = change[HARD]!;
    for (let kind = 1; kind < 3; kind++) {
      if (change[kind] === 0) continue;
      const over = totals[kind]! - this.limits[kind]!;
      delta += this.pulls[kind]! * (Math.max(0, over + change[kind]!) - Math.max(0, over));
    }
    return delta;
  }

  /** What mending one unit of this row would gain. */
  worth(row: number): number {
    const { state } = this;
    if (state.kinds[row] !== HARD) return Infinity;
    return state.table[4 * row + WEIGHT]! * Math.min(Math.abs(state.excess(row)), 1 / this.resting[row]!);
  }

  raise(row: number, by = 1): void {
    const { state } = this;
    const kind = state.kinds[row]!;
    if (kind !== HARD) return void (this.pulls[kind]! += 0.2 * by * this.restingPulls[kind]!);
    const excess = state.excess(row);
    const resting = this.resting[row]!;
    state.table[4 * row + WEIGHT]! += by * Math.min(8 * resting, Math.max(resting, 1 / Math.abs(excess)));
    this.raised.set(row, true);
    if (this.windowOf.get(row)?.press(excess, this.random)) for (const window of this.windows) window.pressure = 0;
  }

  /** Keeps only this part of what each weight has gained. */
  fade(kept: number): void {
    const { table } = this.state;
    for (let i = this.raised.size - 1; i >= 0; i--) {
      const row = this.raised.items[i]!;
      const resting = this.resting[row]!;
      const gained = (table[4 * row + WEIGHT]! - resting) * kept;
      table[4 * row + WEIGHT] = gained < 0.05 * resting ? resting : resting + gained;
      if (gained < 0.05 * resting) this.raised.set(row, false);
    }
    for (const kind of [COST, FAIR]) {
      this.pulls[kind] = this.restingPulls[kind]! + (this.pulls[kind]! - this.restingPulls[kind]!) * kept;
    }
  }
}
