import { expect, test } from "vitest";
import { mentioned, readMentions } from "./mentions";

const people = ["Dana Whitfield", "Sam Idowu", "Sam Roth", "Chloé Marchand"].map((name) => ({ name }));
const names = (some) => some.map(({ name }) => name);

test("a mention is the longest whole name after an @", () => {
  const alike = [{ name: "Ann" }, { name: "Ann Lee" }, { name: "Bo" }];
  expect(mentioned("@ann lee, not @Bob", alike)).toEqual([{ name: "Ann Lee" }]);
});

test.each([
  ["@Dana can you look?", ["Dana Whitfield"]],
  ["Ask @whitfield, or (@Chloe).", ["Dana Whitfield", "Chloé Marchand"]],
  ["It is @Dana's turn", ["Dana Whitfield"]],
  ["@Sam Roth", ["Sam Roth"]],
  ["Write to chief@dana.org, @ noon or @5pm", []],
])("%s", (body, told) => {
  const read = readMentions(body, people);
  expect([names(read.told), read.unclear]).toEqual([told, []]);
});

test("an @ that could be several people, or nobody, tells nobody and says who it could be", () => {
  const { told, unclear } = readMentions("@Sam and @Riley and @Dan", people);
  expect(told).toEqual([]);
  expect(unclear.map(({ at, typed, candidates }) => [at, typed, names(candidates)])).toEqual([
    [0, "Sam", ["Sam Idowu", "Sam Roth"]],
    [9, "Riley", []],
    [20, "Dan", ["Dana Whitfield"]],
  ]);
});
