import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { openSheets } from "../sheets/open";
import { example, importInto } from "../testing/import";
import { calendar, found, read, remarks, worked } from "../testing/march";
import { RELATIONS, workbook } from "../testing/workbook";
import { readRoster } from "./roster";

describe("a sheet is read", () => {
  test.each([
    [
      "with totals and notes beside day numbers",
      "Name,1,2,3,Total,Notes\nVarga,Day,,,1,new\nTotal,1,0,0",
      "tess 1 day",
    ],
    ["with a total under day numbers", "Date,Day\n1,Varga\n2,Fisk\n3,\nTotal,2", "tess 1 day, lena 2 day"],
    ["with a row for each week", "Week of,Day\n3/22,\n3/29,Varga", "tess 29 day, tess 30 day, tess 31 day"],
    [
      "with dates and times in one cell",
      "Name,Shift,Start,End\nVarga,Night,3/13/2027 19:00,3/15/2027 07:00\nFisk,Day,3/20/2027 07:00,3/20/2027 19:00",
      "tess 13 night, tess 14 night, lena 20 day",
    ],
    ["with errors in its totals", "Name,3/1,3/2,Total\nVarga,Day,,#REF!\nTotal,#REF!,0", "tess 1 day"],
    [
      "where its day numbers run into the next month",
      ",22,23,24,25,26,27,28\nDay,Holt\n,29,30,31,1,2,3,4\nDay,Fisk,,,Varga",
      "ravi 22 day, lena 29 day",
    ],
    [
      "with the same days again for a second team",
      "March\nName,1,2,30,31\nVarga,Day\nName,1,2,30,31\nFisk,,Day".replaceAll(
        "1,2,30,31",
        Array.from({ length: 31 }, (_, at) => at + 1).join(),
      ),
      "tess 1 day, lena 2 day",
    ],
    ["with an empty column of names before the real one", "Name,Your name,Dates off\n,Varga,3/13", "tess 13-13"],
    ["with a gap in a header of two rows", "Name\n,,From,To\nVarga,,3/13,3/14", "tess 13-14"],
    ["with German dates", 'Name,Dates off\nVarga,"Do, 4. März"\nFisk,8. bis 9. März 2027', "tess 4-4, lena 8-9"],
    ["with French dates", "Name,Dates off\nVarga,mar. 2 mars\nFisk,du 1er au 3 mars", "tess 2-2, lena 1-3"],
    ["with Spanish dates", "Name,Dates off\nVarga,miércoles 3 de marzo de 2027", "tess 3-3"],
    ["under German weekdays", "März 2027\n,Mo,Di,Mi,Do\nName,1,2,3,4\nVarga,,,,Night", "tess 4 night"],
    [
      "with pairs of date columns",
      "Name,Start 1,End 1,Start 2,End 2\nVarga,3/4,3/5,3/20,3/21\nFisk,,,3/9,3/9",
      "tess 4-5, tess 20-21, lena 9-9",
    ],
    ["with a range of days that is no date", "Name,Dates off\nVarga,13-15", "tess 13-15"],
    ["as days off under a title that says so", "Time off\nName,3/1,3/2,3/3,3/4\nVarga,X,X,,X", "tess 1-2, tess 4-4"],
    [
      "by its hours where it names no shift",
      "Name,Date,Start time,End time,Shift\nVarga,3/4/2027,19:00,07:00,",
      "tess 4 night",
    ],
    [
      "with each day's number and names in one box",
      'Mon,Tue,Wed,Thu,Fri\n"1\nDay: Varga\nNight: Fisk",2,"3\nHolt (Day)",4,5',
      "tess 1 day, lena 1 night, ravi 3 day",
    ],
    [
      "with a last week of one day",
      ",22,23,24,25,26,27,28\nDay,,,,,,,Varga\n,29\nDay,Fisk",
      "tess 28 day, lena 29 day",
    ],
    [
      "from a calendar with repeats, exceptions and a cancelled event",
      calendar(
        "DTSTART;TZID=America/New_York:20270301T200000\nRRULE:FREQ=WEEKLY;COUNT=3\nEXDATE;TZID=America/New_York:20270308T200000\nSUMMARY:Tess Varga",
        "DTSTART;VALUE=DATE:20270303\nDTEND;VALUE=DATE:20270305\nSUMMARY:Fisk (Day)",
        "DTSTART:20270309T130000Z\nSTATUS:CANCELLED\nSUMMARY:Day: Holt",
      ),
      "tess 1 night, lena 3 day, lena 4 day, tess 15 night",
    ],
  ])("%s", async (_, sheet, wanted) => expect(await found(sheet)).toBe(wanted));

  test("with a request's priority, and the shifts that its type names", async () => {
    const { problem } = await read(
      "Name,Dates,Type,Reason,Priority\nVarga,3/1-3/7,No nights,Exam,1\nFisk,3/9,Day off,No childcare,Low",
    );
    expect(problem.requests.map(({ shifts, importance, reason }) => [shifts, importance, reason])).toEqual([
      [["night"], 3, "Exam"],
      [undefined, 1, "No childcare"],
    ]);
  });

  test("as a roster though it has a status and notes", async () => {
    const { problem } = await read("Name,PGY,Start,End,Status,Notes\nAl Ames,1,3/1/2027,3/31/2027,Active,New");
    expect(problem.people.map(({ name }) => name)).toEqual(["Al Ames"]);
  });

  test("as the chief says, where it could be days off or days worked", async () => {
    const sheet = "Tess Varga,Lena Fisk\n3/14/2027,3/15/2027";
    expect(await found(sheet)).toMatch(/requests or a schedule/);
    expect(await found(sheet, { answers: { "sheet:sheet1": "requests" } })).toBe("tess 14-14, lena 15-15");
    const answers = { "sheet:sheet1": "schedule", "unnamed:sheet1:each row": "night" };
    expect(await found(sheet, { answers })).toBe("tess 14 night, lena 15 night");
  });

  test("in Mac Roman and Windows-1252 alike, and refused in a code page that cannot be told", async () => {
    const namesIn = async (name, encoding) => {
      const { problem, said } = await read(iconv.encode(`Name,PGY\n${name},1`, encoding));
      return said || problem.people[0].name;
    };
    for (const name of ["Chloé Marchand", "Rosa Núñez", "Jörg Müller", "François Côté"])
      for (const encoding of ["macintosh", "windows-1252"]) expect(await namesIn(name, encoding)).toBe(name);
    expect(await namesIn("Анна Петрова", "windows-1251")).toMatch(/UTF-8/);
    expect(await namesIn("山田 太郎", "shift_jis")).toMatch(/UTF-8/);
  });

  test("as typed lines of people", async () => {
    const lines = "Kim Park kim@example.org PGY-2 PEDS\nMadonna, madonna@example.org, 1, FM\nOkoro, Amara, PGY-3, EM";
    const { value } = await openSheets([{ name: "typed", bytes: Buffer.from(lines) }]);
    expect(readRoster(value, [], {}).people.map(({ name, level, track }) => [name, level, track])).toEqual([
      ["Kim Park", 2, "peds"],
      ["Madonna", 1, "fm"],
      ["Amara Okoro", 3, "em"],
    ]);
  });
});

