import { valueOf } from "../model/evaluate";
import { TOLERANCE, type Model } from "../model/types";
import type { Question } from "./exact";
import { proves, type Proof } from "./proof";
import { barredBy, type Part } from "./rows";

/** The owner of a row that no demand has: it always holds. */
const PERMANENT = -1;

/**
 * A model of hard rows, some of which belong to demands that are switched on and off. A row that only bars picks,
 * as most requests do, is kept as a list of picks and never reaches the solver.
 */
export class Demands {
  readonly on: Uint8Array;
  private readonly rowOwner: Int32Array;
  private readonly spreadOwner: Int32Array;
  private readonly barsOnly: Uint8Array;
  /** For each pick, the rows that bar it. */
  private readonly barrers: number[][];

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
    this.barrers = model.picks.map(() => []);
    this.barsOnly = Uint8Array.from(model.rows, (row, index) => {
      const picks = barredBy(model, row);
      for (const pick of picks ?? []) this.barrers[pick]!.push(index);
      return Number(picks !== null);
    });
  }

  readonly permanent = (row: number): boolean => this.rowOwner[row] === PERMANENT;
  private readonly active = (owner: number): boolean => owner === PERMANENT || this.on[owner] === 1;
  private readonly holds = (row: number): boolean => this.active(this.rowOwner[row]!);
  private readonly barred = (pick: number): boolean => this.barrers[pick]!.some(this.holds);

  /** The rows that are switched on and bar a pick. */
  barring(pick: number): number[] {
    return this.barrers[pick]!.filter(this.holds);
  }

  /** Everything that is switched on. */
  question(): Question {
    const rows = [...this.rowOwner.keys()].filter((row) => !this.barsOnly[row] && this.holds(row));
    const spreads = [...this.spreadOwner.keys()].filter((spread) => this.active(this.spreadOwner[spread]!));
    return { model: this.model, rows, spreads, barred: this.barred };
  }

  /** If a proof applies to what is switched on, the few demands that it needs. */
  coreOf(proof: Proof): number[] | null {
    if (!proves(proof, this.barred)) return null;
    const core = new Set([
      PERMANENT,
      ...proof.terms.map(({ row }) => this.rowOwner[row]!),
      ...proof.spreads.map((spread) => this.spreadOwner[spread]!),
    ]);
    if (![...core].every(this.active)) return null;
    const barring = new Set(proof.sources.flatMap(({ pick }) => this.barring(pick)).map((row) => this.rowOwner[row]!));
    const optional = [...barring].filter((demand) => !core.has(demand)).sort((a, b) => a - b);
    for (const demand of optional) core.add(demand);
    for (const demand of optional) {
      core.delete(demand);
      if (!proves(proof, (pick) => this.barrers[pick]!.some((row) => core.has(this.rowOwner[row]!)))) core.add(demand);
    }
    core.delete(PERMANENT);
    return [...core].sort((a, b) => a - b);
  }

  /** The demands that a schedule does not meet. Throws if it breaks anything that is switched on. */
  missedBy(values: Uint8Array): number[] {
    const missed = new Set<number>();
    this.model.rows.forEach(({ sum, min, max }, row) => {
      const value = valueOf(sum, values);
      if (value < min - TOLERANCE || value > max + TOLERANCE) missed.add(this.rowOwner[row]!);
    });
    this.model.spreads.forEach(({ members, max }, spread) => {
      const each = members.map((member) => valueOf(member.sum, values));
      if (Math.max(...each) - Math.min(...each) > max + TOLERANCE) missed.add(this.spreadOwner[spread]!);
    });
    if ([...missed].some(this.active)) throw new Error("The engine took a schedule for valid that breaks a row");
    return [...missed];
  }
}
