import { describe, expect, test } from "vitest";
import { forSeeds } from "@/engine/testing/seeds";
import { Random } from "@/engine/random";
import { openValid } from "@/plans";
import { readExample } from "@/plans/month/testing/fixtures";
import { applyOperations } from "@/plans/operations";
import { holdOthers, oneBetter } from "@/plans/review/pinning";
import { addDays } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";
import { bestOfPlan } from "./best";
import { solvePlan } from "./solve";
import { everyReport, tinyMonth } from "./testing/tiny-months";
import { diagnosePlan } from "./ways-out";

const CONTROL = { seconds: 110, seed: 1 };

async function solved(problem, seed = 1) {
  const result = await solvePlan(openValid(problem), { ...CONTROL, seed });
  if (result.status !== "solved") throw new Error(`ended as ${result.status}`);
  expect(result.proved).toBe(true);
  return result.report;
}

const STAFFED = { id: "staffed", kind: "cover", min: 1, max: 1 };
const people = ["ana", "ben", "cy", "dee"].map((id) => ({ id, name: id[0].toUpperCase() + id.slice(1) }));
const calls = (changes = {}) => ({
  format: "roundtable/month@1",
  timeZone: "UTC",
  from: "2027-03-01",
  to: "2027-03-28",
  shifts: [{ id: "call", start: "07:00", end: "07:00" }],
  people,
  rules: [STAFFED, { id: "spaced", kind: "run", max: 1 }],
  metrics: [{ id: "calls", name: "Calls", kind: "count", better: "even" }],
  ...changes,
});
const away = { id: "away", person: "ana", from: "2027-03-07", to: "2027-03-28", status: "granted" };

const year = (changes = {}) => ({
  format: "roundtable/year@1",
  blocks: indexes(5).map((at) => ({ id: `b${at}`, from: addDays("2027-07-01", at), to: addDays("2027-07-01", at) })),
  services: [{ id: "icu" }, { id: "clinic" }],
  people,
  rules: [{ id: "team", kind: "cover", services: ["icu"], min: 1 }],
  metrics: [{ id: "hard", kind: "count", services: ["icu"], better: "even" }],
  ...changes,
});

describe("fair shares", () => {
  test("with no pins, January leaves everyone less than one night from theirs", async () => {
    const { nights } = (await solved({ ...readExample("emergency-january"), pins: [] })).metrics;
    const distances = Object.entries(nights.each).map(([person, value]) => Math.abs(value - nights.fair[person]));
    expect(Math.max(...distances)).toBeLessThan(1);
    expect(nights.imbalance).toBe(0);
  });

  test("someone on leave for half a block has half the calls", async () => {
    const { metrics } = await solved(calls({ requests: [{ ...away, from: "2027-03-15", leave: true }] }));
    expect(metrics.calls.each).toEqual({ ana: 4, ben: 8, cy: 8, dee: 8 });
  });

  test("no shift is added, and none left out, to make a total divide", async () => {
    for (const [seed, to] of ["2027-03-11", "2027-03-15", "2027-03-13", "2027-03-27"].entries()) {
      const { metrics } = await solved(calls({ to, rules: [{ ...STAFFED, max: undefined }] }), seed);
      expect([metrics.calls.total, metrics.calls.imbalance]).toEqual([Number(to.slice(-2)), 0]);
    }
  });

  test("a year gets no more hard blocks for the sake of equal numbers", async () => {
    const rules = [...year().rules, { id: "two", kind: "count", who: ["ana"], services: ["icu"], min: 2 }];
    for (const seed of indexes(4)) {
      const first = await solvePlan(openValid(year({ rules })), { ...CONTROL, seed, first: true });
      const { hard } = (await solved(year({ rules }), seed)).metrics;
      expect(hard.imbalance).toBe(0);
      expect(hard.total).toBeLessThanOrEqual(first.report.metrics.hard.total);
    }
  });

  test("a year gives no share to those whom a count or the staffing keeps off a service", async () => {
    const icu = { services: ["icu"] };
    const rules = [
      { id: "one", kind: "cover", ...icu, max: 1 },
      { id: "senior", kind: "cover", ...icu, who: ["!dee"], min: 1 },
      { id: "none", kind: "count", ...icu, who: ["cy"], max: 0 },
    ];
    expect((await solved(year({ rules }))).metrics.hard).toMatchObject({
      fair: { ana: 2.5, ben: 2.5, cy: 0, dee: 0 },
      imbalance: 0,
    });
  });

  test("a balance decides whose share is rounded up, and leaves the month itself even", async () => {
    const carrying = people.map((person, at) => ({ ...person, balance: { calls: [3, -0.4, -2.7, 0.1][at] } }));
    const { metrics } = await solved(calls({ to: "2027-03-30", people: carrying }));
    expect(metrics.calls.each).toEqual({ ana: 7, ben: 8, cy: 8, dee: 7 });
  });

  test("best gives the least imbalance beside the narrowest spread", async () => {
    const { best } = await bestOfPlan(openValid(calls({ requests: [away] })), CONTROL);
    expect(best.calls).toEqual({ value: 6, imbalance: 4, proved: true });
  });

  test("One better and Hold the rest pin the imbalance", () => {
    const plan = openValid(calls());
    const report = plan.check(
      ["01", "03", "05"].map((day) => ({ person: "ana", period: `2027-03-${day}`, choice: "call" })),
    );
    const pinned = (operations) => applyOperations(plan.problem, operations).pins;
    expect(pinned(oneBetter(plan, report, plan.metrics[1]))).toMatchObject([{ of: "imbalance", max: 1 }]);
    expect(pinned(holdOthers(plan, report, plan.metrics[0]))).toMatchObject([{ of: "imbalance", max: 2 }]);
  });

  test("a pin that cannot hold is explained by the share, and can be loosened or lifted for one person", async () => {
    const pins = [{ id: "fair", metric: "calls", of: "imbalance", max: 2 }];
    const [{ cause, waysOut }] = await diagnosePlan(
      openValid(calls({ rules: [STAFFED], requests: [{ ...away, from: "2027-03-04" }], pins })),
      CONTROL,
    );
    expect(cause.arithmetic).toMatch(
      /^Calls come to 28, which gives Ana a fair share of 7\. Your pin calls for 5 calls for Ana, and only 2 /,
    );
    const pinsAfter = waysOut.flatMap(({ operations }) =>
      operations.flatMap(({ list, item }) => (list === "pins" ? item : [])),
    );
    expect(pinsAfter).toMatchObject([{ max: 5 }, { max: 2, who: ["!ana"] }]);
  });
});

