import { describe, expect, test } from "vitest";
import { openValid } from "@/plans";
import { blankYear } from "@/plans/year/setup/templates";
import { formSheets } from "../export/form";
import { toWorkbook } from "../export/xlsx";
import { example, exampleSheet, importInto } from "../testing/import";

const blank = (calendar = "months") => blankYear({ start: "2027-07-01", people: [] }, calendar);
const samples = ["people", "year-services", "year-requirements", "year-requests"].map(exampleSheet);
const sample = async (calendar?: string) => (await importInto(blank(calendar), samples.slice(0, 3))).problem;
const sentences = (problem) => openValid(problem).rules.map(({ meaning }) => meaning);
const asked = (problem) => problem.requests.map(({ block, service }) => `${service} ${block}`);

test("the sample sheets fill a blank year", async () => {
  const { problem, said } = await importInto(blank(), samples);
  expect(said).toBe("");
  expect(problem.people).toHaveLength(18);
  expect(problem.services[0]).toEqual({ id: "wards", name: "Wards", tags: ["hard"] });
  expect(sentences(problem)).toEqual(
    expect.arrayContaining([
      "Wards has 3 to 5 residents in every block",
      "NICU has at least 1 senior resident in every block",
      "Each senior resident has 2 to 3 blocks of Elective",
      "Each resident has at most 2 blocks of hard services in any 3 in a row",
      "Each pgy1 resident has Wards before any NICU",
    ]),
  );
  expect(asked(problem).slice(3)).toEqual(["vacation dec", "elective oct", "vacation mar"]);
  expect((await importInto(problem, samples, { mode: "merge" })).problem).toEqual(problem);
});

test.each([3, 7])("the workbook of Test %i imports back to the same year", async (number) => {
  const year = example(`year/test-${number}`);
  const { problem, said } = await importInto(year, [await toWorkbook(formSheets(openValid(year)))]);
  expect(said).toBe("");
  expect(problem.services).toEqual(year.services);
  expect(problem.requests).toEqual(year.requests);
  expect(sentences(problem)).toEqual(sentences(year));
});

test("one table can hold lengths in months, requirements, coverage by level and pairings", async () => {
  const table = [
    "Name,Duration,Min Blocks,Max Blocks,Compatibility,Min Coverage,Max Level-1,Level-1 PreReq,isHard",
    "Wards,2 months,4,4,,3,1,-,TRUE",
    'Nights,half,1,2,"Nights, Vacation",1,,Wards,-',
    "Vacation,half,2,2,Nights,,,-,-",
  ];
  const { problem, said } = await importInto(blank("halves"), table.join("\n"));
  expect(said).toBe("");
  expect(problem.services[0]).toMatchObject({ length: 4, startEvery: 2, tags: ["hard"] });
  expect(sentences(problem)).toEqual(
    expect.arrayContaining([
      "Wards has at most 1 pgy1 resident in every block",
      "Each resident has 1 to 2 blocks of Nights",
      "Each pgy1 resident has Wards before any Nights",
      "Only these may share a month: Nights with Vacation",
    ]),
  );
});

test("a service that is no longer listed takes its rules and requests with it", async () => {
  const { problem: year } = await importInto(blank(), samples);
  const { problem } = await importInto(year, "Service,Length\nWards,1\nClinic,1\nElective,1");
  expect(sentences(problem).join()).not.toMatch(/NICU|Vacation/);
  expect(asked(problem)).toEqual(["elective oct"]);
});

