import ICAL from "ical.js";
import { expect, test } from "vitest";
import { openMonth } from "@/plans/month";
import { worked } from "@/plans/month/testing/fixtures";
import { twoSites } from "@/plans/month/testing/two-sites";
import { whoIsAffected } from "@/plans/published/changes";
import { allDuties, alongside, works } from "@/plans/published/duties";
import { ownTallies } from "@/plans/published/tallies";
import { project } from "@/plans/published/testing/small-month";
import { personalFeed } from "./feed";

const block = twoSites();
const entries = worked(
  "ben day 20",
  "cai day 20",
  "dee va-day 20",
  "fay jeopardy 20",
  "ana nf 22",
  "eli nf 22",
  "fay nf 22",
);
const schedule = project(openMonth(block), entries);
const versionsOf = (shown) => [{ planId: "p", version: 1, publishedAt: new Date("2027-01-01"), schedule: shown }];

function company(person, shown = schedule) {
  const duties = allDuties(versionsOf(shown));
  const own = duties.filter((duty) => works(duty, person));
  return own.map((duty) => alongside(duty, duties, person).flatMap(({ staff }) => staff.map(({ id }) => id)));
}

const feed = (person, shown = schedule) =>
  new ICAL.Component(ICAL.parse(personalFeed({ name: "Mine" }, versionsOf(shown), person)))
    .getAllSubcomponents("vevent")
    .map((event) => ["summary", "location", "transp", "description"].map((name) => event.getFirstPropertyValue(name)));

test("working with you means at work, at the shift's site or else at one's own", () => {
  expect(["ben", "dee", "ana", "fay"].map((person) => company(person))).toEqual([[["cai"]], [[]], [[]], [[], ["eli"]]]);
});

test("a calendar has the site, and backup as time that is not busy", () => {
  expect(feed("ben")).toEqual([["Day at University", "University", "OPAQUE", "With Cai Wen\nWards, block 8"]]);
  expect(feed("dee")[0][0]).toBe("VA day");
  expect(feed("fay")).toEqual([
    ["Jeopardy (backup)", "VA", "TRANSPARENT", "Not work unless you are called in\nWards, block 8"],
    ["Night float", "VA", "OPAQUE", "With Eli Novak\nWards, block 8"],
  ]);
});

test("granted leave is kept for its resident's own page, and no other request is", () => {
  const away = schedule.people.flatMap(({ id, daysOfLeave = [] }) => daysOfLeave.map(({ from }) => `${id} ${from}`));
  expect(away).toEqual(["ana 2027-01-04", "dee 2027-01-30"]);
});

test("a part-timer's tallies are not set beside full-timers'", () => {
  expect(["ben", "cai"].map((person) => ownTallies(schedule, person)[0].among)).toEqual([1, 3]);
});

test("a shift that moves to another site is a change, and one that is only renamed is none", () => {
  const changed = (fields) =>
    whoIsAffected(
      schedule,
      project(
        openMonth(twoSites({ tags: ["VA"], shifts: block.shifts.with(1, { ...block.shifts[1], ...fields }) })),
        entries,
      ),
    );
  expect(changed({ name: "Day", site: "County" })).toMatchObject([
    { person: "dee", changes: [{ says: expect.stringContaining("Day at County (07:00 to 17:00) instead of VA day") }] },
  ]);
  expect(changed({ name: "Wards" })).toEqual([]);
});

test("a version that was stored with no sites, shares or backup shows everyone together", () => {
  const old = JSON.parse(
    JSON.stringify(schedule, (key, value) => (["site", "share", "standby"].includes(key) ? undefined : value)),
  );
  expect(company("ben", old)).toEqual([["cai", "dee", "fay"]]);
  expect(feed("ben", old)).toEqual([["Day", null, "OPAQUE", "With Cai Wen\nWards, block 8"]]);
  expect(ownTallies(old, "ben")[0].among).toBe(4);
});
