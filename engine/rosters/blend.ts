import type { Fixed } from "../presolve";
import { indexRows, type RowIndex } from "../search/network";
import { unitOf } from "../steps";
import type { Roster } from "./pricer";
import type { Link } from "./split";

/** A roster, what it adds to the links, and its part in its person's blend. */
export interface Column extends Roster {
  links: number[];
  amounts: number[];
  weight: number;
  /** Its cost at the links' prices, when last looked at. */
  price: number;
}

/** A person's pool keeps this many rosters besides those in their blend. */
const SPARE_ROSTERS = 12;
/** The springs overstate the curve wherever a price is at its cap, so longer steps settle sooner. */
const OVERSHOOT = 1.5;

/**
 * The LP in which each person works a blend of whole rosters, solved roughly by an augmented Lagrangian: a link's price
 * is its multiplier plus a spring on how far it is from its bounds, and weight moves to each person's cheapest roster.
 * Its prices change smoothly, so few rosters need to be priced; a simplex's would swing between extremes.
 */
export class Blend {
  readonly pools: Column[][];
  readonly multipliers: Float64Array;
  private readonly levels: Float64Array;
  private readonly prices: Float64Array;
  private readonly springs: Float64Array;
  private readonly direction: Float64Array;
  /** By variable. */
  private readonly terms: RowIndex;

  constructor(
    private readonly links: readonly Link[],
    people: number,
    fixed: Fixed,
    spring: number,
  ) {
    this.pools = Array.from({ length: people }, () => []);
    this.levels = Float64Array.from(links, ({ sum }) => sum.constant);
    this.springs = Float64Array.from(links, ({ sum }) => spring / unitOf(sum) ** 2);
    this.multipliers = new Float64Array(links.length);
    this.prices = new Float64Array(links.length);
    this.direction = new Float64Array(links.length);
    this.terms = indexRows(
      links.map(({ sum }) => sum),
      fixed,
    );
  }

  readonly priceOf = (variable: number): number => {
    const { rowStarts: starts, rows: links, coefs } = this.terms;
    let price = 0;
    for (let i = starts[variable]!; i < starts[variable + 1]!; i++) price += coefs[i]! * this.prices[links[i]!]!;
    return price;
  };

  /** The cost of the present blends. */
  cost(): number {
    let cost = 0;
    for (const pool of this.pools) for (const column of pool) cost += column.weight * column.cost;
    this.links.forEach(({ min, max, under, over }, link) => {
      const level = this.levels[link]!;
      cost += level < min ? under * (min - level) : level > max ? over * (level - max) : 0;
    });
    return cost;
  }

  /** Puts a roster in a person's pool, if it is new. */
  add(person: number, { vars, cost }: Roster): Column {
    const pool = this.pools[person]!;
    const sorted = vars.toSorted((a, b) => a - b);
    const known = pool.find(
      (other) => other.vars.length === sorted.length && other.vars.every((v, i) => v === sorted[i]),
    );
    if (known) return known;
    const spare = pool.filter(({ weight }) => weight === 0);
    if (spare.length >= SPARE_ROSTERS)
      pool.splice(pool.indexOf(spare.reduce((a, b) => (b.price > a.price ? b : a))), 1);
    const amounts = new Map<number, number>();
    for (const variable of vars) {
      const { rowStarts: starts, rows: links, coefs } = this.terms;
      for (let i = starts[variable]!; i < starts[variable + 1]!; i++)
        amounts.set(links[i]!, (amounts.get(links[i]!) ?? 0) + coefs[i]!);
    }
    const column = {
      vars: sorted,
      cost,
      links: [...amounts.keys()],
      amounts: [...amounts.values()],
      weight: 0,
      price: 0,
    };
    pool.push(column);
    return column;
  }

  /** Makes one roster a person's whole blend. */
  choose(person: number, roster: Roster): void {
    const chosen = this.add(person, roster);
    for (const column of this.pools[person]!) this.shift(column, (column === chosen ? 1 : 0) - column.weight);
  }

  /** Moves weight from the dearest roster in a person's blend to the cheapest in their pool. */
  step(person: number): void {
    const { prices, direction, springs } = this;
    let cheapest: Column | undefined;
    let dearest: Column | undefined;
    for (const column of this.pools[person]!) {
      const { links, amounts } = column;
      let price = column.cost;
      for (let i = 0; i < links.length; i++) price += amounts[i]! * prices[links[i]!]!;
      column.price = price;
      if (!cheapest || price < cheapest.price) cheapest = column;
      if (column.weight > 0 && (!dearest || price > dearest.price)) dearest = column;
    }
    if (!cheapest || !dearest || dearest.price - cheapest.price < 1e-6) return;
    for (let i = 0; i < cheapest.links.length; i++) direction[cheapest.links[i]!] = cheapest.amounts[i]!;
    for (let i = 0; i < dearest.links.length; i++) direction[dearest.links[i]!]! -= dearest.amounts[i]!;
    let curvature = 1e-9;
    for (const { links } of [cheapest, dearest]) {
      for (const link of links) {
        curvature += springs[link]! * direction[link]! ** 2;
        direction[link] = 0;
      }
    }
    const moved = Math.min(dearest.weight, (OVERSHOOT * (dearest.price - cheapest.price)) / curvature);
    this.shift(cheapest, moved);
    this.shift(dearest, -moved);
  }

  /** Moves each multiplier part of the way to its price. */
  learn(rate: number): void {
    const { multipliers, prices } = this;
    for (let link = 0; link < multipliers.length; link++) {
      multipliers[link]! += rate * (prices[link]! - multipliers[link]!);
      this.reprice(link);
    }
  }

  private shift(column: Column, by: number): void {
    if (by === 0) return;
    column.weight += by;
    for (let i = 0; i < column.links.length; i++) {
      this.levels[column.links[i]!]! += by * column.amounts[i]!;
      this.reprice(column.links[i]!);
    }
  }

  private reprice(link: number): void {
    const { min, max, under, over } = this.links[link]!;
    const multiplier = this.multipliers[link]!;
    const above = multiplier + this.springs[link]! * (this.levels[link]! - max);
    const below = multiplier + this.springs[link]! * (this.levels[link]! - min);
    this.prices[link] = above > 0 ? Math.min(above, over) : below < 0 ? Math.max(below, -under) : 0;
  }
}
