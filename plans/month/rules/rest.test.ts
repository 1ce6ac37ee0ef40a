import { expect, test } from "vitest";
import { duty, jan, settled, withRule } from "../testing/fixtures";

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

test("with afterRun, only the last shift of a long enough run earns it", () => {
  const { says } = withRule(
    { kind: "rest", after: ["night"], afterRun: 2, hours: 48 },
    { history: settled("ben 11p 3") },
  );
  expect(says("ben 11p 8", "ben 5p 9")).toEqual([]);
  expect(says("ben 11p 8 9 10", "ben 9a 13")).toEqual([]);
  expect(says("ben 11p 4", "ben 9a 6")).toEqual([
    expect.stringContaining("25 hours off between Monday 11p and Wednesday 9a"),
  ]);
});

test("as a preference it costs its weight for each pair that is too close", () => {
  expect(withRule({ kind: "rest", hours: 40, weight: 2 }).cost("ben 9a 4 5 6")).toBe(6);
});

test("with duties, rest is measured from the end of work on end, and by its length", () => {
  const rules = [duty("10:00", "16:00"), duty("16:00", "17:00")];
  const { says } = withRule({ kind: "rest", hours: 0, asLongAsShift: true, duties: true }, { rules });
  expect(says("ben call 5", "ben 9a 8")).toEqual([]);
  expect(says("ben call 5", "ben 11p 7")).toEqual([
    "Ben would have 30 hours off between clinic and Thursday 11p (Jan 6 to 7), and needs 35 after 35 hours on end",
  ]);
  const afterCall = withRule({ kind: "rest", hours: 14, longerThan: 23, duties: true }, { rules });
  expect(afterCall.says("ben call 5 7")).toEqual([expect.stringContaining("13 hours off")]);
});

test("counting duties does not let one shift run straight into another", () => {
  const shifts = [
    { id: "day", start: "07:00", end: "19:00" },
    { id: "night", start: "19:00", end: "07:00" },
  ];
  expect(withRule({ kind: "rest", hours: 8, duties: true }, { shifts }).says("ben day 4", "ben night 4")).toHaveLength(
    1,
  );
});

test("its sentence says on which side duties count", () => {
  const meaning = (fields) => withRule({ kind: "rest", hours: 8, duties: true, ...fields }).plan.rules[0].meaning;
  expect(meaning()).toMatch(/between shifts, counting clinics and other duties$/);
  expect(meaning({ after: ["night"] })).toMatch(
    /between a night shift and the next shift, clinic or other duty, where/,
  );
  expect(meaning({ after: ["night"], before: ["morning"] })).not.toMatch(/clinic/);
});
