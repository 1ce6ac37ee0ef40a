import { describe, expect, test } from "vitest";
import { openProblem, openValid } from "..";
import { faultLine } from "../shared/faults";
import { withLeave } from "./setup/leave";
import { rowsToEntries, smallYear } from "./testing/fixtures";
import { blocksOf } from "./testing/random-year";

const withWards = (stint: object, fields: object = {}) =>
  openValid(
    smallYear({ services: [{ id: "w", name: "Wards", ...stint }, { id: "v" }], people: [{ id: "ana" }], ...fields }),
  );
const broken = (plan, row: string) => plan.check(rowsToEntries({ ana: row })).broken.map(({ says }) => says);

describe("stints", () => {
  test("may stand back to back", () => {
    expect(broken(withWards({ length: 2, startEvery: 2 }), "wwwwvv")).toEqual([]);
  });

  test("must be whole, start where they may, and end within the year", () => {
    expect(broken(withWards({ length: 2 }), "wwwvvv")).toEqual([
      "ana is on Wards in block 0 to block 2, but a stint there lasts 2 blocks",
    ]);
    expect(broken(withWards({ length: 2, startEvery: 2 }), "vwwvvv")[0]).toMatch(/cannot start in block 1/);
    expect(broken(withWards({ length: 3, startEvery: 2 }), "wwwwww")[0]).toMatch(/cannot start in block 3/);
    expect(broken(withWards({ length: 2 }), "vvvvvw")).toHaveLength(1);
  });

  test("can stop early only at one of a person's breaks", () => {
    const plan = withWards({ length: 3 }, { people: [{ id: "ana", breaks: ["b2"] }] });
    expect(broken(plan, "wwvvvv")).toEqual([]);
    expect(broken(plan, "vvwwvv")).toHaveLength(1);
  });

  test("are offered whole", () => {
    const offers = withWards({ length: 2 }).grid.offers({ person: "ana", period: "b1" });
    expect(offers.map((entries) => entries.map(({ period }) => period).join())).toEqual(["b1,b2", "b0,b1", "b1"]);
  });
});

test("a missing block, two services at once and a duplicate are built-in breaches", () => {
  const entries = [...rowsToEntries({ ana: "vv  vv" }), ...rowsToEntries({ ana: "wv" })];
  expect(
    withWards({})
      .check(entries)
      .broken.map(({ id, says }) => `${id}: ${says}`),
  ).toEqual([
    "built-in: ana is listed twice on v in block 1",
    "built-in: ana is on v and Wards at once in block 0",
    "built-in: ana has no service in block 2 and block 3",
  ]);
});

test("coverage and progress show the bounds that apply", () => {
  const rules = [
    { id: "team", kind: "cover", services: ["w"], min: 1, max: 2 },
    { id: "interns", kind: "cover", who: ["intern"], services: ["w"], max: 1 },
    { id: "needs", kind: "count", who: ["intern"], services: ["hard"], min: 3 },
  ];
  const plan = openValid(smallYear({ rules }));
  const entries = rowsToEntries({ ana: "wvvvvv", ben: "wnvvvv" });
  expect(plan.grid.coverage(entries)[0]).toEqual({ period: "b0", choice: "w", count: 2, min: 1, max: 2 });
  expect(plan.progress(entries, "ben")).toEqual([{ name: "Hard services", have: 2, min: 3 }]);
  expect(plan.progress(entries, "ana")).toEqual([]);
});

test.each([
  [{ rules: [{ id: "a", kind: "forbid", services: ["hrad"] }] }, /rules\[0\] \(a\).services\[0\].*did you mean "hard"/],
  [{ rules: [{ id: "a", kind: "before", first: "w", then: "x" }] }, /then: no service has the id "x"/],
  [{ rules: [{ id: "a", kind: "before", first: "w", then: "n", weight: 1 }] }, /unknown field "weight"/],
  [{ rules: [{ id: "a", kind: "share", pairs: [["w", "x"]] }] }, /pairs\[0\]\[1\]: no service/],
  [{ rules: [{ id: "a", kind: "count", min: 2, max: 1 }] }, /min \(2\) is above max \(1\)/],
  [{ requests: [{ id: "q", person: "ana", block: "b9", service: "v" }] }, /block: no block has the id "b9"/],
  [{ services: [{ id: "w" }, { id: "w" }] }, /"w" is already used/],
  [{ services: [{ id: "w", length: 0 }] }, /length: must be at least 1/],
  [{ blocks: blocksOf(2).toReversed() }, /blocks must be in order/],
  [{ blocks: [{ id: "b", from: "2027-02-30", to: "2027-03-01" }] }, /not a real date/],
  [{ pins: [{ id: "p", metric: "denied", of: "each", group: 3, max: 1 }] }, /only a month has groups/],
])("%j is refused with its place and cause", (fields, cause) => {
  expect(openProblem(smallYear(fields)).faults.map(faultLine).join("\n")).toMatch(cause);
});

test("an assignment that names something unknown is bad input", () => {
  const read = openValid(smallYear()).readAssignments([{ person: "ana", block: "b0", service: "x" }]);
  expect(read.faults.map(faultLine)[0]).toMatch(/^assignments\[0\].service: no service has the id "x"/);
});

test("a fair share goes by the blocks that a resident is not on leave", () => {
  const metrics = [{ id: "load", kind: "count", services: ["hard"], better: "even" }];
  const plan = openValid(withLeave(smallYear({ metrics }), { person: "ana", from: "b0", to: "b2" }));
  const leave = ["b0", "b1", "b2"].map((period) => ({ person: "ana", period, choice: "leave" }));
  const report = plan.check([...leave, ...rowsToEntries({ ana: "   wwv", ben: "wwnnvv" })]);
  expect(report.metrics.load).toMatchObject({ fair: { ana: 2, ben: 4 }, imbalance: 0 });
});
