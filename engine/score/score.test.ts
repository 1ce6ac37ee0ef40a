import { expect, test } from "vitest";
import { Budget } from "../budget";
import { loadSolvers } from "../linear/highs";
import { Linear } from "../linear/linearise";
import { addSums } from "../model/builder";
import { evaluate, valueOf } from "../model/evaluate";
import { Random } from "../random";
import { badness, validSchedules } from "../testing/brute-force";
import { randomModel } from "../testing/random-model";
import { solveScore } from ".";
import { reachOfScore } from "./reach";
import { randomPacking } from "./testing/random-packing";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const solve = (model, more = {}) => solveScore({ model, seed: 1, budget: new Budget(100), ...more });
const worth = (model, { values, cost }) => valueOf(model.score, values) - cost;

function expectOptimum(model, outcome, optimum) {
  if (optimum === -Infinity) return expect(outcome.status).toBe("impossible");
  const found = evaluate(model, outcome.picks);
  expect(found.broken).toEqual([]);
  expect(outcome.proved).toBe(true);
  expect(worth(model, found)).toBeCloseTo(optimum, 4);
  expect(outcome.bound).toBeCloseTo(optimum, 4);
}

test("it finds and proves what trying every schedule finds, or declines", async () => {
  let taken = 0;
  for (const model of seeds(15).flatMap((seed) => [randomModel(seed, { score: true }), randomPacking(seed, 3, 1)])) {
    const outcome = await solve(model);
    if (!outcome) continue;
    taken++;
    expectOptimum(model, outcome, Math.max(...validSchedules(model).map((schedule) => worth(model, schedule))));
  }
  expect(taken).toBeGreaterThanOrEqual(15);
});

test("its cuts and eliminations never cost the optimum of the plain MIP", async () => {
  const solvers = await loadSolvers();
  for (const seed of seeds(20)) {
    const model = randomPacking(seed, 5, 2);
    const linear = new Linear(model);
    const aim = addSums([linear.cost(), linear.express(model.score)], [1, -1]);
    const plain = solvers.using(linear.program, {}, (solver) => {
      solver.minimise(aim);
      return solver.run({ budget: new Budget(100) });
    });
    expectOptimum(model, await solve(model), plain.status === "optimal" ? -plain.objective : -Infinity);
  }
});

test("near comes first, and the score second", async () => {
  for (const seed of seeds(12)) {
    const model = randomPacking(seed, 3, 1);
    const random = new Random(seed);
    const vars = [...model.picks.keys()].filter(() => random.chance(0.3));
    const near = { vars, coefs: vars.map(() => 1), constant: 0 };
    const rank = (schedule) => 1000 * valueOf(near, schedule.values) + worth(model, schedule);
    const valid = validSchedules(model);
    const outcome = await solve(model, { near });
    expect(outcome.status).toBe(valid.length ? "solved" : "impossible");
    if (!valid.length) continue;
    expect(rank(evaluate(model, outcome.picks))).toBeCloseTo(Math.max(...valid.map(rank)));
    expect(outcome.bound).toBeGreaterThanOrEqual(Math.max(...valid.map((schedule) => worth(model, schedule))) - 1e-6);
  }
});

test("a stop keeps the best schedule so far, and before there is one it is not an impossibility", async () => {
  const model = randomPacking(3, 12, 4);
  const heard = [];
  const stopped = await solve(model, {
    budget: new Budget(100, () => heard.length > 0),
    onPicks: (p) => heard.push(p),
  });
  expect(stopped).toMatchObject({ status: "solved", proved: false, picks: heard[0] });
  expect(stopped.bound).toBeGreaterThan(worth(model, evaluate(model, stopped.picks)));
  expect(await solve(model, { budget: new Budget(0) })).toEqual({ status: "unknown" });
});

test("a seed gives the same first schedule again, and another seed another", async () => {
  const model = randomPacking(3, 12, 4);
  const [one, again, other] = await Promise.all([1, 1, 2].map((seed) => solve(model, { first: true, seed })));
  expect(evaluate(model, one.picks).broken).toEqual([]);
  expect(again.picks).toEqual(one.picks);
  expect(other.picks).not.toEqual(one.picks);
});

test("each metric's reach is the best that any schedule has of it", async () => {
  for (const seed of seeds(8)) {
    const packing = randomPacking(seed, 3, 1);
    const metrics = ["high", "low"].map((better) => ({ id: better, better, total: packing.score, members: [] }));
    const model = { ...packing, metrics };
    const valid = validSchedules(model);
    if (!valid.length) continue;
    const reach = await reachOfScore({ model, seed, budget: new Budget(100), start: valid[0].picks });
    metrics.forEach((metric, index) => {
      const least = Math.min(...valid.map(({ values }) => badness(metric, values)));
      expect(badness(metric, evaluate(model, reach[index].picks).values)).toBeCloseTo(least);
      expect(reach[index].proved).toBe(true);
    });
  }
});
