import { TOLERANCE } from "../model/types";
import { Random } from "../random";
import type { Outcome, Task } from "../strategy";
import { Board } from "./board";
import { grainOf, unitOf } from "./amounts";
import type { Bound } from "./bounds";
import type { Flat } from "./flatten";
import { Search } from "./search";

/** Moves that one core draws in a second, roughly. It turns the time limit into a repeatable amount of work. */
const WORK_A_SECOND = 2e6;

/** Takes the aims in turn, and keeps the best valid tiling that the search has passed through. */
export class Descent {
  best?: { picks: number[]; aims: number[] };
  /** Amounts of work: for one try, and for all the tries since the last gain. */
  readonly trial: number;
  readonly patience: number;
  private readonly board: Board;
  private readonly search: Search;
  private readonly random: Random;
  private gainedAt = 0;
  private toldAt = -Infinity;

  constructor(
    private readonly flat: Flat,
    private readonly task: Task,
  ) {
    const random = (this.random = new Random(task.seed));
    this.board = new Board(flat);
    this.search = new Search(flat, this.board, random);
    this.search.load(startingPicks(flat, task.start ?? [], random));
    const free = flat.tiles.alive.reduce((sum, alive) => sum + alive, 0);
    this.trial = 2000 + 100 * free;
    // Rounded down to a power of two, because a caller takes its start-up time off the limit.
    const seconds = 2 ** Math.floor(Math.log2(task.budget.seconds));
    // The MIP settles a small model at once and a large one hardly at all, so patience grows faster than size.
    this.patience = Math.min(this.trial + (free * free) / 4, (seconds * WORK_A_SECOND) / 3);
  }

  findValid(work: number): void {
    const { board, search, task } = this;
    // A light pull toward the first aim breaks ties, and keeps a repair from straying.
    board.bound(board.firstAim, -Infinity, task.first && !task.near ? Infinity : -1e9);
    search.press(board.firstAim, 0.5 / unitOf(this.flat, 0));
    search.run(0, work, this.task.budget, () => this.record());
  }

  /** Lowers one aim while the earlier ones stay as they are. True if it reached the bound. */
  lower(aim: number, { value: bound, picks }: Bound): boolean {
    const { board, search } = this;
    const row = board.firstAim + aim;
    const grain = grainOf(this.flat, aim);
    const reached = (): number => this.best!.aims[aim]!;
    const aimAt = (target: number, work: number): boolean => {
      board.bound(row, -Infinity, Math.max(bound, target));
      const met = search.run(aim + 1, work, this.task.budget, () => this.record());
      if (!met) search.load(this.best!.picks);
      return met;
    };
    search.press(row, 1 / unitOf(this.flat, aim));
    this.gainedAt = search.work;
    if (picks && reached() > bound + TOLERANCE) search.load(startingPicks(this.flat, picks, this.random));
    // The bound is most often the optimum, and the search is quickest when sent straight there. Else it goes by steps.
    let step = Infinity;
    while (reached() > bound + TOLERANCE && search.work - this.gainedAt < this.patience && !this.task.budget.over()) {
      const gap = Math.min(step, reached() - bound);
      step = aimAt(reached() - gap, this.trial) ? gap * 2 : grain * Math.ceil(gap / grain / 4);
    }
    board.bound(row, -Infinity, reached());
    return Number.isFinite(bound) && reached() <= bound + TOLERANCE;
  }

  outcome(proved: boolean): Outcome {
    return this.best ? { status: "solved", picks: this.best.picks, proved } : { status: "unknown" };
  }

  private record(): void {
    const { board, best, search } = this;
    let aim = 0;
    const gain = (): number => best!.aims[aim]! - board.value[board.firstAim + aim]!;
    while (best && aim < best.aims.length - 1 && Math.abs(gain()) <= TOLERANCE) aim++;
    if (best && gain() <= TOLERANCE) return;
    this.best = { picks: board.picks(), aims: [...board.value.subarray(board.firstAim)] };
    this.gainedAt = search.work;
    // The listener checks each schedule in full, which costs more than finding the next.
    if (search.work - this.toldAt < WORK_A_SECOND / 4) return;
    this.toldAt = search.work;
    this.task.onPicks?.(this.best.picks);
  }
}

/** For each person, the tiling that keeps the most of the hint, then of the first aim. */
export function startingPicks({ tiles, aims }: Flat, hint: readonly number[], random: Random): number[] {
  const prices = new Float64Array(tiles.count).map((_, pick) => (random.next() * tiles.span[pick]!) / 1000);
  aims[0]!.vars.forEach((pick, i) => (prices[pick]! += aims[0]!.coefs[i]!));
  for (const pick of hint) prices[pick]! -= 100 * tiles.span[pick]!;
  return Array.from({ length: tiles.people }, (_, person) =>
    tiles.cheapest(person * tiles.periods, (person + 1) * tiles.periods, (pick) => prices[pick]!),
  ).flatMap((path) => path ?? []);
}
