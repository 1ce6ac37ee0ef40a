import { expect, test } from "vitest";
import { evaluate, holds } from "../model/evaluate";
import { FREE, propagate } from "../presolve";
import { Random } from "../random";
import { validSchedules } from "../testing/brute-force";
import { randomModel } from "../testing/random-model";
import { forSeeds } from "../testing/seeds";
import { Search } from "./search";
import { COST } from "./state";

test("the running state agrees with judging from scratch", async () => {
  await forSeeds(100, (seed) => {
    const model = { ...randomModel(seed), spreads: [] };
    const search = new Search(model, seed, { cost: true });
    const random = new Random(seed);
    for (let round = 0; round < 5; round++) {
      search.load(model.picks.flatMap((_, pick) => (random.chance(0.4) ? [pick] : [])));
      search.repair(random.below(4));
      const { broken, cost } = evaluate(model, search.picks());
      expect(new Set(search.brokenRows().map((row) => model.rows[row].label))).toEqual(new Set(broken));
      expect(search.state.totals[COST]).toBeCloseTo(cost);
    }
  });
});

test("repair finds a schedule exactly when there is one, as wishes are switched on and off", async () => {
  await forSeeds(100, (seed) => {
    const model = randomModel(seed);
    const valid = validSchedules(model);
    const search = new Search(model, seed);
    for (const required of [true, false]) {
      model.wishes.forEach((_, index) => search.setWish(index, required));
      const fits = (values: Uint8Array) => !required || model.wishes.every(({ met }) => holds(met, values));
      const possible = valid.some(({ values }) => fits(values));
      expect(search.repair(possible ? 20_000 : 200)).toBe(possible);
      const { broken, values } = evaluate(model, search.picks());
      expect(broken.length === 0 && fits(values)).toBe(possible);
    }
  });
});

test("propagation fixes only what every valid schedule has", async () => {
  await forSeeds(100, (seed) => {
    const model = randomModel(seed);
    const fixed = propagate(model);
    const valid = validSchedules(model);
    if (!fixed) return void expect(valid).toEqual([]);
    expect(valid.every(({ values }) => fixed.every((value, at) => value === FREE || value === values[at]))).toBe(true);
  });
});
