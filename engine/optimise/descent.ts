import type { Budget } from "../budget";
import { roundDown } from "../steps";
import { isWorstCase } from "./aims";
import type { Climber } from "./climber";
import type { Incumbent } from "./incumbent";

/** A first stride covers this part of the way to the bound, so that aims taken in turn get there together. */
const STRIDE = 1 / 8;

/**
 * Tightens some aims in turn, a stride at a time, until each fails at its smallest step. Taking turns is what
 * balances them: each gives up its easy gains before any is polished at the others' expense.
 */
export function descend(best: Incumbent, climber: Climber, which: number[], steps: number, budget: Budget): void {
  let open = which.map((aim) => ({ aim, stride: (best.standing(aim) - best.bounds[aim]!) * STRIDE }));
  while ((open = open.filter(({ aim, stride }) => stride >= 0 && !best.settled(aim))).length && !budget.over()) {
    for (const turn of open) {
      const { aim } = turn;
      if (best.settled(aim)) continue;
      const { step, unit, kind } = best.aims[aim]!;
      const room = best.standing(aim) - best.bounds[aim]!;
      const stride = Math.max(
        step,
        roundDown(Math.min(turn.stride, isWorstCase(best.aims[aim]!) ? room / 2 : room), step),
      );
      const limits = best.held(aim, best.standing(aim) - stride);
      const smallest = stride < 1.5 * step;
      const attempt = { steps: smallest ? steps : Math.ceil((steps / 4) * Math.min(4, 1 + stride / unit / 20)) };
      // Imbalance can also be lowered by giving the others more, so handing work over is tried first.
      const handingOver = { steps: attempt.steps >> 1, totals: "noHigher" } as const;
      if (kind === "imbalance" && best.offer(climber.reach(best.point, limits, handingOver))) continue;
      if (best.offer(climber.reach(best.point, limits, attempt))) continue;
      turn.stride = smallest ? -1 : stride / 3;
    }
  }
}
