import { expect, test } from "vitest";
import { jan, settled, withRule } from "../testing/fixtures";

test("it says how little rest there would be, and exactly enough is enough", () => {
  const shifts = ["priya 5p 5", "priya 9a 6"];
  expect(withRule({ kind: "rest", hours: 10 }).says(...shifts)).toEqual([
    "Priya would have 7 hours off between Tuesday 5p and Wednesday 9a (Jan 5 to 6), and needs 10",
  ]);
  expect(withRule({ kind: "rest", hours: 7 }).says(...shifts)).toEqual([]);
});

test("it holds across a shift in between, and only before the days given", () => {
  const { says } = withRule({ kind: "rest", after: ["night"], before: ["morning"], days: ["wed"], hours: 30 });
  expect(says("ben 11p 4 11", "ben 5p 5", "ben 9a 6 12")).toEqual([expect.stringContaining("25 hours off")]);
});

test("it looks back at history, which is no breach alone", () => {
  const { says } = withRule({ kind: "rest", hours: 10 }, { history: settled("ben 9a 3", "ben 11p 3") });
  expect([says().length, says("ben 9a 4").length]).toEqual([0, 1]);
});

test("an exception on either date waives it", () => {
  for (const day of [5, 6]) {
    expect(withRule({ kind: "rest", hours: 10, except: [{ days: [jan(day)] }] }).says("ben 5p 5", "ben 9a 6")).toEqual(
      [],
    );
  }
});

test("rest can be as long as the shift", () => {
  const { says } = withRule({ kind: "rest", hours: 0, asLongAsShift: true });
  expect(says("ben 9a 4 5", "ben call 7", "ben 9a 9")).toEqual([expect.stringMatching(/23 hours off.*needs 28$/)]);
});

test("the spring clock change takes an hour of it", () => {
  const { plan } = withRule({ kind: "rest", hours: 15 }, { from: "2027-03-12", to: "2027-03-14" });
  const { broken } = plan.check(plan.grid.periods.map(({ id }) => ({ person: "ben", period: id, choice: "9a" })));
  expect(broken.map(({ says }) => says)).toEqual([
    expect.stringContaining("14 hours off between Saturday 9a and Sunday 9a"),
  ]);
});
