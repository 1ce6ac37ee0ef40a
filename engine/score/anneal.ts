import { Board } from "./board";
import type { Quest } from "./quest";

export interface Anneal {
  sweeps: number;
  /** The first and last temperature, in the quest's unit. */
  heat: [number, number];
  /** The part of its price that a row loses in each sweep in which it holds. More keeps the search bolder. */
  relent: number;
  start: readonly number[];
  /** The pieces to choose among. */
  pieces: readonly number[];
  /** By piece: a pull toward it, on top of its worth. */
  lure?: Float64Array;
  /** End at the first valid schedule. */
  first?: boolean;
}

/** Slots that some pieces fill exactly: one day, a pair of weeks, or all four. */
interface Shape {
  slots: number[];
  pieces: number[];
}

/** Every so many sweeps, prices stop falling for a while, so that the search settles on valid schedules. */
const CYCLE = 200;
const SETTLING = 30;

/**
 * Simulated annealing that refills one shape at a time, drawing among all its pieces at once. Rows may break, at a price
 * that rises while they stay broken.
 */
export class Annealer {
  private readonly board: Board;
  private readonly odds: Float64Array;
  private readonly before: number[] = [];

  constructor(private readonly quest: Quest) {
    this.board = new Board(quest.packing, quest.aim);
    this.odds = new Float64Array(quest.slotRows.reduce((most, { vars }) => Math.max(most, vars.length), 0) + 2);
  }

  /** Offers the quest the best valid schedule met, and returns its picks or, if there was none, the last ones. */
  run({ sweeps, heat, relent, start, pieces, lure, first }: Anneal): number[] {
    const { board, quest } = this;
    const shapes = this.shapesOf(pieces);
    const pull = lure ?? new Float64Array(quest.gains.length);
    board.load(start);
    board.limits.forEach(({ weight = Infinity }, row) => (board.price[row] = Math.min(weight, heat[0] * quest.unit)));
    let best: { value: number; picks: number[] } | undefined;
    for (let sweep = 0; sweep < sweeps && !quest.means.budget.over(); sweep++) {
      const temperature = quest.unit * heat[0] * (heat[1] / heat[0]) ** (sweep / sweeps);
      for (const shape of shapes) this.refill(shape, temperature, pull);
      board.placeWindows();
      const cost = this.reprice(temperature, (sweeps - sweep) % CYCLE < SETTLING ? 0 : relent);
      if (board.gain - cost <= (best?.value ?? -Infinity)) continue;
      best = { value: board.gain - cost, picks: board.picks() };
      if (first) break;
    }
    if (best) quest.offer(best.picks);
    return best?.picks ?? board.picks();
  }

  private shapesOf(pieces: readonly number[]): Shape[] {
    const shapes = new Map<string, Shape>();
    for (const piece of pieces) {
      const slots = this.quest.slotsOf[piece]!;
      const key = slots.join();
      if (!shapes.has(key)) shapes.set(key, { slots, pieces: [] });
      shapes.get(key)!.pieces.push(piece);
    }
    return this.quest.means.random.shuffled(shapes.values());
  }

  /** The choices are each piece, then nothing, then what was there. Each is drawn with odds `exp(worth / temperature)`. */
  private refill({ slots, pieces }: Shape, temperature: number, lure: Float64Array): void {
    const { board, odds, before } = this;
    const count = pieces.length;
    let kept = 0;
    for (let i = 0; i < slots.length; i++) {
      before[i] = board.filled[slots[i]!]!;
      kept -= board.empty(slots[i]!);
    }
    let top = Math.max(0, kept);
    for (let i = 0; i < count; i++) top = Math.max(top, (odds[i] = board.worthOf(pieces[i]!) + lure[pieces[i]!]!));
    odds[count] = 0;
    odds[count + 1] = kept;
    let total = 0;
    for (let i = 0; i < count + 2; i++) {
      const behind = (top - odds[i]!) / temperature;
      odds[i] = behind < 12 ? (total += Math.exp(-behind)) : total;
    }
    const draw = this.quest.means.random.next() * total;
    let choice = 0;
    while (odds[choice]! <= draw) choice++;
    if (choice < count) for (const pick of this.quest.picksOf[pieces[choice]!]!) board.make(pick);
    else if (choice > count) for (let i = 0; i < slots.length; i++) if (before[i]! >= 0) board.make(before[i]!);
  }

  /** Returns the cost of the schedule, which is infinite if it breaks a hard row. */
  private reprice(temperature: number, relent: number): number {
    const { price, limits } = this.board;
    const dearest = 1e6 * this.quest.unit;
    let cost = 0;
    for (let row = 0; row < price.length; row++) {
      const distance = this.board.distance(row);
      if (distance === 0) price[row]! *= 1 - relent;
      else {
        const { weight } = limits[row]!;
        price[row] = Math.min(weight ?? dearest, 1.1 * price[row]! + temperature);
        cost += distance * (weight ?? Infinity);
      }
    }
    return cost;
  }
}
