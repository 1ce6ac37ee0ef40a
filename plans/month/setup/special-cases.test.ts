import { expect, test } from "vitest";
import { openMonth } from "..";
import { jan, readExample, smallMonth, worked } from "../testing/fixtures";
import { movedMonth, nextMonth } from "./next-month";
import { withOwnRules, withSpecialPeriod } from "./special-cases";
import { metricStarters, ruleStarters } from "./starters";
import { TEMPLATES } from "./templates";

const rules = [
  { id: "one-each", kind: "cover", max: 1 },
  { id: "rest", kind: "rest", hours: 10 },
  { id: "seniors", kind: "forbid", who: ["intern"], shifts: ["5p"] },
];
const broken = (month, ...lines) => [
  ...new Set(
    openMonth(month)
      .check(worked(...lines))
      .broken.map(({ id }) => id),
  ),
];

test("one resident's own rules bind her alone, on her dates alone", () => {
  const own = {
    id: "own",
    person: "priya",
    dates: { from: jan(4), to: jan(10) },
    rest: 16,
    noNights: true,
    mostInARow: 2,
  };
  const month = withOwnRules(smallMonth({ rules }), own);
  expect(broken(month, "priya 9a 4 5 6", "priya 11p 9")).toEqual(["own-rest", "own-nights", "own-run"]);
  expect(broken(month, "ben 9a 4 5 6", "ben 11p 9", "priya 9a 12 13 14")).toEqual([]);
});

const launch = {
  id: "launch",
  name: "Records launch",
  dates: { from: jan(11), to: jan(12) },
  rest: 6,
  shifts: [
    { usual: "9a", start: "09:00", end: "18:00", staff: 2 },
    { usual: "5p", start: "18:00", end: "02:00" },
    { usual: "11p", start: "23:00", end: "08:00", staff: 0 },
  ],
};

test("a launch changes shifts, staffing and rest on its dates, and nothing on the others", () => {
  const month = withSpecialPeriod(smallMonth({ rules }), launch);
  const offered = (day) =>
    openMonth(month)
      .grid.offers({ person: "ben", period: jan(day) })
      .map(([{ choice }]) => choice);
  expect(offered(10)).toEqual(["9a", "5p", "11p", "call"]);
  expect(offered(11)).toEqual(["9a", "call", "launch-shift-2"]);

  expect(broken(month)).toEqual(["launch-staff-1"]);
  const staffed = ["priya 9a 11", "ben 9a 11 12", "mei 9a 12"];
  expect(broken(month, ...staffed)).toEqual([]);
  expect(broken(month, ...staffed, "mei launch-shift-2 11")).toEqual([]);
  expect(broken(month, ...staffed, "priya 5p 4", "priya 9a 5", "ben 9a 5")).toEqual(["one-each", "rest"]);
  expect(broken(month, ...staffed, "ben launch-shift-2 12")).toContain("seniors");
});

test("a launch leaves no trace in the month after it", () => {
  const usual = smallMonth({ rules });
  expect(nextMonth(openMonth(withSpecialPeriod(usual, launch)))).toEqual(nextMonth(openMonth(usual)));
});

test("a month moved to other dates keeps its standing rules and its optional days", () => {
  const moved = movedMonth(openMonth(readExample("emergency-january")), { from: "2026-09-01", to: "2026-09-30" });
  expect(moved).toMatchObject({
    name: "Pediatric ED, September 2026",
    people: [],
    days: { optional: ["2026-09-27/2026-09-30"] },
  });
  expect(openMonth(moved).rules.map(({ id }) => id)).not.toContain("make-up");
});

test.each(TEMPLATES)("every starter is valid as it comes in $name", ({ make }) => {
  const month = make({ month: "2027-01", timeZone: "UTC" });
  const [rules, metrics] = [ruleStarters(month), metricStarters(month)].map((list) => list.map(({ make }) => make()));
  expect(openMonth({ ...month, rules, metrics }).rules).toHaveLength(rules.length);
});
