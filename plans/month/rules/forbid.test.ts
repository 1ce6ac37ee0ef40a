import { expect, test } from "vitest";
import { duty, jan, withRule } from "../testing/fixtures";

test("it bars those people from those shifts on their own days", () => {
  const { says } = withRule({ kind: "forbid", who: ["!intern"], shifts: ["night"], days: ["clinic"] });
  expect(says("priya 11p 5 6", "priya 9a 13", "ben 11p 6", "mei 11p 13")).toEqual([
    "Priya would work 11p on Wednesday, Jan 6, a shift they are kept off",
  ]);
});

test("as a preference it costs its weight for each shift, less those excepted", () => {
  const { cost, says } = withRule({ kind: "forbid", weight: 2, except: [{ who: ["ben"], days: [jan(5)] }] });
  expect(cost("ben 9a 4 5", "ben 11p 4", "priya 9a 5")).toBe(6);
  expect(says("ben 9a 4")).toEqual([]);
  expect(withRule({ kind: "forbid", weight: 0 }).says("ben 9a 4")).toHaveLength(1);
});

test("it lowers a fair share, and a preference does not", () => {
  const metrics = [{ id: "nights", kind: "count", shifts: ["5p", "11p"], better: "even" }];
  const share = (rule, person) => withRule(rule, { metrics }).plan.metrics[1].share(person);
  const rule = { kind: "forbid", who: ["intern"], shifts: ["11p"] };
  expect([share(rule, "priya"), share(rule, "mei"), share(rule, "ben")]).toEqual([7, 3.5, expect.closeTo(14 / 3)]);
  expect(share({ ...rule, weight: 1 }, "ben")).toBe(7);
});

test("a call that runs into a clinic is too long, in a stored duty-hour set too", () => {
  const says = (fields) =>
    withRule({ kind: "forbid", longerThan: 28, ...fields }, { rules: [duty("10:00", "16:00")] }).says("ben call 5 7");
  const breach = ["Ben would work call on Tuesday, Jan 5, which with clinic is 34 hours on end, and the most is 28"];
  expect([says({ duties: true }), says({ ruleSet: "general" })]).toEqual([breach, breach]);
  expect([says(), says({ ruleSet: "general", duties: false })]).toEqual([[], []]);
});
