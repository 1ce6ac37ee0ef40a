import type { Budget } from "../budget";
import { TOLERANCE, type Metric } from "../model/types";
import { anneal } from "../search/anneal";
import { Extras, rounded, Search } from "../search/search";
import type { ShareLimit } from "../search/shares";
import { COST, FAIR } from "../search/state";
import type { Thinned } from "../thin";
import type { Aim } from "./aims";
import { Fairness } from "./fairness";
import { framesOf, widthOf, type Frame } from "./frames";

/** A valid schedule, and where it stands on each aim. */
export interface Point {
  chosen: Uint8Array;
  standings: number[];
  unfairness: number;
  arrears: number;
  /** Of each imbalance among the aims. */
  totals: number[];
}

/** For each aim, the most that it may be. */
export type Limits = readonly number[];

export interface Attempt {
  steps: number;
  /** By frame: where to put its window at first. */
  floors?: readonly (number | undefined)[];
  /** A fractional schedule to round and begin from. */
  guide?: Float64Array;
  /** The most unfairness allowed. */
  unfairness?: number;
  /** Holds the totals that the aims share out. */
  totals?: "same" | "noHigher";
}

const LEAST_GAIN = 0.01;
const TRIES_TO_REPAY = 4;

/** The local search, with a row or windows for each aim, so that any of them can be held or tightened. */
export class Climber {
  readonly search: Search;
  readonly frames: Frame[];
  private readonly fairness: Fairness;
  /** By aim: the index of its row or, for an imbalance, of its limit in the search. */
  private readonly rows: number[];
  private readonly shared: ShareLimit[];

  constructor(
    { model, fixed }: Thinned,
    private readonly aims: readonly Aim[],
    shared: readonly Metric[],
    seed: number,
    private readonly budget: Budget,
  ) {
    const extras = new Extras(model);
    this.rows = aims.map((aim) =>
      aim.kind === "sum" ? extras.addRow(aim.sum) : aim.kind === "imbalance" ? extras.addShares(aim) : -1,
    );
    this.frames = framesOf(model, aims);
    for (const { sums } of this.frames) extras.addWindow(sums);
    this.fairness = new Fairness(shared, extras);
    const cost = aims.some(({ kind }) => kind === "cost");
    this.search = new Search({ ...model, spreads: [] }, seed, { fixed, cost, wishes: false, extras });
    this.shared = aims.flatMap(({ kind }, aim) => (kind === "imbalance" ? this.search.shares[this.rows[aim]!]! : []));
  }

  /** Null if the picks break a hard row or a spread. */
  judge(picks: readonly number[]): Point | null {
    this.search.load(picks);
    this.hold(this.aims.map(() => Infinity));
    return this.search.repair(0) ? this.point() : null;
  }

  /** Looks near `from` for a schedule within the limits. */
  reach(from: Point, limits: Limits, { steps, floors, guide, unfairness = Infinity, totals }: Attempt): Point | null {
    const { search } = this;
    this.begin(guide ? rounded(guide, search.model, search.random) : from.chosen, limits);
    search.windows.forEach((window, frame) => {
      if (floors?.[frame] !== undefined && window.width < Infinity) window.moveTo(floors[frame]);
    });
    search.weights.setLimit(FAIR, unfairness, 2);
    this.shared.forEach(({ of }, at) => {
      if (totals) search.bound(of.totalRow, totals === "same" ? from.totals[at]! : -Infinity, from.totals[at]!);
    });
    return search.repair(steps, this.budget) ? this.point() : null;
  }

  /** A valid schedule within the limits, made from picks that may be neither. */
  mend(picks: readonly number[], limits: Limits, steps: number): Point | null {
    this.search.load(picks);
    this.begin(this.search.snapshot(), limits);
    return this.search.repair(steps, this.budget) ? this.point() : null;
  }

  /** Lowers the unfairness for as long as each gain takes at most `steps`, by handing work over with no aim getting worse. */
  smooth(from: Point, steps: number): Point {
    let point = from;
    for (let stride = point.unfairness / 16; point.unfairness > LEAST_GAIN && !this.budget.over();) {
      const unfairness = point.unfairness - Math.max(stride, LEAST_GAIN);
      const next = this.reach(point, point.standings, {
        steps: stride > LEAST_GAIN ? steps >> 3 : steps,
        unfairness,
        totals: "same",
      });
      if (next && next.unfairness < point.unfairness - TOLERANCE) point = next;
      else if (stride <= LEAST_GAIN) break;
      else stride = stride > 2 ? stride / 4 : 0;
    }
    return point;
  }

  /** Lowers the arrears of a running balance, with no aim getting worse. For that, totals may change. */
  repay(from: Point, steps: number): Point {
    let point = from;
    for (let failures = 0; point.arrears > TOLERANCE && failures < TRIES_TO_REPAY && !this.budget.over();) {
      const unfairness = point.unfairness - Math.max(1, point.unfairness / 16 / 2 ** failures);
      const next = this.reach(point, point.standings, { steps, unfairness });
      const gained = next && next.arrears < point.arrears - TOLERANCE && next.unfairness < point.unfairness;
      if (gained) point = next;
      failures = gained ? 0 : failures + 1;
    }
    return point === from ? from : this.smooth(point, steps >> 2);
  }

  /** Anneals from `from` within the limits, and returns the cheapest valid schedule that it met. */
  cheapen(from: Point, limits: Limits, moves: number, heat: number): Point | null {
    this.begin(from.chosen, limits);
    const chosen = anneal(this.search, { moves, heat, budget: this.budget });
    if (!chosen) return null;
    this.search.restore(chosen);
    return this.point();
  }

  private begin(chosen: Uint8Array, limits: Limits): void {
    const { search } = this;
    search.restore(chosen);
    search.weights.fade(0);
    this.fairness.measure(search.state);
    this.hold(limits);
    for (const window of search.windows) if (!window.placed) window.place();
  }

  private hold(limits: Limits): void {
    const { search } = this;
    search.weights.setLimit(FAIR, Infinity, 1);
    this.aims.forEach((aim, index) => {
      if (aim.kind === "sum") search.bound(this.rows[index]!, -Infinity, limits[index]!);
      if (aim.kind === "imbalance") search.shares[this.rows[index]!]!.limitTo(limits[index]!);
      if (aim.kind === "cost") search.weights.setLimit(COST, limits[index]! + TOLERANCE / 2, aim.unit);
    });
    for (const { of } of this.shared) search.bound(of.totalRow, -Infinity, Infinity);
    this.frames.forEach((frame, index) => search.windows[index]!.resize(widthOf(frame, limits)));
  }

  private point(): Point {
    const { state, windows, shares } = this.search;
    const standings = this.aims.map((aim, index) => {
      if (aim.kind === "sum") return state.level(this.rows[index]!);
      if (aim.kind === "cost") return state.totals[COST]!;
      if (aim.kind === "imbalance") return Math.max(aim.enough, shares[this.rows[index]!]!.imbalance);
      return Math.max(0, ...this.frames.map((frame, i) => (frame.aim === index ? windows[i]!.spread : 0)));
    });
    const totals = this.shared.map(({ total }) => total);
    const unfairness = this.fairness.measure(state);
    return { chosen: this.search.snapshot(), standings, unfairness, arrears: this.fairness.arrears(state), totals };
  }
}
