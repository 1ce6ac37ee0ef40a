import fc from "fast-check";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { dayNumber, isDate, longDate, shortDate, weekdayName } from "@/plans/shared/dates";
import { transposed } from "../sheets/sheet";
import { example, exampleSheet, importInto } from "../testing/import";
import { serial, workbook } from "../testing/workbook";

const january = example("month/emergency-january");
const NAMES = ["people", "requests", "schedule-by-shift"];
const rowsOf = (name) => Papa.parse(exampleSheet(name).toString(), { skipEmptyLines: true }).data;
const clean = await importInto(january, NAMES.map(exampleSheet));
const keys = (assignments) => assignments.map(({ person, date, shift }) => `${date} ${shift} ${person}`).sort();

function expectClean({ said, problem, entries }) {
  expect(said).toBe("");
  if (entries) expect(entries).toEqual(clean.entries);
  return problem;
}

describe("the sample sheets", () => {
  test("give the example month and its schedule", async () => {
    expect(clean.problem.requests).toEqual(january.requests);
    expect(clean.problem.people[6]).toEqual({ ...january.people[6], tags: ["peds", "pgy2", "senior", "half-month"] });
    expect(clean.problem.people.slice(18)).toEqual(january.people.slice(18));
    expect(keys(clean.result.plan.toAssignments(clean.entries))).toEqual(
      keys(example("month/emergency-january.result").assignments),
    );
    const messy = await importInto(january, ["schedule-by-person", "requests", "people-from-excel"].map(exampleSheet));
    expect([messy.problem, messy.entries]).toEqual([clean.problem, clean.entries]);
  });

  test("fill a month that has rules but no people yet", async () => {
    const rules = january.rules.filter(({ id }) => id !== "make-up");
    const { problem } = await importInto(
      { ...january, rules, people: [], history: [], requests: [] },
      NAMES.map(exampleSheet),
    );
    expect(problem.people.map(({ name }) => name)).toEqual(january.people.slice(0, 18).map(({ name }) => name));
    expect(problem.requests[0]).toMatchObject({ person: "amara-okoro", from: "2027-01-28" });
  });

  test("mean the same however they are saved and typed", async () => {
    const [day, month, year] = [(d) => +d.slice(8), (d) => +d.slice(5, 7), (d) => d.slice(0, 4)];
    const dates = [
      String,
      shortDate,
      longDate,
      (d) => `${month(d)}/${day(d)}`,
      (d) => `${day(d)}.${month(d)}.${year(d)}`,
    ];
    const names = [
      String,
      (n) => n.split(" ").reverse().join(", "),
      (n) => n.normalize("NFD").replace(/\p{M}/gu, ""),
      (n) => `Dr. ${n}`,
    ];
    const synonyms = {
      Name: "Resident",
      Email: "E-mail address",
      Level: "PGY",
      Program: "Specialty",
      "Clinic day": "Continuity clinic",
      Reason: "Notes",
    };
    const style = fc.record({
      ...{
        date: fc.constantFrom(...dates),
        name: fc.constantFrom(...names),
        level: fc.constantFrom("", "PGY-", "R", "pgy "),
      },
      ...{
        upper: fc.boolean(),
        spaces: fc.boolean(),
        title: fc.boolean(),
        synonym: fc.boolean(),
        turn: fc.nat(7),
        gap: fc.nat(15),
      },
      ...{
        delimiter: fc.constantFrom(",", ";", "\t"),
        encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252", "xlsx"),
      },
    });
    const isName = (text) => january.people.some(({ name }) => name === text);
    const property = fc.asyncProperty(style, async (how) => {
      const typed = (text, heading) => {
        if (isDate(text) && how.encoding === "xlsx") return serial(dayNumber(text) + 25569);
        let own = isDate(text)
          ? how.date(text)
          : isName(text)
            ? how.name(text)
            : /^\d$/.test(text)
              ? how.level + text
              : text;
        if (how.synonym) own = synonyms[own] ?? own.replace(/^(Tues|Thurs)day$/, "$1");
        if (how.upper && heading !== "Reason") own = own.toUpperCase();
        return how.spaces && own ? ` ${own.replace(" ", "  ")} ` : own;
      };
      const tabs = NAMES.map((name) => {
        const source = rowsOf(name);
        const rows = source
          .map((row) => row.map((text, x) => typed(text, source[0][x])))
          .map((row) => [...row.slice(how.turn), ...row.slice(0, how.turn)]);
        return {
          name: `Tab ${name.length}`,
          rows: [...(how.title ? [["Pediatric ED, January 2027"], []] : []), ...rows.toSpliced(how.gap + 1, 0, [])],
        };
      });
      const saved = ({ rows }) =>
        iconv.encode(Papa.unparse(rows, { delimiter: how.delimiter }), how.encoding, { addBOM: how.title });
      const messy = await importInto(january, how.encoding === "xlsx" ? [workbook(tabs)] : tabs.map(saved));
      expect(messy.said).toBe("");
      expect([messy.problem, messy.entries]).toEqual([clean.problem, clean.entries]);
    });
    await fc.assert(property, { seed: 11, numRuns: 40 });
  });
});

