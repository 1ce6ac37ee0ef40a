import fc from "fast-check";
import { expect, test } from "vitest";
import { solvePlan } from "@/solving/solve";
import { openMonth } from "..";
import { readExample, smallMonth } from "../testing/fixtures";
import { arbitraryMonth } from "../testing/random-month";
import { supplyOf } from "./supply";

const certain = (month) => supplyOf(openMonth(month)).warnings.flatMap(({ certain, says }) => (certain ? says : []));

test("counts each date's shifts against those who can work them", () => {
  const rules = [
    { id: "cover", kind: "cover", shifts: ["9a", "5p"], min: 1 },
    { id: "away", kind: "forbid", who: ["ben"], days: ["2027-01-05"] },
  ];
  const month = smallMonth({ rules, requests: [{ id: "q", person: "priya", from: "2027-01-08" }] });
  const { dates } = supplyOf(openMonth(month));
  expect(dates[1]).toMatchObject({ date: "2027-01-05", demand: 2, supply: 1, willing: 1 });
  expect(dates[4]).toMatchObject({ date: "2027-01-08", demand: 2, supply: 3, willing: 2 });
  const rest = { id: "rest", kind: "rest", hours: 10 };
  expect(certain({ ...month, rules: [...rules, rest] })).toEqual([
    "On Jan 5, 2 shifts must be staffed and 1 resident can work.",
  ]);
});

test("warns of the two impossible examples, and of no possible one", () => {
  expect(certain(readExample("impossible-retreat"))[0]).toMatch(/pediatrics resident.*on Jan 11/);
  expect(certain(readExample("impossible-nights"))).toEqual([
    expect.stringMatching(/^\d+ night shifts must be staffed/),
  ]);
  for (const name of ["emergency-january", "wards-with-call", "time-off-tight"]) {
    expect(certain(readExample(name))).toEqual([]);
  }
});

test("a month with a certain warning is impossible", async () => {
  let warned = 0;
  const property = fc.asyncProperty(arbitraryMonth({ dates: 5 }), async (month) => {
    if (!certain(month).length) return;
    warned++;
    expect((await solvePlan(openMonth(month), { seconds: 100, seed: 1, first: true })).status).toBe("impossible");
  });
  await fc.assert(property, { seed: 1, numRuns: 120, endOnFailure: true });
  expect(warned).toBeGreaterThan(10);
});
