import { expect, test } from "vitest";
import { settled, withRule } from "../testing/fixtures";

const fridayTakesSunday = { kind: "follow", shifts: ["night"], days: ["fri"], then: ["off", ["night"]] };

test("whoever starts the shift matches the steps after it", () => {
  const { says, plan } = withRule(fridayTakesSunday);
  expect(plan.rules[0].meaning).toBe("After a night shift on Fridays, each resident has a day off, then a night shift");
  expect(says("ben 11p 4 8 10")).toEqual([]);
  expect(says("ben 11p 8")).toEqual([
    "Ben would work 11p on Friday, Jan 8 and not follow it with a day off, then a night shift (Jan 9 to 10)",
  ]);
});

test("history starts it, and a step outside their own dates is not asked", () => {
  const { says } = withRule({ ...fridayTakesSunday, days: [] }, { history: settled("ben 11p 2", "ben 9a 3") });
  expect(says("ben 11p 4 6 8 10 12 14 16", "mei 11p 13")).toEqual([]);
  expect(says()).toHaveLength(1);
});

test("a weight is paid once for each start, however many steps fail", () => {
  expect(withRule({ ...fridayTakesSunday, weight: 2 }).cost("ben 11p 8 15", "ben 9a 9")).toBe(4);
});
