import type { Budget } from "../budget";
import { settle, valueOf } from "../model/evaluate";
import { TOLERANCE } from "../model/types";
import type { Random } from "../random";
import { preferenceWeights } from "../search/anneal";
import type { Thinned } from "../thin";
import { Blend } from "./blend";
import { networkOf } from "./network";
import { Pricer, type Roster } from "./pricer";
import { costAt, splitByPerson, type Split } from "./split";

/** A unit of a hard link weighs as much as this many of the heaviest preference. */
const HARDNESS = 10;
/** The price of a unit of distance from a link's bounds, against the geometric mean of the preferences' weights. */
const SPRING = 2;
const LEARNING_RATE = 0.02;
/** Steps for each person between two pricings. */
const SWEEPS = 100;

/** Pricings of each person before any is made whole and between turns, and the part made whole in a turn. */
const PACE = {
  hasty: { before: 10, between: 1, part: 0.2 },
  thorough: { before: 18, between: 2, part: 0.1 },
  usual: { before: 4, between: 2, part: 0.12 },
};
/** One dive in this many frees everyone. */
const WHOLE_EVERY = 30;

/**
 * Lowers the cost by column generation: each person gets a blend of whole rosters, and the blends are then made whole,
 * a few people at a time. Where preferences are many and people's own rules are tight, moves of a few shifts fall far short.
 */
export class Diver {
  /** In steps of dynamic programming, or the like. */
  work = 0;
  private current: { rosters: Roster[]; cost: number } = { rosters: [], cost: Infinity };
  /** The multipliers with everyone free: where each dive starts. */
  private rooted?: Float64Array;
  private dives = 0;

  /** Null if the model does not fall apart by person. It must have no spreads. */
  static of(thinned: Thinned, random: Random, budget: Budget): Diver | null {
    const split = splitByPerson(thinned);
    if (!split) return null;
    const { lightest, heaviest } = preferenceWeights(thinned.model);
    const pricers: Pricer[] = [];
    for (const own of split.people) {
      const network = budget.over() ? null : networkOf(split, own);
      if (!network) return null;
      pricers.push(new Pricer(network, lightest));
    }
    const capped = (weight: number): number => (weight === Infinity ? HARDNESS * heaviest : weight);
    const links = split.links.map((link) => ({ ...link, under: capped(link.under), over: capped(link.over) }));
    const blend = new Blend(links, split.people.length, split.fixed, SPRING * Math.sqrt(lightest * heaviest));
    return new Diver(split, pricers, blend, random, budget);
  }

  private constructor(
    private readonly split: Split,
    private readonly pricers: Pricer[],
    private readonly blend: Blend,
    private readonly random: Random,
    private readonly budget: Budget,
  ) {}

  /** Goes on from this schedule, if it is cheaper than the last dive's. */
  adopt(picks: readonly number[]): void {
    const values = settle(this.split.model, picks);
    const rosters = this.split.people.map(({ picks: byPeriod, gates, rows }) => ({
      vars: [...byPeriod.flat(), ...gates].filter((variable) => values[variable]),
      cost: rows.reduce((cost, row) => cost + costAt(row, valueOf(row.sum, values)), 0),
    }));
    rosters.forEach((roster, person) => this.blend.choose(person, roster));
    const cost = this.blend.cost();
    if (cost < this.current.cost) this.current = { rosters, cost };
  }

  /** Frees some people, or everyone, and makes them whole again. Returns the picks if they cost less than before. */
  dive(): number[] | null {
    const { blend, random, current } = this;
    current.rosters.forEach((roster, person) => blend.choose(person, roster));
    const everyone = random.shuffled(current.rosters.keys());
    // The first dive is a hasty one, so that a short time limit still has something to show.
    const pace = [PACE.hasty, PACE.thorough][this.dives] ?? PACE.usual;
    const whole = this.dives++ % WHOLE_EVERY === 1 || pace === PACE.hasty;
    const count = Math.max(4, Math.round(Math.min(everyone.length, 70) * (0.15 + 0.4 * random.next())));
    let free = whole ? everyone : everyone.slice(0, count);
    if (this.rooted) blend.multipliers.set(this.rooted);
    this.relax(free, pace.before);
    if (whole) this.rooted = blend.multipliers.slice();

    const rosters = [...current.rosters];
    while (free.length > 0) {
      if (this.budget.over()) return null;
      const heaviest = free
        .map((person) => ({ person, column: blend.pools[person]!.reduce((a, b) => (b.weight > a.weight ? b : a)) }))
        .sort((a, b) => b.column.weight - a.column.weight);
      const settled = heaviest.splice(0, Math.ceil(free.length * pace.part));
      for (const { person, column } of settled) blend.choose(person, (rosters[person] = column));
      free = heaviest.map(({ person }) => person);
      this.relax(free, pace.between);
    }
    const cost = blend.cost();
    // Equal cost is taken too, which lets later dives start from somewhere new.
    if (cost <= current.cost + TOLERANCE) this.current = { rosters, cost };
    if (cost >= current.cost - TOLERANCE) return null;
    const { model, fixed } = this.split;
    const chosen = rosters.flatMap(({ vars }) => vars.filter((variable) => variable < model.picks.length));
    return [...chosen, ...model.picks.keys()].filter((pick, at) => at < chosen.length || fixed[pick] === 1);
  }

  private relax(people: readonly number[], passes: number): void {
    const { blend } = this;
    for (let pass = 0; pass < passes && people.length > 0; pass++) {
      for (let sweep = 0; sweep < SWEEPS; sweep++) {
        for (const person of people) blend.step(person);
        blend.learn(LEARNING_RATE);
      }
      for (const person of people) {
        if (this.budget.over()) return;
        const pricer = this.pricers[person]!;
        const roster = pricer.cheapest(blend.priceOf);
        if (roster) blend.add(person, roster);
        blend.step(person);
        blend.step(person);
        this.work += pricer.work + 3000 * this.split.model.periods;
      }
    }
    for (let sweep = 0; sweep < SWEEPS; sweep++) for (const person of people) blend.step(person);
  }
}