describe("by importance", () => {
  const wish = (id, person, importance, more) => ({ id, person, importance, ...more });

  test("a month denies two errands to grant one essential request", async () => {
    const requests = [
      wish("wedding", "ana", 3, { from: "2027-03-01", to: "2027-03-02" }),
      wish("first", "ben", 2, { from: "2027-03-01" }),
      wish("second", "ben", 1, { from: "2027-03-02" }),
    ];
    const month = calls({ to: "2027-03-02", people: people.slice(0, 2), rules: [STAFFED], requests });
    expect((await solved(month)).denied).toEqual(["wedding"]);
    expect((await solved({ ...month, byImportance: true })).denied).toEqual(["first", "second"]);
  });

  test("a year does too", async () => {
    const requests = [
      wish("choice", "ana", 3, { block: "b0", service: "icu" }),
      ...["ben", "cy"].map((person) => wish(person, person, 1, { block: "b0", service: "icu" })),
    ];
    const apart = (other) => ({ id: other, kind: "cover", who: ["ana", other], services: ["icu"], max: 1 });
    const problem = year({
      rules: [apart("ben"), apart("cy")].map((rule) => ({ ...rule, id: `not-${rule.id}` })),
      requests,
    });
    expect((await solved(problem)).denied).toEqual(["choice"]);
    expect((await solved({ ...problem, byImportance: true })).denied).toEqual(["ben", "cy"]);
  });
});

test("the lightest of weights decide a schedule, and show in its cost", async () => {
  const rules = [STAFFED, ...people.map(({ id }, at) => ({ id, kind: "forbid", who: [id], weight: (4 - at) * 1e-11 }))];
  const { cost, metrics } = await solved(calls({ rules }));
  expect([cost, metrics.calls.each.dee]).toEqual([2.8e-10, 28]);
});

test("small months are solved as well as the checker finds on every schedule", () =>
  forSeeds(40, async (seed) => {
    const [drawn, random] = [tinyMonth(seed), new Random(seed)];
    const problem = {
      ...drawn,
      byImportance: true,
      people: drawn.people.map((person) => ({ ...person, share: random.oneOf([1, 1, 0.5]) })),
      requests: drawn.requests.map((request) => ({ ...request, importance: random.between(1, 3) })),
      pins: random.chance(0.4) ? [{ id: "fair", metric: "load", of: "imbalance", max: 0 }] : [],
    };
    const importance = (id) => problem.requests.find((request) => request.id === id).importance;
    const rank = ({ denied, cost, metrics }) => [
      denied.reduce((sum, id) => sum + 10 ** importance(id), 0),
      cost,
      metrics.load.imbalance,
    ];
    const ranks = everyReport(openValid(problem))
      .filter(({ broken }) => !broken.length)
      .map(rank);
    const [best] = ranks.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
    if (best) expect(rank(await solved(problem, seed))).toEqual(best);
    else expect((await solvePlan(openValid(problem), CONTROL)).status).toBe("impossible");
  }));
