import { loadSolvers } from "../linear/highs";
import type { Strategy } from "../strategy";
import { Bounds } from "./bounds";
import { Descent } from "./descent";
import { absorbCellRows, flatten } from "./flatten";
import { decidingGates } from "./gates";
import { prune } from "./prune";
import { keepingShares } from "./shares";

/**
 * For models in which picks tile every person's periods. Local search finds the schedules, and a relaxation that
 * pools like people gives the targets and the proofs. What they leave open is for the general engine.
 */
export const solveTiling: Strategy = keepingShares(
  decidingGates(async (task) => {
    const flat = flatten(task.model, task.near);
    if (!flat) return null;
    absorbCellRows(flat);
    const forced = prune(flat);
    if (!forced) return { status: "impossible" };

    const descent = new Descent(flat, task);
    descent.findValid(descent.trial);
    if (descent.best && task.first) return descent.outcome(false);
    if (task.budget.over()) return descent.outcome(false);

    const bounds = new Bounds(flat, forced, await loadSolvers(), task.budget);
    try {
      const lowest = bounds.lowest(0);
      if (!descent.best && (lowest.value === Infinity || bounds.hasNoFloor())) return { status: "impossible" };
      if (!descent.best)
        descent.findValid(task.tentative ? Math.min(descent.trial, descent.patience) : descent.patience);
      if (!descent.best || task.first) return descent.outcome(false);

      const proofs: boolean[] = [];
      for (let aim = 0; aim <= flat.aims.length; aim++) {
        proofs.push(descent.lower(aim, aim ? bounds.lowest(aim) : lowest));
        bounds.hold(aim, descent.best.aims[aim]!);
      }
      return descent.outcome(task.near ? proofs[0]! : proofs.every(Boolean));
    } finally {
      bounds.dispose();
    }
  }),
);