describe("nothing is lost in silence", () => {
  const cell = (address, text, more = "") =>
    `<c r="${address}" t="inlineStr"${more}><is>${text.startsWith("<") ? text : `<t>${text}</t>`}</is></c>`;
  const withRows = (rows, more = {}) =>
    workbook([{ rows: [] }], {
      more: {
        ...more,
        "xl/worksheets/s0.xml": `<worksheet><sheetData><row>${cell("A1", "Date")}${cell("B1", "Day")}</row>${rows}</sheetData></worksheet>`,
      },
    });

  test.each([
    [
      "Name,PGY,Program,Start Date,End Date,Comments\nTess Varga,2,PEDS,3/13/2027,3/18/2027,Trip",
      /residents or requests/,
    ],
    ["Name,PGY,Blackout\nTess Varga,2,3/13-3/18", /"Blackout" has dates/],
    ["Employee,Start,End,Position\nTess Varga,3/13/2027 07:00,3/13/2027 19:00,Day", /or a schedule/],
    ["Date,Day\n3/13,Varga?", /may change it/],
    ["Date,Day\n3/13,Varga\n3/14,Fisk\n3/14,Holt\n3/16,Fisk", /row 4, column A.*out of order/],
    ["Name,3/1,3/2\nVarga,,", /nothing was read/],
    ["Name,From,Reason", /nothing was read/],
    ["February 2027\nName,1,2,3\nVarga,Day,Day,", /nothing was read[^]*outside/],
    ["Date,Day\n3/13,Varga\n3/14,Fisk\n4/15,Holt\n3/16,Fisk", /row 4, column A.*out of order/],
    ["Name,Opening day,3/2,3/3\nVarga,Day,Day,", /row 2, column B.*fits nowhere/],
    ["Name,3/1,3/2\nVarga,Day,#REF!", /row 2, column C.*#REF!/],
    ["Name,From,Back on\nVarga,3/13/2027,3/16/2027", /"Back on" has dates/],
    [
      calendar("DTSTART:20270301T070000\nRRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30\nSUMMARY:Varga"),
      /repeats other than/,
    ],
    [withRows(`<row>${cell("A2", "3/1")}<c r="B2"><f>C9</f><v/></c></row>`), /row 2, column B.*no saved value/],
  ])("refusal %#", async (sheet, says) => expect(await found(sheet)).toMatch(says));

  test("of hidden rows and struck-out words, in a sheet that is formatted to its last row", async () => {
    const struck = "<r><rPr><strike/></rPr><t>Varga</t></r><r><t> Fisk</t></r>";
    const imported = await read(
      withRows(
        `<row hidden="1">${cell("A2", "3/1")}${cell("B2", "Holt")}</row><row>${cell("A3", "3/2")}${cell("B3", struck)}</row>` +
          '<row r="1048576"><c r="Z1048576" s="1"/></row>',
      ),
    );
    expect(worked(imported)).toEqual(["ravi 1 day", "lena 2 day"]);
    expect(remarks(imported)).toMatch(/row 3, column B: .*struck out[^]*row 2, column A: read 2 cells in hidden/);
  });

  test("where a cell's own font strikes out the start of its shared text", async () => {
    const more = {
      "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="r0" Type="${RELATIONS}/worksheet" Target="worksheets/s0.xml"/><Relationship Id="s" Type="${RELATIONS}/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
      "xl/styles.xml":
        '<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf numFmtId="0" fontId="0"/><xf numFmtId="0" fontId="1"/></cellXfs></styleSheet>',
      "xl/sharedStrings.xml":
        "<sst><si><r><t>Varga</t></r><r><rPr><b/></rPr><t> Fisk</t></r></si><si><t>Holt</t></si></sst>",
    };
    const shared = (row, index) => `<row>${cell(`A${row}`, `3/${row}`)}<c t="s" s="1"><v>${index}</v></c></row>`;
    const imported = await read(withRows(shared(2, 0) + shared(3, 1), more));
    expect(worked(imported)).toEqual(["lena 2 day"]);
    expect(remarks(imported)).toContain('("Holt"): struck out');
  });

  test("of a year's other services, when a sheet of one is merged", async () => {
    const year = example("year/medicine-4-plus-1");
    const { problem } = await importInto(year, "Service,Min residents\nPalliative care,0", {
      mode: "merge",
      keep: true,
    });
    expect(problem.services.map(({ id }) => id).sort()).toEqual(year.services.map(({ id }) => id).sort());
  });

  test("of a roster's other columns, or of half a clinic day", async () => {
    const said = remarks(await read("Name,Cell,Pager,Clinic day\nAl Ames,555-0101,4410,Thu AM"));
    for (const words of ['"Cell" is not read', '"Pager" is not read', '"Thu AM" as the whole day'])
      expect(said).toContain(words);
  });
});
