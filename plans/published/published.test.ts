import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { entryKey } from "../grid";
import { whoIsAffected } from "./changes";
import { allDuties, alongside } from "./duties";
import { openValid } from "..";
import { withLeave } from "../year/setup/leave";
import { smallYear } from "../year/testing/fixtures";
import { am, openSmall, pm } from "../rooms/testing/small";
import { ownTallies } from "./tallies";
import { entries, project, smallMonth, smallProblem } from "./testing/small-month";

const plan = smallMonth();
const told = (before, after) =>
  Object.fromEntries(whoIsAffected(before, after).map(({ person, changes }) => [person, changes.map((c) => c.says)]));

describe("who is affected", () => {
  test("each hears of their own changes, and the others hear nothing", () => {
    const first = project(plan, entries("ana 9 7a", "ana 11 11p", "ben 9 9a", "cai 10 7a"));
    const second = project(plan, entries("ana 9 9a", "ben 9 9a", "cai 10 7a", "dee 11 11p"), first);
    expect(told(first, second)).toEqual({
      ana: ["Tuesday, Mar 9: 9a (09:00 to 18:00) instead of 7a", "Thursday, Mar 11: no longer 11p"],
      dee: ["Thursday, Mar 11: 11p (23:00 to 08:00) added"],
    });
  });

  test("a shift whose hours move affects those on it", () => {
    const given = entries("ana 9 7a", "ben 9 9a");
    const shifts = smallProblem().shifts.map((shift) => (shift.id === "7a" ? { ...shift, start: "06:00" } : shift));
    const first = project(plan, given);
    expect(told(first, project(smallMonth({ shifts }), given, first))).toEqual({
      ana: ["Tuesday, Mar 9: 7a now runs 06:00 to 16:00, not 07:00 to 16:00"],
    });
  });

  test("someone taken off the month is told", () => {
    const first = project(plan, entries("dee 9 7a"));
    const second = project(smallMonth({ people: smallProblem().people.slice(0, 3) }), [], first);
    expect(whoIsAffected(first, second)).toMatchObject([{ name: "Dee Okoro", changes: [{ kind: "removed" }] }]);
  });

  test("they are exactly the people whose entries differ, through any run of versions", () => {
    const line = fc
      .tuple(fc.constantFrom("ana", "ben", "cai"), fc.constantFrom(9, 10), fc.constantFrom("7a", "9a", "11p"))
      .map((parts) => parts.join(" "));
    const schedule = fc.uniqueArray(line, { maxLength: 12 }).map((lines) => entries(...lines));
    const own = (all, person) =>
      String(
        all
          .filter((entry) => entry.person === person)
          .map(entryKey)
          .sort(),
      );
    const property = fc.property(schedule, schedule, schedule, (a, b, c) => {
      const second = project(plan, b, project(plan, a));
      const affected = Object.keys(told(second, project(plan, c, second))).sort();
      expect(affected).toEqual(["ana", "ben", "cai"].filter((person) => own(b, person) !== own(c, person)));
    });
    fc.assert(property, { seed: 7, numRuns: 150 });
  });
});

test("a published schedule holds nothing private", () => {
  const secretive = smallMonth({
    days: { "secret-leave": ["2027-03-12"] },
    people: smallProblem().people.map((person) => ({ ...person, tags: ["secret-tag"] })),
    rules: [
      { id: "a", kind: "forbid", name: "Secret pregnancy", who: ["ben"], shifts: ["night"] },
      { id: "b", kind: "busy", name: "Secret therapy", who: ["ben"], days: ["tue"], start: "10:00", end: "11:00" },
    ],
    requests: [{ id: "q", person: "cai", from: "2027-03-15", reason: "Secret funeral" }],
  });
  expect(JSON.stringify(project(secretive, entries("ana 9 7a")))).not.toMatch(/secret|@example/i);
});

test("tallies stand beside the range of those with as many dates", () => {
  const people = smallProblem().people.map((one) => (one.id === "dee" ? { ...one, from: "2027-03-15" } : one));
  const given = entries("ana 9 7a", "ana 10 7a", "ben 9 9a", "cai 9 11p", "cai 10 11p", "cai 11 11p");
  const shifts = ownTallies(project(smallMonth({ people }), given), "ana").find(({ id }) => id === "shifts");
  expect(shifts).toMatchObject({ mine: 2, low: 1, high: 3, among: 3 });
});

