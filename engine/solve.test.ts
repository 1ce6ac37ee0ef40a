import { expect, test } from "vitest";
import { Budget } from "./budget";
import { addSums } from "./model/builder";
import { evaluate, valueOf, type Evaluation } from "./model/evaluate";
import type { Model, Sum } from "./model/types";
import { Random } from "./random";
import { solveGenerally, solveModel } from "./solve";
import type { Task } from "./strategy";
import { badness, denials, validSchedules } from "./testing/brute-force";
import { randomModel } from "./testing/random-model";
import { forSeeds } from "./testing/seeds";

const compare = (a: number[], b: number[]) =>
  a.map((value, i) => value - b[i]).find((gap) => Math.abs(gap) > 1e-6) ?? 0;

/** Solves, and checks the status and the ranked aims against brute force. Returns the schedules that tie with the answer. */
async function solveAndRank(model: Model, task: Partial<Task>, rank: (schedule: Evaluation) => number[]) {
  const valid = validSchedules(model);
  const budget = new Budget(60);
  const outcome = await (model.score ? solveGenerally : solveModel)({ model, seed: 1, budget, ...task });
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

test("fewest denials by importance, then lowest cost, then no metric can improve alone", () =>
  forSeeds(60, async (seed) => {
    const model = randomModel(seed);
    const found = await solveAndRank(model, { seed }, (each) => [...denials(model, each), each.cost]);
    if (found) expect(dominating(model, found.answer, found.ties)).toEqual([]);
  }));

test("near comes ahead of every other aim", () =>
  forSeeds(60, async (seed) => {
    const model = randomModel(seed + 1);
    const random = new Random(seed);
    const start = model.picks.flatMap((_, pick) => (random.chance(0.4) ? [pick] : []));
    const near: Sum = { vars: start, coefs: start.map(() => 1), constant: 0 };
    const rank = (each: Evaluation) => [-valueOf(near, each.values), ...denials(model, each), each.cost];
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
    const outcome = await solveModel({ model, seed, first: true, budget: new Budget(60) });
    expect(outcome.status).toBe(validSchedules(model).length ? "solved" : "impossible");
    if (outcome.status !== "solved") return;
    const { broken, denied, cost } = evaluate(model, outcome.picks);
    expect(broken).toEqual([]);
    expect(outcome.proved).toBe(denied.length === 0 && cost === 0);
  }));

test("even metrics that pull against each other end with none able to improve alone", () =>
  forSeeds(60, async (seed) => {
    const drawn = randomModel(seed + 6, { rules: 3 });
    const metrics = drawn.metrics.map((metric, at) => (at ? { ...metric, better: "even" as const } : metric));
    const model = { ...drawn, metrics };
    const found = await solveAndRank(model, { seed }, (each) => [...denials(model, each), each.cost]);
    if (found) expect(dominating(model, found.answer, found.ties)).toEqual([]);
  }));

const WEIGHTS = [
  ["1e-7", "2e-7", "3e-7"],
  ["1e-30", "1.5e-30", "7e-30"],
  ["1e-7", "1", "1e9"],
  ["1e-12", "3e-12", "2.5"],
  ["1", "1.0000001", "2"],
  ["999999999", "1000000000", "1"],
  ["3.14159265358979e-8", "2.71828182845904e-8", "1e-8"],
];
/** In units of 1e-40, so that no sum is rounded. */
function exactly(written: string): bigint {
  const [digits, power = "0"] = written.split("e");
  const [whole, decimals = ""] = digits.split(".");
  return BigInt(whole + decimals) * BigInt(10) ** BigInt(40 + Number(power) - decimals.length);
}

test.each(WEIGHTS)("the lowest cost is found and proved with weights %s, %s and %s", (...weights) =>
  forSeeds(12, async (seed) => {
    const [drawn, random] = [randomModel(seed + 7, { rules: 6 }), new Random(seed)];
    const written = drawn.rows.map(({ label }) => (label.id === "built-in" ? "0" : random.oneOf(weights)));
    const rows = drawn.rows.map((row, at) => (row.states ? row : { ...row, weight: Number(written[at]) || undefined }));
    const model = { ...drawn, rows, wishes: [], metrics: [] };
    const cost = ({ values }: Evaluation) =>
      rows.reduce((total, { sum, min, max, weight }, at) => {
        const missed = weight ? Math.max(0, min - valueOf(sum, values), valueOf(sum, values) - max) : 0;
        return total + BigInt(2 * missed) * exactly(written[at]);
      }, BigInt(0));
    const outcome = await solveModel({ model, seed, budget: new Budget(60) });
    if (outcome.status !== "solved") return void expect(validSchedules(model)).toEqual([]);
    const reached = cost(evaluate(model, outcome.picks));
    expect(outcome.proved).toBe(true);
    expect(validSchedules(model).filter((other) => cost(other) < reached).length).toBe(0);
  }),
);

test("a score made of tiny weights is proved and bounded like any other", () =>
  forSeeds(25, async (seed) => {
    const plain = randomModel(seed + 8, { score: true });
    const rows = plain.rows.map((row) => (row.weight ? { ...row, weight: row.weight * 1e-8 } : row));
    const model = { ...plain, rows, score: addSums([plain.score!], [1e-8]) };
    const score = ({ values, cost }: Evaluation) => valueOf(plain.score!, values) - cost;
    const outcome = await solveModel({ model, seed, budget: new Budget(60) });
    if (outcome.status !== "solved") return void expect(validSchedules(plain)).toEqual([]);
    const best = Math.max(...validSchedules(plain).map(score));
    expect([outcome.proved, score(evaluate(plain, outcome.picks)), outcome.bound! * 1e8]).toEqual([
      true,
      best,
      expect.closeTo(best),
    ]);
  }));
