import { fairShare, widestDistance } from "./model/shares";
import { TOLERANCE, type Imbalance, type Row, type Sharer } from "./model/types";
import { commonStep, roundDown } from "./steps";

/** What a limit on imbalance leaves one member, once the total is known. */
export class Band {
  private readonly step: number;

  constructor(readonly member: Sharer) {
    this.step = commonStep(new Set(member.sum.coefs));
  }

  /** The lowest value that they can have. It never falls as the total rises, and nor does `highest`. */
  lowest(total: number, max: number): number {
    const { constant } = this.member.sum;
    return constant - roundDown(constant - fairShare(this.member, total) + widestDistance(max), this.step);
  }

  highest(total: number, max: number): number {
    const { constant } = this.member.sum;
    return constant + roundDown(fairShare(this.member, total) + widestDistance(max) - constant, this.step);
  }
}

/** Rows of one person each, which keep a limit on imbalance at this total. `whole` bounds the totals at which they do. */
export function rowsAtTotal({ total: sum, members, max, label }: Imbalance, total: number): { own: Row[]; whole: Row } {
  const whole: Row = { sum, min: -Infinity, max: Infinity, label };
  const widest = widestDistance(max);
  const own = members.map((member): Row => {
    const band = new Band(member);
    const [lowest, highest] = [band.lowest(total, max), band.highest(total, max)];
    if (member.part > TOLERANCE) {
      whole.min = Math.max(whole.min, (highest - widest - member.base) / member.part);
      whole.max = Math.min(whole.max, (lowest + widest - member.base) / member.part);
    }
    return { sum: member.sum, min: lowest, max: highest, label: { ...label, person: member.person } };
  });
  const step = commonStep(new Set(sum.coefs));
  whole.min = total - roundDown(Math.max(0, total - whole.min), step);
  whole.max = total + roundDown(Math.max(0, whole.max - total), step);
  return { own, whole };
}
