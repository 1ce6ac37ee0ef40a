import { unlessOutOfTime, type Budget } from "../budget";
import { loadSolvers } from "../linear/highs";
import type { Metric } from "../model/types";
import { picksIn } from "../search/search";
import type { Thinned } from "../thin";
import type { Aim } from "./aims";
import { Climber } from "./climber";
import { consultTiling } from "./consult";
import { countingBound } from "./counting";
import { descend } from "./descent";
import { Economiser } from "./economiser";
import { Incumbent } from "./incumbent";
import { Prover } from "./prover";

export interface Goals {
  /** Each counts for more than all after it. */
  ranked: Aim[];
  /** These come next, and are improved until none can be without another getting worse. */
  level?: Aim[];
  /** Last, each person is brought near their fair share of these. */
  shared?: Metric[];
}

export interface Setting extends Thinned {
  seed: number;
  budget: Budget;
  /** Hears of each better schedule. */
  onPicks?(picks: number[]): void;
}

/** The first round's effort for one LP or MIP. */
const EFFORT = 1000;

/** Improves a valid schedule in rounds, each with twice the effort of the last, until everything is proved. */
export class Optimiser {
  readonly best: Incumbent;
  private rounds = 0;
  private readonly climber: Climber;
  private readonly economiser: Economiser;
  private prover?: Prover;
  private readonly ranked: number[];
  private readonly level: number[];
  /** The first round's steps for one try of the search. */
  private readonly steps: number;
  /** The versions of the incumbent, and its ranked standings, for which these were last done. */
  private sharedAt = -1;
  private repaidAt = -1;
  private polishedFor?: string;

  constructor(
    private readonly setting: Setting,
    { ranked, level = [], shared = [] }: Goals,
    picks: readonly number[],
  ) {
    const { model, fixed, seed, budget, onPicks } = setting;
    const aims = [...ranked, ...level];
    this.ranked = ranked.map((_, index) => index);
    this.level = level.map((_, index) => ranked.length + index);
    this.climber = new Climber(setting, aims, shared, seed + 1, budget);
    this.steps = 200 + Math.min(model.picks.length >> 1, 3000);
    const point = this.climber.judge(picks);
    if (!point) throw new Error("The schedule to improve breaks a hard row");
    const counted = aims.map((aim) => countingBound(model, fixed, aim));
    this.best = new Incumbent(aims, ranked.length, counted, point, ({ chosen }) => onPicks?.(picksIn(chosen)));
    this.economiser = new Economiser(model, this.best, this.climber, budget);
  }

  get done(): boolean {
    return this.repaidAt === this.best.version && this.proved;
  }

  private get proved(): boolean {
    return this.open([...this.ranked, ...this.level]).length === 0;
  }

  get picks(): number[] {
    return picksIn(this.best.point.chosen);
  }

  /** The search alone, for one short turn on everything. */
  glance(): void {
    for (const aim of this.ranked) descend(this.best, this.climber, [aim], this.steps, this.setting.budget);
    this.freshen();
    this.polish(1);
  }

  /** Goes on until all is proved, time is up, or `rounds` rounds have been run in all. */
  async run(rounds = Infinity): Promise<void> {
    try {
      while (!this.done && this.rounds < rounds && !this.setting.budget.over()) {
        await unlessOutOfTime(() => this.round(2 ** this.rounds++), undefined);
      }
    } finally {
      this.prover?.dispose();
    }
  }

  private async round(scale: number): Promise<void> {
    const { best, setting } = this;
    for (const aim of this.open(this.ranked)) this.search(aim, scale);
    this.freshen();
    if (this.done || setting.budget.over()) return;
    const tools = { seed: setting.seed, budget: setting.budget, solvers: await loadSolvers() };
    const prover = (this.prover ??= new Prover(setting, best, this.climber, tools, () => this.freshen()));

    for (const aim of this.ranked) {
      await this.prove(prover, [aim], scale, true);
      // Work on later aims is lost if this one improves, so they wait, but not for ever.
      if (!best.settled(aim) && scale < 4) break;
    }
    const provable = scale >= 4 || this.open(this.ranked).length === 0 ? this.level : [];
    if (scale === 1) await this.prove(prover, provable, scale, false);
    if (provable.length > 0) this.polish(scale);
    await this.prove(prover, provable, scale, scale > 1);
    this.share();
  }

  /** Brings the later aims up to date after a gain, so that time can run out at any moment and leave a good draft. */
  private freshen(): void {
    const ranks = this.ranked.map((aim) => this.best.standing(aim)).join();
    if (ranks !== this.polishedFor) this.polish(1);
    this.polishedFor = ranks;
    this.share();
  }

  private open(aims: readonly number[]): number[] {
    return aims.filter((aim) => !this.best.settled(aim));
  }

  private search(aim: number, scale: number): void {
    const { best, climber, steps } = this;
    const isCost = best.aims[aim]!.kind === "cost";
    if (isCost) this.economiser.run(aim, steps, scale);
    descend(best, climber, [aim], isCost ? steps : steps * scale, this.setting.budget);
  }

  private polish(scale: number): void {
    descend(this.best, this.climber, this.level, this.steps * scale, this.setting.budget);
    this.share();
  }

  private async prove(prover: Prover, aims: readonly number[], scale: number, withMip: boolean): Promise<void> {
    const { best, steps, setting } = this;
    const effort = EFFORT * scale;
    for (const aim of aims) await consultTiling(setting, best, this.climber, aim);
    // The LP goes on where it stopped, so one that is too large for this round is not given a turn for every aim.
    const relaxed = aims.every((aim) => prover.relax(aim, effort, 2 * steps * scale));
    if (!withMip) return;
    const share = effort / this.open(aims).length;
    for (const aim of aims) {
      if (relaxed && !best.settled(aim) && !setting.budget.over()) prover.decide(aim, share);
      if (!relaxed || scale > 1) prover.improveParts(aim, share / 2);
    }
  }

  /** Brings people nearer their fair shares, with every aim held. */
  private share(): void {
    const { best, climber, steps } = this;
    if (this.sharedAt !== best.version) best.offer(climber.smooth(best.point, steps >> 1));
    // Repaying takes longer, and a later gain on another aim would undo it.
    if (this.repaidAt !== best.version && (this.proved || this.rounds > 1)) {
      best.offer(climber.repay(best.point, 2 * steps));
      this.repaidAt = best.version;
    }
    this.sharedAt = best.version;
  }
}
