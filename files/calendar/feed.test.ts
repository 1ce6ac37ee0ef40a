import fc from "fast-check";
import ICAL from "ical.js";
import { expect, test } from "vitest";
import { entries, project, smallMonth, smallProblem } from "@/plans/published/testing/small-month";
import { personalFeed, serviceFeed } from "./feed";
import { readEvents } from "./testing/read-events";

const plan = smallMonth();
const versionOf = (schedule, version = 1) => ({ planId: "p", version, publishedAt: new Date("2027-03-01"), schedule });
const feedOf = (schedule, person, version) =>
  readEvents(personalFeed({ name: "Mine" }, [versionOf(schedule, version)], person));
const timesOf = (events) => events.map(({ start, end }) => [start, end]);

test("an overnight shift ends the next morning", () => {
  expect(feedOf(project(plan, entries("ana 9 11p", "ben 9 7a")), "ana")).toMatchObject([
    { summary: "11p shift", start: "2027-03-10T04:00:00Z", end: "2027-03-10T13:00:00Z" },
  ]);
});

test("the night on which clocks go forward is eight hours long", () => {
  expect(timesOf(feedOf(project(plan, entries("ana 13 11p", "ana 15 7a")), "ana"))).toEqual([
    ["2027-03-14T04:00:00Z", "2027-03-14T12:00:00Z"],
    ["2027-03-15T11:00:00Z", "2027-03-15T20:00:00Z"],
  ]);
});

test("the night on which clocks go back is ten hours long", () => {
  const autumn = smallMonth({ from: "2027-11-01", to: "2027-11-14" });
  expect(timesOf(feedOf(project(autumn, entries("ana 2027-11-06 11p", "ana 2027-11-08 7a")), "ana"))).toEqual([
    ["2027-11-07T03:00:00Z", "2027-11-07T13:00:00Z"],
    ["2027-11-08T12:00:00Z", "2027-11-08T21:00:00Z"],
  ]);
});

test("events keep their UID and raise their SEQUENCE; a shift given away leaves", () => {
  const first = project(plan, entries("ana 9 7a", "ana 11 7a", "ana 12 11p"));
  const second = project(plan, entries("ana 9 7a", "ana 11 9a", "ben 12 11p"), first);
  const [before, after] = [feedOf(first, "ana", 1), feedOf(second, "ana", 2)];
  expect(new Set(before.map(({ uid }) => uid)).size).toBe(3);
  expect(after.map(({ uid }) => uid)).toEqual(before.slice(0, 2).map(({ uid }) => uid));
  expect([before, after].map((events) => events.map(({ sequence }) => sequence))).toEqual([
    [0, 0, 0],
    [1, 1],
  ]);
  expect(after[1].summary).toBe("9a shift");
  expect(feedOf(second, "ben", 2)).toHaveLength(1);
});

test("of two shifts on one date, the one that stays keeps its UID", () => {
  const first = project(plan, entries("ana 9 7a", "ana 9 11p"));
  const second = project(plan, entries("ana 9 11p"), first);
  expect(feedOf(second, "ana", 2)[0].uid).toBe(feedOf(first, "ana")[1].uid);
});

test("the service feed has one event for each shift, which a swap only renames", () => {
  const first = project(plan, entries("ana 9 7a", "ben 9 7a", "cai 9 11p"));
  const second = project(plan, entries("ana 9 7a", "ben 9 7a", "dee 9 11p"), first);
  const [before, after] = [versionOf(first), versionOf(second, 2)].map((one) =>
    readEvents(serviceFeed({ name: "All" }, [one])),
  );
  expect(after.map(({ summary }) => summary)).toEqual(["7a: Ana Ruiz and Ben Adler", "11p: Dee Okoro"]);
  expect(after.map(({ uid }) => uid)).toEqual(before.map(({ uid }) => uid));
});

test("a block is a whole-day event that includes its last date", () => {
  const schedule = project(plan, entries("ana 9 7a"));
  schedule.posts[0].when = { from: "2027-07-01", to: "2027-07-31" };
  expect(timesOf(feedOf(schedule, "ana"))).toEqual([["2027-07-01", "2027-08-01"]]);
});

test("names stay text, whatever they hold", () => {
  const piece = fc.constantFrom(
    "\r\nBEGIN:VEVENT",
    "\nEND:VCALENDAR",
    ";",
    ",",
    "\\",
    ":",
    '"',
    "é",
    "👩‍⚕️",
    "x".repeat(40),
  );
  const property = fc.property(fc.array(piece, { minLength: 1, maxLength: 8 }), (pieces) => {
    const name = `A${pieces.join("")}Z`;
    const people = [{ id: "ana", name }, ...smallProblem().people.slice(1)];
    const text = serviceFeed({ name }, [versionOf(project(smallMonth({ name, people }), entries("ana 9 7a")))]);
    expect(readEvents(text).map(({ summary }) => summary)).toEqual([`7a: ${name.replaceAll("\r\n", "\n")}`]);
    expect(new ICAL.Component(ICAL.parse(text)).getAllSubcomponents()).toHaveLength(1);
    expect(Math.max(...text.split("\r\n").map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
  });
  fc.assert(property, { seed: 11, numRuns: 60 });
});
