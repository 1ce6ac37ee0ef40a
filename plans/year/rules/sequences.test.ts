import { expect, test } from "vitest";
import { openValid } from "../..";
import { withLeave } from "../setup/leave";
import { judge, rowsToEntries, smallYear } from "../testing/fixtures";

test("a pattern occurs wholly inside the year, from one of its blocks", () => {
  const rule = { kind: "pattern", patterns: [[["n"], "any", ["hard"]]] };
  expect(judge(rule, "nvwvvn").says).toEqual([
    "Ana has Nights, then any block, then hard services in block 0 to block 2",
  ]);
  expect(judge({ ...rule, blocks: ["!b0"] }, "nvwvvn").says).toEqual([]);
  expect(judge({ ...rule, weight: 2 }, "nnnnvv").cost).toBe(4);
});

test("follow asks nothing beyond the year, and is paid for once for each start", () => {
  const rule = { kind: "follow", services: ["n"], then: [["v"], ["w"]] };
  expect(judge(rule, "nvwvnv").says).toEqual([]);
  expect(judge(rule, "vnwvvv").says).toEqual([
    "Ana is on Nights in block 1, and does not follow it with Vacation, then Wards",
  ]);
  expect(judge({ ...rule, weight: 3 }, "vnwvvv").cost).toBe(3);
});

test("a run's minimum spares the year's ends, or with edges only its last", () => {
  const rule = { kind: "run", services: ["hard"], min: 2, max: 3 };
  expect(judge(rule, "wvwnvw").says).toEqual([]);
  expect(judge({ ...rule, edges: true }, "wvwnvw").says).toEqual([
    "Ana has 1 block in a row on hard services (block 0), and the least is 2",
  ]);
  expect(judge({ ...rule, weight: 1 }, "wwnnwv").cost).toBe(2);
  expect(judge({ kind: "run", services: ["hard"], off: true, min: 2 }, "vwvwvv").says).toHaveLength(1);
});

test("a recorded leave ends a run and excuses what should have followed, for that resident alone", () => {
  const rules = [
    { id: "run", kind: "run", services: ["w"], min: 2, edges: true },
    { id: "off", kind: "run", services: ["w"], off: true, max: 2 },
    { id: "follow", kind: "follow", services: ["w"], blocks: ["b1"], then: [["w"]] },
  ];
  const plan = openValid(withLeave(smallYear({ rules }), { person: "ana", from: "b2", to: "b4" }));
  const leave = ["b2", "b3", "b4"].map((period) => ({ person: "ana", period, choice: "leave" }));
  const { broken } = plan.check([...rowsToEntries({ ana: "vw   v", ben: "vwvvvv" }), ...leave]);
  expect(broken.map(({ id, spots }) => `${id} ${spots[0].person}`)).toEqual(["run ben", "off ben", "follow ben"]);
});
