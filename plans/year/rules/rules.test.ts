import { describe, expect, test } from "vitest";
import { judge } from "../testing/fixtures";

describe("cover", () => {
  const rule = { kind: "cover", services: ["hard"], blocks: ["b0"] };

  test("holds for each service, or for their pool", () => {
    expect(judge({ ...rule, min: 1 }, "wvvvvv").says).toEqual(["Nights has 0 residents in block 0, and needs 1"]);
    expect(judge({ ...rule, min: 1, together: true }, "wvvvvv").says).toEqual([]);
  });

  test("counts only its level", () => {
    const seniors = { ...rule, services: ["w"], who: ["senior"], min: 1 };
    expect(judge(seniors, "vvvvvv", "wvvvvv").says).toEqual([
      "Wards has 0 of the senior residents in block 0, and needs 1",
    ]);
  });

  test("as a preference costs its distance from the bound", () => {
    expect(judge({ ...rule, min: 2, weight: 3 }, "wvvvvv")).toEqual({ says: [], cost: 9 });
  });

  test("an exception for one person waives an excess that they are part of, and no shortfall", () => {
    const except = [{ who: ["ana"] }];
    expect(judge({ ...rule, max: 0, except }, "wvvvvv", "nvvvvv").says).toHaveLength(1);
    expect(judge({ ...rule, min: 1, except }, "vvvvvv").says).toHaveLength(2);
    expect(judge({ ...rule, min: 1, except: [{ blocks: ["b0"], services: ["n"] }] }, "wvvvvv").says).toEqual([]);
  });
});

test("forbid and assign cost a unit for each block", () => {
  const rule = { who: ["ana"], services: ["hard"], blocks: ["!b5"], weight: 1 };
  expect(judge({ ...rule, kind: "forbid" }, "wnvvvw").cost).toBe(2);
  expect(judge({ ...rule, kind: "assign" }, "wnvvvw").cost).toBe(3);
});

describe("count", () => {
  const rule = { kind: "count", who: ["ana"], services: ["hard"] };

  test("bounds the year's total", () => {
    expect(judge({ ...rule, max: 2 }, "wnvwvv").says).toEqual([
      "Ana has 3 blocks of hard services, and may have at most 2",
    ]);
  });

  test("has only the windows that lie inside the year", () => {
    expect(judge({ ...rule, window: 3, min: 1 }, "vvwvvw").says).toEqual([]);
    expect(judge({ ...rule, window: 3, max: 1, weight: 1 }, "wwwvvv").cost).toBe(3);
    expect(judge({ ...rule, window: 7, max: 0 }, "wwwwww").says).toEqual([]);
  });

  test("waives each window that touches an excepted block", () => {
    expect(judge({ ...rule, window: 2, max: 1, except: [{ blocks: ["b1"] }] }, "wwwwvv").says).toHaveLength(1);
  });

  test("keeps the maximum for someone who is excused from the minimum", () => {
    expect(judge({ ...rule, min: 2, max: 3, excused: ["ana"] }, "vvvvvv").says).toEqual([]);
    expect(judge({ ...rule, min: 2, max: 3, excused: ["ana"] }, "wwwwvv").says).toHaveLength(1);
  });
});

test("before wants one earlier block of the first service, and does not ask for either", () => {
  const rule = { kind: "before", first: "w", then: "n" };
  expect(judge(rule, "vnwnvv").says).toEqual(["Ana is on Nights in block 1 without having had Wards"]);
  expect(judge(rule, "wvnnwv").says).toEqual([]);
});

test("share reads its pairs in either order, and only within a month", () => {
  const rule = { kind: "share", pairs: [["v", "w"]] };
  expect(judge(rule, "wvvwnn", "vvvvvv", { blocksPerMonth: 2 }).says).toEqual([]);
  expect(judge(rule, "wvvwnw", "vvvvvv", { blocksPerMonth: 2 }).says).toEqual([
    "Ana has Nights in block 4 and Wards in block 5, which cannot share a month",
  ]);
  expect(judge(rule, "wvnnnn", "vvvvvv", { blocksPerMonth: 3 }).says).toHaveLength(2);
});
