import type { Budget } from "../budget";
import { loadSolvers } from "../linear/highs";
import type { Metric, Model } from "../model/types";
import type { Fixed } from "../presolve";
import { picksIn } from "../search/search";
import type { Aim } from "./aims";
import { Climber, type Point } from "./climber";
import { countingBound } from "./counting";
import { descend, shareOut } from "./descent";
import { Incumbent } from "./incumbent";
import { Neighbourhoods } from "./neighbourhood";
import { Question, type Means } from "./question";

export interface Goals {
  /** Each counts for more than all after it. */
  ranked: Aim[];
  /** These come next, and are improved until none can be without another getting worse. */
  level?: Aim[];
  /** Last, each person is brought near their fair share of these. */
  shared?: Metric[];
}

export interface Setting {
  model: Model;
  fixed: Fixed;
  seed: number;
  budget: Budget;
  onBetter?(point: Point): void;
}
const log = (...a: unknown[]): void =>
  void (process.env.LOG && console.log((process.cpuUsage().user / 1e6).toFixed(2), ...a));

/** Improves a valid schedule in rounds, each with twice the effort of the last, until everything is proved. */
export class Optimiser {
  readonly best: Incumbent;
  rounds = 0;
  private readonly climber: Climber;
  private readonly parts: Neighbourhoods;
  private readonly ranked: number[];
  private readonly level: number[];
  private readonly steps: number;
  /** For each aim, the limits under which the LP has had its say. */
  private readonly relaxed: string[] = [];
  private sharedAt = -1;

  constructor(
    private readonly setting: Setting,
    { ranked, level = [], shared = [] }: Goals,
    picks: readonly number[],
  ) {
    const { model, fixed, seed, budget, onBetter } = setting;
    const aims = [...ranked, ...level];
    this.ranked = ranked.map((_, index) => index);
    this.level = level.map((_, index) => ranked.length + index);
    this.climber = new Climber(model, fixed, aims, shared, seed + 1, budget);
    this.parts = new Neighbourhoods(model, this.climber.search.random);
    this.steps = 100 + Math.min(model.picks.length / 4, 1500);
    const point = this.climber.judge(picks);
    if (!point) throw new Error("The schedule to improve breaks a hard row");
    const counted = aims.map((aim) => countingBound(model, fixed, aim));
    this.best = new Incumbent(aims, ranked.length, counted, point, (better) => onBetter?.(better));
  }

  get done(): boolean {
    return this.sharedAt === this.best.version && this.best.aims.every((_, aim) => this.best.settled(aim));
  }

  get picks(): number[] {
    return picksIn(this.best.point.chosen);
  }

  offer(picks: readonly number[]): boolean {
    return this.best.offer(this.climber.judge(picks));
  }

  /** A short search on the ranked aims, with no proofs. */
  glance(): void {
    for (const aim of this.ranked) descend(this.best, this.climber, [aim], this.steps, this.setting.budget);
  }

  async run(rounds = Infinity): Promise<void> {
    while (!this.done && this.rounds < rounds && !this.setting.budget.over()) await this.round();
  }

  private async round(): Promise<void> {
    const { best } = this;
    const scale = 2 ** this.rounds;
    const say = (what: string): void =>
      log(
        this.rounds,
        what,
        best.point.standings.join(),
        "|",
        best.bounds.map((b) => +b.toFixed(1)).join(),
        best.point.unfairness.toFixed(1),
      );
    say("start");
    for (const aim of this.ranked) this.search(aim, scale);
    say("ranked");
    if (this.rounds === 0) this.polish(scale);
    say("polish");
    const open = this.ranked.find((aim) => !best.settled(aim));
    for (const aim of this.ranked) {
      if (!best.settled(aim)) await this.prove(aim, scale);
      say("prove " + aim);
      if (!best.settled(aim) && this.rounds < 2) break;
    }
    if (this.rounds > 0 || open !== undefined) this.polish(scale);
    say("polish");
    if (this.rounds > 0 || this.ranked.every((aim) => best.settled(aim))) {
      for (const aim of this.level)
        if (!best.settled(aim)) {
          await this.prove(aim, scale);
          say("prove " + aim);
        }
    }
    this.share();
    say("share");
    this.rounds++;
  }

  private search(aim: number, scale: number): void {
    const { best, climber } = this;
    if (best.settled(aim)) return;
    const steps = this.steps * (best.aims[aim]!.kind === "cost" ? 1 : scale);
    descend(best, climber, [aim], steps, this.setting.budget);
    if (best.aims[aim]!.kind !== "cost" || best.settled(aim)) return;
    best.offer(climber.cheapen(best.point, best.held(aim), 200 * this.steps * scale, 1));
  }

  private polish(scale: number): void {
    descend(this.best, this.climber, this.level, this.steps * scale, this.setting.budget);
    this.share();
  }

  private share(): void {
    if (this.sharedAt === this.best.version) return;
    shareOut(this.best, this.climber, this.steps, this.setting.budget);
    this.sharedAt = this.best.version;
  }

  /** Asks the LP and then the MIP whether an aim can be better. */
  private async prove(aim: number, scale: number): Promise<void> {
    const { best } = this;
    const { model, seed, budget } = this.setting;
    if (budget.over()) return;
    const means: Means = { solvers: await loadSolvers(), seed: seed + this.rounds, budget, effort: 500 * scale };
    const goal = best.aims[aim]!;
    // With one value left to try, it is quicker to demand it than to minimise.
    const demanding = goal.kind === "spread" || best.bounds[aim]! > best.threshold(aim) - goal.step;
    const limits = best.held(aim, demanding ? best.next(aim) : Infinity);
    const question = new Question({ model, aims: best.aims, limits, goal: demanding ? undefined : goal });
    const before = best.standing(aim);
    const learn = (bound: number): void =>
      best.prove(aim, !demanding ? bound : bound === Infinity ? before : -Infinity);

    if (this.relaxed[aim] !== limits.join()) {
      const { bound, floors, complete } = question.relax(means, demanding ? Infinity : best.threshold(aim));
      log("  lp", aim, bound, floors?.join(), complete);
      learn(bound);
      if (!complete) return this.improveParts(aim, means);
      this.relaxed[aim] = limits.join();
      if (best.settled(aim)) return;
      const steps = 4 * this.steps;
      if (best.offer(this.climber.reach(best.point, best.held(aim, best.next(aim)), { steps, floors }))) {
        return descend(best, this.climber, [aim], steps, budget);
      }
    }
    const { bound, picks } = question.decide(means, demanding ? undefined : this.picks);
    log("  mip", aim, bound, !!picks);
    if (picks) this.offer(picks);
    learn(bound);
    if (!best.settled(aim)) this.improveParts(aim, means);
  }

  /** Large neighbourhood search: the MIP on one part of the schedule after another. */
  private improveParts(aim: number, means: Means): void {
    const { best, parts } = this;
    const goal = best.aims[aim]!;
    if (goal.kind === "spread") return;
    const effort = 250;
    for (let spent = 0; spent < means.effort && !best.settled(aim) && !means.budget.over(); spent += effort / 2) {
      const terms = { model: this.setting.model, aims: best.aims, limits: best.held(aim), goal };
      const question = new Question({ ...terms, fixed: parts.next(best.point.chosen) });
      const { picks, complete } = question.decide({ ...means, effort }, this.picks);
      if (picks) this.offer(picks);
      parts.report(complete);
    }
  }
}
