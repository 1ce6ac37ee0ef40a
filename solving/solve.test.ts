import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openValid } from "@/plans";
import { entryKey, type Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { solvePlan, type SolvePlanOptions } from "./solve";
import { smallMonth } from "./testing/small-month";
import { LOCKS, type Schedule } from "./types";

const example = (name: string) => JSON.parse(readFileSync(`examples/month/${name}.json`, "utf8"));
const GENEROUS = { seconds: 110, seed: 1 };

async function solved(plan: Plan, options: Partial<SolvePlanOptions> = {}) {
  const result = await solvePlan(plan, { ...GENEROUS, ...options });
  if (result.status !== "solved") throw new Error(`ended as ${result.status}`);
  expect(plan.check(result.entries).broken).toEqual([]);
  return result;
}

function shared(a: Entry[], b: Entry[]) {
  const keys = new Set(a.map(entryKey));
  return b.filter((entry) => keys.has(entryKey(entry))).length;
}

describe("the examples' known answers", () => {
  test.each([
    ["emergency-january", 0],
    ["emergency-january-pinned", 1],
    ["emergency-march", 0],
    ["wards-with-call", 0],
    ["time-off-small", 1],
    ["time-off-tangled", 1],
    ["time-off-tight", 1],
    ["time-off-crowded", 14],
  ])("%s denies %i", async (name, denials) => {
    // The metrics come after these answers and take far longer to prove, so they stay as pins but not as aims.
    const plan = openValid(example(name));
    const compiled = plan.compile();
    const model = { ...compiled.model, metrics: compiled.model.metrics.slice(0, 1) };
    const { proved, report } = await solved({ ...plan, compile: () => ({ ...compiled, model }) });
    expect({ proved, denials: report.denied.length, cost: report.cost }).toEqual({ proved: true, denials, cost: 0 });
  });

  test.each(["impossible-retreat", "impossible-nights"])("%s is impossible", async (name) => {
    expect((await solvePlan(openValid(example(name)), GENEROUS)).status).toBe("impossible");
  });

  test("emergency-ten-times can be staffed", async () => {
    expect((await solved(openValid(example("emergency-ten-times")), { first: true })).entries.length).toBeGreaterThan(
      1700,
    );
  });
});

test("a seed repeats exactly, and another gives a really different draft", async () => {
  const plan = openValid(example("time-off-tangled"));
  const [one, again, other] = [await solved(plan), await solved(plan), await solved(plan, { seed: 2 })];
  expect(again.entries).toEqual(one.entries);
  expect(shared(one.entries, other.entries)).toBeLessThan(one.entries.length / 2);
});

test("someone with half the dates gets half the nights", async () => {
  const people = [{ id: "a" }, { id: "b" }, { id: "early", to: "2027-02-06" }, { id: "late", from: "2027-02-07" }];
  const metrics = [{ id: "nights", kind: "count", shifts: ["night"], better: "even" }];
  const { report } = await solved(smallMonth({ people, metrics }));
  expect(report.metrics.nights.each).toEqual({ a: 4, b: 4, early: 2, late: 2 });
});

test("denials and other burdens that cannot be avoided are spread", async () => {
  const dates = ["2027-02-02", "2027-02-09"];
  const requests = dates.flatMap((from) => [..."abcd"].map((person) => ({ id: person + from, person, from })));
  const metrics = [{ id: "weekend", kind: "count", days: ["sat", "sun"], better: "low" }];
  const { report } = await solved(smallMonth({ requests, metrics }));
  expect(report.metrics.denied.each).toEqual({ a: 1, b: 1, c: 1, d: 1 });
  expect(report.metrics.weekend.each).toEqual({ a: 1, b: 1, c: 1, d: 1 });
});

test("two metrics that pull against each other both get a part", async () => {
  const count = (id: string) => ({ id, kind: "count", who: [id], better: "low" });
  const rules = [{ id: "staffed", kind: "cover", shifts: ["day"], min: 1, max: 1 }];
  const plan = smallMonth({ people: [{ id: "a" }, { id: "b" }], rules, metrics: [count("a"), count("b")] });
  const { a, b } = (await solved(plan)).report.metrics;
  expect(a.total + b.total).toBe(12);
  expect(Math.min(a.total, b.total)).toBeGreaterThanOrEqual(3);
});

test("near moves one shift when one is forbidden", async () => {
  const { entries } = await solved(smallMonth());
  const last = entries.findLast(({ period, choice }) => period === "2027-02-12" && choice === "night")!;
  const rule = { id: "new", kind: "forbid", who: [last.person], days: [last.period] };
  const moved = await solved(smallMonth({}, [rule]), { near: entries, seed: 5 });
  expect(shared(entries, moved.entries)).toBe(entries.length - 1);
  expect(moved.proved).toBe(true);
});

test("locked cells stay as they are, and are blamed when they cannot", async () => {
  const plan = smallMonth();
  const { entries } = await solved(plan);
  const cells = plan.grid.periods.map(({ id }) => ({ person: "a", period: id }));
  const own = (all: Entry[]) => all.filter(({ person }) => person === "a");
  expect(own((await solved(plan, { seed: 9, locks: { cells, entries } })).entries)).toEqual(own(entries));

  const everyone = plan.grid.people.map(({ id }) => ({ person: id, period: "2027-02-03" }));
  const result = await solvePlan(plan, { ...GENEROUS, locks: { cells: everyone, entries: [] } });
  expect(result.status === "impossible" && result.cause.members.map(({ id }) => id)).toContain(LOCKS);
});

test("a stop keeps the schedule so far, and claims no proof that it lacks", async () => {
  const seen: Schedule[] = [];
  const plan = openValid(example("time-off-crowded"));
  const result = await solved(plan, { onSchedule: (schedule) => seen.push(schedule), stopped: () => seen.length > 0 });
  expect(result.entries).toEqual(seen[0].entries);
  expect(result.proved).toBe(false);
});

test("with no time, an impossible month is unknown", async () => {
  expect(await solvePlan(openValid(example("impossible-nights")), { seconds: 0, seed: 1 })).toEqual({
    status: "unknown",
  });
});

test("a month with nobody in it is solved, or impossible if it needs someone", async () => {
  expect(await solved(smallMonth({ people: [], rules: [] }))).toMatchObject({ entries: [], proved: true });
  expect((await solvePlan(smallMonth({ people: [] }), GENEROUS)).status).toBe("impossible");
});
