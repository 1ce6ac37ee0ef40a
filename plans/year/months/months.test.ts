import { expect, test } from "vitest";
import { openMonth } from "../../month";
import { TEMPLATES } from "../../month/setup/templates";
import { blankYear } from "../setup/templates";
import { monthFor, shortfalls, withRoster } from "./month";
import { mainDates, monthsOf, rosterOn, whoMoved } from "./roster";

const people = [
  { id: "ana", name: "Ana", tags: ["peds", "pgy2", "senior"], clinic: ["wed"] },
  { id: "ben", name: "Ben", tags: ["peds", "pgy1", "intern"] },
];
const year = (calendar = "halves") => blankYear({ start: "2026-07-01", people }, calendar);
const on = (person: string, ...blocks: string[]) => blocks.map((period) => ({ person, period, choice: "ed" }));
const january = { from: "2027-01-01", to: "2027-01-31" };
const roster = (entries, dates = january, calendar?: string) =>
  rosterOn(year(calendar), entries, { ...dates, service: "ed", leadDays: 5 });
const emergency = openMonth(TEMPLATES[0].make({ month: "2026-10", timeZone: "America/Detroit" }));

test("a month has each resident's dates, level and clinic, and its interns start early", () => {
  const postings = roster([...on("ana", "jan-b", "feb-a"), ...on("ben", "jan-a", "jan-b")]);
  const month = openMonth(monthFor(emergency, january, postings, 5)).problem;
  expect(month).toMatchObject({ from: "2026-12-27", to: "2027-01-31", days: { optional: ["2027-01-27/2027-01-31"] } });
  expect(month.people).toMatchObject([
    {
      name: "Ana",
      from: "2027-01-16",
      to: "2027-01-31",
      tags: ["peds", "pgy2", "senior", "half-month"],
      days: { clinic: ["wed"] },
    },
    { name: "Ben", from: "2026-12-27", to: "2027-01-26", tags: ["peds", "pgy1", "intern", "full-month"] },
  ]);
  expect(mainDates(month, year(), 5)).toEqual(january);
});

test("four-week blocks each make a month, and are clipped to a calendar month", () => {
  expect(monthsOf(year("thirteen"))[1]).toMatchObject({ name: "Block 2 (Jul 29 to Aug 25)", blocks: ["block-2"] });
  expect(roster(on("ana", "block-7"), january, "thirteen")[0].dates).toEqual([
    { from: "2027-01-01", to: "2027-01-12" },
  ]);
});

test("time on another service within the month becomes granted time off", () => {
  const dates = { from: "2027-01-01", to: "2027-02-15" };
  const month = monthFor(emergency, dates, roster(on("ana", "jan-a", "feb-a"), dates), 5);
  expect(month.requests).toMatchObject([{ person: "ana", from: "2027-01-16", to: "2027-01-31", status: "granted" }]);
});

test("it says who moved, and a new roster leaves a visitor alone", () => {
  const [before, after] = [roster([...on("ana", "jan-a"), ...on("ben", "jan-a")]), roster(on("ana", "jan-b"))];
  expect(whoMoved(before, after, () => ["Wards"]).map(({ says }) => says)).toEqual([
    "Ben moved to Wards",
    "Ana now has Jan 16 to 31, not Jan 1 to 15",
  ]);
  const month = monthFor(emergency, january, before, 5);
  month.people.push({ id: "vic", name: "Vic", tags: ["em"] });
  expect(openMonth(withRoster(month, after, [people[1]])).grid.people.map(({ name }) => name)).toEqual(["Ana", "Vic"]);
});

test("a roster without seniors plainly cannot staff an emergency month, and one with enough is not warned of", () => {
  const team = (tags) =>
    Array.from({ length: 16 }, (_, i) => ({ id: `p${i}`, name: `P ${i}`, tags, dates: [january] }));
  expect(shortfalls(monthFor(emergency, january, team(["peds", "intern"]), 5)).join()).toMatch(/too few residents/);
  expect(shortfalls(monthFor(emergency, january, team(["peds", "senior"]), 5))).toEqual([]);
});

test("days of leave that the year grants become granted leave in the month, within the resident's dates", () => {
  const asked = (id: string, from: string, to: string) => ({ id, person: "ana", leave: true, from, to });
  const problem = {
    ...year(),
    services: [{ id: "ed", away: 1 }],
    requests: [
      asked("straddles", "2027-01-29", "2027-02-03"),
      asked("not allowed in its first block", "2027-01-14", "2027-01-17"),
      { ...asked("denied", "2027-01-20", "2027-01-21"), status: "denied" },
    ],
  };
  const entries = on("ana", "jan-b", "feb-a");
  const postings = rosterOn(problem, entries, { ...january, service: "ed", leadDays: 5 });
  const month = openMonth(monthFor(emergency, january, postings, 5)).problem;
  expect(month.requests).toMatchObject([{ leave: true, status: "granted", from: "2027-01-29", to: "2027-01-31" }]);
  expect(whoMoved(roster(entries), postings, () => [])).toMatchObject([{ says: "Ana is now on leave Jan 29 to 31" }]);
  expect(withRoster(month, postings, []).requests).toEqual(month.requests);
  expect(withRoster(month, roster(entries), []).requests).toEqual([]);
});
