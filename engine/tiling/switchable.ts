import type { Budget } from "../budget";
import { BUILT_IN, type Model } from "../model/types";
import { Random } from "../random";
import { Board } from "./board";
import { startingPicks } from "./descent";
import { flatten, FREE_ROW, type Flat } from "./flatten";
import { gatesAsPicks, type WithGatesAsPicks } from "./gates";
import { prune } from "./prune";
import { Search } from "./search";

/** Moves drawn for each step that a caller asks for: about the time of one step of the general search. */
const WORK_A_STEP = 150;

/** The tiling search for explanations: it stays alive while hard rows and spreads are switched on and off. */
export class SwitchableTiling {
  private readonly board: Board;
  private readonly search: Search;

  /** Null for a model that is not a tiling, or in which someone's periods cannot be tiled. */
  static of(given: Model, seed: number): SwitchableTiling | null {
    const gates = gatesAsPicks({ ...given, wishes: [] });
    const { model } = gates;
    const flat = flatten(model);
    if (!flat || !prune({ tiles: flat.tiles, rows: [] })) return null;
    const { tiles } = flat;
    // Every move keeps a cell filled, so the rows that say so would only slow it down.
    flat.rows = flat.rows.map((row, index) => {
      const whole = tiles.covering[tiles.sharedCell(row.vars)]?.length === row.vars.length;
      const fills = whole && row.min <= 1 && row.max >= 1 && row.coefs.every((coef) => coef === 1);
      return row.weight || (fills && model.rows[index]!.label.id === BUILT_IN) ? FREE_ROW : row;
    });
    return new SwitchableTiling(flat, gates, new Random(seed));
  }

  private constructor(
    private readonly flat: Flat,
    private readonly gates: WithGatesAsPicks,
    random: Random,
  ) {
    this.board = new Board(flat);
    this.search = new Search(flat, this.board, random);
    this.load(gates.own(startingPicks(flat, [], random)));
  }

  setRow(index: number, on: boolean): void {
    const { min, max } = on ? this.flat.rows[index]! : FREE_ROW;
    this.board.bound(index, min, max);
  }

  setSpread(index: number, on: boolean): void {
    this.search.spreads.resize(index, on ? this.flat.spreads[index]!.max : Infinity);
  }

  /** `picks` must tile every person's periods. */
  load(picks: Iterable<number>): void {
    this.search.load(this.gates.extend([...picks]));
  }

  /** Goes on from the present tiling. Returns whether all that is switched on holds. */
  repair(steps: number, budget?: Budget): boolean {
    const holds = this.search.run(0, steps * WORK_A_STEP, budget);
    // A gate that disagrees with its inputs would hide a broken row.
    const picks = holds ? [] : this.board.picks();
    if (this.gates.own(picks).length === picks.length) return holds;
    this.load(this.gates.own(picks));
    return !this.board.broken.size;
  }

  picks(): number[] {
    return this.gates.own(this.board.picks());
  }

  /** Indexes into the model's rows. */
  brokenRows(): number[] {
    return this.board.broken.toArray().filter((row) => row < this.flat.rows.length);
  }
}
