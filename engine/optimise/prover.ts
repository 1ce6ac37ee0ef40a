import type { Budget } from "../budget";
import type { Solvers } from "../linear/highs";
import { picksIn } from "../search/search";
import type { Thinned } from "../thin";
import { isWorstCase } from "./aims";
import type { Climber } from "./climber";
import { descend } from "./descent";
import type { Incumbent } from "./incumbent";
import { Neighbourhoods } from "./neighbourhood";
import { decide, type Means } from "./question";
import { Relaxation, type Relaxed } from "./relaxation";

/** Puts one aim at a time to the LP and the MIP: can it be better? What they find or prove goes to the incumbent. */
export class Prover {
  private relaxation?: Relaxation;
  private readonly parts: Neighbourhoods;
  /** For each aim, the LP's last full answer and the limits that it was for. */
  private readonly answers: { key: string; branching: boolean; answer: Relaxed }[] = [];

  constructor(
    private readonly thinned: Thinned,
    private readonly best: Incumbent,
    private readonly climber: Climber,
    private readonly tools: { solvers: Solvers; seed: number; budget: Budget },
    private readonly afterGain: () => void,
  ) {
    this.parts = new Neighbourhoods(thinned.model, climber.search.random);
  }

  /** The LP, and then the search from where the LP points, for as long as that gains. False if even its root is unsolved. */
  relax(aim: number, effort: number, steps: number): boolean {
    const { best, climber } = this;
    // Branching takes many LPs, so the search first tries the floors of the root, rounded.
    for (let branching = false; !best.settled(aim) && !this.tools.budget.over();) {
      const { floors, guide, complete } = this.ask(aim, effort, branching);
      if (!guide || best.settled(aim)) return complete || branching;
      const found = climber.reach(best.point, best.held(aim, best.next(aim)), { steps, floors, guide });
      if (best.offer(found)) descend(best, climber, [aim], steps >> 2, this.tools.budget);
      else if (branching || !this.open().branches) break;
      this.afterGain();
      branching = !found;
    }
    return true;
  }

  /** The MIP on the whole model. */
  decide(aim: number, effort: number): void {
    const { best } = this;
    const goal = best.aims[aim]!;
    const before = best.standing(aim);
    // With one value left to try, it is quicker to demand it than to minimise.
    const demanding = isWorstCase(goal) || best.bounds[aim]! > best.threshold(aim) - goal.step;
    const limits = best.held(aim, demanding ? best.next(aim) : Infinity);
    const terms = demanding ? {} : { goal, start: picksIn(best.point.chosen) };
    const { bound, picks } = decide(
      { model: this.thinned.model, aims: best.aims, limits, ...terms },
      this.means(effort),
    );
    if (picks) best.offer(this.climber.judge(picks));
    if (!demanding) best.prove(aim, bound);
    else if (bound === Infinity) best.prove(aim, before);
    this.afterGain();
  }

  /** Large neighbourhood search: the MIP on one part of the schedule after another. */
  improveParts(aim: number, effort: number): void {
    const { best, parts } = this;
    const goal = best.aims[aim]!;
    if (isWorstCase(goal)) return;
    const each = 250;
    const setUp = this.thinned.model.picks.length / 100;
    for (let spent = 0; spent < effort && !best.settled(aim) && !this.tools.budget.over(); spent += each / 2 + setUp) {
      const { chosen } = best.point;
      const terms = {
        aims: best.aims,
        limits: best.held(aim),
        goal,
        start: picksIn(chosen),
        fixed: parts.next(chosen),
      };
      const { picks, complete } = decide({ model: this.thinned.model, ...terms }, this.means(each));
      if (picks) best.offer(this.climber.judge(picks));
      parts.report(complete);
      this.afterGain();
    }
  }

  dispose(): void {
    this.relaxation?.dispose();
    this.relaxation = undefined;
  }

  private ask(aim: number, effort: number, branching: boolean): Relaxed {
    const { best, tools } = this;
    // Changing only bounds keeps the dual simplex warm, so level aims are asked for one step and not minimised.
    const minimising = aim < best.ranked && !isWorstCase(best.aims[aim]!);
    const limits = best.held(aim, minimising ? Infinity : best.next(aim));
    const key = `${limits} ${best.next(aim)}`;
    const last = this.answers[aim];
    if (last?.key === key && (last.branching || !branching)) return last.answer;
    const query = minimising ? { goal: aim, wanted: best.threshold(aim) } : { totals: best.point.totals };
    const answer = this.open().ask({ limits, ...query, branching, budget: tools.budget, effort });
    if (minimising || answer.bound === Infinity) best.prove(aim, answer.bound);
    if (answer.complete) this.answers[aim] = { key, branching, answer };
    return answer;
  }

  private open(): Relaxation {
    return (this.relaxation ??= new Relaxation(this.thinned, this.best.aims, this.tools));
  }

  private means(effort: number): Means {
    return { ...this.tools, seed: this.climber.search.random.below(2 ** 30), effort };
  }
}
