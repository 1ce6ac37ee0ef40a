import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openProblem, openValid } from ".";
import { describeChanges } from "./changes";
import { withoutNames } from "./month/setup/references";

const example = (name) => JSON.parse(readFileSync(`examples/${name}.json`, "utf8"));
const [month, year, rooms] = ["month/emergency-january", "year/test-1", "rooms/orthopedics"].map(example);

function told(problem, edit) {
  const edited = structuredClone(problem);
  return describeChanges(openValid(problem), openValid(edit(edited) ?? edited));
}
const editing = (list, at, fields) => (problem) => void Object.assign(problem[list][at], fields);

describe("a change is told", () => {
  test.each([
    [
      editing("people", 1, { email: "ben@example.org" }),
      "Changed the email of Ben Adler from r02@example.org to ben@example.org",
    ],
    [editing("people", 1, { email: undefined }), "Removed the email of Ben Adler, which was r02@example.org"],
    [editing("people", 1, { name: "Benjamin Adler" }), "Renamed Ben Adler to Benjamin Adler"],
    [
      editing("people", 1, { to: "2027-01-20" }),
      "Changed the last date of Ben Adler from Jan 31, 2027 to Jan 20, 2027",
    ],
    [
      editing("people", 1, { tags: ["intern", "peds", "full-month"] }),
      "Replaced senior with intern in the tags of Ben Adler",
    ],
    [
      editing("people", 1, { days: { clinic: ["thu"] } }),
      "Replaced Wednesdays with Thursdays in the clinic days for Ben Adler",
    ],
    [editing("people", 1, { balance: { nights: 2 } }), "Set the running balance of Night shifts for Ben Adler to 2"],
    [editing("shifts", 2, { end: "22:00" }), "Changed the end time of the shift “12p” from 21:00 to 22:00"],
    [(m) => void m.shifts.push({ id: "late", name: "Late", start: "14:00", end: "22:00" }), "Added the shift “Late”"],
    [(m) => void m.shifts.reverse(), "Reordered the shifts"],
    [(m) => void (m.days.holiday = ["2027-01-18"]), "Added Jan 18 to the holiday days"],
    [(m) => void m.history.shift(), "Removed (Sam Levin, Dec 27, 7a) from the shifts carried over from last month"],
    [
      editing("pins", 0, { max: 14 }),
      "Pinned total shifts: 12 to 14 for each full-month resident, in place of 12 to 15",
    ],
    [
      editing("rules", 8, { max: 4 }),
      expect.stringMatching(/^Changed the rule “At most five days in a row” from “.* 5 .*” to “.* 4 .*”$/),
    ],
    [editing("rules", 3, { weight: 10 }), "Made the rule “Interns never work 7a or 11p” a strong preference"],
    [
      editing("rules", 7, { except: [{ who: ["r02"], days: ["2027-01-04"] }] }),
      "Added an exception (Ben Adler, Jan 4) to the rule “Ten hours off between shifts”",
    ],
  ])("in a month: %#", (edit, says) => {
    expect(told(month, edit)).toEqual([says]);
  });

  test("in a year and in a rooms plan", () => {
    const { name, id } = year.services[0];
    expect(told(year, editing("services", 0, { length: 2 })).join()).toMatch(
      `blocks in a stint of the service “${name ?? id}”`,
    );
    const [type] = rooms.roomTypes;
    expect(told(rooms, editing("roomTypes", 0, { rooms: 99 }))).toEqual([
      `Changed the number of rooms of the room type “${type.name ?? type.id}” from ${type.rooms} to 99`,
    ]);
    expect(told({ ...rooms, hours: { am: ["08:00", "12:00"] } }, (r) => void (r.hours.am[0] = "07:30"))).toEqual([
      "Changed the morning's hours from 08:00–12:00 to 07:30–12:00",
    ]);
  });

  test("with a removal first, and then what goes with it", () => {
    const changes = told(month, (m) => withoutNames(m, { people: ["r01"] }));
    expect(changes.slice(0, 2)).toEqual(["Removed Amara Okoro", "Removed the rule “Make-up shift after leave”"]);
  });

  test("as a removal where someone stays only for last month's shifts", () => {
    const left = (m) => ({
      ...m,
      people: m.people.with(14, { id: "r15", name: "Owen O'Dell", scheduled: false }),
      requests: [],
    });
    expect(told({ ...month, requests: [] }, left)).toEqual(["Took Owen O'Dell off this month"]);
  });

  test("without the reason for a request", () => {
    expect(told(month, editing("requests", 0, { reason: "Surgery", importance: 3 }))).toEqual([
      expect.stringMatching(/^Changed the importance of the request “.*” from important to essential$/),
      expect.stringMatching(/^Changed the reason of the request “[^”]*”$/),
    ]);
  });

  test("for a list and a field that no table knows", () => {
    const plan = openValid(month);
    const withMore = (more) => ({ ...plan, problem: { ...month, ...more } });
    const [before, after] = [
      withMore({ callRooms: [{ id: "n", name: "North", bedCount: 2 }] }),
      withMore({ callRooms: [{ id: "n", name: "North", bedCount: 3 }], payRates: { night: 2 } }),
    ];
    expect(describeChanges(before, after)).toEqual([
      "Changed the bed count of the call room “North” from 2 to 3",
      "Set the pay rates (night) to 2",
    ]);
  });
});

test.each([
  ["month", month],
  ["year", year],
  [
    "rooms plan",
    {
      ...rooms,
      people: rooms.people.slice(0, 1),
      rules: rooms.rules.slice(0, 2),
      requests: rooms.requests.slice(0, 2),
    },
  ],
])("taking out any one value of a %s is told in plain words, and so is putting it back", (_, problem) => {
  const plan = openValid(problem);
  const paths = new Map();
  const walk = (value, path) => {
    // One of each shape will do.
    paths.set(path.map((key) => (/^\d+$/.test(key) ? "" : key)).join(), path);
    if (typeof value === "object") for (const key of Object.keys(value)) walk(value[key], [...path, key]);
  };
  for (const key of Object.keys(problem)) walk(problem[key], [key]);
  let tried = 0;
  for (const path of paths.values()) {
    const edited = structuredClone(problem);
    const holder = path.slice(0, -1).reduce((value, key) => value[key], edited);
    const [gone] = Array.isArray(holder) ? holder.splice(Number(path.at(-1)), 1) : [holder[path.at(-1)]];
    if (!Array.isArray(holder)) delete holder[path.at(-1)];
    const read = openProblem(edited);
    if (!read.ok || gone?.length === 0 || gone === "open") continue;
    tried++;
    for (const says of [describeChanges(plan, read.value), describeChanges(read.value, plan)]) {
      expect(says, path.join(".")).not.toEqual([]);
      expect(says.join()).not.toMatch(/undefined|\[object|[{}]|\d{4}-\d\d-\d\d|details/);
    }
  }
  expect(tried).toBeGreaterThan(15);
});
