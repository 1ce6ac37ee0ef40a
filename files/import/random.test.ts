import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { datesBetween, dayNumber, weekdayName, weekdayOf } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import { openSheets } from "../sheets/open";
import { transposed } from "../sheets/sheet";
import { asked, calendar, march, NAMES, read, worked } from "../testing/march";
import { workbook } from "../testing/workbook";

/** Each cell that holds something is in one group, and none is a question once there is a result. */
async function expectAccounted(content, { accounts = [], result }) {
  const { value: sheets = [] } = await openSheets([{ name: "sheet1", bytes: Buffer.from(content) }]);
  sheets.forEach(({ rows }, index) => {
    const { groups } = accounts[index];
    const listed = groups.flatMap(({ runs }) =>
      runs.flatMap(([row, first, last]) => rows[row].slice(first, last + 1).map((_, at) => `${row} ${first + at}`)),
    );
    expect(listed.sort()).toEqual(
      rows.flatMap((cells, row) => cells.flatMap((text, at) => (text ? `${row} ${at}` : []))).sort(),
    );
    if (result) expect(groups.filter(({ fate }) => fate === "question")).toEqual([]);
  });
}

describe("random sheets", () => {
  const DATES = datesBetween(march.from, march.to);
  const dayOf = (date) => +date.slice(8);
  const style = fc.record({
    date: fc.constantFrom(
      String,
      (d) => `3/${dayOf(d)}`,
      (d) => `${dayOf(d)}.3.2027`,
      (d) => `${weekdayName(d)} ${dayOf(d)} March`,
      (d) => `${dayOf(d)} mars`,
    ),
    name: fc.constantFrom(
      String,
      (n) => n.split(" ")[1],
      (n) => n.split(" ").reverse().join(", "),
      (n) => n.toUpperCase(),
    ),
    title: fc.constantFrom([], [["March 2027"], []], [["Pediatrics"]]),
    save: fc.constantFrom(
      (rows) => Papa.unparse(rows),
      (rows) => Papa.unparse(rows, { delimiter: ";" }),
      (rows) => workbook([{ rows }]),
    ),
  });
  const weeks = [...groupBy(DATES, (date) => Math.floor((dayNumber(date) + 4) / 7)).values()];
  const inWeek = (week, textOf) => [...Array((weekdayOf(dayNumber(week[0])) + 1) % 7).fill(""), ...week.map(textOf)];
  const on = (shifts, date, shift) =>
    shifts
      .filter((each) => each.date === date && each.shift === shift)
      .map(({ name }) => name)
      .join(" / ");
  const byShift = (shifts, date) => [
    ["Date", "Day", "Night"],
    ...DATES.map((d) => [date(d), on(shifts, d, "Day"), on(shifts, d, "Night")]),
  ];
  const byPerson = (shifts, date, name) => [
    ["Name", ...DATES.map(date), "Total"],
    ...NAMES.map(name).map((who) => [
      who,
      ...DATES.map((d) => shifts.find((each) => each.date === d && each.name === who)?.shift ?? ""),
      "9",
    ]),
  ];
  const SCHEDULES = [
    byShift,
    byPerson,
    (shifts) => byShift(shifts, (d) => `${dayOf(d)}`),
    (shifts, _, name) => byPerson(shifts, (d) => `${dayOf(d)}`, name),
    (shifts, date) => transposed(byShift(shifts, date)),
    (shifts, date, name) => transposed(byPerson(shifts, date, name)),
    (shifts, date) => [
      ["Provider", "Shift", "Date", "Hours"],
      ...shifts.map((each) => [each.name, each.shift, date(each.date), "12"]),
    ],
    (shifts, date) => shifts.map((each) => [each.name, "1011", each.shift, date(each.date), "PGY-2"]),
    (shifts) =>
      weeks.flatMap((week) => [
        ["", ...inWeek(week, (d) => `${dayOf(d)}`)],
        ...["Day", "Night"].map((shift) => [shift, ...inWeek(week, (d) => on(shifts, d, shift))]),
      ]),
    (shifts) =>
      weeks.map((week) =>
        inWeek(week, (d) =>
          [dayOf(d), ...shifts.filter(({ date }) => date === d).map(({ shift, name }) => `${shift}: ${name}`)].join(
            "\n",
          ),
        ),
      ),
  ];
  const spots = fc.uniqueArray(fc.record({ who: fc.nat(3), at: fc.nat(28), flip: fc.boolean() }), {
    minLength: 1,
    maxLength: 40,
    selector: ({ who, at }) => `${who} ${at}`,
  });

  /** Asking is no misreading, but a reader that always asked would be of no use. */
  async function expectReadBack(layouts, rowsAndCheck) {
    let [runs, questions] = [0, 0];
    const property = fc.asyncProperty(spots, style, fc.constantFrom(...layouts), async (chosen, how, layout) => {
      const [rows, check] = rowsAndCheck(chosen, how, layout);
      const content = how.save([...how.title, ...rows]);
      const imported = await read(content);
      await expectAccounted(content, imported);
      expect(imported.faults).toEqual([]);
      runs++;
      if (imported.result) check(imported);
      else questions++;
    });
    await fc.assert(property, { seed: 16, numRuns: layouts.length * 12, endOnFailure: true });
    expect(questions).toBeLessThan(runs / 10);
  }

  test("of schedules are read back exactly, or asked about", () =>
    expectReadBack(SCHEDULES, (chosen, { date, name }, layout) => {
      const shifts = chosen.map(({ who, at, flip }) => ({
        id: march.people[who].id,
        name: name(NAMES[who]),
        date: DATES[at],
        shift: flip ? "Day" : "Night",
      }));
      const wanted = shifts.map((each) => `${each.id} ${dayOf(each.date)} ${each.shift.toLowerCase()}`).sort();
      return [
        layout(shifts, date, name),
        (imported) => expect([worked(imported).sort(), imported.problem]).toEqual([wanted, march]),
      ];
    }));

  const REQUESTS = [
    (all) => [["Name", "Vacation start", "Vacation end"], ...all],
    (all) => [
      ["Timestamp", "Your name", "PGY", "Which days would you like off?"],
      ...all.map(([who, from, to]) => ["2/1/2027 9:00", who, "2", `${from} to ${to}`]),
    ],
    (all) => [
      ["Date submitted", "Resident", "First day away", "Last day away", "Why?"],
      ...all.map((cells) => ["2027-02-01", ...cells, "Trip"]),
    ],
    (all) => [
      ["Name", "Request 1", "Request 2"],
      ...all.map(([who, from, to], at) => [who, ...(at % 2 ? [""] : []), `${from} - ${to}`]),
    ],
  ];
  test("of requests are read back exactly, or asked about", () =>
    expectReadBack(REQUESTS, (chosen, { date, name }, layout) => {
      const rows = chosen.map(({ who, at, flip }) => [
        name(NAMES[who]),
        date(DATES[at]),
        date(DATES[at + (flip ? 2 : 0)]),
      ]);
      const wanted = chosen.map(({ who, at, flip }) => `${march.people[who].id} ${at + 1}-${at + (flip ? 3 : 1)}`);
      return [
        layout(rows),
        (imported) => expect([asked(imported), imported.problem.people]).toEqual([wanted, march.people]),
      ];
    }));

  const ROSTERS = [
    (all) => [["Last", "First", "PGY"], ...all.map(([name, level]) => [...name.split(" ").reverse(), level])],
    (all) => [
      ["Resident", "Year", "Pager", "Status", "Notes"],
      ["Interns"],
      ...all.map(([name, level]) => [`${name}, MD`, `R${level}`, "4410", "Active", ""]),
    ],
  ];
  test("of people are read back exactly, or asked about", () =>
    expectReadBack(ROSTERS, (chosen, _, layout) => {
      const people = [...new Map(chosen.map(({ who, at }) => [NAMES[who], `${(at % 4) + 1}`]))];
      const check = ({ problem }) =>
        expect(problem.people.map(({ name, tags }) => [name, tags[0].slice(3)])).toEqual(people);
      return [layout(people), check];
    }));

  test("of scraps never crash the reader, and every cell is accounted for", async () => {
    const scraps = [
      ...[
        "",
        "",
        "",
        "Name",
        "Date",
        "From",
        "To",
        "Shift",
        "Request 1",
        "Request 2",
        "Total",
        "Day",
        "Night",
        "OFF",
        "X",
        "Mon",
      ],
      ...[
        "Varga",
        "Fisk (Holt)",
        "1",
        "2",
        "3",
        "31",
        "3/1",
        "3/2",
        "3-7",
        "3/1-3/4",
        "2/30",
        "March 26, 27",
        "March",
        "2027-03-01",
        "#REF!",
        "1\nDay: Holt",
      ],
    ];
    const rows = fc.array(
      fc.array(fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...scraps) }, fc.string()), { maxLength: 7 }),
      { maxLength: 7 },
    );
    const damaged = (bytes) =>
      fc
        .tuple(fc.nat(bytes.length), fc.nat(20), fc.string({ maxLength: 4 }))
        .map(([at, cut, put]) => bytes.slice(0, at) + put + bytes.slice(at + cut));
    const events = calendar(
      "DTSTART;TZID=America/Chicago:20270301T070000\nRRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=3\nSUMMARY:Day - Varga",
    );
    const xml =
      '<worksheet><sheetData><row r="1" hidden="1"><c r="A1" t="e"><v>#N/A</v></c><c t="d"><f>A1</f><v>13:00</v></c></row></sheetData></worksheet>';
    const contents = fc.oneof(
      { weight: 6, arbitrary: rows.map((each) => Papa.unparse(each)) },
      damaged(events),
      damaged(xml).map((part) => workbook([{ rows: [] }], { more: { "xl/worksheets/s0.xml": part } })),
    );
    await fc.assert(
      fc.asyncProperty(contents, async (content) => expectAccounted(content, await read(content))),
      { seed: 16, numRuns: 600, endOnFailure: true },
    );
  });
});
