import { describe, expect, test } from "vitest";
import { openProblem } from "..";
import { faultLine } from "../shared/faults";
import { WEIGHTINGS } from "./goals";
import { allDay, am, openSmall, pm, small } from "./testing/small";

const faultsOf = (more) => openProblem(small(more)).faults.map(faultLine);
const mondays = (weeks, amount = 3) => weeks.flatMap((week) => allDay("ana", 5 * week, "north", amount));
const totals = (report) => Object.fromEntries(Object.entries(report.metrics).map(([id, { total }]) => [id, total]));
const request = (id, status, half = "am") => ({
  id,
  person: "ana",
  date: "2027-02-01",
  half,
  roomType: "north",
  status,
});

describe("metrics", () => {
  test.each([
    ["all four weeks", mondays([0, 1, 2, 3]), 1, 0],
    ["three weeks", mondays([0, 1, 2]), 0, 1],
    ["two weeks in a row", mondays([0, 1]), 0, 0],
    ["two alternating plans", [...mondays([0, 2]), ...mondays([1, 3], 4)], 0, 2],
    ["no work at all", [], 0, 0],
  ])("continuity of %s", (_, entries, weekly, biweekly) => {
    expect(totals(openSmall().check(entries))).toMatchObject({ weekly, biweekly });
  });

  test("the score weighs the totals, counts only open requests, and takes off the cost", () => {
    const report = openSmall({
      weights: { granted: 100, extraRooms: 1, weekly: 20 },
      requests: [request("a"), request("b", "granted", "pm"), request("c", "denied")],
      rules: [{ id: "few", kind: "count", who: ["ana"], max: 5, weight: 2 }],
    }).check(mondays([0, 1, 2, 3], 4));
    expect(totals(report)).toEqual({ denied: 0, granted: 1, extraRooms: 8, weekly: 1, biweekly: 0 });
    expect(report).toMatchObject({ broken: [], cost: 6, score: 122 });
  });

  test("a metric can be pinned", () => {
    const plan = openSmall({ pins: [{ id: "routine", metric: "weekly", of: "total", min: 1 }] });
    expect(plan.check(mondays([0, 1, 2, 3])).broken).toEqual([]);
    expect(plan.check(mondays([0, 1, 2])).broken).toMatchObject([{ id: "routine" }]);
  });

  test("the weightings are those of Table 2.1", () => {
    expect(WEIGHTINGS).toHaveLength(30);
    expect([3, 16, 21, 30].map((scenario) => WEIGHTINGS[scenario - 1])).toEqual([
      { extraRooms: 1, granted: 1, weekly: 125, biweekly: 25 },
      { extraRooms: 5, granted: 5, weekly: 5, biweekly: 1 },
      { extraRooms: 25, granted: 1, weekly: 125, biweekly: 25 },
      { extraRooms: 125, granted: 125, weekly: 5, biweekly: 1 },
    ]);
  });
});

test("a waiver lifts one half-day and no other", () => {
  const entries = [am("ben", 0, "or", 1), pm("ben", 0, "or", 1)];
  const plan = openSmall({ rules: [{ id: "out", kind: "forbid", roomTypes: ["or"] }] });
  const waived = openSmall({ rules: [plan.waive("out", entries[0])] });
  expect(waived.check(entries).broken).toMatchObject([{ spots: [{ period: entries[1].period }] }]);
});

test("progress lists a surgeon's own counts", () => {
  const plan = openSmall({ rules: [{ id: "c", kind: "count", who: ["ana"], roomTypes: ["north"], min: 4 }] });
  expect(plan.progress(mondays([0]), "ana")).toEqual([{ name: "Half-days in North clinic", have: 2, min: 4 }]);
  expect(plan.progress(mondays([0]), "ben")).toEqual([]);
});

test("a half-day happens at the plan's hours in its zone", () => {
  const plan = openSmall({ timeZone: "America/Denver", hours: { pm: ["12:30", "16:00"] } });
  expect(new Date(plan.when(am("ben", 0, "or", 1)).start).toISOString()).toBe("2027-02-01T15:00:00.000Z");
  expect(new Date(plan.when(pm("ben", 0, "or", 1)).end).toISOString()).toBe("2027-02-01T23:00:00.000Z");
});

describe("bad input", () => {
  test.each([
    [{ from: "2027-02-02" }, "from: must be a Monday, and 2027-02-02 is a Tuesday"],
    [{ requests: [{ ...request("q"), date: "2027-02-06" }] }, "requests[0] (q).date: 2027-02-06 is not a Monday to"],
    [{ people: [{ id: "x", works: { nort: { rooms: 3 } } }] }, 'no room type has the id "nort"; did you mean "north"?'],
    [
      { people: [{ id: "x", switches: [["or", "gym"]] }] },
      'people[0] (x).switches[0][1]: no room type has the id "gym"',
    ],
    [{ people: [{ id: "x" }, { id: "x" }] }, 'the id "x" is already used'],
    [{ rules: [{ id: "r", kind: "count", min: 3, max: 2 }] }, "min (3) is above max (2)"],
    [{ rules: [{ id: "r", kind: "forbid", days: ["holiday"] }] }, 'no day or set of days is called "holiday"'],
    [{ weights: { weakly: 2 } }, 'unknown field "weakly"; did you mean "weekly"?'],
  ])("%j", (more, says) => {
    expect(faultsOf(more)).toEqual([expect.stringContaining(says)]);
  });

  test("assignments are read back as written, and one that names something unknown is refused", () => {
    const plan = openSmall();
    const assignments = plan.toAssignments(mondays([1]));
    expect(plan.readAssignments({ assignments })).toEqual({ ok: true, value: mondays([1]) });
    expect(plan.readAssignments({ assignments: [{ ...assignments[0], roomType: "gym" }] }).faults).toEqual([
      { place: "assignments[0].roomType", says: 'no room type has the id "gym"' },
    ]);
  });
});
