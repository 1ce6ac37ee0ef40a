import { describe, expect, test } from "vitest";
import { openProblem, openValid } from "..";
import { requestFields } from "../time-off/offers";
import { rowsToEntries, smallYear } from "./testing/fixtures";

// Block 0 is July 1 to 28, and block 1 starts on July 29.
const services = [
  { id: "w", name: "Wards", away: 1 },
  { id: "n", name: "Nights" },
  { id: "v", name: "Elective", away: 2 },
];
const leave = (person: string, from: string, to?: string, more = {}) => ({
  id: person + from,
  person,
  leave: true,
  from,
  to,
  ...more,
});
const year = (...requests: object[]) => smallYear({ services, requests });
const check = (requests: object[], ana: string, ben = "nnnnnn") =>
  openValid(year(...requests)).check(rowsToEntries({ ana, ben }));

describe("days of leave", () => {
  const ana = leave("ana", "2027-07-26", "2027-08-01");

  test("are granted if the service allows leave in every block that they touch", () => {
    expect(check([ana], "wvnnnn").denied).toEqual([]);
    expect(check([ana], "wnvvvv").denied).toEqual([ana.id]);
    expect(check([{ ...ana, status: "granted" }], "nwvvvv").broken).toMatchObject([
      { says: "A granted request is not kept: Ana on leave Jul 26 to Aug 1" },
    ]);
  });

  test("may not take more people from a service on one date than it can spare", () => {
    const ben = leave("ben", "2027-07-20", "2027-07-27");
    expect(check([ana, ben], "wwnnnn", "wnnnnn").broken).toMatchObject([
      { id: "built-in", says: "Ana and Ben would be on leave from Wards at once (Jul 26 to 27), and it can spare 1" },
    ]);
    expect(check([ana, ben], "vvnnnn", "vnnnnn").broken).toEqual([]);
    expect(check([ana, { ...ben, to: "2027-07-25" }], "wwnnnn", "wnnnnn").broken).toEqual([]);
  });

  test("count against that only when granted, and once for each person", () => {
    const ben = leave("ben", "2027-07-27");
    expect(check([ana, ben], "wnnnnn", "wnnnnn").broken).toEqual([]);
    expect(check([ana, { ...ben, status: "denied" }], "wwnnnn", "wnnnnn").broken).toEqual([]);
    expect(check([ana, leave("ana", "2027-07-27")], "wwnnnn").broken).toEqual([]);
  });
});

test("a request with selectors is granted by any one match", () => {
  const anyTime = { id: "any", person: "ana", service: "v", blocks: [] };
  const early = { id: "early", person: "ana", services: ["w", "v"], blocks: ["b0", "b1"] };
  expect(check([anyTime, early], "nnnnnv").denied).toEqual(["early"]);
  expect(check([anyTime, early], "nwnnnn").denied).toEqual(["any"]);
  expect(openValid(year(anyTime, early)).requests.map(({ says }) => says)).toEqual([
    "Ana on Elective at any time",
    "Ana on Wards or Elective at some time in block 0 and block 1",
  ]);
});

test.each([
  [{ service: "v" }, /block/, /is missing/],
  [{ block: "b0", blocks: [], service: "v" }, /blocks/, /not both/],
  [{ from: "2027-07-05" }, /from/, /only days of leave/],
  [{ leave: true }, /from/, /is missing/],
  [{ leave: true, from: "2027-07-05", to: "2027-07-04" }, /to/, /before its from/],
  [{ leave: true, from: "2027-07-05", service: "v" }, /service/, /no block or service/],
  [{ services: ["x"] }, /services/, /no service or tag/],
])("the request %j is refused by its field", (fields, place, says) => {
  expect(openProblem(year({ id: "q", person: "ana", ...fields })).faults).toEqual([
    { place: expect.stringMatching(place), says: expect.stringMatching(says) },
  ]);
});

test("a resident's form asks for days of leave, or for a service in any of some blocks", () => {
  const ask = (fields: object, problem = year()) =>
    requestFields(openValid(problem), "ana", { periods: ["b0"], importance: 2, ...fields });
  const dates = { from: "2027-07-26", to: "2027-08-01" };
  expect(ask({ dates })).toEqual([{ leave: true, ...dates }]);
  expect(ask({ dates }, smallYear())).toMatch(/No service/);
  expect(ask({ dates: { ...dates, to: "2030-01-01" } })).toMatch(/not all in this year/);
  expect(ask({ periods: ["b0", "b5"], choice: "v", anyOne: true })).toEqual([{ blocks: [], service: "v" }]);
  expect(ask({ periods: ["b1", "b3"], choice: "v", anyOne: true })).toEqual([
    { blocks: ["b1", "b2", "b3"], service: "v" },
  ]);
  expect(ask({ choice: "x", anyOne: true })).toMatch(/cannot be asked for/);
});
