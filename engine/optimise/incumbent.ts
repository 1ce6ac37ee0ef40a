import { TOLERANCE } from "../model/types";
import type { Aim } from "./aims";
import type { Limits, Point } from "./climber";

/**
 * The best schedule so far, and what is proved about it. The first `ranked` aims count in turn. The rest are level
 * with each other: one may improve only while none gets worse.
 */
export class Incumbent {
  /** Rises with each better schedule. */
  version = 0;
  /** For each aim: it cannot be lower while the aims that `held` names are no worse than now. */
  readonly bounds: number[];

  constructor(
    readonly aims: readonly Aim[],
    readonly ranked: number,
    private readonly counted: readonly number[],
    public point: Point,
    private readonly onBetter: (point: Point) => void,
  ) {
    this.bounds = [...counted];
  }

  standing(aim: number, point = this.point): number {
    return point.standings[aim]!;
  }

  /** The next better value that an aim could take. */
  next(aim: number): number {
    return this.standing(aim) - this.aims[aim]!.step;
  }

  /** A bound must pass this to show that there is no better value: clear of the solver's own error. */
  threshold(aim: number): number {
    return this.next(aim) + Math.min(this.aims[aim]!.step / 2, 1e-4 + 1e-7 * Math.abs(this.standing(aim)));
  }

  settled(aim: number): boolean {
    return this.bounds[aim]! > this.threshold(aim);
  }

  /** The limits under which `aim` may improve, with `limit` as its own. */
  held(aim: number, limit = Infinity): Limits {
    const kept = (other: number): boolean => aim >= this.ranked || other < aim;
    return this.aims.map((_, other) => (other === aim ? limit : kept(other) ? this.standing(other) : Infinity));
  }

  prove(aim: number, bound: number): void {
    this.bounds[aim] = Math.max(this.bounds[aim]!, Math.min(bound, this.standing(aim)));
  }

  /** Takes a schedule if it is better, and says whether it was. */
  offer(point: Point | null): boolean {
    if (!point) return false;
    const gains = this.aims.map((_, aim) => {
      const gain = this.standing(aim) - this.standing(aim, point);
      return Math.abs(gain) > TOLERANCE ? gain : 0;
    });
    const first = gains.findIndex((gain) => gain !== 0);
    if (first < 0) {
      // Some totals divide more evenly than others, which is no reason to have more work or less.
      const moved = point.totals.some((total, at) => Math.abs(total - this.point.totals[at]!) > TOLERANCE);
      if (moved && point.arrears > this.point.arrears - TOLERANCE) return false;
      if (point.unfairness > this.point.unfairness - TOLERANCE) return false;
    } else if (first < this.ranked) {
      if (gains[first]! < 0) return false;
      this.forgetAfter(first);
    } else if (gains.some((gain) => gain < 0)) return false;
    this.point = point;
    this.version++;
    this.onBetter(point);
    return true;
  }

  /** The later aims may get worse, so what was proved with them held is void. */
  private forgetAfter(last: number): void {
    for (let aim = last + 1; aim < this.aims.length; aim++) this.bounds[aim] = this.counted[aim]!;
  }
}
