import type { Budget } from "../budget";
import { roundDown } from "../steps";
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
    const pressing = open.filter(({ aim }) => !isLastPolish(best, aim));
    if (pressing.length === 0 && best.lenient) return;
    for (const turn of pressing.length ? pressing : open) {
      const { aim } = turn;
      if (best.settled(aim)) continue;
      const { step, unit, kind } = best.aims[aim]!;
      const room = best.standing(aim) - best.bounds[aim]!;
      const stride = Math.max(step, roundDown(Math.min(turn.stride, kind === "spread" ? room / 2 : room), step));
      const limits = best.held(aim, best.standing(aim) - stride);
      const smallest = stride < 1.5 * step;
      const attempt = { steps: smallest ? steps : Math.ceil((steps / 4) * Math.min(4, 1 + stride / unit / 20)) };
      if (best.offer(climber.reach(best.point, limits, attempt))) continue;
      turn.stride = smallest ? -1 : stride / 3;
    }
  }
}

/** The last step to no spread at all pins a total down and so blocks other metrics. It waits for them. */
export function isLastPolish(best: Incumbent, aim: number): boolean {
  const { kind, unit } = best.aims[aim]!;
  return kind === "spread" && best.standing(aim) < 1.5 * unit;
}

/** Brings people nearer their fair shares, with every aim held. */
export function shareOut(best: Incumbent, climber: Climber, steps: number, budget: Budget): void {
  for (const frame of climber.offCentre(best.point)) {
    if (budget.over()) return;
    const limits = best.point.standings;
    const floors = climber.fairFloors(best.point, limits).map((floor, index) => (index === frame ? floor : undefined));
    const moved = climber.reach(best.point, limits, { steps, floors });
    if (moved) best.offer(climber.smooth(moved, steps >> 2));
  }
  if (!budget.over()) best.offer(climber.smooth(best.point, steps));
}
