import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { openValid } from "@/plans";
import { freeRooms } from "@/plans/rooms/setup/availability";
import { emptyDepartment } from "@/plans/rooms/setup/templates";
import { formSheets } from "../export/form";
import { toWorkbook } from "../export/xlsx";
import { example, importInto } from "../testing/import";

const empty = emptyDepartment({ from: "2027-02-01", timeZone: "UTC" });
const sheets = ["preferences", "needs", "surgeons", "availability", "rooms"].map((name) =>
  readFileSync(`examples/rooms/sheets/${name}.csv`),
);
let department;

beforeAll(async () => {
  const { said, problem } = await importInto(empty, sheets);
  expect(said).toBe("");
  department = problem;
});

test("five sheets, in any order, make a department", () => {
  const [ines] = department.people;
  expect(ines).toMatchObject({ name: "Inés Carrión", tags: ["trauma"] });
  expect(ines.works["main-or"]).toEqual({ rooms: 1, extra: true, fullDay: true });
  expect(ines.switches).toContainEqual(["main-clinic", "research"]);
  expect(freeRooms(department.roomTypes[0], department.from).slice(18, 23)).toEqual([2, 1, 0, 0, 2]);
  const plan = openValid(department);
  expect(plan.rules[0].says).toBe("Inés Carrión has 12 to 16 half-days in Main OR");
  expect(plan.requests.map(({ status }) => status)).toEqual([...Array(8).fill("open"), "granted", "open"]);
});

test("the workbook to fill in holds the example, and reads back as the same plan", async () => {
  const before = openValid(example("rooms/orthopedics"));
  const { said, result } = await importInto(before.problem, await toWorkbook(formSheets(before)));
  expect(said).toBe("");
  const meaning = ({ rules, requests, grid, problem }) => ({
    sentences: [...rules, ...requests].map(({ id, says }) => `${id} ${says}`),
    capacity: grid.coverage([]),
    people: problem.people.map((person) => ({ ...person, switches: person.switches.toSorted() })),
  });
  expect(meaning(result.plan)).toEqual(meaning(before));
});

test("the current schedule is read as a draft, and not as preferences", async () => {
  const list =
    "Surgeon,Date,Half,Room type,Rooms\nTobias Wendt,2/2/2027,AM,Main clinic,4\nTobias Wendt,2/17/2027,PM,Main clinic,";
  const { said, entries, problem } = await importInto(department, list);
  expect(said).toBe("");
  expect(entries.map(({ period, amount }) => [period, amount])).toEqual([
    ["2027-02-02-am", 4],
    ["2027-02-17-pm", 3],
  ]);
  expect(problem.requests).toEqual(department.requests);
});

test("a room type that is no longer listed takes its rules and preferences with it", async () => {
  const { problem, notes } = await importInto(department, "Room type,Rooms\nMain OR,3\nMain clinic,7\nResearch,9");
  expect(JSON.stringify(problem)).not.toContain("day-surgery");
  expect(notes).toContainEqual({ place: "Day surgery", says: expect.stringContaining("no longer listed") });
});

test("a group is the same however it is typed", async () => {
  const { problem } = await importInto(empty, "Room type,Rooms,Groups\nEast,1,O.R.\nWest,1,ＯＲ");
  expect(problem.roomTypes.map(({ tags }) => tags)).toEqual([["or"], ["or"]]);
});

test.each([
  ["Room type,Rooms", /no rows/],
  ["Room type,Rooms\nMain OR,1.5", /row 2.*"1.5" is not a whole number/],
  ["Room type,Rooms\nMain OR,1\nmain or,2", /row 3.*duplicate/],
  ["Room type,Date,Rooms\nMain OR,2027-02-06,1", /row 2.*not a working day of this plan/],
  ["Room type,Date,Half,Rooms\nMain OR,Monday,noon,1", /row 2.*"noon" is not AM, PM or both/],
  ["Name,Room type,Min half-days,Max half-days\nTobias Wendt,Main OR,5,2", /row 2.*minimum \(5\) is above/],
  ["Name,Room type,Extra room\nTobias Wendt,Gym,Yes", /row 2.*Gym/],
])("%j is refused with its place", async (sheet, says) => {
  expect((await importInto(department, sheet)).said).toMatch(says);
});
