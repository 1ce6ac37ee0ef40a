import { Linear } from "../linear/linearise";
import { isWhole } from "../linear/program";
import { addSums } from "../model/builder";
import { TOLERANCE, type Model, type Spread } from "../model/types";
import type { Tools } from "./exact";

/** A spread of 0 whose members' total lies, by the rows alone, between two multiples of their number. */
export interface Indivisible {
  spread: Spread;
  lowest: number;
  highest: number;
}

/** The commonest clash that no relaxation sees: a tally that cannot be shared equally. */
export function indivisible(model: Model, { solvers, budget }: Tools): Indivisible | null {
  for (const spread of model.spreads) {
    const sums = spread.members.map(({ sum }) => sum);
    if (spread.max >= 1 || !sums.every(isWhole)) continue;
    const linear = new Linear({ ...model, spreads: [] });
    const total = linear.express(addSums(sums));
    const [low, high] = solvers.using(linear.program, { relaxed: true }, (solver) =>
      [1, -1].map((sign) => {
        solver.minimise(addSums([total], [sign]));
        const result = solver.run({ budget });
        return result.status === "optimal" ? sign * result.objective : -sign * Infinity;
      }),
    );
    const [lowest, highest] = [Math.ceil(low! - TOLERANCE) + 0, Math.floor(high! + TOLERANCE)];
    if (lowest <= highest && Math.ceil(lowest / sums.length) * sums.length > highest)
      return { spread, lowest, highest };
  }
  return null;
}
