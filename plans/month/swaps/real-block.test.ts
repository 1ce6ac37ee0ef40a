import { expect, test } from "vitest";
import { applyOperations } from "../../operations";
import { openMonth } from "..";
import { jan, worked } from "../testing/fixtures";
import { twoSites } from "../testing/two-sites";
import { judgeOf } from "./judge";
import { repairSetup } from "./repair";
import { coverWeigher, fairestFirst } from "./sick-call";
import { isAllowed, judgeSwap } from "./swap";

const plan = openMonth(twoSites());
const shift = (choice, day) => ({ period: jan(day), choice });
const covers = (judge, sick, missed) =>
  fairestFirst(plan.grid.people.flatMap(({ id }) => coverWeigher(judge, sick, missed)(id) ?? []));

test("backup can be taken beside a shift, and a shift beside backup", () => {
  const judge = judgeOf(plan, worked("ben day 6", "cai jeopardy 6"));
  expect(isAllowed(judge, { from: "cai", to: "ben", give: shift("jeopardy", 6) })).toBe(true);
  expect(isAllowed(judge, { from: "ben", to: "cai", give: shift("day", 6) })).toBe(true);
});

test("whoever is on backup is the first to cover, and nobody on leave is offered", () => {
  const judge = judgeOf(plan, worked("eli nf 6", "fay jeopardy 6", "fay nf 20 22", "cai jeopardy 5"));
  const found = covers(judge, "eli", shift("nf", 6));
  expect(found.map(({ person }) => person).sort()).toEqual(["ben", "cai", "dee", "fay"]);
  expect(found.map(({ person, backup }) => backup && person)).toEqual(["fay", undefined, undefined, undefined]);
  expect(isAllowed(judge, { from: "fay", to: "ana", give: shift("jeopardy", 6) })).toBe(false);
});

test("leave that one shift breaks already gets no second from a swap, a cover or a repair", () => {
  const entries = worked("ana day 5", "ben day 12 20");
  const judge = judgeOf(plan, entries);
  expect(judgeSwap(judge, { from: "ben", to: "ana", give: shift("day", 12) }).rules).toMatchObject([{ id: "q1" }]);
  expect(isAllowed(judge, { from: "ben", to: "ana", give: shift("day", 20) })).toBe(true);
  expect(covers(judge, "ben", shift("day", 12)).map(({ person }) => person)).not.toContain("ana");

  const unstaffed = openMonth(twoSites({ rules: [] }));
  const { operations } = repairSetup(unstaffed, entries, {
    person: "ben",
    missed: [shift("day", 12)],
    begun: () => false,
  });
  const repair = openMonth(applyOperations(unstaffed.problem, operations));
  expect(repair.check(worked("ana day 5 20")).broken).toEqual([]);
  expect(repair.check(worked("ana day 5 12")).broken).toHaveLength(1);
});

test("an exception to a safety rule lets no swap or cover bend it further", () => {
  const rules = [{ id: "nights", kind: "run", shifts: ["night"], max: 2, safety: true }];
  const judge = judgeOf(openMonth(twoSites({ rules })), worked("fay nf 19 20 21", "fay jeopardy 22", "ben nf 22 26"));
  expect(isAllowed(judge, { from: "ben", to: "fay", give: shift("nf", 22) })).toBe(false);
  expect(isAllowed(judge, { from: "ben", to: "fay", give: shift("nf", 26) })).toBe(true);
  expect(covers(judge, "ben", shift("nf", 22)).map(({ person }) => person)).not.toContain("fay");
});
