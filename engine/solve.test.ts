import { expect, test } from "vitest";
import { Budget } from "./budget";
import { evaluate, valueOf, type Evaluation } from "./model/evaluate";
import type { Model, Sum } from "./model/types";
import { Random } from "./random";
import { solveGenerally } from "./solve";
import type { Task } from "./strategy";
import { badness, validSchedules } from "./testing/brute-force";
import { randomModel } from "./testing/random-model";
import { forSeeds } from "./testing/seeds";

const compare = (a: number[], b: number[]) =>
  a.map((value, i) => value - b[i]).find((gap) => Math.abs(gap) > 1e-6) ?? 0;

/** Solves, and checks the status and the ranked aims against brute force. Returns the schedules that tie with the answer. */
async function solveAndRank(model: Model, task: Partial<Task>, rank: (schedule: Evaluation) => number[]) {
  const valid = validSchedules(model);
  const budget = new Budget(60);
  const outcome = await solveGenerally({ model, seed: 1, budget, ...task });
  expect(budget.over()).toBe(false);
  expect(outcome.status).toBe(valid.length ? "solved" : "impossible");
  if (outcome.status !== "solved") return undefined;
  const answer = evaluate(model, outcome.picks);
  expect(answer.broken).toEqual([]);
  expect(outcome.proved).toBe(true);
  expect(valid.filter((other) => compare(rank(other), rank(answer)) < 0)).toEqual([]);
  return { outcome, answer, ties: valid.filter((other) => compare(rank(other), rank(answer)) === 0) };
}

function dominating(model: Model, answer: Evaluation, others: Evaluation[]) {
  return others.filter(({ values }) => {
    const gaps = model.metrics.map((metric) => badness(metric, values) - badness(metric, answer.values));
    return gaps.every((gap) => gap < 1e-6) && gaps.some((gap) => gap < -1e-6);
  });
}

test("fewest denials, then lowest cost, then no metric can improve alone", () =>
  forSeeds(60, async (seed) => {
    const model = randomModel(seed);
    const found = await solveAndRank(model, { seed }, ({ denied, cost }) => [denied.length, cost]);
    if (found) expect(dominating(model, found.answer, found.ties)).toEqual([]);
  }));

test("near comes ahead of every other aim", () =>
  forSeeds(60, async (seed) => {
    const model = randomModel(seed + 1);
    const random = new Random(seed);
    const start = model.picks.flatMap((_, pick) => (random.chance(0.4) ? [pick] : []));
    const near: Sum = { vars: start, coefs: start.map(() => 1), constant: 0 };
    const rank = ({ values, denied, cost }: Evaluation) => [-valueOf(near, values), denied.length, cost];
    const found = await solveAndRank(model, { near, start }, rank);
    if (found) expect(dominating(model, found.answer, found.ties)).toEqual([]);
  }));

test("with a score, the highest score less cost", () =>
  forSeeds(60, async (seed) => {
    const model = randomModel(seed + 2, { score: true });
    const score = ({ values, cost }: Evaluation) => valueOf(model.score!, values) - cost;
    const found = await solveAndRank(model, {}, (schedule) => [-score(schedule)]);
    if (found) expect(found.outcome.bound).toBeCloseTo(score(found.answer));
  }));

test("first is valid, and claims a proof only for a best schedule", () =>
  forSeeds(60, async (seed) => {
    const model = randomModel(seed + 3, { rules: 6 });
    const outcome = await solveGenerally({ model, seed, first: true, budget: new Budget(60) });
    expect(outcome.status).toBe(validSchedules(model).length ? "solved" : "impossible");
    if (outcome.status !== "solved") return;
    const { broken, denied, cost } = evaluate(model, outcome.picks);
    expect(broken).toEqual([]);
    expect(outcome.proved).toBe(denied.length === 0 && cost === 0);
  }));
