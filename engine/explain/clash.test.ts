import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../budget";
import { loadSolvers } from "../linear/highs";
import { BUILT_IN } from "../model/types";
import { everySchedule } from "../testing/brute-force";
import { randomModel } from "../testing/random-model";
import { findClash } from "./clash";
import { labelKey } from "./rows";

const solvers = await loadSolvers();

test("a clash is minimal, and the rows it is narrowed to cannot hold either", () => {
  const seen = { byRelaxation: 0, byMipAlone: 0 };
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const model = randomModel(seed, { rules: 6 });
      const breaches = everySchedule(model).map(({ broken }) => broken);
      const canHold = (kept) =>
        breaches.some((broken) => !broken.some((label) => label.id === BUILT_IN || kept(label)));
      fc.pre(!canHold(() => true));

      const { ids, minimal, labels, proof, indivisible } = findClash(model, { solvers, budget: new Budget(60), seed });
      expect(minimal).toBe(true);
      expect(canHold(({ id }) => ids.includes(id))).toBe(false);
      for (const dropped of ids) expect(canHold(({ id }) => id !== dropped && ids.includes(id))).toBe(true);
      const narrowed = new Set(labels.map(labelKey));
      if (!indivisible) expect(canHold((label) => narrowed.has(labelKey(label)))).toBe(false);
      seen[proof ? "byRelaxation" : "byMipAlone"]++;
    }),
    { seed: 1, numRuns: 50 },
  );
  expect(Math.min(seen.byRelaxation, seen.byMipAlone)).toBeGreaterThan(0);
});
