import fc from "fast-check";
import { expect, test } from "vitest";
import { faultLine } from "../shared/faults";
import { monthPlanner, openMonth } from ".";
import { jan, settled, smallMonth } from "./testing/fixtures";
import { arbitraryMonth } from "./testing/random-month";

const faultsOf = (changes) => monthPlanner.open(smallMonth(changes)).faults?.map(faultLine) ?? [];
const rule = (fields) => ({ rules: [{ id: "r", ...fields }] });
const request = (fields) => ({ requests: [{ id: "q", person: "ben", from: jan(5), ...fields }] });

test.each([
  [
    rule({ kind: "forbid", shifts: ["nigth"] }),
    'rules[0] (r).shifts[0]: no shift or tag is called "nigth"; did you mean "night"?',
  ],
  [rule({ kind: "forbid", days: ["clinc"] }), 'did you mean "clinic"?'],
  [rule({ kind: "forbid", except: [{ who: ["pria"] }] }), "rules[0] (r).except[0].who[0]"],
  [rule({ kind: "pattern", patterns: [[["night"], ["of"]]] }), "rules[0] (r).patterns[0][1][0]"],
  [rule({ kind: "pattern", patterns: [["night"]] }), "a step must be a list of shifts"],
  [rule({ kind: "covr" }), 'did you mean "cover"?'],
  [rule({ kind: "rest", hours: 10, befor: [] }), 'unknown field "befor"; did you mean "before"?'],
  [rule({ kind: "rest" }), "rules[0] (r).hours: is missing"],
  [rule({ kind: "run", off: true, edges: true }), "edges: is for runs of work"],
  [rule({ kind: "count", min: 3, max: 2 }), "min (3) is above max (2)"],
  [rule({ kind: "count", window: 0 }), "window: must be at least 1"],
  [rule({ kind: "busy", start: "8:00", end: "12:00" }), '"8:00" is not a clock time'],
  [{ to: "2027-02-29" }, 'to: "2027-02-29" is not a real date'],
  [{ to: jan(1) }, "to: 2027-01-01 is before the first date"],
  [{ timeZone: "Detroit" }, "is not a time zone"],
  [{ days: { mon: [jan(5)] } }, "already means a day"],
  [{ days: { a: ["b"], b: ["!a"] } }, "a set cannot hold itself"],
  [{ people: [{ id: "a" }, { id: "a" }] }, 'people[1] (a).id: the id "a" is already used'],
  [{ people: [{ id: "a", from: jan(9), to: jan(8) }] }, "is before their first date"],
  [{ history: settled("mei 9a 8") }, "Mei's history must lie before their first date"],
  [{ history: settled("uma 8a 4") }, "history[0].shift"],
  [request({ person: "uma" }), "Uma is not scheduled this month"],
  [request({ start: "22:00", end: "06:00" }), "needs a later"],
  [{ ...request({ id: "r" }), ...rule({ kind: "forbid" }) }, 'the id "r" is already used in rules'],
])("%j is refused", (changes, says) => {
  expect(faultsOf(changes)[0]).toContain(says);
});

test("every fault is reported at once", () => {
  const rules = [
    { id: "a", kind: "rest" },
    { id: "b", kind: "forbid", who: ["nobody"] },
  ];
  expect(faultsOf({ rules, colour: "red", ...request({ to: jan(4) }) })).toHaveLength(4);
});

test("a fault in a shift or a person does not hide those in the rules", () => {
  const { shifts, people } = smallMonth();
  const broken = {
    shifts: shifts.with(0, { ...shifts[0], start: "9am" }),
    people: people.with(1, { ...people[1], from: "2027-02-30" }),
  };
  expect(faultsOf({ ...broken, ...rule({ kind: "forbid", who: ["ben", "nobody"], shifts: ["9a"] }) })).toHaveLength(3);
});

test("a tag or day set that nobody has is legal once declared", () => {
  const quiet = rule({ kind: "forbid", who: ["visitor"], days: ["exam"] });
  expect([faultsOf(quiet).length, faultsOf({ ...quiet, tags: ["visitor", "exam"] }).length]).toEqual([2, 0]);
});

test("an assignment that names something unknown is refused", () => {
  const { faults } = openMonth(smallMonth()).readAssignments([
    { person: "pria", date: jan(4), shift: "9a" },
    { person: "ben" },
  ]);
  expect(faults.map(({ place }) => place).sort()).toEqual([
    "assignments[0].person",
    "assignments[1].date",
    "assignments[1].shift",
  ]);
});

const blanks = (length) => Array.from({ length }, () => ({}));

test.each([
  [{ people: blanks(1001) }, "people: has 1,001 people, and the limit is 1,000"],
  [{ shifts: blanks(101) }, "shifts: has 101 shifts, and the limit is 100"],
  [{ rules: blanks(20_001) }, "rules: has 20,001 rules, and the limit is 20,000"],
  [{ requests: blanks(50_001) }, "requests: has 50,001 requests, and the limit is 50,000"],
  [{ to: jan(404) }, "from..to: has 401 dates, and the limit is 400"],
  [
    { people: blanks(1000), shifts: blanks(100), to: jan(54) },
    "the file: has 5,100,000 person-date-shift cells, and the limit is 5,000,000",
  ],
])("size limit %# is refused before anything else is read", (changes, says) => {
  expect(faultsOf(changes)).toEqual([says]);
});

test("a month with any one value spoiled is refused or works, and never throws", () => {
  const places = (value) =>
    value && typeof value === "object"
      ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
      : [];
  const odd = fc.constantFrom(
    undefined,
    null,
    -1,
    0.5,
    1e9,
    "",
    "!",
    "constructor",
    "0001-01-01",
    "9999-12-31",
    [],
    {},
    [[]],
    true,
  );
  const property = fc.property(arbitraryMonth(), fc.nat(), odd, (month, where, value) => {
    const all = places(month);
    const [holder, key] = all[where % all.length];
    holder[key] = value;
    const read = monthPlanner.open(JSON.parse(JSON.stringify(month)));
    if (!read.ok) return read.faults.length > 0;
    expect(read.value.compile().model.people).toBe(read.value.grid.people.length);
    expect(read.value.check([]).cost).toBeGreaterThanOrEqual(0);
  });
  fc.assert(property, { seed: 1, numRuns: 600, endOnFailure: true });
});
