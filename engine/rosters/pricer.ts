import { TOLERANCE } from "../model/types";
import { unitOf } from "../steps";
import { CostToGo } from "./cost-to-go";
import type { Effect, RosterNetwork } from "./network";
import { costAt } from "./split";

/** One person's schedule: the variables that are 1, and what their own preferences cost. */
export interface Roster {
  vars: number[];
  cost: number;
}

const BEAM_WIDTH = 12;

/** A roster so far. */
interface Path {
  state: number;
  level: number;
  otherLevel: number;
  price: number;
  /** Its price with the cheapest way to the end. */
  promise: number;
  effect?: Effect;
  before?: Path;
  /** The levels of the long rows. */
  levels: number[];
}

/** Finds one person's cheapest roster at given prices: exactly, unless a long row that is not counted binds. */
export class Pricer {
  private readonly toGo: CostToGo;
  /** The long rows that are not counted. */
  private readonly checked: number[];
  /** By long row: a price on its level, which steers paths away from breaking it. */
  private readonly tolls: Float64Array;
  private readonly effectPrices: Float64Array[];
  private readonly bundlePrices: Float64Array[];
  /** The checked rows that only ever rise, so that a path is dead once it is above them. */
  private readonly ceilings: number[];

  constructor(
    private readonly network: RosterNetwork,
    /** About what one pick costs under the lightest preference. */
    private readonly scale: number,
  ) {
    const { stages, long, counters } = network;
    this.toGo = new CostToGo(network);
    this.checked = [...long.keys()].filter((row) => counters.every((counter) => counter.row !== long[row]));
    this.ceilings = this.checked.filter((row) => !long[row]!.weight && long[row]!.sum.coefs.every((coef) => coef > 0));
    this.tolls = new Float64Array(long.length);
    this.effectPrices = stages.map(({ effects }) => new Float64Array(effects.length));
    this.bundlePrices = stages.map(({ bundles }) => new Float64Array(bundles.length));
  }

  get work(): number {
    return this.toGo.work;
  }

  cheapest(priceOf: (variable: number) => number): Roster | null {
    this.price(priceOf);
    this.toGo.fill(this.bundlePrices);

    const [free] = this.search(1, []);
    if (!free) return null;
    const fits = this.truePrice(free) <= free.price + TOLERANCE;
    const paths = fits ? [free] : [free, ...this.search(BEAM_WIDTH, this.ceilings)];
    const best = paths.reduce((a, b) => (this.truePrice(b) < this.truePrice(a) ? b : a));
    const roster = this.truePrice(best) < Infinity ? this.rosterOf(best) : null;
    this.adjustTolls(free);
    return roster;
  }

  private price(priceOf: (variable: number) => number): void {
    const { tolls } = this;
    const tolled = this.checked.filter((row) => tolls[row] !== 0);
    this.network.stages.forEach(({ effects, bundles }, period) => {
      const prices = this.effectPrices[period]!;
      const bundlePrices = this.bundlePrices[period]!;
      for (let effect = 0; effect < effects.length; effect++) {
        const { vars, cost, adds } = effects[effect]!;
        let price = cost;
        for (let i = 0; i < vars.length; i++) price += priceOf(vars[i]!);
        for (let i = 0; i < tolled.length; i++) price += tolls[tolled[i]!]! * adds[tolled[i]!]!;
        prices[effect] = price;
      }
      for (let bundle = 0; bundle < bundles.length; bundle++) {
        const members = bundles[bundle]!;
        let least = Infinity;
        for (let i = 0; i < members.length; i++) least = Math.min(least, prices[members[i]!]!);
        bundlePrices[bundle] = least;
      }
    });
  }

  /** Beam search, led by the cost to go. */
  private search(width: number, ceilings: readonly number[]): Path[] {
    const { stages, long } = this.network;
    const levels = long.map(({ sum }) => sum.constant);
    let paths: Path[] = [{ state: 0, level: 0, otherLevel: 0, price: 0, promise: 0, levels }];
    stages.forEach(({ effects, bundles, arcs }, period) => {
      const prices = this.effectPrices[period]!;
      const next: Path[] = [];
      for (const before of paths) {
        for (const arc of arcs[before.state]!) {
          const level = before.level + arc.steps;
          const otherLevel = before.otherLevel + arc.otherSteps;
          const rest = this.toGo.from(period + 1, arc.to, level, otherLevel);
          for (const index of bundles[arc.bundle]!) {
            const price = before.price + prices[index]!;
            const promise = price + rest;
            if (promise >= (next[width - 1]?.promise ?? Infinity)) continue;
            const effect = effects[index]!;
            if (ceilings.some((row) => before.levels[row]! + effect.adds[row]! > long[row]!.max + TOLERANCE)) continue;
            let place = Math.min(next.length, width - 1);
            for (; place > 0 && next[place - 1]!.promise > promise; place--) next[place] = next[place - 1]!;
            next[place] = { state: arc.to, level, otherLevel, price, promise, effect, before, levels };
          }
        }
      }
      for (const path of next) path.levels = path.before!.levels.map((level, row) => level + path.effect!.adds[row]!);
      paths = next;
    });
    for (const path of paths) path.price = path.promise;
    return paths;
  }

  /** Without the tolls, and with what the checked rows really cost. */
  private truePrice({ price, levels }: Path): number {
    const { long } = this.network;
    return this.checked.reduce(
      (sum, row) =>
        sum + costAt(long[row]!, levels[row]!) - this.tolls[row]! * (levels[row]! - long[row]!.sum.constant),
      price,
    );
  }

  private adjustTolls({ levels }: Path): void {
    for (const index of this.checked) {
      const { sum, min, max, weight = Infinity } = this.network.long[index]!;
      const [level, toll] = [levels[index]!, this.tolls[index]!];
      const pushed = level > max ? 1 : level < min ? -1 : 0;
      const slack = toll > 0 ? level < max : level > min;
      const rise = (0.5 * this.scale) / unitOf(sum) + Math.abs(toll) * 0.2;
      const moved = pushed ? toll + pushed * rise : slack ? toll * 0.85 : toll;
      this.tolls[index] = Math.max(-weight, Math.min(weight, moved));
    }
  }

  private rosterOf(end: Path): Roster {
    const roster: Roster = { vars: [], cost: 0 };
    for (let path = end; path.effect; path = path.before!) {
      roster.vars.push(...path.effect.vars);
      roster.cost += path.effect.cost;
    }
    this.network.long.forEach((row, index) => (roster.cost += costAt(row, end.levels[index]!)));
    return roster;
  }
}