describe("a schedule", () => {
  const byShift = rowsOf("schedule-by-shift");
  const dates = byShift.slice(1).map(([date]) => date);
  const body = rowsOf("schedule-by-person").slice(2);
  const numbers = ["Name", ...dates.map((date) => String(+date.slice(8)))];
  const months = ["", "December", "", "", "", "", "January"];
  const weeks = [0, 1, 2, 3, 4, 5].flatMap((week) => [
    ...transposed([byShift[0], ...byShift.slice(1 + week * 7, 8 + week * 7)]),
    [],
  ]);

  test.each([
    ["months above day numbers", [months, numbers, ...body]],
    [
      "weekdays below day numbers",
      [["January 2027"], numbers, ["", ...dates.map((date) => weekdayName(date)[0])], ...body],
    ],
    ["dates down and people across", transposed([["Date", ...dates], ...body])],
    [
      "a level column and totals",
      [
        ["Name", "PGY", ...dates, "Total"],
        ...body.map(([name, ...cells]) => [name, "2", ...cells, "12"]),
        ["Total", "", ...dates.map(() => "7")],
      ],
    ],
    [
      "words for days off, and clock times",
      [numbers, ...body.map((row) => row.map((cell) => ({ "": "OFF", "7a": "7 AM", "11p": "23:00" })[cell] ?? cell))],
    ],
    [
      "weekdays beside dates, and notes",
      byShift.map((row, y) => [y ? weekdayName(row[0]) : "Day", ...row, y ? "busy" : "Notes"]),
    ],
    [
      "initials",
      byShift.map((row, y) => row.map((cell, x) => (x && y ? cell.replace(/(\S)\S* (\S)\S*/, "$1$2") : cell))),
    ],
    ["weeks one under another", weeks],
    ["the names in the last column", [["Date", ...dates], ...body].map((row) => row.toReversed())],
    ["a date for a title, and dividers", [Array(8).fill("2027-01-01"), ...byShift.toSpliced(8, 0, ["Week 2"])]],
    [
      "its dates twice, and a legend",
      [["Printed", "2026-12-01"], ["", ...dates], ["Name", ...dates], ...body, ["7a", "7am-4pm"]],
    ],
    [
      "a row for each shift worked",
      [
        ["Date", "Shift", "Resident"],
        ...byShift.slice(1).flatMap(([date, ...names]) => names.map((name, x) => [date, byShift[0][x + 1], name])),
      ],
    ],
  ])("is read with %s", async (_, rows) => {
    const read = await importInto(january, Papa.unparse(rows));
    expectClean(read);
    expect(read.entries).toHaveLength(193);
  });

  test("is read under merged months, beside a hidden tab and a tab of notes", async () => {
    const tabs = [
      { name: "Notes", rows: [["Ask Ben about the retreat"]] },
      {
        name: "Old",
        hidden: true,
        rows: [
          ["Name", "Email"],
          ["Gone", "gone@example.org"],
        ],
      },
      {
        name: "Grid",
        rows: [["January call schedule"], months, numbers.map((text) => +text || text), ...body],
        merges: ["A1:AK1", "B2:F2", "G2:AK2"],
      },
    ];
    const read = await importInto(january, [workbook(tabs)]);
    expect([expectClean(read), read.entries.length]).toEqual([january, 193]);
  });

  test.each([
    "Amara Okoro / Ben Adler",
    "Okoro, Amara; Adler, Ben",
    "Okoro, Amara, Adler, Ben",
    "Okoro & Adler",
    "Amara and Ben",
    "A. Okoro, B. Adler",
    "Amara Okoro\nBen Adler",
  ])("has two names in the cell %j", async (cell) => {
    const { entries } = await importInto(january, `Date,7a\n2027-01-04,"${cell}"`);
    expect(entries.map(({ person }) => person)).toEqual(["r01", "r02"]);
  });

  test("asks between two residents with the same initials, and takes the answer", async () => {
    const month = { ...january, people: [...january.people, { id: "r19", name: "Ana Ortiz" }] };
    const sheet = "Date,7a\n2027-01-04,AO";
    const { said, questions } = await importInto(month, sheet);
    expect(said).toBe('sheet1, row 2, column B: "AO" is ambiguous: is it Amara Okoro or Ana Ortiz?');
    expect((await importInto(month, sheet, { answers: { [questions[0].key]: "r19" } })).entries).toMatchObject([
      { person: "r19" },
    ]);
  });

  test.each([
    [["Date,7a,3p\n2027-01-04,Ben Adler,Dev Rao"], /row 1, column C: No shift is called "3p"/],
    [["Date,7a\n2027-01-04,Ben Adler\n2027-03-04,Dev Rao"], /row 3, column A: .*outside/],
    [["Date,7a\n2027-01-04,Ben Adler\n,Dev Rao\n2027-01-06,"], /row 3, column A: the date is missing/],
    [["Date,7a\n2027-01-04,Sam Levin"], /Sam Levin is not scheduled/],
    [["Name,Jan 4,Jan 5\nBen Adler,7a,\nBen Addler,,9a"], /row 3, column A: .*did you mean "Ben Adler"/],
    [["Date,7a\n2027-01-04,Ben Adler", "Name,Jan 4,Jan 5\nBen Adler,,9a"], /schedules disagree/],
  ])("loses nothing in silence: fault %#", async (sheets, says) =>
    expect((await importInto(january, sheets)).said).toMatch(says),
  );
});
