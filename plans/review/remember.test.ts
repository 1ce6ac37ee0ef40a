import { expect, test } from "vitest";
import { openValid } from "..";
import { applyOperations, put } from "../operations";
import { withLeave } from "../year/setup/leave";
import { smallYear } from "../year/testing/fixtures";
import { restorable } from "./go-back";
import { rememberEdits, ruleOnce } from "./remember";

const week = openValid({
  format: "roundtable/month@1",
  timeZone: "UTC",
  from: "2027-01-04",
  to: "2027-01-10",
  shifts: [
    { id: "day", start: "08:00", end: "16:00" },
    { id: "night", start: "22:00", end: "06:00" },
  ],
  people: [{ id: "ann" }, { id: "bo" }],
});
const after = (plan, operations) => openValid(applyOperations(plan.problem, operations));
const works = (choice, person = "ann") => [{ person, period: "2027-01-05", choice }];
const remember = (plan, from, to, weight?) => after(plan, rememberEdits(plan, from, to, weight));
const rules = (plan) => plan.problem.rules.map(({ kind, who, shifts, weight }) => [kind, ...who, ...shifts, weight]);

test("remembering the same edits again adds nothing, and remembering them another way changes them in place", () => {
  const [from, to] = [works("day", "bo"), works("day")];
  const once = remember(week, from, to);
  expect(rememberEdits(once, from, to)).toEqual([]);
  const softened = remember(once, from, to, 1);
  expect(rules(softened)).toEqual([
    ["assign", "ann", "day", 1],
    ["forbid", "bo", "day", 1],
  ]);
  expect(rememberEdits(softened, from, to, 1)).toEqual([]);
  expect(remember(softened, from, to).problem.rules).toEqual(once.problem.rules);
});

test("a cell that is edited again forgets what was remembered for it, and other cells do not", () => {
  const first = remember(week, [], [...works("day"), ...works("night", "bo")]);
  expect(rules(remember(first, [], works("night")))).toEqual([
    ["assign", "bo", "night", undefined],
    ["assign", "ann", "night", undefined],
  ]);
  const cleared = remember(remember(week, [], works("day")), works("day"), []);
  expect(rules(cleared)).toEqual([["forbid", "ann", "day", undefined]]);
});

test("a rule that someone wrote is not repeated, softened or removed, and is switched on again if it was off", () => {
  const written = after(week, ruleOnce(week, works("day")[0], true));
  expect(ruleOnce(written, works("day")[0], true)).toEqual([]);
  expect(rememberEdits(written, [], works("day"), 1)).toEqual([]);
  expect(remember(written, [], works("night")).problem.rules).toContainEqual(written.problem.rules[0]);
  const off = after(written, [put("rules", { ...written.problem.rules[0], disabled: true })]);
  expect(remember(off, [], works("day")).problem.rules).toEqual(written.problem.rules);
});

test("going back restores pins and rules, so a new request or another order leaves nothing to go back to", () => {
  const ruled = remember(week, works("day", "bo"), works("day")).problem;
  const asked = { ...ruled, rules: ruled.rules.toReversed(), pins: [], requests: [{ id: "q", person: "bo" }] };
  expect(restorable(ruled, asked)).toEqual({ pins: false, rules: false });
  expect(restorable(week.problem, ruled)).toEqual({ pins: false, rules: true });
  expect(restorable(ruled, { ...ruled, pins: [{ id: "p", metric: "denied", of: "total" }] })).toEqual({
    pins: true,
    rules: false,
  });
});

test("a leave that was recorded or cancelled since leaves nothing to go back to", () => {
  const away = withLeave(smallYear(), { person: "ana", from: "b0", to: "b1" });
  expect(restorable(smallYear(), away).rules).toBe(false);
  expect(restorable(away, { ...away, rules: smallYear().rules }).rules).toBe(false);
  const ruled = { ...away, rules: [...away.rules, { id: "new", kind: "forbid", who: ["ana"] }] };
  expect(restorable(smallYear(), ruled).rules).toBe(true);
});

test("an edit that is remembered, changed back and remembered again leaves no rule against the schedule", () => {
  const ruled = remember(week, works("day"), works("night"));
  const again = after(ruled, rememberEdits(ruled, works("day"), works("day"), undefined, works("night")));
  expect([ruled.check(works("day")).broken.length > 0, again.check(works("day")).broken]).toEqual([true, []]);
});
