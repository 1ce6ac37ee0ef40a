import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../budget";
import { addSums } from "../model/builder";
import { evaluate } from "../model/evaluate";
import { validSchedules } from "../testing/brute-force";
import { randomModel } from "../testing/random-model";
import { loadSolvers } from "./highs";
import { Linear } from "./linearise";

const solvers = await loadSolvers();

test("the program has the same optimum as the model", () => {
  fc.assert(
    fc.property(fc.nat(), fc.boolean(), (seed, switchable) => {
      const model = randomModel(seed);
      const linear = new Linear(model, { switchable });
      const objective = addSums([linear.denials(), linear.cost()], [10, 1]);
      const result = solvers.using(linear.program, {}, (solver) => {
        solver.minimise(objective);
        return solver.run({ budget: new Budget(60) });
      });
      const best = Math.min(...validSchedules(model).map(({ denied, cost }) => 10 * denied.length + cost));
      if (best === Infinity) return void expect(result.status).toBe("infeasible");
      if (result.status !== "optimal") throw new Error(`ended as ${result.status}`);
      expect(result.objective).toBeCloseTo(best);
      expect(result.bound).toBeCloseTo(best);
      expect(evaluate(model, linear.picksOf(result.values)).broken).toEqual([]);
    }),
    { seed: 1, numRuns: 150 },
  );
});
