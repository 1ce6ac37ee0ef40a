import type { Budget } from "../budget";
import { TOLERANCE, type Member, type Metric, type Model } from "../model/types";
import type { Fixed } from "../presolve";
import { anneal } from "../search/anneal";
import { Extras, Search } from "../search/search";
import { COST, FAIR } from "../search/state";
import type { Window } from "../search/windows";
import type { Aim } from "./aims";
import { Fairness } from "./fairness";

/** A valid schedule, and where it stands on each aim. */
export interface Point {
  chosen: Uint8Array;
  standings: number[];
  unfairness: number;
}

/** For each aim, the most that it may be. */
export type Limits = readonly number[];

export interface Attempt {
  steps: number;
  /** Begin with the spreads' windows around their members' fair shares, not where the members are. */
  centred?: (window: number) => boolean;
  /** Where to put each window: those of the model's spreads, and then those of each limited aim. */
  floors?: readonly number[];
  /** The most unfairness allowed. */
  unfairness?: number;
}

const LEAST_GAIN = 0.01;

/** The local search, with a row or windows for each aim, so that any of them can be held or tightened. */
export class Climber {
  readonly search: Search;
  private readonly fairness: Fairness;
  private readonly rows: number[];
  private readonly windows: { window: Window; members: Member[] }[][];

  constructor(
    model: Model,
    fixed: Fixed,
    private readonly aims: readonly Aim[],
    shared: readonly Metric[],
    seed: number,
    private readonly budget: Budget,
  ) {
    const extras = new Extras(model);
    this.rows = aims.map((aim) => (aim.kind === "sum" ? extras.addRow(aim.sum) : -1));
    const groups = aims.map((aim) => (aim.kind === "spread" ? aim.groups : []));
    const indexes = groups.map((list) => list.map((members) => extras.addWindow(members.map(({ sum }) => sum))));
    this.fairness = new Fairness(shared, extras);
    const cost = aims.some(({ kind }) => kind === "cost");
    const search = (this.search = new Search(model, seed, { fixed, cost, wishes: false, extras }));
    this.windows = groups.map((list, aim) =>
      list.map((members, i) => ({ members, window: search.windows[indexes[aim]![i]!]! })),
    );
  }

  /** Null if the picks break a hard row or a spread. */
  judge(picks: readonly number[]): Point | null {
    const { search } = this;
    this.hold(this.aims.map(() => Infinity));
    search.load(picks);
    return search.repair(0) ? this.point() : null;
  }

  /** Looks near `from` for a schedule within the limits. */
  reach(from: Point, limits: Limits, { steps, centred, floors, unfairness = Infinity }: Attempt): Point | null {
    const { search } = this;
    this.begin(from, limits);
    const held = this.windows.flat().filter(({ window }) => window.width < Infinity);
    held.forEach(({ window, members }, index) => {
      const centre = this.fairness.centreOf(members);
      if (centre !== undefined && centred?.(index)) window.moveTo(centre - window.width / 2);
      else window.place(window.spread <= window.width + TOLERANCE ? centre : undefined);
    });
    const windows = [...search.pinned, ...held.map(({ window }) => window)];
    floors?.forEach((floor, index) => windows[index]!.moveTo(floor));
    search.weights.setLimit(FAIR, unfairness, 2);
    return search.repair(steps, this.budget) ? this.point() : null;
  }

  /** Lowers the unfairness for as long as each gain takes at most `steps`, with no aim getting worse. */
  smooth(from: Point, steps: number): Point {
    let point = from;
    for (let stride = point.unfairness / 16; point.unfairness > LEAST_GAIN && !this.budget.over();) {
      const unfairness = point.unfairness - Math.max(stride, LEAST_GAIN);
      const next = this.reach(point, point.standings, { steps: stride > LEAST_GAIN ? steps >> 3 : steps, unfairness });
      if (next && next.unfairness < point.unfairness - TOLERANCE) point = next;
      else if (stride <= LEAST_GAIN) break;
      else stride = stride > 2 ? stride / 4 : 0;
    }
    return point;
  }

  /** The aims' windows that would lie elsewhere if they were centred on their members' fair shares. */
  offCentre(point: Point): number[] {
    this.begin(point, point.standings);
    return this.windows.flat().flatMap(({ window, members }, index) => {
      const centre = this.fairness.centreOf(members);
      if (centre === undefined) return [];
      window.place(centre);
      return Math.abs(window.floor + window.width / 2 - centre) > window.step / 2 + TOLERANCE ? [index] : [];
    });
  }

  /** Anneals from `from` within the limits, and returns the cheapest valid schedule that it met. */
  cheapen(from: Point, limits: Limits, moves: number, heat: number): Point | null {
    this.begin(from, limits);
    for (const window of this.search.windows) if (!window.placed) window.place();
    const chosen = anneal(this.search, { moves, heat, budget: this.budget });
    if (!chosen) return null;
    this.search.restore(chosen);
    return this.point();
  }

  private begin(from: Point, limits: Limits): void {
    const { search } = this;
    search.restore(from.chosen);
    search.weights.fade(0);
    this.fairness.measure(search.state);
    this.hold(limits);
    for (const window of search.pinned) window.place();
  }

  private hold(limits: Limits): void {
    const { search } = this;
    search.weights.setLimit(FAIR, Infinity, 1);
    this.aims.forEach((aim, index) => {
      const limit = limits[index]!;
      if (aim.kind === "sum") search.bound(this.rows[index]!, -Infinity, limit);
      else if (aim.kind === "cost") search.weights.setLimit(COST, limit + TOLERANCE / 2, aim.unit);
      else for (const { window } of this.windows[index]!) window.resize(limit);
    });
  }

  private point(): Point {
    const { state } = this.search;
    const standings = this.aims.map((aim, index) => {
      if (aim.kind === "sum") return state.level(this.rows[index]!);
      if (aim.kind === "cost") return state.totals[COST]!;
      return Math.max(0, ...this.windows[index]!.map(({ window }) => window.spread));
    });
    return { chosen: this.search.snapshot(), standings, unfairness: this.fairness.measure(state) };
  }
}
