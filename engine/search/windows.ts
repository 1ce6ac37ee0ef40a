import { TOLERANCE } from "../model/types";
import type { Random } from "../random";
import { FINEST_STEP, roundDown, stepAmong } from "../steps";
import type { State } from "./state";

const LEAST_PRESSURE = 3;
const PRESSURE_A_MEMBER = 2;

/** A limit on a spread, as bounds on its members' rows: all lie between `floor` and `floor + width`. */
export class Window {
  width = Infinity;
  floor = 0;
  /** False while it has a width but no floor yet. */
  placed = true;
  /** How much more often members were stuck above it than below. */
  pressure = 0;
  readonly step: number;

  constructor(
    private readonly state: State,
    readonly rows: readonly number[],
  ) {
    this.step = stepAmong(rows.map((row) => state.sums[row]!));
  }

  get lowest(): number {
    return this.rows.reduce((lowest, row) => Math.min(lowest, this.state.level(row)), Infinity);
  }

  get spread(): number {
    return this.rows.reduce((highest, row) => Math.max(highest, this.state.level(row)), -Infinity) - this.lowest;
  }

  get mean(): number {
    return this.rows.reduce((sum, row) => sum + this.state.level(row), 0) / this.rows.length;
  }

  /** Sets the width, and leaves the members unbounded until it is placed. */
  resize(width: number): void {
    this.width = roundDown(width, this.step);
    this.placed = width === Infinity;
    for (const row of this.rows) this.state.setBounds(row, -Infinity, Infinity);
  }

  /** Places it around their mean; or, if the members already fit, as near to that as keeps them all inside. */
  place(): void {
    const { lowest, spread, width } = this;
    const floor = this.mean - width / 2;
    this.moveTo(spread <= width + TOLERANCE ? Math.min(lowest, Math.max(floor, lowest + spread - width)) : floor);
  }

  moveTo(floor: number): void {
    this.floor = this.step > FINEST_STEP ? Math.round(floor / this.step) * this.step : floor;
    this.placed = true;
    this.pressure = 0;
    const slack = Number.isInteger(this.step) ? 0 : TOLERANCE / 4;
    for (const row of this.rows) this.state.setBounds(row, this.floor - slack, this.floor + this.width + slack);
  }

  /**
   * Notes that a member is stuck `excess` outside. It moves that way if no more members are then outside than now,
   * and puts up with more of them the longer that the push has lasted. Returns whether it moved.
   */
  press(excess: number, random: Random): boolean {
    const direction = Math.sign(excess);
    this.pressure += direction;
    const shift = direction * this.step * (1 + random.below(Math.abs(excess) / this.step));
    const loss = (this.distance(this.floor + shift) - this.distance(this.floor)) / Math.abs(shift);
    if (direction * this.pressure < LEAST_PRESSURE + PRESSURE_A_MEMBER * loss || !random.chance(0.5)) return false;
    this.moveTo(this.floor + shift);
    return true;
  }

  private distance(floor: number): number {
    let distance = 0;
    for (const row of this.rows) {
      const level = this.state.level(row);
      distance += Math.max(0, floor - level, level - floor - this.width);
    }
    return distance;
  }
}
