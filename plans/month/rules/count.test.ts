import { expect, test } from "vitest";
import { jan, settled, withRule } from "../testing/fixtures";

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
