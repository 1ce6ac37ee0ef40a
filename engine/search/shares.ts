import { Band } from "../bands";
import { fairShare, wholeDistance } from "../model/shares";
import { TOLERANCE, type Sharer } from "../model/types";
import type { State } from "./state";

/** A metric's members, with the indexes of their rows and of the total's. */
export interface ShareRows {
  members: readonly Sharer[];
  rows: readonly number[];
  totalRow: number;
}

/**
 * A limit on imbalance, as bounds on its members' rows that follow the total. A trial move is judged against the bounds
 * as they stand: what it does to the others' shares is slight, and shows once it is made.
 */
export class ShareLimit {
  private max = Infinity;
  private boundFor = NaN;
  private readonly bands: Band[];

  constructor(
    private readonly state: State,
    readonly of: ShareRows,
  ) {
    this.bands = of.members.map((member) => new Band(member));
  }

  get total(): number {
    return this.state.level(this.of.totalRow);
  }

  get imbalance(): number {
    const { total, state, of } = this;
    return of.members.reduce(
      (most, member, i) => Math.max(most, wholeDistance(state.level(of.rows[i]!) - fairShare(member, total))),
      0,
    );
  }

  limitTo(max: number): void {
    this.max = max;
    this.boundFor = NaN;
    if (max < Infinity) this.follow();
    else for (const row of this.of.rows) this.state.setBounds(row, -Infinity, Infinity);
  }

  /** To be called after each move. */
  follow(): void {
    const { total, max } = this;
    if (total === this.boundFor || max === Infinity) return;
    this.boundFor = total;
    this.bands.forEach((band, i) => {
      const [lowest, highest] = [band.lowest(total, max), band.highest(total, max)];
      // Where no value fits, bounds between two values keep the row broken.
      const between = (lowest + highest) / 2;
      const [from, to] = lowest > highest ? [between, between] : [lowest, highest];
      this.state.setBounds(this.of.rows[i]!, from - TOLERANCE / 4, to + TOLERANCE / 4);
    });
  }
}
