import { expect, test } from "vitest";
import { openMonth } from "@/plans/month";
import { worked } from "@/plans/month/testing/fixtures";
import { twoSites } from "@/plans/month/testing/two-sites";
import { draftSheets } from "../export/draft";
import { formSheets } from "../export/form";
import { toWorkbook } from "../export/xlsx";
import { importOperations } from "../import/changes";
import { importInto } from "../testing/import";

const block = twoSites();
const form = () => toWorkbook(formSheets(openMonth(block)));

test.each(["merge", "replace"])("the workbook of a block with two sites comes back unchanged in a %s", async (mode) => {
  const back = await importInto(block, [await form()], { mode });
  expect(back.said).toBe("");
  expect(importOperations(block, back.problem)).toEqual([]);
});

test("that workbook fills an empty block with the same sites, shares and requests", async () => {
  const empty = twoSites({ people: [], requests: [], rules: [] });
  const { problem, said } = await importInto(empty, [await form()]);
  const plain = ({ people, requests }) => ({
    people: people.map(({ name, site, share }) => [name, site, share]),
    requests: requests.map((request) => ({ ...request, person: request.person.slice(0, 3) })),
  });
  expect(said).toBe("");
  expect(plain(problem)).toEqual(plain(block));
});

test.each(["merge", "replace"])("sheets without those columns keep what the block knows in a %s", async (mode) => {
  const sheets = ["Name,Level\nAna Ruiz,2\nBen Adler,3", "Name,From,To\nAna Ruiz,Jan 4,Jan 17"];
  const { problem } = await importInto(block, sheets, { mode });
  expect(problem.people[1]).toMatchObject({ id: "ben", site: "University", share: 0.5 });
  expect(problem.requests.filter(({ person }) => person === "ana")).toMatchObject([{ id: "q1", leave: true }]);
});

test("sites, shares and requests are read as people write them", async () => {
  const { problem, said } = await importInto(block, [
    'Name,Hospital,FTE\nAl Ames,va,60%\nBo Burr,County,"0,75"\nCy Cole,COUNTY,80\nDi Dunn,,1.0',
    "Name,Dates,Asks for,Only shifts,Importance\nAl Ames,Jan 5-8,Vacation,,Essential\nBo Burr,Jan 5,,nights,\nCy Cole,Jan 6,work,VA day,nice",
  ]);
  expect(said).toBe("");
  expect(problem.people.slice(0, 4).map(({ site, share }) => [site, share])).toEqual([
    ["VA", 0.6],
    ["County", 0.75],
    ["County", 0.8],
    [undefined, undefined],
  ]);
  expect(problem.requests).toMatchObject([
    { leave: true, importance: 3 },
    { shifts: ["night"] },
    { work: true, shifts: ["va-day"], importance: 1 },
  ]);
});

test.each([
  ["Name,Level,FTE\nAl Ames,1,half", /"half" is not a share of full time/],
  ["Name,Level,FTE\nAl Ames,1,0", /"0" is not a share of full time/],
  ["Name,From,Asks for,Only shifts\nAna Ruiz,Jan 20,leave,night", /row 2.*leave keeps out every shift/],
  ["Name,From,Asks for,From time\nAna Ruiz,Jan 20,work,9am", /row 2.*whole dates/],
  ["Name,From,Asks for,Only shifts\nAna Ruiz,Jan 20,,swing", /No shift is called "swing"/],
])("%j is refused with its cause", async (sheet, says) => {
  expect((await importInto(block, [sheet])).said).toMatch(says);
});

test("a site that a rule names outlasts its last resident", async () => {
  const month = twoSites({
    shifts: block.shifts.map(({ site, ...shift }) => (site === "VA" ? shift : { ...shift, site })),
    requests: [],
  });
  const { problem } = await importInto(month, ["Name,Level\nAna Ruiz,2"]);
  expect(problem.tags).toContain("VA");
});

test("backup beside a shift, and two shifts with one label, come back from an export", async () => {
  const entries = worked("ben day 5", "dee va-day 5", "ben jeopardy 5");
  const back = await importInto(block, [await toWorkbook(draftSheets(openMonth(block), entries, "Draft 1"))]);
  expect(back.entries).toEqual(entries);
});
