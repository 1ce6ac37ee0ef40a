import type { Budget } from "../budget";
import type { Random } from "../random";
import type { Board } from "./board";
import type { Flat } from "./flatten";
import { Move } from "./move";
import { Moves } from "./moves";
import { Spreads } from "./spreads";

/** Moves drawn for one broken row: at least the first number, and up to the second while none helps. */
const [FEWEST_DRAWS, MOST_DRAWS] = [10, 100];
/** Penalties at the start. A person's own rows are many and each is seldom met, so they start high. */
const [OWN_PENALTY, SHARED_PENALTY] = [4, 1];
/** After this many rises, every penalty falls part of the way back to where it started. */
const [RISES_TO_FADE, FADE] = [1000, 0.8];
/** For this many steps, a pick that was dropped is not made again. */
const TENURE = 5;

/**
 * Local search by penalties. Each step takes a broken row, draws moves that would mend it, and makes the best
 * unless it raises the total penalty. A row that no move mends for free gets dearer, until one does.
 */
export class Search {
  /** Moves drawn so far: the repeatable measure of work. */
  work = 0;
  private steps = 0;
  private rises = 0;
  private readonly moves: Moves;
  readonly spreads: Spreads;
  private readonly base: Float64Array;
  private readonly droppedAt: Float64Array;
  private readonly helpers: Int32Array;
  private drawn: Move;
  private best: Move;

  constructor(
    flat: Flat,
    private readonly board: Board,
    private readonly random: Random,
  ) {
    this.moves = new Moves(board, random);
    this.spreads = new Spreads(flat, board);
    this.base = new Float64Array(
      board.rows.map((row) => (row.weight ? 0 : row.owner < 0 ? SHARED_PENALTY : OWN_PENALTY)),
    );
    board.penalty.set(this.base);
    this.droppedAt = new Float64Array(board.tiles.count).fill(-Infinity);
    this.helpers = new Int32Array(board.tiles.count);
    this.drawn = new Move(board.tiles.periods);
    this.best = new Move(board.tiles.periods);
  }

  load(picks: readonly number[]): void {
    this.board.load(picks);
    this.spreads.centreAll();
  }

  /** Sets the penalty that an aim's row starts from and fades to. */
  press(row: number, penalty: number): void {
    this.board.penalty[row] = this.base[row] = penalty;
  }

  /**
   * Works until every hard row holds and the first `aims` aims are on target, and returns whether they are.
   * `onValid` hears of each tiling on the way that keeps the hard rows.
   */
  run(aims: number, work: number, budget?: Budget, onValid?: () => void): boolean {
    const { board, random } = this;
    const limit = this.work + work;
    for (;;) {
      if (!board.broken.size) onValid?.();
      let aim = board.firstAim;
      while (aim < board.firstAim + aims && !board.outside(aim)) aim++;
      const choices = board.broken.size + Number(aim < board.firstAim + aims);
      if (!choices) return true;
      if (this.work >= limit || (++this.steps % 64 === 0 && budget?.over())) return false;
      const draw = random.below(choices);
      this.mend(draw < board.broken.size ? board.broken.items[draw]! : aim);
    }
  }

  private mend(row: number): void {
    const { board, random, moves } = this;
    // The cost is mended through a preference that is missed, or through the prices of picks.
    const draw = row === board.costRow ? random.below(board.missed.size + 1) : Infinity;
    const count = this.findHelpers(draw < board.missed.size ? board.missed.items[draw]! : row);
    let least = 1e-9;
    let found = false;
    let draws = 0;
    for (; count && draws < (least < 0 ? FEWEST_DRAWS : MOST_DRAWS); draws++) {
      const pick = this.helpers[random.below(count)]!;
      const { drawn } = this;
      if (!(board.made[pick] ? moves.dropping(pick, drawn) : moves.making(pick, drawn)) || this.isTabu(drawn)) continue;
      const price = board.price(drawn, least);
      if (price >= least) continue;
      least = price;
      found = true;
      this.drawn = this.best;
      this.best = drawn;
    }
    this.work += draws + 1;
    if (found) {
      board.apply(this.best);
      for (let i = 0; i < this.best.dropCount; i++) this.droppedAt[this.best.dropped[i]!] = this.steps;
    }
    if (least > -1e-9) this.raise(row);
  }

  /** Lists the picks whose making or dropping would bring a row nearer its bounds. */
  private findHelpers(row: number): number {
    const { made, tiles, rows, value, min } = this.board;
    const { vars, coefs } = rows[row]!;
    const low = value[row]! < min[row]!;
    let count = 0;
    for (let i = 0; i < vars.length; i++) {
      const pick = vars[i]!;
      if (tiles.alive[pick] && (coefs[i]! > 0 === low) !== (made[pick] === 1)) this.helpers[count++] = pick;
    }
    this.work += vars.length >> 6;
    return count;
  }

  private isTabu(move: Move): boolean {
    for (let i = 0; i < move.makeCount; i++) if (this.steps - this.droppedAt[move.made[i]!]! < TENURE) return true;
    return false;
  }

  private raise(row: number): void {
    const { penalty, firstAim } = this.board;
    penalty[row]! += row < firstAim ? 1 : this.base[row]!;
    this.spreads.centre(row);
    if (++this.rises % RISES_TO_FADE) return;
    for (let i = 0; i < penalty.length; i++) penalty[i] = this.base[i]! + (penalty[i]! - this.base[i]!) * FADE;
  }
}
