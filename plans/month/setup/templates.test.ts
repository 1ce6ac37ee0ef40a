import { expect, test } from "vitest";
import { solvePlan } from "@/solving/solve";
import { openMonth } from "..";
import { readExample, smallMonth, worked } from "../testing/fixtures";
import { dutyHourSet, hasDutyHours, withDutyHours } from "./duty-hours";
import { nextMonth } from "./next-month";
import { TEMPLATES } from "./templates";
import { smallProblem } from "../../published/testing/small-month";
import { withResident } from "./training";

const make = (id, month) =>
  TEMPLATES.find((template) => template.id === id).make({ month, timeZone: "America/Detroit" });

test.each(TEMPLATES)("$name is valid before anyone is added", ({ id }) => {
  expect(openMonth(make(id, "2028-02")).grid.periods.at(-1).id).toBe("2028-02-29");
});

test.each([
  ["emergency", "2027-01", "emergency-january"],
  ["wards", "2027-03", "wards-with-call"],
])("the %s template needs only residents to have a schedule", async (id, month, example) => {
  const people = readExample(example).people.filter(({ scheduled }) => scheduled !== false);
  const result = await solvePlan(openMonth({ ...make(id, month), people }), { seconds: 100, seed: 1, first: true });
  expect(result.status).toBe("solved");
});

const brokenUnder = (set, entries, rules = []) => {
  const plan = openMonth(withDutyHours(smallMonth({ rules }), dutyHourSet(set), true));
  return [...new Set(plan.check(entries).broken.map(({ id }) => id))];
};
const clinic = { id: "clinic", kind: "busy", days: ["clinic"], start: "13:00", end: "17:00" };

test("general duty hours count a clinic as work after call", () => {
  expect(brokenUnder("general", worked("priya call 5"))).toEqual([]);
  expect(brokenUnder("general", worked("priya call 5"), [clinic])).toEqual(["general-rest", "general-rest-after-call"]);
});

test("emergency duty hours keep a whole day free in seven, and a clinic is not one", () => {
  const sixDays = worked("priya 9a 4 5 7 8 9 10");
  expect(brokenUnder("emergency", sixDays)).toEqual([]);
  expect(brokenUnder("emergency", sixDays, [clinic])).toEqual(["emergency-day-free"]);
  expect(brokenUnder("emergency", worked("priya call 5"))).toEqual(["emergency-longest-shift"]);
});

test("a set that is switched off and on again keeps its edits", () => {
  const set = dutyHourSet("general");
  const on = withDutyHours(smallMonth(), set, true);
  on.rules[0] = { ...on.rules[0], max: 70 };
  const off = withDutyHours(on, set, false);
  expect(hasDutyHours(off, set)).toBe(false);
  expect(withDutyHours(off, set, true).rules).toEqual(on.rules);
});

test("months made in the app go by importance, unless the month before was set not to", () => {
  const options = { month: "2027-02", timeZone: "UTC" };
  expect(TEMPLATES.map(({ make }) => make(options).byImportance)).toEqual(TEMPLATES.map(() => true));
  const after = (byImportance) => nextMonth(openMonth({ ...TEMPLATES[0].make(options), byImportance })).byImportance;
  expect([after(undefined), after(false)]).toEqual([true, false]);
});

test("editing a resident without changing their dates leaves their half-month or full-month tag as it was", () => {
  const month = { ...smallProblem(), people: [{ id: "ana", name: "Ana" }] };
  const edited = (fields) =>
    withResident(month, { ...month.people[0], ...fields }, { level: [], groups: [] }).people[0].tags;
  expect([edited({ email: "ana@example.org" }), edited({ to: "2027-03-12" })]).toEqual([[], ["half-month"]]);
});
