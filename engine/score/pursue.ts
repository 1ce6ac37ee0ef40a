import { Annealer } from "./anneal";
import { neighbourhoodsOf, solvePart } from "./neighbourhoods";
import type { Quest } from "./quest";
import { Relaxation } from "./relaxation";

/** Rounds of cuts before the first search, before the second, and before each later one while they still pay. */
const CUT_ROUNDS = [2, 5, 1];
/** A MIP over so few pieces is worth trying for a proof at once. */
const SMALL_CORE = 3500;
/** How many schedules' pieces are crossed with the best one. */
const PARENTS = 3;

/**
 * Improves the schedule and the bound until they meet or time runs out, and pauses after each step so that its caller
 * can end it or give another a turn. Returns false on a proof that there is no schedule.
 */
export function* pursue(quest: Quest, start: readonly number[]): Generator<void, boolean> {
  const annealer = new Annealer(quest);
  const { pieces } = quest;
  if (start.length > 0) quest.offer([...start]);
  if (!quest.best) annealer.run({ sweeps: 300, heat: [0.08, 0.08], relent: 0, start, pieces, first: true });
  yield;
  // The LP takes a while, and a short solve should still end with a fair schedule.
  if (quest.best && !quest.over) {
    annealer.run({ sweeps: 200, heat: [0.1, 0.025], relent: 0.005, start: quest.best.picks, pieces });
  }
  yield;
  if (quest.over) return true;
  const relaxation = new Relaxation(quest);
  try {
    return relaxation.solve() && (yield* new Pursuit(quest, annealer, relaxation).rounds());
  } finally {
    relaxation.dispose();
  }
}

/** Only the bound: the LP with its first rounds of cuts. */
export function relax(quest: Quest): void {
  const relaxation = new Relaxation(quest);
  try {
    for (let round = 0; relaxation.solve() && round < CUT_ROUNDS[0]! && !quest.over && relaxation.cut();) round++;
  } finally {
    relaxation.dispose();
  }
}

/**
 * Each round tightens the LP, anneals toward its solution, crosses the latest schedules in a small MIP, tries for a
 * proof among the pieces that the LP cannot rule out, and re-solves a neighbourhood.
 */
class Pursuit {
  private readonly parents: number[][] = [];
  private cutsPay = true;
  private proof = { round: 0, effort: 30_000, size: Infinity };

  constructor(
    private readonly quest: Quest,
    private readonly annealer: Annealer,
    private readonly relaxation: Relaxation,
  ) {}

  *rounds(): Generator<void, boolean> {
    const { quest } = this;
    const neighbourhoods = neighbourhoodsOf(quest);
    for (let round = 0; ; round++) {
      const steps: (() => unknown)[] = [
        () => this.tighten(CUT_ROUNDS[Math.min(round, 2)]!),
        () => this.anneal(round),
        () => this.cross(),
        () => this.prove(round),
        () => (round > 1 ? neighbourhoods[round % 2]!.search(this.relaxation) : undefined),
      ];
      for (const step of steps) {
        yield;
        if (quest.over) return true;
        if (step() === false) return false;
      }
    }
  }

  private tighten(rounds: number): boolean {
    const { quest, relaxation } = this;
    for (let round = 0; round < rounds && this.cutsPay && !quest.over; round++) {
      const before = relaxation.value;
      this.cutsPay = relaxation.cut();
      if (!relaxation.solve()) return false;
      if (rounds === 1 && before - relaxation.value < 0.01 * (before - (quest.best?.value ?? 0))) this.cutsPay = false;
    }
    return true;
  }

  private anneal(round: number): void {
    const { quest, relaxation } = this;
    const { shares, regrets } = relaxation;
    const { random } = quest.means;
    // Goals of very different weights come right at different temperatures, so later rounds try others.
    const scale = round < 2 ? 1 : random.oneOf([1, 1, 0.6, 0.3]);
    const pull = scale * (0.2 + 0.25 * random.next());
    const lure = shares.map((share, piece) => pull * (quest.unit * share - 2 * regrets[piece]!));
    for (const piece of round > 2 && random.chance(0.5) ? (quest.best?.pieces ?? []) : [])
      lure[piece]! += (pull * quest.unit) / 2;
    const picks = this.annealer.run({
      sweeps: round === 0 ? 400 : 1000,
      heat: [0.1 * scale, 0.025 * scale],
      relent: quest.best ? 0.008 : 0.003,
      start: quest.pieces.filter((piece) => shares[piece]! > 0.5).flatMap((piece) => quest.picksOf[piece]!),
      pieces: relaxation.within((quest.best ? 0.5 * scale : 1 + round) * quest.unit),
      lure,
    });
    this.parents.unshift(quest.packing.bundles.largest(picks).filter((piece) => quest.packing.usable[piece]));
    this.parents.splice(PARENTS);
  }

  private cross(): void {
    const { quest, relaxation } = this;
    const sure = quest.pieces.filter((piece) => relaxation.shares[piece]! > 0.45);
    solvePart(quest, relaxation, { pieces: [...this.parents.flat(), ...sure], effort: 12_000 });
  }

  /** A better schedule than the best takes no piece whose regret exceeds the gap. The rest are the core. */
  private prove(round: number): boolean {
    const { quest, relaxation, proof } = this;
    const least = quest.best ? quest.best.value + quest.step : -Infinity;
    const pieces = relaxation.within(relaxation.value - least + 1e-4 + 1e-8 * Math.abs(relaxation.value));
    const due = round >= proof.round || pieces.length < proof.size / 2;
    if (!due || pieces.length > SMALL_CORE * 2 ** (round / (quest.best ? 8 : 1))) return true;
    const result = solvePart(quest, relaxation, { pieces, effort: proof.effort });
    if (result.status === "infeasible") return !!quest.best;
    quest.tighten(Math.max(-result.bound, quest.best?.value ?? -Infinity));
    this.proof = { round: 2 * round + 2, effort: 2 * proof.effort, size: pieces.length };
    return true;
  }
}
