import type { RosterNetwork } from "./network";
import { costAt } from "./split";

/** Shared by everyone, since one person is priced at a time. */
let scratch = new Float64Array(0);

/** For each state and level of the two counters, the cheapest way to the end. Dynamic programming, backward. */
export class CostToGo {
  /** The steps of one `fill`. */
  readonly work: number = 0;
  private readonly size: number;
  /** By period: the number of the first state before it. */
  private readonly offsets: number[] = [0];
  /** By state: the levels of the first counter at which it can lie on a whole path. */
  private readonly lows: Int32Array;
  private readonly highs: Int32Array;

  constructor(private readonly network: RosterNetwork) {
    const { stages, counters } = network;
    const [counter, other] = counters;
    this.size = counter.levels * other.levels;
    for (const { arcs } of stages) this.offsets.push(this.offsets.at(-1)! + arcs.length);
    const end = this.offsets.at(-1)!;
    const each = (period: number, visit: (from: number, to: number, steps: number) => void): void => {
      const [here, there] = [this.offsets[period]!, this.offsets[period + 1]!];
      for (const arcs of stages[period]!.arcs)
        for (const arc of arcs) visit(here + arc.from, there + arc.to, arc.steps);
    };
    const band = (): [Int32Array, Int32Array] => [
      new Int32Array(end + 1).fill(1e9),
      new Int32Array(end + 1).fill(-1e9),
    ];

    const [lows, highs] = band();
    lows[0] = highs[0] = 0;
    stages.forEach((_, period) =>
      each(period, (from, to, steps) => {
        lows[to] = Math.min(lows[to]!, lows[from]! + steps);
        highs[to] = Math.max(highs[to]!, highs[from]! + steps);
      }),
    );
    const [needs, allows] = band();
    needs[end] = Math.max(
      0,
      Array.from({ length: counter.levels }, (_, level) => this.ending(level, 0, true)).findIndex(Number.isFinite),
    );
    allows[end] = counter.levels - 1;
    for (let period = stages.length - 1; period >= 0; period--) {
      each(period, (from, to, steps) => {
        needs[from] = Math.min(needs[from]!, needs[to]! - steps);
        allows[from] = Math.max(allows[from]!, allows[to]! - steps);
      });
    }
    this.lows = lows.map((low, state) => Math.max(low, needs[state]!));
    this.highs = highs.map((high, state) => Math.min(high, allows[state]!));
    let work = 0;
    stages.forEach((_, period) =>
      each(period, (from) => (work += other.levels * (4 + Math.max(0, this.highs[from]! - this.lows[from]!)))),
    );
    this.work = work;
  }

  /** `prices` has, by period, the least price in each bundle. */
  fill(prices: readonly Float64Array[]): void {
    const { stages, counters } = this.network;
    const { size, offsets, lows, highs } = this;
    const [{ levels }, { levels: otherLevels }] = counters;
    const end = offsets.at(-1)!;
    if (scratch.length < (end + 1) * size) scratch = new Float64Array(2 * (end + 1) * size);
    const table = scratch.fill(Infinity, 0, end * size);
    for (let at = 0; at < size; at++) table[end * size + at] = this.ending(at % levels, Math.floor(at / levels));

    for (let period = stages.length - 1; period >= 0; period--) {
      const bundlePrices = prices[period]!;
      for (const arcs of stages[period]!.arcs) {
        for (const arc of arcs) {
          const from = offsets[period]! + arc.from;
          const to = offsets[period + 1]! + arc.to;
          const price = bundlePrices[arc.bundle]!;
          const low = Math.max(lows[from]!, lows[to]! - arc.steps);
          const high = Math.min(highs[from]!, highs[to]! - arc.steps);
          const leap = (to - from) * size + arc.otherSteps * levels + arc.steps;
          for (let other = otherLevels - 1 - arc.otherSteps; other >= 0; other--) {
            const base = from * size + other * levels;
            for (let at = base + low, stop = base + high; at <= stop; at++) {
              const cost = price + table[at + leap]!;
              if (cost < table[at]!) table[at] = cost;
            }
          }
        }
      }
    }
  }

  /** From a state before `period`, as of the last `fill`. */
  from(period: number, state: number, level: number, otherLevel: number): number {
    const [{ levels }, other] = this.network.counters;
    if (level >= levels || otherLevel >= other.levels) return Infinity;
    return scratch[(this.offsets[period]! + state) * this.size + otherLevel * levels + level]!;
  }

  private ending(level: number, otherLevel: number, firstOnly = false): number {
    const costs = this.network.counters.map(({ row, step }, index) =>
      row ? costAt(row, row.sum.constant + step * (index ? otherLevel : level)) : 0,
    );
    return costs[0]! + (firstOnly ? 0 : costs[1]!);
  }
}
