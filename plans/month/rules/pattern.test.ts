import { expect, test } from "vitest";
import { settled, withRule } from "../testing/fixtures";

const occurrences = (patterns, fields, changes) =>
  withRule({ kind: "pattern", patterns, weight: 1, ...fields }, changes).cost;

test("it names the pattern and its dates", () => {
  const { says } = withRule({ kind: "pattern", patterns: [[["night"], "off", ["morning"]]] });
  expect(says("ben 11p 4 11", "ben 5p 12", "ben 9a 6 13")).toEqual([
    "Ben would have a night shift, then a day off, then a morning shift (Jan 4 to 6)",
  ]);
});

test("the last step must lie inside the month, and the first on one of the days", () => {
  expect(occurrences([[["night"], "any"]])("ben 11p 16 17")).toBe(1);
  expect(occurrences([["any", ["night"]]], { days: ["sun"] })("ben 11p 4 5 11")).toBe(2);
});

test("off matches outside their own dates, if a step falls on or after their first", () => {
  expect(occurrences([["off", ["night"], "off"]])("mei 11p 8 14")).toBe(2);
  expect(occurrences([["off", "off"]], { who: ["mei"] })("mei 9a 8 9 10 11 12 13 14")).toBe(2);
});

test("it looks back at history, which is no occurrence alone", () => {
  const history = settled("ben 11p 2 3");
  expect(occurrences([[["night"], ["night"], "any"]], {}, { history })()).toBe(0);
  expect(occurrences([[["night"], "off"]], {}, { history })()).toBe(1);
});
