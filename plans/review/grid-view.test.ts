import { expect, test } from "vitest";
import { openMonth } from "../month";
import { twoSites } from "../month/testing/two-sites";
import { facetsOf, rowsOf } from "./grid-view";

const people = [
  ...openMonth(twoSites()).grid.people,
  { id: "gus", name: "Gus", tags: ["im", "full-month"], group: 28 },
];
const ids = (list) => list.map(({ id }) => id).join(" ");
const grouped = (view) => rowsOf(people, view).groups.map((group) => `${group.name}: ${ids(group.people)}`);

test("only what tells rows apart is offered", () => {
  expect(facetsOf(people).map(({ options }) => options.map(({ name }) => name))).toEqual([
    ["PGY-1", "PGY-2", "PGY-3"],
    ["University", "VA"],
    ["intern", "senior"],
  ]);
});

test("rows are grouped by level, site or a tag, and nobody is lost", () => {
  expect(grouped({ groupBy: "level" })).toEqual([
    "PGY-1: cai eli",
    "PGY-2: ana dee",
    "PGY-3: ben fay",
    "No level: gus",
  ]);
  expect(grouped({ groupBy: "site" })).toEqual(["University: ana ben cai", "VA: dee eli fay", "No site: gus"]);
  expect(grouped({ groupBy: "tag:intern" })).toEqual(["intern: cai eli", "Others: ana ben dee fay gus"]);
  expect(ids(rowsOf(people, { groupBy: "level" }).people)).toBe("cai eli ana dee ben fay gus");
});

test("a row needs any of the chosen levels, and any of the chosen sites", () => {
  const only = ["level:PGY-1", "level:PGY-3", "site:VA"];
  expect(ids(rowsOf(people, { only }).people)).toBe("eli fay");
  expect(grouped({ only, groupBy: "site" })).toEqual(["VA: eli fay"]);
});

test("a site or tag that has gone hides nobody", () => {
  expect(rowsOf(people, { only: ["site:County"], groupBy: "tag:peds" })).toEqual({ people, groups: [] });
});
