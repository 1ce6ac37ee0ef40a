import { expect, test } from "vitest";
import { findAlternatives } from "./alternatives";
import { bestOfPlan } from "./best";
import { smallMonth } from "./testing/small-month";
import { traceTradeOff } from "./trade-off";

const CONTROL = { seconds: 110, seed: 1 };
const nightsOf = (id: string) => ({ id, kind: "count", who: [id], shifts: ["night"], better: "low" });

/** Only a and b work nights, and neither more than eight of the twelve. */
const plan = smallMonth(
  {
    metrics: [nightsOf("a"), nightsOf("b"), { id: "shifts", kind: "count", better: "even" }],
    pins: ["a", "b"].map((metric) => ({ id: `most-${metric}`, metric, of: "total", max: 8 })),
  },
  [{ id: "no-nights", kind: "forbid", who: ["c", "d"], shifts: ["night"] }],
);

test("best gives each metric's own limit under the pins", async () => {
  const at = (value: number) => ({ value, proved: true });
  const best = { denied: at(0), a: at(4), b: at(4), shifts: { ...at(0), imbalance: 0 } };
  expect(await bestOfPlan(plan, CONTROL)).toEqual({ status: "solved", best });
});

test("the trade-off has every point between its ends", async () => {
  const result = await traceTradeOff(plan, { ...CONTROL, x: "a", y: "b" });
  if (result.status !== "solved") throw new Error(result.status);
  expect(result.points.map(({ x, y }) => `${x},${y}`)).toEqual(["4,8", "5,7", "6,6", "7,5", "8,4"]);
  expect(result.complete).toBe(true);
});

test("alternatives keep the pins, and are labelled by how they differ", async () => {
  const result = await findAlternatives(plan, { ...CONTROL, count: 3 });
  if (result.status !== "solved") throw new Error(result.status);
  expect(result.alternatives.flatMap(({ entries }) => plan.check(entries).broken)).toEqual([]);
  const leading = (id: string) => result.alternatives.find(({ bestAt }) => bestAt.includes(id))!;
  expect(leading("a").report.metrics.a.total).toBe(4);
  expect(leading("a").givesUp).toContain("b");
  expect(leading("b").report.metrics.b.total).toBe(4);
  expect(leading("shifts").report.metrics.a.total).toBe(6);
});

test("an impossible plan is impossible to explore too", async () => {
  const hopeless = smallMonth({ people: [{ id: "a" }] });
  const results = [
    await bestOfPlan(hopeless, CONTROL),
    await findAlternatives(hopeless, { ...CONTROL, count: 2 }),
    await traceTradeOff(hopeless, { ...CONTROL, x: "denied", y: "denied" }),
  ];
  expect(results.map(({ status }) => status)).toEqual(["impossible", "impossible", "impossible"]);
});
