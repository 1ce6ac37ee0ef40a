import { expect, test } from "vitest";
import { jan, settled, withRule } from "../testing/fixtures";

const monday = { kind: "cover", days: [jan(4)] };

test("each shift is bounded on its own, or pooled with the others", () => {
  const each = withRule({ ...monday, shifts: ["9a", "5p"], min: 1, max: 1 });
  expect(each.says("priya 9a 4", "ben 9a 4")).toEqual([
    "9a on Monday, Jan 4 would have 2 residents, and the most is 1",
    "5p on Monday, Jan 4 would have nobody, with 1 needed",
  ]);
  const pooled = withRule({ ...monday, shifts: ["9a", "11p"], together: true, min: 2 });
  expect(pooled.says("priya 9a 4", "priya 11p 4")).toEqual([]);
  expect(pooled.says("priya 9a 4")).toHaveLength(1);
});

test("a shift that does not run needs nobody", () => {
  const shifts = [{ id: "ward", start: "07:00", end: "17:00", days: ["tue"] }];
  expect(withRule({ kind: "cover", min: 1, together: true }, { shifts }).says("ben ward 5 12")).toEqual([]);
});

test("history counts, by its people's tags, and is no breach alone", () => {
  const history = settled("uma 9a 4", "mei 9a 4");
  expect(withRule({ ...monday, shifts: ["9a"], who: ["senior"], min: 2 }, { history }).says()).toEqual([]);
  expect(withRule({ ...monday, shifts: ["9a"], who: ["intern"], min: 1 }, { history }).says()).toHaveLength(1);
  const crowded = withRule({ ...monday, max: 1, weight: 3 }, { history });
  expect([crowded.cost(), crowded.cost("ben 9a 4")]).toEqual([0, 6]);
});

test("it sees only the top-level day sets", () => {
  const { says } = withRule({ kind: "cover", days: ["clinic"], max: 0 }, { days: { clinic: ["mon"] } });
  expect([says("priya 9a 4").length, says("priya 9a 6").length]).toEqual([1, 0]);
});

test("one shift can be left open, and one resident's exception leaves none open", () => {
  const rule = { ...monday, shifts: ["9a", "5p"], min: 1, max: 1 };
  const open = withRule(rule).plan.waive("rule", { period: jan(4), choice: "5p" });
  expect(withRule(open).says()).toEqual([expect.stringMatching(/^9a/)]);
  const shadowing = withRule({ ...rule, except: [{ who: ["ben"] }] });
  expect(shadowing.says("priya 9a 4", "ben 9a 4")).toEqual([expect.stringMatching(/^5p/)]);
});

test("with when, it applies only beside those people", () => {
  const { says, plan } = withRule({ kind: "cover", who: ["senior"], min: 1, when: { who: ["intern"] } });
  expect(plan.rules[0].meaning).toBe(
    "Each shift has at least 1 of the senior residents when any intern resident works it",
  );
  expect(says("ben 9a 4", "priya 9a 4 5")).toEqual([]);
  expect(says("ben 9a 4", "priya 5p 4")).toEqual([
    "9a on Monday, Jan 4 would have none of the senior residents, with 1 needed while Ben works",
  ]);
  expect(plan.grid.coverage([]).filter(({ min }) => min)).toEqual([]);
});

test("when can keep two people apart, and watch other shifts", () => {
  const { says } = withRule({
    kind: "cover",
    who: ["priya"],
    shifts: ["night"],
    max: 0,
    when: { who: ["ben"], shifts: ["call"] },
  });
  expect([says("priya 11p 4", "ben 11p 4").length, says("priya 11p 4", "ben call 4").length]).toEqual([0, 1]);
});
