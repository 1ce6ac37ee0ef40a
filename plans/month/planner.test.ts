import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { openMonth } from ".";
import { jan, readExample, settled, smallMonth, worked } from "./testing/fixtures";

const examples = readdirSync("examples/month").flatMap((file) => /^([^.]+)\.json$/.exec(file)?.[1] ?? []);

test.each(examples)("%s opens, and is kept as written", (name) => {
  expect(openMonth(readExample(name)).problem).toEqual(readExample(name));
});

test.each(["emergency-january", "wards-with-call"])("the known result of %s has its known tallies", (name) => {
  const plan = openMonth(readExample(name));
  const { assignments, metrics, denied, cost } = readExample(`${name}.result`);
  const entries = plan.readAssignments(assignments).value;
  expect(plan.check(entries)).toMatchObject({ broken: [], missed: [], metrics, denied, cost });
  expect(plan.toAssignments(entries)).toEqual(assignments);
});

test.each([
  [["ben 9a 4", "ben 5p 4"], "which overlap"],
  [["ben 9a 4 4"], "twice"],
  [["mei 9a 7"], "outside their own dates"],
  [["ben 9a 18"], "outside this month"],
  [["uma 9a 4"], "not scheduled"],
  [["priya 9a 4"], "call on Sunday, Jan 3 and 9a on Monday, Jan 4, which overlap"],
])("%j breaks a built-in rule", (lines, says) => {
  const plan = openMonth(smallMonth({ history: settled("priya call 3") }));
  expect(plan.check(worked(...lines)).broken).toMatchObject([{ id: "built-in", says: expect.stringContaining(says) }]);
});

test("two shifts on one date are legal if they do not overlap", () => {
  expect(openMonth(smallMonth()).check(worked("ben 9a 4", "ben 11p 4")).broken).toEqual([]);
});

test("a request is met unless a shift overlaps its time", () => {
  const requests = [
    { id: "day", person: "ben", from: jan(6) },
    { id: "evening", person: "ben", from: jan(8), start: "18:00" },
    { id: "granted", person: "ben", from: jan(11), to: jan(12), end: "09:00", status: "granted" },
    { id: "denied", person: "ben", from: jan(8), status: "denied" },
  ];
  const plan = openMonth(smallMonth({ requests }));
  expect(plan.check(worked("ben 9a 5 7 8 12"))).toMatchObject({ denied: [], broken: [] });
  expect(plan.check(worked("ben 5p 5 8 10"))).toMatchObject({
    denied: ["day", "evening"],
    broken: [{ id: "granted" }],
  });
});

test("a repeated clock time means the first, and a skipped one moves forward", () => {
  const startOf = (date, start) => {
    const plan = openMonth(smallMonth({ from: date, to: date, shifts: [{ id: "s", start, end: "08:00" }] }));
    return new Date(plan.when({ person: "ben", period: date, choice: "s" }).start).toISOString().slice(11, 16);
  };
  expect([startOf("2027-11-07", "01:30"), startOf("2027-03-14", "02:30")]).toEqual(["05:30", "07:30"]);
});

test("history fills gaps, and is in no other tally", () => {
  const metrics = [
    { id: "gaps", kind: "gaps", shifts: ["9a"], better: "low" },
    { id: "shifts", kind: "count", better: "even" },
  ];
  const plan = openMonth(smallMonth({ metrics, history: settled("mei 9a 3 4") }));
  expect(plan.check(worked("ben 9a 5")).metrics).toMatchObject({
    gaps: { total: 12 },
    shifts: { total: 1, each: { priya: 0, ben: 1, mei: 0 } },
  });
});

test("a person's balance reaches the model", () => {
  const people = [{ id: "a", balance: { shifts: -1.5 } }, { id: "b" }];
  const { model } = openMonth(
    smallMonth({ people, metrics: [{ id: "shifts", kind: "count", better: "even" }] }),
  ).compile();
  expect(model.metrics[1].members.map(({ carried }) => carried)).toEqual([-1.5, 0]);
});

test("morning, flex, day and night each have their own colour", () => {
  const tones = openMonth(readExample("emergency-january")).grid.choices.map(({ tone }) => tone);
  expect(tones).toEqual(["amber", "amber", "green", "blue", "blue", "violet", "violet"]);
});
