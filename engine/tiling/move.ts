/** Picks of one person to drop, and others to make that cover the same cells. */
export class Move {
  readonly dropped: Int32Array;
  readonly made: Int32Array;
  dropCount = 0;
  makeCount = 0;

  constructor(periods: number) {
    this.dropped = new Int32Array(periods);
    this.made = new Int32Array(periods);
  }

  clear(): void {
    this.dropCount = this.makeCount = 0;
  }

  drop(pick: number): void {
    this.dropped[this.dropCount++] = pick;
  }

  make(pick: number): void {
    this.made[this.makeCount++] = pick;
  }
}
