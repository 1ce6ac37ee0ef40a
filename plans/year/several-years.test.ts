import { describe, expect, test } from "vitest";
import { openProblem, openValid } from "..";
import { withoutNames } from "./setup/names";
import { judge, rowsToEntries, smallYear } from "./testing/fixtures";

const people = [
  { id: "ana", name: "Ana", done: { w: 2 } },
  { id: "ben", name: "Ben" },
];

describe("blocks from earlier years", () => {
  const count = { kind: "count", who: ["ana"], services: ["hard"], min: 3, max: 3 };

  test("count only in an overall count, and show in its progress", () => {
    expect(judge(count, "nvvvvv", "vvvvvv", { people }).says).toHaveLength(1);
    expect(judge({ ...count, overall: true }, "nvvvvv", "vvvvvv", { people }).says).toEqual([]);
    expect(judge({ ...count, overall: true }, "nnvvvv", "vvvvvv", { people }).says).toEqual([
      "Ana has 4 blocks of hard services, counting earlier years, and may have at most 3",
    ]);
    const plan = openValid(smallYear({ people, rules: [{ id: "r", ...count, overall: true }] }));
    expect(plan.progress(rowsToEntries({ ana: "nvvvvv" }), "ana")).toMatchObject([{ have: 3, min: 3 }]);
  });

  test("count towards a prerequisite of several blocks on any of several services", () => {
    const rule = { kind: "before", first: ["w", "v"], min: 3, then: "n" };
    expect(judge(rule, "vnvvvv", "wvnwnv", { people }).says).toEqual([
      "Ben is on Nights in block 2 without having had 3 blocks of Wards or Vacation",
    ]);
    expect(judge({ kind: "before", first: "w", then: "n" }, "nvvvvv", "vvvvvv", { people }).says).toEqual([]);
  });

  test("must be of a service that the year has, and go with it", () => {
    const { faults } = openProblem(smallYear({ people: [{ id: "ana", done: { x: 1 } }] }));
    expect(faults).toMatchObject([{ place: expect.stringMatching(/done/), says: expect.stringMatching(/no service/) }]);
    expect(withoutNames(smallYear({ people }), "services", ["w"]).people[0].done).toEqual({});
  });
});

test("the year's ends cut a stint short only where one could have begun", () => {
  const broken = (wards: object, ana: string) =>
    openValid(smallYear({ services: [{ id: "w", length: 4, ...wards }, { id: "v" }] })).check(
      rowsToEntries({ ana, ben: "vvvvvv" }),
    ).broken.length;
  const rows = ["wvvvvv", "wwvvvv", "vvvvww", "vvvvvw", "wwwwww", "vvwwvv"];
  expect(rows.map((row) => broken({}, row))).toEqual([1, 1, 1, 1, 1, 1]);
  expect(rows.map((row) => broken({ cutAtEnds: true }, row))).toEqual([0, 0, 0, 0, 0, 1]);
  expect(rows.map((row) => broken({ cutAtEnds: true, startEvery: 2 }, row))).toEqual([1, 0, 0, 1, 0, 1]);
});
