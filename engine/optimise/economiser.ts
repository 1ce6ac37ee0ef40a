import { rowsAtTotal } from "../bands";
import type { Budget } from "../budget";
import { settle, valueOf } from "../model/evaluate";
import type { Model, Row } from "../model/types";
import { Diver } from "../rosters/dive";
import { picksIn } from "../search/search";
import { thin } from "../thin";
import { within } from "./aims";
import type { Climber } from "./climber";
import type { Incumbent } from "./incumbent";

/** For the first round; each later one has twice as much. */
const DIVES = 4;
const DIVING_WORK = 1.2e9;
const MOVES_A_STEP = 100;

/** Lowers the cost of the preferences, by annealing and, where the model falls apart by person, by diving. */
export class Economiser {
  private diver: Diver | null = null;
  /** The limits on earlier aims that the diver was made for. */
  private madeFor?: string;

  constructor(
    private readonly model: Model,
    private readonly best: Incumbent,
    private readonly climber: Climber,
    private readonly budget: Budget,
  ) {}

  run(aim: number, steps: number, scale: number): void {
    const { best, climber, budget } = this;
    const moves = MOVES_A_STEP * steps * (this.diver ? 1 : scale);
    best.offer(climber.cheapen(best.point, best.held(aim), moves, this.diver ? 0.25 : 1));
    const diver = best.settled(aim) || budget.over() ? null : this.diverFor(aim);
    if (!diver) return;
    diver.adopt(picksIn(best.point.chosen));
    const until = diver.work + DIVING_WORK * scale;
    for (let dives = 0; dives < DIVES * scale ** 1.5 && diver.work < until; dives++) {
      if (best.settled(aim) || budget.over()) return;
      const picks = diver.dive();
      if (picks) best.offer(climber.mend(picks, best.held(aim), steps));
    }
  }

  private diverFor(aim: number): Diver | null {
    const { best } = this;
    const limits = best.held(aim);
    if (this.madeFor === limits.join()) return this.diver;
    this.madeFor = limits.join();
    const held = within(this.model, best.aims, limits);
    // Spreads and fair shares stay where they lie now, which makes them rows of one person each.
    const values = settle(held, picksIn(best.point.chosen));
    const windows = held.spreads.flatMap(({ members, max, label }): Row[] => {
      const min = Math.min(...members.map(({ sum }) => valueOf(sum, values)));
      return members.map(({ sum }) => ({ sum, min, max: min + max, label }));
    });
    const shares = (held.imbalances ?? []).flatMap((limit) => rowsAtTotal(limit, valueOf(limit.total, values)).own);
    const thinned = thin({ ...held, rows: [...held.rows, ...windows, ...shares], spreads: [], imbalances: [] });
    return (this.diver = thinned && Diver.of(thinned, this.climber.search.random, this.budget));
  }
}
