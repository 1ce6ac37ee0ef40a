import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { openValid } from "@/plans";
import { entryKey } from "@/plans/grid";
import { example, importInto } from "../testing/import";
import { toCsv } from "./csv";
import { draftSheet, draftSheets } from "./draft";
import { formSheets } from "./form";
import { toWorkbook } from "./xlsx";

const keys = (entries) => entries?.map(entryKey).sort();

/** Something in about a third of the cells, rules aside. */
function scatter({ grid }) {
  const entries = grid.people.flatMap(({ id: person }, row) =>
    grid.periods.flatMap(({ id: period }, column) => {
      const offers = grid.offers({ person, period }).flat();
      const own = offers.filter((entry) => entry.period === period);
      if ((row + column) % 3 || !own.length) return [];
      return [own[(row * 7 + column) % own.length], ...(grid.several && column % 4 === 0 ? [own[0]] : [])];
    }),
  );
  return [...new Map(entries.map((entry) => [entryKey(entry), entry])).values()];
}

async function expectRoundTrips(plan) {
  const entries = scatter(plan);
  const files = [
    await toWorkbook(draftSheets(plan, entries, "January 2027, draft 3")),
    toCsv(draftSheet(plan, entries, "by-person")),
    toCsv(draftSheet(plan, entries, "by-choice")),
  ];
  for (const file of files) {
    const back = await importInto(plan.problem, [file]);
    expect(back.said).toBe("");
    expect(keys(back.entries)).toEqual(keys(entries));
    expect(back.problem).toEqual(plan.problem);
  }
}

const small = (names, shiftNames = ["Day", "Night"]) =>
  openValid({
    ...{ format: "roundtable/month@1", timeZone: "UTC", from: "2027-01-01", to: "2027-01-09" },
    shifts: shiftNames.map((name, index) => ({ id: `s${index}`, name, start: "07:00", end: "08:00" })),
    people: names.map((name, index) => ({ id: `r${index}`, name })),
  });

describe("an export imports back unchanged", () => {
  test.each(["month/emergency-january", "month/wards-with-call", "year/test-1", "rooms/orthopedics"])("%s", (name) =>
    expectRoundTrips(openValid(example(name))),
  );

  test("whatever people and shifts are called", async () => {
    const names = [
      "=SUM(A1)",
      "+1",
      "-",
      "@home",
      "'=x",
      "Lee",
      "Kim",
      "Kim Lee",
      "Lee, Kim",
      "Total",
      "Off",
      "May",
      "Sun",
    ];
    const more = ['Jo "JJ" O\'Dell', "A & B", "A; B", "<b>&amp;", "李 明", " Two  spaces ", "_x000D_", "Name", "#1"];
    const shifts = [
      "=1+1",
      "Day",
      "day",
      "Day/Night",
      "Night",
      "Off",
      "A",
      "B",
      "A B",
      "7:00",
      "1",
      "2",
      "X",
      "Call ×2",
    ];
    const some = (list) => fc.array(fc.constantFrom(...list), { minLength: 2, maxLength: 7 });
    const property = fc.asyncProperty(some([...names, ...more]), some(shifts), (people, own) =>
      expectRoundTrips(small(people, own)),
    );
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });
});

test("a name like a formula stays text", async () => {
  const plan = small(["=SUM(A1)", "Ben"]);
  const parts = unzipSync(await toWorkbook(draftSheets(plan, scatter(plan), "=1")));
  const xml = Object.values(parts)
    .map((part) => strFromU8(part))
    .join("");
  expect(xml).toContain("=SUM(A1)</t>");
  expect(xml).not.toMatch(/<f[ >]/);
  expect(toCsv(draftSheet(plan, scatter(plan), "by-person"))).toContain("\r\n'=SUM(A1),");
});

test("the workbook to fill in changes nothing until it is filled in", async () => {
  const january = example("month/emergency-january");
  const back = await importInto(january, [await toWorkbook(formSheets(openValid(january)))], { mode: "merge" });
  expect(back.said).toBe("");
  expect(back.entries).toBeUndefined();
  expect(back.problem.requests).toEqual(january.requests);
  const untagged = ({ people }) =>
    people.map((person) => ({ ...person, tags: person.tags.filter((tag) => tag !== "pgy1").sort() }));
  expect(untagged(back.problem)).toEqual(untagged(january));
});