test("a request that a chief denied counts beside those that the schedule does not grant", () => {
  const requests = [
    { id: "a", person: "ana", from: "2027-03-09" },
    { id: "b", person: "ana", from: "2027-03-12", status: "denied" },
  ];
  const tallies = ownTallies(project(smallMonth({ requests }), entries("ana 9 7a", "ana 12 7a")), "ana");
  expect(tallies.at(-1)).toMatchObject({ id: "denied", mine: 2 });
});

test.each([
  [2, 1, 1],
  [4, 4, 1],
  [5, 5, 5],
])("in a group of %i, shifts are compared among %i and denials among %i", (size, shifts, denials) => {
  const people = ["ana", "ben", "cai", "dee", "eve"].slice(0, size).map((id) => ({ id }));
  const requests = [{ id: "q", person: "ben", from: "2027-03-12", status: "denied" }];
  const tallies = ownTallies(project(smallMonth({ people, requests }), entries("ben 9 7a")), "ana");
  expect(tallies[0]).toMatchObject({ id: "shifts", among: shifts, high: shifts > 1 ? 1 : 0 });
  expect(tallies.at(-1)).toMatchObject({ id: "denied", among: denials, high: denials > 1 ? 1 : 0 });
});

test("a block of leave is known by its mark or, in a version that has none, by its name", () => {
  const year = withLeave(smallYear(), { person: "ana", from: "b0", to: "b0" });
  const schedule = project(openValid(year), [{ person: "ana", period: "b0", choice: "leave" }]);
  const isLeave = (change) =>
    allDuties([{ planId: "p", schedule: { ...schedule, choices: schedule.choices.map(change) } }])[0].leave;
  expect(isLeave((choice) => ({ ...choice, name: "Away" }))).toBe(true);
  expect(isLeave((choice) => ({ ...choice, leave: undefined }))).toBe(true);
  expect(isLeave((choice) => ({ ...choice, leave: undefined, name: "Away" }))).toBe(false);
});

test("a surgeon is shown whoever has any room at the same time", () => {
  const schedule = project(openSmall(), [am("ana", 0, "north", 3), am("ben", 0, "or", 1), pm("ben", 0, "north", 3)]);
  const duties = allDuties([{ planId: "p", schedule }]);
  const mine = duties.find(({ staff }) => staff[0].id === "ana");
  expect(alongside(mine, duties, "ana")).toMatchObject([{ name: "Main OR", staff: [{ name: "Dr. Ben", amount: 1 }] }]);
});

test("whom I work with is whoever overlaps my hours in my own service, last night's shift included", () => {
  const schedule = project(plan, entries("ana 9 7a", "ben 9 9a", "cai 8 11p", "dee 9 11p"));
  const wards = project(smallMonth({ name: "Wards" }), entries("dee 9 9a"));
  const duties = allDuties([
    { planId: "p", schedule },
    { planId: "q", schedule: wards },
  ]);
  const mine = duties.find(({ choice }) => choice === "7a");
  expect(alongside(mine, duties, "ana").map(({ staff }) => staff[0].name)).toEqual(["Cai Wen", "Ben Adler"]);
});

test("history fills the overlap only until the earlier month is published too", () => {
  const people = smallProblem().people;
  const later = smallMonth({
    ...{ from: "2027-03-20", to: "2027-03-31" },
    people: [
      { id: "eli", name: "Eli Stone" },
      { ...people[0], scheduled: false },
    ],
    history: [{ person: "ana", date: "2027-03-20", shift: "7a" }],
  });
  const april = { planId: "b", schedule: project(later, entries("eli 20 9a")) };
  const march = { planId: "a", schedule: project(plan, entries("ben 20 7a")) };
  const names = (versions) => allDuties(versions).flatMap(({ staff }) => staff.map(({ name }) => name));
  expect(names([april])).toEqual(["Ana Ruiz", "Eli Stone"]);
  expect(names([march, april])).toEqual(["Ben Adler", "Eli Stone"]);
});
