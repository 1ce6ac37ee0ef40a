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

  standing(aim: number): number {
    return this.point.standings[aim]!;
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
    return this.point.standings.map((standing, other) => (other === aim ? limit : kept(other) ? standing : Infinity));
  }

  prove(aim: number, bound: number): void {
    this.bounds[aim] = Math.max(this.bounds[aim]!, Math.min(bound, this.standing(aim)));
  }

  /** Takes a schedule if it is better, and says whether it was. */
  offer(point: Point | null): boolean {
    if (!point) return false;
    const gains = point.standings.map((standing, aim) => {
      const gain = this.standing(aim) - standing;
      return Math.abs(gain) > TOLERANCE ? gain : 0;
    });
    const first = gains.findIndex((gain) => gain !== 0);
    if (first < 0) {
      if (point.unfairness > this.point.unfairness - TOLERANCE) return false;
    } else if (first < this.ranked) {
      if (gains[first]! < 0) return false;
      // Later aims may have got worse, and what was proved with them held is void.
      for (let aim = first + 1; aim < gains.length; aim++) this.bounds[aim] = this.counted[aim]!;
    } else if (gains.some((gain) => gain < 0)) return false;
    this.point = point;
    this.version++;
    this.onBetter(point);
    return true;
  }
}
