import fc from "fast-check";
import { describe, expect, test } from "vitest";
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
    "On Jan 5, 2 shifts must be staffed and 1 resident can work, because of “Ben never works any shift on Jan 5”.",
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

describe("a rule that cannot hold", () => {
  const month = readExample("emergency-january");
  const adding = (rule, more = {}) => certain({ ...month, rules: [...month.rules, { id: "new", ...rule }], ...more });

  test("names the tag that nobody has", () => {
    const rule = { kind: "cover", name: "A fellow at night", who: ["fellow"], shifts: ["11p"], min: 1 };
    expect(adding(rule, { tags: ["fellow"] })).toEqual([
      "“A fellow at night” cannot hold: no resident in this month has the tag “fellow”.",
    ]);
    const quota = { kind: "count", name: "Two backups", shifts: ["backup"], min: 2 };
    expect(adding(quota, { tags: ["backup"] })).toEqual(["“Two backups” cannot hold: no shift has the tag “backup”."]);
  });

  test("names the conference that blocks a date", () => {
    const conference = { kind: "busy", name: "Grand rounds", days: ["2027-01-12"], start: "10:00", end: "11:00" };
    expect(adding(conference)).toContain(
      "“Every shift but the flex is staffed” cannot hold for 7a and 9a on Jan 12: too few residents are free to work, because of “Grand rounds”.",
    );
  });

  test("says when those with the tag are not on rotation", () => {
    const rule = { kind: "cover", name: "EM in December", who: ["em"], days: ["2026-12-28"], shifts: ["12p"], min: 1 };
    expect(adding(rule)).toEqual([
      "“EM in December” cannot hold on Dec 28: too few residents with the tag “em” are on rotation then.",
    ]);
  });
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
