import { expect, test } from "vitest";
import { leave, withRule } from "../testing/fixtures";

test("it asks for one of the shifts on each date within their own", () => {
  const { says } = withRule({ kind: "assign", who: ["mei"], shifts: ["morning", "day"], days: ["mon"] });
  expect(says("mei 5p 11")).toEqual([]);
  expect(says("mei 11p 11")).toEqual(["Mei is due to work a morning or day shift on Monday, Jan 11, and would not"]);
});

test("as a preference it costs its weight for each date", () => {
  const { cost } = withRule({ kind: "assign", who: ["ben"], days: ["sat", "sun"], weight: 1.5 });
  expect(cost("ben 9a 9", "ben 11p 9")).toBe(4.5);
});

test("it asks nothing on leave", () => {
  expect(
    withRule({ kind: "assign", who: ["ben"], days: ["mon"] }, { requests: [leave("ben", 4)] }).says("ben 9a 11"),
  ).toEqual([]);
});
