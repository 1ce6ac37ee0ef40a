import { expect, test } from "vitest";
import { openMonth } from "..";
import { TEMPLATES } from "../setup/templates";
import { digestMonth } from "./digest";
import { MEASURE_IDS } from "./measures";

const wards = TEMPLATES.find(({ id }) => id === "wards")!.make({ month: "2027-02", timeZone: "UTC" });
const people = [
  { id: "ana", tags: ["senior"] },
  { id: "ben", tags: ["intern"] },
];
const entries = [
  { person: "ana", period: "2027-02-01", choice: "call" },
  { person: "ana", period: "2027-02-08", choice: "call" },
  { person: "ben", period: "2027-02-01", choice: "float" },
];
const sharesOf = (month, measure) =>
  digestMonth({ month, entries, roster: { ana: "ana", ben: "ben" } }, []).figures.map(
    ({ shares }) => shares[MEASURE_IDS.indexOf(measure)],
  );

test("where a month evens out calls and night float apart, a share of nights is the sum of the two", () => {
  const month = { ...wards, people };
  const { nights } = openMonth(month).check(entries).metrics;
  expect(sharesOf(month, "nights")).toEqual([expect.closeTo(2 + nights.fair.ana), expect.closeTo(nights.fair.ben)]);
});

test("leave earns no share", () => {
  const leave = { id: "q", person: "ben", from: "2027-02-15", to: "2027-02-28", leave: true, status: "granted" };
  expect(sharesOf({ ...wards, people, requests: [leave] }, "shifts")).toEqual([2, 1]);
});
