import { describe, expect, test } from "vitest";
import { Budget } from "../budget";
import { addSums } from "../model/builder";
import { evaluate, valueOf } from "../model/evaluate";
import { withImbalances } from "../model/shares";
import type { Model, Sum } from "../model/types";
import { Random } from "../random";
import type { Task } from "../strategy";
import { denials } from "../testing/brute-force";
import { solveTiling } from ".";
import { everyTiling, randomTiling } from "./testing/random-tiling";

const solve = (model: Model, more: Partial<Task> = {}) =>
  solveTiling({ model: withImbalances(model), seed: 1, budget: new Budget(600), ...more });

/** The aims of a schedule in order, lowest best; or null if it breaks a row. */
function aimsOf(model: Model, picks: number[], near?: Sum): number[] | null {
  const judged = evaluate(model, picks);
  return judged.broken.length
    ? null
    : near
      ? [-valueOf(near, judged.values)]
      : [...denials(model, judged), judged.cost];
}

describe.each([
  { keeping: false, gated: false },
  { keeping: true, gated: false },
  { keeping: false, gated: true },
])("against every tiling, near: $keeping, any gates: $gated", ({ keeping, gated }) => {
  test("what it calls valid, proved or impossible is so, and it seldom misses the optimum", async () => {
    const seen = { proved: 0, impossible: 0, possible: 0, optimal: 0 };
    for (let seed = 0; seed < 120; seed++) {
      const model = randomTiling(seed, gated);
      const all = everyTiling(model);
      const kept = new Random(seed).oneOf(all) ?? [];
      const near = keeping
        ? { vars: kept, coefs: kept.map((pick) => model.picks[pick]!.span), constant: 0 }
        : undefined;
      const [best] = all
        .flatMap((picks) => [aimsOf(model, picks, near) ?? []].filter((aims) => aims.length))
        .sort((a, b) => a.map((value, aim) => value - b[aim]!).find(Boolean) ?? 0);
      const outcome = await solve(model, { near, onPicks: (picks) => expect(aimsOf(model, picks)).not.toBeNull() });
      seen.possible += Number(!!best);
      if (outcome?.status === "impossible") {
        expect(best, `seed ${seed}`).toBeUndefined();
        seen.impossible++;
      }
      if (outcome?.status !== "solved") continue;
      const reached = aimsOf(model, outcome.picks, near);
      expect(reached, `seed ${seed}`).not.toBeNull();
      if (outcome.proved) expect(reached, `seed ${seed}`).toEqual(best);
      seen.proved += Number(outcome.proved);
      seen.optimal += Number(String(reached) === String(best));
    }
    expect(seen.optimal).toBeGreaterThan(seen.possible * 0.9);
    expect(seen.proved).toBeGreaterThan(seen.possible * 0.6);
    expect(seen.impossible).toBeGreaterThan(5);
  });
});

test("one seed gives one schedule", async () => {
  const model = { ...randomTiling(3), spreads: [] };
  model.rows = model.rows.filter((row) => row.label.id === "built-in");
  expect(await solve(model, { seed: 7 })).toMatchObject({ status: "solved" });
  expect(await solve(model, { seed: 7 })).toEqual(await solve(model, { seed: 7 }));
});

test("being stopped is never a proof that there is no schedule", async () => {
  for (let seed = 0; seed < 30; seed++) {
    const model = randomTiling(seed);
    const outcome = await solve(model, { budget: new Budget(600, () => true) });
    if (outcome?.status === "impossible") expect(everyTiling(model).some((picks) => aimsOf(model, picks))).toBe(false);
  }
});

test("it declines what is not a tiling", async () => {
  const model = randomTiling(1);
  expect(await solve({ ...model, cells: "atMostOne" })).toBeNull();
  expect(await solve({ ...model, score: addSums([]) })).toBeNull();
});
