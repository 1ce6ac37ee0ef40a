import fc from "fast-check";
import { expect, test } from "vitest";
import { openProblem, openValid } from "../..";
import { addDays } from "../../shared/dates";
import { rowsToEntries, smallYear } from "../testing/fixtures";
import { randomYear } from "../testing/random-year";
import { blocksFor, movedBlocks } from "./calendar";
import { withLeave } from "./leave";
import { withoutNames } from "./names";
import { nextYear } from "./templates";

const faultsOf = (problem) => openProblem(problem).faults ?? [];

test.each([
  ["months", 12],
  ["halves", 24],
  ["thirteen", 13],
])("a year of %s leaves no day out, from any first day", (calendar, count) => {
  for (const start of ["2027-07-01", "2027-06-24", "2028-01-31"]) {
    const { blocks } = blocksFor(calendar, start);
    expect(blocks).toHaveLength(count);
    expect(blocks.slice(1).map(({ from }) => from)).toEqual(blocks.slice(0, -1).map(({ to }) => addDays(to, 1)));
    expect(addDays(blocks.at(-1).to, 1)).toBe(`${Number(start.slice(0, 4)) + 1}${start.slice(4)}`);
  }
});

test("moved blocks follow a leap year", () => {
  const { blocks } = blocksFor("halves", "2026-07-01");
  expect(movedBlocks(blocks, "2027-07-01")).toEqual(blocksFor("halves", "2027-07-01").blocks);
});

test("a year stays valid through any removal, a leave, and the move to the next year", () => {
  fc.assert(
    fc.property(randomYear({ rules: 5 }), (year) => {
      expect(faultsOf(withoutNames(year, "people", ["p1"]))).toEqual([]);
      expect(faultsOf(withoutNames(year, "services", ["b", "c"]))).toEqual([]);
      expect(faultsOf(withoutNames(year, "blocks", ["b0"]))).toEqual([]);
      expect(faultsOf(withLeave(year, { person: "p0", from: "b1", to: "b2" }))).toEqual([]);
      expect(faultsOf(nextYear({ start: "2028-07-01", people: [] }, year))).toEqual([]);
    }),
    { seed: 8, numRuns: 100 },
  );
});

test("a rule about one person goes with them, and does not fall on everyone", () => {
  const year = smallYear({
    rules: [
      { id: "a", kind: "forbid", who: ["ana"] },
      { id: "b", kind: "forbid", who: ["!ana"] },
    ],
  });
  expect(withoutNames(year, "people", ["ana"]).rules).toEqual([{ id: "b", kind: "forbid" }]);
});

test("a leave cuts a stint short and excuses minimums, for that person and those blocks alone", () => {
  const year = smallYear({
    services: [{ id: "w", length: 2 }, { id: "v" }],
    rules: [
      { id: "needs", kind: "count", services: ["w"], min: 4 },
      { id: "every-service", kind: "cover", blocks: ["b0"], min: 1 },
      { id: "fixed", kind: "assign", who: ["ana"], services: ["v"], blocks: ["b2"] },
    ],
  });
  const leave = { person: "ana", from: "b1", to: "b2" };
  const plan = openValid(withLeave(year, leave));
  const entries = (rows) =>
    rowsToEntries(rows).map((entry) => ({ ...entry, choice: entry.choice.replace("l", "leave") }));
  const broken = (rows) => plan.check(entries(rows)).broken.map(({ id }) => id);
  expect(broken({ ana: "wllvww", ben: "vwwwwv" })).toEqual([]);
  expect(broken({ ana: "wlllww", ben: "vwwvvv" })).toEqual(["built-in", "needs"]);
  expect(plan.progress(entries({ ana: "wllvww" }), "ana")).toMatchObject([{ have: 3, min: 4 }]);
  expect(plan.leaves()).toEqual(["b1", "b2"].map((period) => ({ person: "ana", period, choice: "leave" })));
});

test("a pin's minimum and a spread spare someone on leave, and a pin's maximum does not", () => {
  const pins = [
    { id: "least", metric: "load", of: "each", min: 3 },
    { id: "own-total", metric: "load", of: "total", who: ["ana"], min: 3 },
    { id: "spread", metric: "load", of: "spread", max: 0 },
    { id: "most", metric: "load", of: "each", who: ["ana"], max: 1 },
    { id: "total", metric: "load", of: "total", min: 6 },
  ];
  const year = smallYear({ pins, metrics: [{ id: "load", kind: "count", services: ["w"], better: "even" }] });
  const plan = openValid(withLeave(year, { person: "ana", from: "b5", to: "b5" }));
  const broken = (ana, ben) =>
    plan
      .check([...rowsToEntries({ ana, ben }), { person: "ana", period: "b5", choice: "leave" }])
      .broken.map(({ id }) => id);
  expect(broken("wvvvv", "wwwwwv")).toEqual([]);
  expect(broken("wwvvv", "wwvvvv")).toEqual(["least", "most", "total"]);
});

test("a leave that names nobody in particular is a fault", () => {
  const services = [{ id: "w" }, { id: "away", leave: true }];
  const rules = [{ id: "r", kind: "assign", who: ["senior"], services: ["away"] }];
  expect(faultsOf(smallYear({ services, rules }))).toEqual([
    { place: "rules[0] (r).who", says: "a leave is one resident's: name exactly one" },
  ]);
});
