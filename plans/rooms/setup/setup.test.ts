import fc from "fast-check";
import { expect, test } from "vitest";
import { openProblem, openValid } from "../..";
import { resolveDepartment } from "../department";
import { weeksOf } from "../routine";
import { department } from "../testing/arbitrary";
import { allDay, am, FROM, openSmall, small } from "../testing/small";
import { timetableOf } from "../timetable";
import { freeRooms, withFreeRooms } from "./availability";
import { withoutRoomTypes, withoutSurgeons } from "./names";
import { preferring } from "./preferences";
import { followingPlan } from "./templates";
import { termsOf, withTerms } from "./terms";

const seeded = { seed: 9, numRuns: 40 };

test("any numbers of free rooms can be written down and read back", () => {
  const free = fc.array(fc.nat(2), { minLength: 40, maxLength: 40 });
  fc.assert(
    fc.property(free, (rooms) => {
      expect(freeRooms(withFreeRooms({ id: "or", rooms: 1 }, FROM, rooms), FROM)).toEqual(rooms);
    }),
    seeded,
  );
});

test("a plan stays valid when a surgeon or a room type goes, and no rule widens to everyone", () => {
  fc.assert(
    fc.property(department(), (problem) => {
      const left = withoutRoomTypes(withoutSurgeons({ ...problem, tags: ["trauma"] }, ["ana"]), ["north", "south"]);
      expect(openProblem(left).faults).toBeUndefined();
      const onlyAna = problem.rules.filter(({ who }) => who?.join() === "ana").map(({ id }) => id);
      expect(left.rules.filter(({ id }) => onlyAna.includes(id))).toEqual([]);
    }),
    seeded,
  );
});

test("a surgeon's terms are their works, switches and own counts", () => {
  const before = small({ rules: [{ id: "c", kind: "count", who: ["ana"], roomTypes: ["south"], max: 4 }] });
  const terms = termsOf(before, before.people[0]);
  expect(terms.get("south").halfDays).toEqual({ max: 4 });
  terms.delete("south");
  terms.set("or", { ...terms.get("or"), fullDays: { min: 2 } });
  const after = openValid(withTerms(before, before.people[0], terms));
  expect(after.rules.map(({ says }) => says)).toEqual(["Dr. Ana has at least 2 full days in Main OR"]);
  expect(after.problem.people[0].switches).toEqual([]);
});

test("a schedule becomes the preferences, but for commitments and requests that have a reason", () => {
  const wish = { date: FROM, half: "am", roomType: "or" };
  const plan = openSmall({
    rules: [{ id: "a", kind: "assign", who: ["ana"], days: [FROM], half: "am" }],
    requests: [
      { id: "old", person: "ana", ...wish },
      { id: "own", person: "ben", ...wish, reason: "Teaching" },
    ],
  });
  expect(preferring(plan, [...allDay("ana", 0, "north", 3), am("ben", 0, "north", 3)])).toMatchObject([
    { id: "own" },
    { person: "ana", date: FROM, half: "pm", roomType: "north" },
  ]);
});

test.each([
  [true, [["2027-03-02/2027-03-03"], ["fri", "!2027-03-05"]]],
  [false, [["fri"]]],
])("the following plan moves or leaves what is dated (repeat: %s)", (repeat, days) => {
  const rules = [["2027-02-02/2027-02-03"], ["fri", "!2027-02-05"]].map((days, i) => ({
    id: `r${i}`,
    kind: "forbid",
    days,
  }));
  const heading = { from: "2027-03-01", timeZone: "UTC" };
  const next = followingPlan(small({ rules }), heading, { repeat, schedule: [am("ben", 5, "or", 1)] });
  expect(next.rules.map((rule) => rule.days)).toEqual(days);
  expect(next.requests).toMatchObject([{ person: "ben", date: "2027-03-08", half: "am", roomType: "or" }]);
});

test.each([
  [["or", "or", "or", "or"], []],
  [["or", "north", "or", "north"], []],
  [["or", "or", "north", "or"], [2]],
  [["or", null, "or", "or"], [1]],
  [[null, null, null, "or"], [3]],
])("in the weeks %j, routine breaks at %j", (types, breaks) => {
  const entries = types.flatMap((type, week) => (type ? am("ben", 5 * week, type, 1) : []));
  const weeks = weeksOf(timetableOf(resolveDepartment(small()), entries), 1, 0, 0);
  expect(weeks.flatMap((week, index) => (week.breaks ? index : []))).toEqual(breaks);
});