describe("a request's block", () => {
  test.each([
    ["months", "Sept", ["sep"]],
    ["months", "Jan 2028", ["jan"]],
    ["months", "2028-02-14", ["feb"]],
    ["months", "Mar 1 - Apr 30", ["mar", "apr"]],
    ["halves", "late August", ["aug-b"]],
    ["halves", "Aug A; Nov B", ["aug-a", "nov-b"]],
    ["thirteen", "Block 13", ["block-13"]],
    ["thirteen", "4", ["block-4"]],
  ])("in %s, %s", async (calendar, cell, blocks) => {
    const { problem, said } = await importInto(await sample(calendar), `Name,Vacation\nBen Adler,${cell}`);
    expect(said).toBe("");
    expect(asked(problem)).toEqual(blocks.map((block) => `vacation ${block}`));
  });

  test("is asked about when a month has two", async () => {
    const { questions } = await importInto(await sample("halves"), "Name,Block,Service\nBen Adler,August,Vacation");
    expect(questions[0].likely).toEqual(["aug-a", "aug-b"]);
  });
});

test.each([
  ["Service,Min residents,Max residents\nWards,5,3", /row 2.*minimum \(5\) is above the maximum \(3\)/],
  ["Service,Length\nWards,half", /row 2.*"half" is not a whole number of this year's blocks/],
  ["Service,Length\nWards,1\nwards,2", /row 3.*duplicate/],
  ["Service,Level,Min blocks\nWrads,,1", /Wrads/],
  ["Service,Level,Min blocks\nWards,Fellows,1", /Fellows/],
  ["Service,Level,Min blocks\nWards,,1.5", /not a whole number/],
  ["Name,Block,Service\nBen Adler,2029-01-05,Vacation", /row 2.*outside this year/],
  ["Name,Block,Service\nBen Adler,,Vacation", /row 2.*block is missing/],
])("%j is refused with its place and cause", async (sheet, cause) => {
  const { problem, said } = await importInto(await sample(), sheet);
  expect(problem).toBeUndefined();
  expect(said).toMatch(cause);
});

test("a block grid becomes a schedule", async () => {
  const { entries, said } = await importInto(await sample(), "Resident,Jul,Aug,Sep\nBen Adler,Wards,NICU,vacation");
  expect(said).toBe("");
  expect(entries.map(({ period, choice }) => `${choice} ${period}`)).toEqual(["wards jul", "nicu aug", "vacation sep"]);
});

test.each(["merge", "replace"])("the workbook of the 4+1 year imports back to the same year (%s)", async (mode) => {
  const year = example("year/medicine-4-plus-1");
  year.requests[0].importance = 3;
  const { problem, said } = await importInto(year, [await toWorkbook(formSheets(openValid(year)))], { mode });
  expect(said).toBe("");
  expect(problem.services).toEqual(year.services);
  expect(problem.requests).toEqual(year.requests);
  expect(problem.people.map(({ done }) => done)).toEqual(year.people.map(({ done }) => done));
  expect(sentences(problem)).toEqual(sentences(year));
});

test("sheets say days of leave, alternatives and earlier years", async () => {
  const { problem, said } = await importInto(blank(), [
    "Name,Level,Blocks in earlier years\nAna Ito,2,Wards: 3; ICU 1",
    "Service,Length,Cut at ends,On leave at once\nWards,2,yes,\nICU,,,\nCardiology,,,2",
    "Service,Min blocks,Counts earlier years,Prerequisite,Prerequisite blocks\nCardiology,2,yes,Wards or ICU,3",
    "Name,Block,Service,Days of leave\nAna Ito,any,Cardiology,\nAna Ito,July or May,Wards or ICU,\nAna Ito,,,Mar 6 - Mar 10",
  ]);
  expect(said).toBe("");
  expect(problem.people[0].done).toEqual({ wards: 3, icu: 1 });
  expect(problem.services).toMatchObject([{ cutAtEnds: true }, {}, { away: 2 }]);
  expect(sentences(problem)).toEqual([
    "Each resident has at least 2 blocks of Cardiology, counting earlier years",
    "Each resident has 3 blocks of Wards or ICU before any Cardiology",
  ]);
  expect(openValid(problem).requests.map(({ says }) => says)).toEqual([
    "Ana Ito on Cardiology at any time",
    "Ana Ito on Wards or ICU at some time in July and May",
    "Ana Ito on leave Mar 6 to 10",
  ]);
});
