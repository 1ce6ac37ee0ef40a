import { expect, test } from "vitest";
import { bestOfModel } from "./best";
import { Budget } from "./budget";
import { traceFrontier } from "./frontier";
import { evaluate } from "./model/evaluate";
import { metricAim } from "./optimise/aims";
import { badness, validSchedules, widestSpread } from "./testing/brute-force";
import { randomModel } from "./testing/random-model";
import { forSeeds } from "./testing/seeds";

test("each metric's best is the best of all valid schedules", () =>
  forSeeds(50, async (seed) => {
    const model = randomModel(seed + 4);
    const valid = validSchedules(model);
    const outcome = await bestOfModel({ model, seed, budget: new Budget(100) });
    expect(outcome.status).toBe(valid.length ? "solved" : "impossible");
    if (outcome.status !== "solved") return;
    model.metrics.forEach((metric, index) => {
      const { picks, proved, spread } = outcome.reach[index];
      const { broken, values } = evaluate(model, picks);
      expect({ broken, proved }).toEqual({ broken: [], proved: true });
      expect(badness(metric, values)).toBeCloseTo(Math.min(...valid.map((other) => badness(metric, other.values))));
      if (metric.better !== "even") return;
      const narrowest = Math.min(...valid.map((other) => widestSpread(metric, other.values)));
      expect([widestSpread(metric, evaluate(model, spread!.picks).values), spread!.proved]).toEqual([narrowest, true]);
    });
  }));

test("a frontier has only true corners, and all of them if it says so", () =>
  forSeeds(30, async (seed) => {
    const model = randomModel(seed + 5, { rules: 2 });
    const valid = validSchedules(model);
    const [x, y] = model.metrics.slice(-2);
    if (!y || valid.length === 0) return;
    const points = [...new Set(valid.map(({ values }) => `${badness(x, values)},${badness(y, values)}`))];
    const pairs = points.map((point) => point.split(",").map(Number));
    const corners = points.filter(
      (_, i) => !pairs.some(([a, b], j) => j !== i && a <= pairs[i][0] && b <= pairs[i][1]),
    );
    const task = { model, x: metricAim(x), y: metricAim(y), start: valid[0].picks, seed, budget: new Budget(1000) };
    const traced = await traceFrontier(task);
    const found = traced.corners.map((corner) => `${corner.x},${corner.y}`);
    expect(corners).toEqual(expect.arrayContaining(found));
    if (traced.complete) expect(found).toHaveLength(corners.length);
  }));
