import type { Budget } from "../budget";
import { TOLERANCE, type Imbalance, type Literal, type Model, type Row, type Sum } from "../model/types";
import { canBreak, FREE, nothingFixed, type Fixed } from "../presolve";
import { Random } from "../random";
import { Layout } from "./layout";
import { Repair } from "./repair";
import { ShareLimit, type ShareRows } from "./shares";
import { COST, FAIR, HARD, State, WEIGHT, type Kind } from "./state";
import { Weights } from "./weights";
import { Window } from "./windows";

/** Rows of the caller's own, which start without bounds. */
export class Extras {
  readonly rows: { sum: Sum; kind: Kind; weight: number }[] = [];
  readonly windows: number[][] = [];
  readonly shares: ShareRows[] = [];
  private readonly first: number;

  constructor(model: Model) {
    this.first = model.rows.length;
  }

  /** Returns the row's index in the search's state. */
  addRow(sum: Sum, kind: Kind = HARD, weight = 0): number {
    return this.first + this.rows.push({ sum, kind, weight }) - 1;
  }

  /** Returns the window's index in the search's `windows`. */
  addWindow(sums: readonly Sum[]): number {
    return this.windows.push(sums.map((sum) => this.addRow(sum))) - 1;
  }

  /** Returns the index of a limit on imbalance in the search's `shares`. */
  addShares({ total, members }: Pick<Imbalance, "total" | "members">): number {
    const rows = members.map(({ sum }) => this.addRow(sum));
    return this.shares.push({ members, rows, totalRow: this.addRow(total) }) - 1;
  }
}

export interface SearchOptions {
  /** From `propagate`. It leans on the hard rows, so none may then be switched off. */
  fixed?: Fixed;
  /** Follow the cost of the preferences. */
  cost?: boolean;
  /** Make the rows that `setWish` needs. Default true. */
  wishes?: boolean;
  extras?: Extras;
}

/** A local search that stays alive between calls. It starts empty, with every hard row and spread on, and no wish. */
export class Search {
  readonly state: State;
  readonly layout: Layout;
  readonly weights: Weights;
  readonly windows: Window[];
  readonly shares: ShareLimit[];
  readonly random: Random;
  private readonly repairer: Repair;
  /** The windows of the model's spreads. */
  readonly pinned: Window[];
  private readonly wishRows: number[];

  constructor(
    readonly model: Model,
    seed: number,
    { fixed, cost = false, wishes = true, extras = new Extras(model) }: SearchOptions = {},
  ) {
    const pinned = model.spreads.map(({ members }) => extras.addWindow(members.map(({ sum }) => sum)));
    const limited = (model.imbalances ?? []).map((limit) => ({ index: extras.addShares(limit), max: limit.max }));
    this.wishRows = wishes ? model.wishes.map(({ met }) => extras.addRow(sumOfLiteral(met))) : [];
    const followed = (row: Row): boolean => (row.weight === undefined ? !fixed || canBreak(row, fixed) : cost);
    const sums = model.rows.map((row) => (followed(row) ? row.sum : undefined));
    const kinds = new Uint8Array(sums.length + extras.rows.length);
    model.rows.forEach((row, index) => (kinds[index] = row.weight === undefined ? HARD : COST));
    for (const { sum, kind } of extras.rows) kinds[sums.push(sum) - 1] = kind;

    const state = (this.state = new State(model, sums, kinds, fixed ?? nothingFixed(model)));
    this.random = new Random(seed);
    this.layout = new Layout(model, state.fixed, state.values);
    this.windows = extras.windows.map((rows) => new Window(state, rows));
    this.pinned = pinned.map((index) => this.windows[index]!);
    this.shares = extras.shares.map((rows) => new ShareLimit(state, rows));
    this.weights = new Weights(state, this.windows, this.random);
    this.repairer = new Repair(model, state, this.layout, this.weights, this.windows, this.shares, this.random);
    extras.rows.forEach(({ kind, weight }, index) => {
      if (kind === FAIR) state.table[4 * (model.rows.length + index) + WEIGHT] = weight;
    });
    model.rows.forEach(({ weight }, index) => {
      if (weight !== undefined) state.table[4 * index + WEIGHT] = weight;
      this.setRow(index, true);
    });
    model.spreads.forEach((_, index) => this.setSpread(index, true));
    for (const { index, max } of limited) this.shares[index]!.limitTo(max);
  }

  /** Of the picks, and of the gates that some row or wish leans on. */
  get values(): Uint8Array {
    return this.state.values;
  }

  setRow(index: number, on: boolean): void {
    if (!this.state.sums[index]) return;
    const { min, max, weight } = this.model.rows[index]!;
    if (on && weight === undefined) this.bound(index, min, max);
    else this.state.setBounds(index, on ? min : -Infinity, on ? max : Infinity);
  }

  /** Bounds a hard row, allowing for rounding. */
  bound(row: number, min: number, max: number): void {
    this.state.setBounds(row, min - TOLERANCE / 2, max + TOLERANCE / 2);
  }

  setSpread(index: number, on: boolean): void {
    this.pinned[index]!.resize(on ? this.model.spreads[index]!.max : Infinity);
  }

  setWish(index: number, required: boolean): void {
    this.state.setBounds(this.wishRows[index]!, required ? 1 : -Infinity, Infinity);
  }

  /** Replaces the schedule. */
  load(picks: Iterable<number>): void {
    const chosen = new Uint8Array(this.model.picks.length);
    for (const pick of picks) chosen[pick] = 1;
    this.restore(chosen);
  }

  /** A copy of the picks' values. */
  snapshot(): Uint8Array {
    return this.values.slice(0, this.model.picks.length);
  }

  restore(chosen: Uint8Array): void {
    const { values, fixed } = this.state;
    for (let pick = 0; pick < chosen.length; pick++) {
      if (values[pick] !== chosen[pick] && fixed[pick] === FREE) this.state.commit(pick);
    }
    for (const window of this.windows) if (window.width < Infinity) window.resize(window.width);
    for (const limit of this.shares) limit.follow();
  }

  /** Goes on from the present schedule for at most `steps` moves. Returns whether all that is switched on holds. */
  repair(steps: number, budget?: Budget): boolean {
    return this.repairer.run(steps, budget);
  }

  picks(): number[] {
    return picksIn(this.values.subarray(0, this.model.picks.length));
  }

  /** Indexes into the model's rows. */
  brokenRows(): number[] {
    return this.state.outside[HARD]!.toArray().filter((row) => row < this.model.rows.length);
  }
}

/** The picks of a fractional schedule, rounded with a little chance so that each try differs. */
export const rounded = (guide: Float64Array, model: Model, random: Random): Uint8Array =>
  new Uint8Array(model.picks.length).map((_, pick) => Number(guide[pick]! > 0.3 + 0.4 * random.next()));

export function picksIn(chosen: Uint8Array): number[] {
  const picks: number[] = [];
  for (let pick = 0; pick < chosen.length; pick++) if (chosen[pick]) picks.push(pick);
  return picks;
}

const sumOfLiteral = (literal: Literal): Sum =>
  literal < 0 ? { vars: [~literal], coefs: [-1], constant: 1 } : { vars: [literal], coefs: [1], constant: 0 };
