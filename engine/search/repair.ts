import type { Budget } from "../budget";
import type { Model } from "../model/types";
import { FREE } from "../presolve";
import type { Random } from "../random";
import type { Layout } from "./layout";
import { Move, Moves } from "./moves";
import type { ShareLimit } from "./shares";
import { COST, FAIR, HARD, type State } from "./state";
import type { Weights } from "./weights";
import type { Window } from "./windows";

/** A step looks at no further terms once it has tried this many flips. */
const FLIPS_A_STEP = 80;
/** In steps: how long a pick stays as a move left it. */
const LONGEST_REST = 3;
const UPHILL_CHANCE = 0.02;
const RAISES_A_FADE = 50;
const KEPT_IN_A_FADE = 0.7;
/** The most picks flipped together to turn one gate. */
const LONGEST_TURN = 6;
/** A stride through a row's terms that is prime, so that it meets each once, and neighbours seldom. */
const STRIDE = 1_000_003;

/** Min-conflicts: takes a broken row, makes the best move that helps it, and weighs the row more if none does. */
export class Repair {
  private readonly moves: Moves;
  private readonly best: Move;
  private readonly part: Move;
  private readonly needed: number[] = [];
  private raises = 0;

  constructor(
    private readonly model: Model,
    private readonly state: State,
    layout: Layout,
    private readonly weights: Weights,
    private readonly windows: readonly Window[],
    private readonly shares: readonly ShareLimit[],
    private readonly random: Random,
  ) {
    this.moves = new Moves(state, layout, weights, random);
    this.best = new Move(state.stack.length);
    this.part = new Move(state.stack.length);
  }

  /** Returns whether every row and limit holds. */
  run(steps: number, budget?: Budget): boolean {
    const { state, weights, random } = this;
    const broken = state.outside[HARD]!;
    // A window is best placed once the schedule has taken shape.
    const placing = Math.min(broken.size, steps >> 1);
    for (let step = 0; ; step++) {
      if (step === placing || (step < placing && broken.size === 0)) {
        for (const window of this.windows) if (!window.placed) window.place();
      }
      const costly = Number(weights.beyond(COST));
      const count = broken.size + costly + Number(weights.beyond(FAIR));
      if (count === 0) return true;
      if (step >= steps || ((step & 31) === 31 && budget?.over())) return false;
      const index = random.below(count) - broken.size;
      const row = index < 0 ? broken.items[index + broken.size]! : this.softRow(index < costly ? COST : FAIR);
      if (row < 0) return false;
      this.mend(row);
    }
  }

  /** For unfairness, where nearly every row is a little off, the furthest of a few. */
  private softRow(kind: number): number {
    const { state, random } = this;
    const { items, size } = state.outside[kind]!;
    if (size === 0) return -1;
    let row = items[random.below(size)]!;
    for (let i = kind === FAIR ? random.below(12) : 0; i > 0; i--) {
      const other = items[random.below(size)]!;
      if (Math.abs(state.excess(other)) > Math.abs(state.excess(row))) row = other;
    }
    return row;
  }

  private mend(row: number): void {
    const { state, best, random, moves, weights } = this;
    const { values, fixed } = state;
    const { vars, coefs } = state.sums[row]!;
    const lowering = state.excess(row) > 0;
    const enough = 1e-9 - weights.worth(row);
    const until = state.work + FLIPS_A_STEP;
    const stride = STRIDE % vars.length || 1;
    best.clear();
    for (let i = 0, at = random.below(vars.length); i < vars.length; i++) {
      if ((at += stride) >= vars.length) at -= vars.length;
      const variable = vars[at]!;
      if ((coefs[at]! > 0 === (values[variable] === 1)) !== lowering || fixed[variable] !== FREE) continue;
      this.turn(variable, enough);
      if (best.delta <= enough || state.work >= until) break;
    }

    moves.clock++;
    if (best.delta > -1e-9) {
      weights.raise(row);
      if (++this.raises % RAISES_A_FADE === 0) weights.fade(KEPT_IN_A_FADE);
    }
    if (best.delta > 1e-9 && !random.chance(UPHILL_CHANCE)) return;
    for (let i = 0; i < best.length; i++) {
      state.commit(best.picks[i]!);
      moves.restsUntil[best.picks[i]!] = moves.clock + 1 + random.below(LONGEST_REST);
    }
    for (const limit of this.shares) limit.follow();
  }

  /** Offers moves that flip `variable`. Where that takes several picks, each but the last is settled greedily. */
  private turn(variable: number, enough: number): void {
    const { state, needed, part, moves } = this;
    if (variable < this.model.picks.length) return moves.explore(variable, this.best, enough);
    needed.length = 0;
    this.gather(variable);
    if (needed.length === 0) return;
    for (let i = 1; i < Math.min(needed.length, LONGEST_TURN); i++) {
      part.clear();
      moves.explore(needed[i]!, part, -Infinity);
      for (let at = state.depth; at < part.length; at++) state.push(part.picks[at]!);
    }
    moves.explore(needed[0]!, this.best, enough);
    state.popTo(0);
  }

  /** Adds to `needed` some picks whose flips would flip this free variable. */
  private gather(variable: number): void {
    const { values, fixed } = this.state;
    const { picks, gates } = this.model;
    if (variable < picks.length) return void (this.needed.includes(variable) || this.needed.push(variable));
    const { kind, inputs } = gates[variable - picks.length]!;
    const value = values[variable]!;
    const oneWillDo = value === (kind === "all" ? 1 : 0);
    const first = this.random.below(inputs.length);
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[(first + i) % inputs.length]!;
      const source = input < 0 ? ~input : input;
      if (fixed[source] !== FREE || (values[source] === value) !== input >= 0) continue;
      this.gather(source);
      if (oneWillDo) return;
    }
  }
}
