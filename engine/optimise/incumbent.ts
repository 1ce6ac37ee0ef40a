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
  lenient = false;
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

  /**
   * While lenient, a level spread below one pick counts as one pick. A spread often touches 0 in passing, and holding it
   * there would fix a total and block the other metrics.
   */
  setLenient(lenient: boolean): void {
    this.lenient = lenient && this.aims.some((_, aim) => this.leeway(aim) > 0);
    if (this.lenient) this.forgetAfter(this.ranked - 1);
  }

  standing(aim: number, point = this.point): number {
    const standing = point.standings[aim]!;
    return this.lenient && this.leeway(aim) > 0 ? Math.max(standing, this.leeway(aim)) : standing;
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

  private leeway(aim: number): number {
    const goal = this.aims[aim]!;
    return aim >= this.ranked && goal.kind === "spread" && goal.groups.length > 0 ? goal.unit : 0;
  }

  /** The later aims may get worse, so what was proved with them held is void. */
  private forgetAfter(last: number): void {
    for (let aim = last + 1; aim < this.aims.length; aim++) this.bounds[aim] = this.counted[aim]!;
  }
}
