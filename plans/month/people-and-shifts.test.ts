import { expect, test } from "vitest";
import { monthPlanner, openMonth } from ".";
import { dutyHoursOf } from "./audit/duty-hours";
import { dutyHourSet } from "./setup/duty-hours";
import { nextMonth } from "./setup/next-month";
import { withoutRules } from "./setup/references";
import { supplyOf } from "./setup/supply";
import { jan, leave, settled, smallMonth, withRule, worked } from "./testing/fixtures";

const shifts = [
  ...smallMonth().shifts,
  { id: "backup", start: "07:00", end: "07:00", standby: true, site: "north" },
  { id: "home", start: "19:00", end: "07:00", standby: true },
];
const report = (changes, ...lines) => openMonth(smallMonth({ shifts, ...changes })).check(worked(...lines));

test("standby may overlap an ordinary shift, but not another standby", () => {
  expect(report({}, "ben backup 4", "ben 9a 4").broken).toEqual([]);
  expect(report({}, "ben backup 4", "ben home 4").broken).toHaveLength(1);
});

test("a rule sees standby only where it is named, by id, tag or site", () => {
  const cost = (fields) =>
    withRule({ kind: "count", max: 0, weight: 1, ...fields }, { shifts }).cost("ben backup 4 5", "ben 9a 4");
  expect([cost(), cost({ shifts: ["!night"] }), cost({ shifts: ["backup"] }), cost({ shifts: ["north"] })]).toEqual([
    1, 1, 2, 2,
  ]);
  const { says } = withRule({ kind: "pattern", patterns: [[["morning"], "off", ["morning"]]] }, { shifts });
  expect(says("ben 9a 4 6", "ben backup 5")).toHaveLength(1);
});

test("time off keeps out all shifts, standby too, or only those that it names", () => {
  const denied = (fields, line) =>
    report({ requests: [{ id: "q", person: "ben", from: jan(5), ...fields }] }, line).denied;
  expect(denied({}, "ben backup 5")).toEqual(["q"]);
  expect([denied({ shifts: ["night"] }, "ben 9a 5"), denied({ shifts: ["night"] }, "ben 11p 4")]).toEqual([[], ["q"]]);
});

test("a request to work needs a shift on each of its dates", () => {
  const request = { id: "q", person: "ben", from: jan(5), to: jan(6), work: true };
  const denied = (fields, ...lines) => report({ requests: [{ ...request, ...fields }] }, ...lines).denied.length;
  expect([
    denied({}, "ben 9a 5 6"),
    denied({}, "ben 9a 5", "ben backup 6"),
    denied({ shifts: ["night"] }, "ben 9a 5 6"),
  ]).toEqual([0, 1, 1]);
});

test("granted leave is no working date, and open leave is an ordinary request", () => {
  const groups = (status) =>
    openMonth(smallMonth({ requests: [{ ...leave("ben", 2, 8), status }] })).grid.people.map(({ group }) => group);
  expect([groups("granted"), groups("open")]).toEqual([
    [14, 9, 7],
    [14, 14, 7],
  ]);
});

test("the general duty hours average over the weeks that are not leave, in the next month too", () => {
  const days = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at).join(" ");
  const month = smallMonth({
    shifts: [{ id: "long", start: "06:00", end: "21:00" }],
    people: [{ id: "ben", name: "Ben" }],
    rules: dutyHourSet("general").rules.filter(({ unit }) => unit === "hours"),
    requests: [leave("ben", 4, 10)],
  });
  const entries = worked(`ben long ${days(11, 17)}`);
  const next = nextMonth(openMonth(month), { dates: { from: jan(18), to: jan(45) }, published: { month, entries } });
  expect(next.requests).toEqual([]);
  expect(
    openMonth(next)
      .check(worked(`ben long ${days(18, 31)}`))
      .broken.map(({ says }) => says),
  ).toContain("Ben would work 315 hours from Jan 4 to 31, and the most is 240");
  const { breaches } = dutyHoursOf(month, entries, { ben: "ben" }, () => false);
  expect(breaches.flatMap(({ says }) => says)).toContain("Ben works 105 hours from Jan 4 to 17, and the most is 80");
});

test("a handover is a shift that they did not work the day before", () => {
  const metrics = [{ id: "handovers", kind: "handovers", better: "low" }];
  const { handovers } = report({ metrics, history: settled("ben 9a 3") }, "ben 9a 4 5 8", "ben 5p 6").metrics;
  expect(handovers.each).toEqual({ priya: 0, ben: 2, mei: 0 });
});

test("a safety rule is one so marked, or one of a duty-hour set", () => {
  const safety = (fields) => withRule({ kind: "rest", hours: 8, ...fields }).plan.rules[0].safety;
  expect([safety(), safety({ safety: true }), safety({ ruleSet: "general" })]).toEqual([false, true, true]);
});

test("counting weekends on Fridays gets a warning, until the month says when a weekend starts", () => {
  const fields = { kind: "count", unit: "weekends", days: ["fri", "sat", "sun"] };
  const month = smallMonth({
    rules: [{ id: "r", ...fields, max: 1 }],
    metrics: [{ id: "m", ...fields, better: "even" }],
  });
  const warned = (changes) =>
    supplyOf(openMonth({ ...month, ...changes })).warnings.filter(({ says }) => says.includes("count for nothing"));
  expect([warned().length, warned({ weekend: ["fri 17:00", "mon 07:00"] }).length]).toEqual([2, 0]);
});

const conference = { id: "conference", kind: "busy", start: "12:00", end: "13:00", optional: true };
const missed = { id: "m", kind: "missed", rule: "conference", better: "low" };

test("a metric of missed duties goes with its rule, and so does its pin", () => {
  const month = smallMonth({
    rules: [conference],
    metrics: [missed],
    pins: [{ id: "p", metric: "m", of: "each", max: 1 }],
  });
  expect(withoutRules(month, ["conference"])).toMatchObject({ rules: [], metrics: [], pins: [] });
});

const rule = (fields) => ({ rules: [{ id: "r", ...fields }] });
test.each([
  [{ requests: [{ ...leave("ben", 4), start: "08:00" }] }, "start", "leave is whole dates off"],
  [{ requests: [{ id: "q", person: "ben", from: jan(4), work: true, end: "12:00" }] }, "end", "is for whole dates"],
  [{ people: [{ id: "ben", share: 0 }] }, "share", "must be more than 0"],
  [{ weekend: ["friday", "mon 07:00"] }, "weekend[0]", 'such as "fri 17:00"'],
  [rule({ kind: "count", prorate: 28, window: 7 }), "prorate", "no window or per"],
  [rule({ kind: "count", unit: "hours", points: [{ points: 2 }] }), "points", "only for a count of shifts"],
  [rule({ kind: "count", unit: "daysFree", days: ["sat"] }), "days", "must be left out"],
  [rule({ kind: "cover", when: { who: ["intren"] } }), "when.who[0]", 'did you mean "intern"'],
  [rule({ kind: "forbid", safety: true, weight: 1 }), "safety", "a preference cannot be"],
  [{ rules: [{ ...conference, optional: false, weight: 1 }] }, "weight", "only if it is optional"],
  [{ rules: [{ ...conference, optional: false }], metrics: [missed] }, "rule", "not an optional busy rule"],
])("%j is refused at %s", (changes, place, says) => {
  expect(monthPlanner.open(smallMonth(changes)).faults).toEqual([
    { place: expect.stringContaining(place), says: expect.stringContaining(says) },
  ]);
});
