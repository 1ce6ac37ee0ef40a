import { expect, test } from "vitest";
import { addSums } from "../model/builder";
import { valueOf } from "../model/evaluate";
import type { Model } from "../model/types";
import { Random } from "../random";
import { validSchedules } from "../testing/brute-force";
import { randomModel } from "../testing/random-model";
import { forSeeds } from "../testing/seeds";
import { thin } from "../thin";
import { networkOf } from "./network";
import { Pricer } from "./pricer";
import { splitByPerson } from "./split";

/** One person does everything, a pick a period, which makes some rows short and some long. */
function onePerson(seed: number): Model {
  const model = randomModel(seed, { rules: 2 });
  const picks = model.picks.map((_, period) => ({ person: 0, period, span: 1, choice: 0 }));
  const all = addSums(picks.map((_, pick) => ({ vars: [pick], coefs: [1 + (pick % 2)], constant: 0 })));
  const load = { sum: all, min: 3, max: 8, label: { id: "load" }, weight: seed % 3 ? undefined : 2 };
  return { ...model, people: 1, periods: picks.length, picks, spreads: [], rows: [...model.rows, load] };
}

test("a priced roster is valid, and the cheapest wherever all long rows are counted", async () => {
  let exact = 0;
  await forSeeds(80, (seed) => {
    const thinned = thin(onePerson(seed));
    const split = thinned && splitByPerson(thinned);
    const network = split && networkOf(split, split.people[0]);
    if (!network) return;
    const { model, fixed } = split;
    const random = new Random(seed);
    const prices = model.picks.map((_, pick) => (fixed[pick] < 0 ? random.between(-9, 9) : 0));
    const price = { vars: [...prices.keys()], coefs: prices, constant: 0 };
    const valid = validSchedules(model).map((one) => ({ ...one, price: one.cost + valueOf(price, one.values) }));
    const roster = new Pricer(network, 1).cheapest((variable) => prices[variable] ?? 0);
    const match = valid.find(({ values }) =>
      prices.every((_, pick) => fixed[pick] >= 0 || values[pick] === Number(roster?.vars.includes(pick))),
    );
    if (roster) expect(match).toBeDefined();
    if (network.long.length > network.counters.filter(({ row }) => row).length) return;
    exact++;
    expect(roster ? match!.price : Infinity).toBe(Math.min(...valid.map((one) => one.price)));
  });
  expect(exact).toBeGreaterThan(20);
});
