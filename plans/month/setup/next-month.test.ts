import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solvePlan } from "@/solving/solve";
import { openMonth, toEntry } from "..";
import { readExample, smallMonth, worked } from "../testing/fixtures";
import { arbitraryMonth, randomEntries } from "../testing/random-month";
import { historyChanges, withHistory } from "./history";
import { nextDates } from "./month-dates";
import { nextMonth } from "./next-month";
import { oneOffsOf } from "./one-offs";
import { following } from "./overlap";
import { suggestedPins } from "./suggested-pins";

const january = readExample("emergency-january");
const published = { month: january, entries: readExample("emergency-january.result").assignments.map(toEntry) };
const ids = (list) => list.map(({ id }) => id);

describe("next month", () => {
  test("moves the dates, the rotations and the optional days", () => {
    const february = nextMonth(openMonth(january));
    expect(february).toMatchObject({ name: "Pediatric ED, February 2027", from: "2027-01-27", to: "2027-02-28" });
    expect(february.days).toEqual({ optional: ["2027-02-27/2027-02-28"] });
    const dates = Object.fromEntries(february.people.map(({ id, from, to }) => [id, `${from} ${to}`]));
    expect(dates).toMatchObject({
      r01: "2027-02-01 2027-02-28",
      r09: "2027-02-16 2027-02-28",
      r11: "2027-01-27 2027-02-26",
    });
    expect(february.requests).toEqual([]);
    expect(ids(february.pins)).toEqual(ids(january.pins));
    expect(nextDates(february)).toEqual({ from: "2027-02-27", to: "2027-03-31" });
    expect(nextDates(readExample("wards-with-call"))).toEqual({ from: "2027-03-29", to: "2027-04-25" });
  });

  test("asks about one-offs, and does as it is told", () => {
    const pregnancy = { id: "longer-rest", kind: "rest", who: ["r03"], hours: 14 };
    const plan = openMonth({ ...january, rules: [...january.rules, pregnancy] });
    const [makeUp, rest] = oneOffsOf(plan, "2027-01-27");
    expect(makeUp).toMatchObject({ says: expect.stringContaining("Make-up shift"), answers: ["drop", "repeat"] });
    expect(rest).toMatchObject({ says: expect.stringContaining("Chloé"), answers: ["keep", "drop"] });

    expect(ids(nextMonth(plan).rules).slice(-2)).toEqual(["weekly-hours", "longer-rest"]);
    const answered = nextMonth(plan, { answers: { [makeUp.key]: "repeat", [rest.key]: "drop" } });
    expect(answered.rules.at(-1)).toMatchObject({ id: "make-up", days: ["2027-02-09"] });
  });

  test("a rule about someone who leaves goes with them, and never widens to everyone", () => {
    const rules = [
      { id: "own", kind: "forbid", who: ["priya"] },
      { id: "interns", kind: "forbid", who: ["intern"] },
    ];
    const next = nextMonth(openMonth(smallMonth({ rules })), { continuing: ["mei"] });
    expect(ids(next.rules)).toEqual(["interns"]);
    expect(next.tags).toEqual(["intern"]);
  });

  test("a pin on a group follows its people", () => {
    const plan = openMonth({ ...january, pins: [{ id: "n", metric: "nights", of: "each", group: 31, max: 6 }] });
    expect(nextMonth(plan).pins.map(({ group }) => group)).toEqual([28, 31]);
  });

  test("the shifts left open at the end of January fall to February's interns", async () => {
    const february = nextMonth(openMonth(january), { published });
    const plan = openMonth({ ...february, pins: [] });
    const open = plan.grid.coverage([]).filter(({ period, count, min }) => period < "2027-02-01" && count < min);
    const result = await solvePlan(plan, { seconds: 100, seed: 1, first: true });
    expect(open.length).toBeGreaterThan(0);
    for (const { period, choice } of open) {
      const { person } = result.entries.find((entry) => entry.period === period && entry.choice === choice);
      expect(plan.grid.people.find(({ id }) => id === person).tags).toContain("intern");
    }
  });

  test("any month has a valid next one, whatever is published and whoever stays", () => {
    const property = fc.property(
      arbitraryMonth(),
      fc.nat(),
      fc.subarray(["p0", "p1", "p2"]),
      (month, seed, continuing) => {
        const plan = openMonth(month);
        const before = { month, entries: randomEntries(plan, seed) };
        const answers = Object.fromEntries(
          oneOffsOf(plan, nextDates(month).from).map(({ key, answers }) => [key, answers[seed % answers.length]]),
        );
        const next = nextMonth(plan, { continuing, answers, published: before });
        expect(
          openMonth(next)
            .check([])
            .broken.filter(({ id }) => id === "built-in"),
        ).toEqual([]);
        expect(historyChanges(next, following(next, [before]))).toEqual({ added: [], removed: [] });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
  });
});

describe("history", () => {
  const rules = [{ id: "rest", kind: "rest", hours: 10 }];
  const first = smallMonth({ rules });
  const second = smallMonth({ rules, from: "2027-01-18", to: "2027-01-31", people: [{ id: "x1", name: "priya" }] });

  test("follows a person whose id differs, and leaves out those who have gone", () => {
    const { history } = withHistory(second, [{ month: first, entries: worked("priya 11p 17", "ben 9a 17") }]);
    expect(history).toEqual([{ person: "x1", date: "2027-01-17", shift: "11p" }]);
  });

  test("keeps the old hours of a shift that has changed", () => {
    const shifts = [...second.shifts.slice(0, 2), { id: "11p", start: "21:00", end: "23:00" }];
    const plan = openMonth(withHistory({ ...second, shifts }, [{ month: first, entries: worked("priya 11p 17") }]));
    expect(plan.check(worked("x1 9a 18")).broken).toMatchObject([{ id: "rest" }]);
    expect(plan.grid.offers({ person: "x1", period: "2027-01-18" })).toHaveLength(3);
  });

  test("a second publication shows as a change", () => {
    const before = withHistory(second, [{ month: first, entries: worked("priya 11p 17") }]);
    const after = withHistory(before, [{ month: first, entries: worked("priya 9a 17") }]);
    expect(historyChanges(before, after)).toMatchObject({ added: [{ shift: "9a" }], removed: [{ shift: "11p" }] });
  });
});

test("pins are suggested from what was published, and that schedule meets them", () => {
  const bare = { ...january, pins: [] };
  const suggested = suggestedPins(openMonth(bare), [published]);
  const pins = suggested.map(({ pin }) => pin);
  expect(pins).toContainEqual({ id: "badSleep-total", metric: "badSleep", of: "total", max: 2 });
  expect(pins).toContainEqual(expect.objectContaining({ metric: "shifts", who: ["full-month"], min: 12, max: 15 }));
  const pinned = openMonth({ ...bare, pins });
  expect(pinned.check(published.entries).broken).toEqual([]);
  expect(suggestedPins(pinned, [published])).toEqual([]);
});

test("a suggested minimum shrinks with the number of shifts that could meet it", () => {
  const suggested = suggestedPins(openMonth(nextMonth(openMonth(january))), [published]);
  // January covered 14 of its 20 optional shifts, and February has 8.
  expect(suggested.find(({ pin }) => pin.metric === "optionalCovered").pin.min).toBe(5);
});
