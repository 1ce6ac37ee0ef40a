import type { Model } from "../model/types";
import { barsOf } from "./bars";
import type { Question } from "./exact";
import { proves, type Proof } from "./proof";
import { Recheck } from "./recheck";
import type { Part } from "./rows";

/** The owner of a row that no demand has: it always holds. */
const PERMANENT = -1;

/**
 * A model of hard rows, some of which belong to demands that are switched on and off. A row that only bars picks,
 * as most requests do, is kept as a list of picks and never reaches the solver.
 */
export class Demands {
  readonly on: Uint8Array;
  /** For each pick, how many rows that are switched on bar it. */
  readonly barred: Int32Array;
  private readonly rowOwner: Int32Array;
  private readonly spreadOwner: Int32Array;
  /** For each row that only bars picks, those picks. */
  private readonly bars: (number[] | null)[];
  /** For each pick, the rows that bar it. */
  private readonly barrers: number[][];
  private readonly recheck: Recheck;

  constructor(
    readonly model: Model,
    readonly parts: readonly Part[],
  ) {
    this.on = new Uint8Array(parts.length).fill(1);
    this.rowOwner = new Int32Array(model.rows.length).fill(PERMANENT);
    this.spreadOwner = new Int32Array(model.spreads.length).fill(PERMANENT);
    parts.forEach(({ rows, spreads }, demand) => {
      for (const row of rows) this.rowOwner[row] = demand;
      for (const spread of spreads) this.spreadOwner[spread] = demand;
    });
    this.bars = barsOf(model);
    this.barrers = model.picks.map(() => []);
    this.bars.forEach((picks, row) => picks?.forEach((pick) => this.barrers[pick]!.push(row)));
    this.barred = Int32Array.from(this.barrers, (rows) => rows.length);
    this.recheck = new Recheck(model);
  }

  readonly permanent = (row: number): boolean => this.rowOwner[row] === PERMANENT;
  private readonly active = (owner: number): boolean => owner === PERMANENT || this.on[owner] === 1;
  private readonly holds = (row: number): boolean => this.active(this.rowOwner[row]!);

  switchTo(asked: readonly number[]): void {
    const wanted = new Uint8Array(this.on.length);
    for (const demand of asked) wanted[demand] = 1;
    wanted.forEach((on, demand) => this.turn(demand, on));
  }

  /** The rows that are switched on and bar a pick. */
  barring(pick: number): number[] {
    return this.barrers[pick]!.filter(this.holds);
  }

  readonly barsOnly = (row: number): boolean => this.bars[row] !== null;

  /** Everything that is switched on. With `spelledOut`, the rows that bar picks come as rows. */
  question(spelledOut = false): Question {
    const { model } = this;
    const barred = spelledOut ? [] : this.barred;
    const rows: number[] = [];
    this.bars.forEach((picks, row) => (spelledOut || !picks) && this.holds(row) && rows.push(row));
    const spreads = [...this.spreadOwner.keys()].filter((spread) => this.active(this.spreadOwner[spread]!));
    return { model, rows, spreads, barred };
  }

  /** Whether a proof applies to what is switched on. */
  refutedBy(proof: Proof): boolean {
    return proves(proof, this.barred) && this.ownersIn(proof).every(this.active);
  }

  /** Switches off all that a proof that applies can do without, and gives the demands that are left. */
  coreOf(proof: Proof): number[] {
    const needed = new Set(this.ownersIn(proof));
    const barring = proof.sources.flatMap(({ pick }) => this.barring(pick)).map((row) => this.rowOwner[row]!);
    const candidates = [...new Set([...needed, ...barring])].filter((owner) => owner !== PERMANENT);
    this.switchTo(candidates);
    return candidates
      .sort((a, b) => a - b)
      .filter((demand) => {
        if (needed.has(demand)) return true;
        this.turn(demand, 0);
        if (!proves(proof, this.barred)) this.turn(demand, 1);
        return this.on[demand] === 1;
      });
  }

  /** The demands that a schedule does not meet. Throws if it breaks anything that is switched on. */
  missedBy(picks: readonly number[]): number[] {
    const { rows, spreads } = this.recheck.brokenBy(picks);
    const missed = [...rows.map((row) => this.rowOwner[row]!), ...spreads.map((spread) => this.spreadOwner[spread]!)];
    if (missed.some(this.active)) throw new Error("The engine took a schedule for valid that breaks a row");
    return [...new Set(missed)];
  }

  private ownersIn({ terms, spreads }: Proof): number[] {
    return [...terms.map(({ row }) => this.rowOwner[row]!), ...spreads.map((spread) => this.spreadOwner[spread]!)];
  }

  private turn(demand: number, on: number): void {
    if (this.on[demand] === on) return;
    this.on[demand] = on;
    for (const row of this.parts[demand]!.rows)
      for (const pick of this.bars[row] ?? []) this.barred[pick]! += on ? 1 : -1;
  }
}
