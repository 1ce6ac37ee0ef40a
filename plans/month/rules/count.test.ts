import { expect, test } from "vitest";
import { duty, jan, leave, settled, withRule } from "../testing/fixtures";

const priya = { kind: "count", who: ["priya"] };

test.each([
  ["shifts", 4],
  ["days", 3],
  ["hours", 55],
  ["weekends", 1],
  ["calendarDays", 4],
])("it counts %s", (unit, expected) => {
  const { cost } = withRule({ ...priya, unit, max: 0, weight: 1 });
  expect(cost("priya 9a 9 10", "priya 11p 9", "priya call 12")).toBe(expected);
});

test("hours are real hours across both clock changes", () => {
  const hoursOn = (date) => {
    const { plan } = withRule({ ...priya, unit: "hours", max: 0, weight: 1 }, { from: date, to: date });
    return plan.check([{ person: "priya", period: date, choice: "11p" }]).cost;
  };
  expect([hoursOn("2027-03-13"), hoursOn("2027-11-06")]).toEqual([8, 10]);
});

test("only a window looks back at history, which is no breach alone", () => {
  const history = settled("priya 9a 1 2 3");
  expect(withRule({ ...priya, max: 1 }, { history }).says("priya 9a 4")).toEqual([]);
  const { says } = withRule({ ...priya, window: 4, max: 2 }, { history });
  expect(says()).toEqual([]);
  expect(says("priya 9a 5")).toEqual(["Priya would work 3 shifts from Jan 2 to 5, and the most is 2"]);
});

test("a window's minimum holds only within their own dates, and each window costs", () => {
  expect(withRule({ kind: "count", who: ["mei"], window: 5, min: 1, weight: 2 }).cost()).toBe(6);
  expect(withRule({ kind: "count", who: ["mei"], window: 3, max: 0, weight: 1 }).cost("mei 9a 14")).toBe(3);
});

test("an exception waives the windows that touch it", () => {
  expect(withRule({ ...priya, window: 3, max: 0, weight: 1, except: [{ days: [jan(9)] }] }).cost("priya 9a 8")).toBe(1);
});

test("an average is taken over a short rotation's own length", () => {
  const { says } = withRule({ kind: "count", unit: "hours", window: 28, per: 7, max: 20 });
  expect(says("priya 9a 8 9 10 11", "mei 9a 8 9")).toEqual([]);
  expect(says("mei 9a 8 9 10")).toEqual(["Mei would work 27 hours from Jan 8 to 14, and the most is 20"]);
});

test("a clinic counts as work, but not twice where a shift covers it", () => {
  const rules = [{ id: "clinic", kind: "busy", shifts: ["call"], days: ["clinic"], start: "08:00", end: "12:00" }];
  const { cost } = withRule({ ...priya, unit: "hours", duties: true, max: 0, weight: 1 }, { rules });
  expect([cost("priya 9a 5"), cost("priya 9a 6")]).toEqual([17, 14]);
});

const tally = (fields, changes) => withRule({ ...priya, max: 0, weight: 1, ...fields }, changes).cost;

test("a quota shrinks with part time and leave, rounded outward", () => {
  const people = [{ id: "priya", name: "Priya", share: 0.6 }];
  const rule = { kind: "count", min: 10, max: 10, prorate: 14 };
  expect(withRule(rule, { people }).says("priya 9a 4 5 6 7 8 9")).toEqual([]);
  const { says } = withRule(rule, { people, requests: [leave("priya", 15, 17)] });
  expect(says("priya 9a 4 5 6")).toEqual(["Priya would work 3 shifts, and the least is 4"]);
  expect(says("priya 9a 4 5 6 7 8 9")).toEqual(["Priya would work 6 shifts, and the most is 5"]);
});

test("an average leaves out leave, and a window's minimum spares it", () => {
  const requests = [leave("priya", 4, 10)];
  const { says } = withRule({ ...priya, unit: "hours", window: 14, per: 7, max: 20 }, { requests });
  expect(says("priya 9a 15 16")).toEqual([]);
  expect(says("priya 9a 15 16 17")).toEqual(["Priya would work 27 hours from Jan 4 to 17, and the most is 20"]);
  expect(withRule({ ...priya, window: 5, min: 1, weight: 1 }, { requests }).cost()).toBe(3);
});

test("a weekend that starts on Friday evening is spoilt by Friday night, and not by Monday morning", () => {
  const weekend = ["fri 17:00", "mon 07:00"];
  expect(tally({ unit: "weekends" })("priya 11p 8")).toBe(0);
  const cost = tally({ unit: "weekends" }, { weekend });
  expect([cost("priya 11p 8"), cost("priya 11p 8 10"), cost("priya 9a 11"), cost("priya call 11")]).toEqual([
    1, 1, 0, 1,
  ]);
});

test("a shift counts the points of the last entry that matches it", () => {
  const points = [
    { days: ["sat", "sun"], points: 2 },
    { shifts: ["night"], points: 1.5 },
  ];
  expect(tally({ points })("priya 9a 4 9", "priya 11p 10")).toBe(4.5);
});

test("a run counts where it begins, and not again after history began it", () => {
  const history = settled("priya 11p 3");
  expect(tally({ unit: "runs" }, { history })("priya 11p 4 5 8 9 12")).toBe(2);
  expect(tally({ unit: "runs", days: ["fri", "wed"] })("priya 11p 8 9 12 13")).toBe(1);
});

test("days free are whole 24 hours between work, history, leave and duties", () => {
  const week = { from: jan(4), to: jan(10) };
  const free = (fields, changes) => tally({ unit: "daysFree", ...fields }, { ...week, ...changes });
  // From 18:00 on Monday to 23:00 on Tuesday is a day free that is no calendar day.
  expect(free()("priya 9a 4", "priya 11p 5 6 7 8 9")).toBe(1);
  expect([
    free()(),
    free({}, { history: settled("priya 11p 3") })(),
    free({}, { requests: [leave("priya", 5, 6)] })(),
  ]).toEqual([7, 6, 5]);
  expect(free({ duties: true }, { rules: [duty("08:00", "12:00")] })()).toBe(6);
  expect(free({}, { from: "2027-03-14", to: "2027-03-14" })()).toBe(0);
});

test("with duties, a shift is as long as the work that it is part of", () => {
  const cost = tally({ longerThan: 12, duties: true }, { rules: [duty("13:00", "17:00")] });
  expect([cost("priya 5p 5"), cost("priya 5p 6")]).toEqual([0, 1]);
});
