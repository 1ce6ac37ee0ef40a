import { randomBytes } from "node:crypto";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { afterEach, describe, expect, test, vi } from "vitest";
import { serial, workbook } from "../testing/workbook";
import { openSheets } from "./open";

const open = (content) => openSheets([{ name: "file", bytes: Buffer.from(content) }]);
const rowsOf = async (content) => (await open(content)).value[0].rows;
const refusalOf = async (content) => (await open(content)).faults[0].says;

describe("a workbook", () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each(["Pacific/Kiritimati", "America/Los_Angeles", "Pacific/Pago_Pago"])(
    "has the same dates in %s",
    async (zone) => {
      vi.stubEnv("TZ", zone);
      const rows = [[serial(46391), serial(46390.9999999), serial(46391.75), serial(0.5)]];
      expect(await rowsOf(workbook([{ rows }]))).toEqual([["2027-01-04", "2027-01-04", "2027-01-04 18:00", "12:00"]]);
    },
  );

  test("may count its dates from 1904, and leave out its cells' addresses", async () => {
    const rows = [
      ["a", serial(46391 - 1462)],
      ["b", 2],
    ];
    expect(await rowsOf(workbook([{ rows, addresses: false }], { date1904: true }))).toEqual([
      ["a", "2027-01-04"],
      ["b", "2"],
    ]);
  });

  test("repeats a merged value in each of its cells", async () => {
    const rows = [["a", "b"], ["", "c"], ["d"]];
    expect(await rowsOf(workbook([{ rows, merges: ["A1:A2", "A3:B3"] }]))).toEqual([
      ["a", "b"],
      ["a", "c"],
      ["d", "d"],
    ]);
  });

  test("is refused past the limits", async () => {
    expect(await refusalOf(Buffer.alloc(20 * 1024 * 1024 + 1, "a"))).toMatch(/20 MB/);
    const bytes = Buffer.from(zipSync({ "xl/workbook.xml": randomBytes(250_000) }));
    bytes.writeUInt32LE(201 * 1024 * 1024, bytes.lastIndexOf("PK\x01\x02") + 24);
    expect(await refusalOf(bytes)).toMatch(/200 MB/);
    const far = '<worksheet><sheetData><row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData></worksheet>';
    expect(await refusalOf(workbook([{ rows: [] }], { more: { "xl/worksheets/s0.xml": far } }))).toMatch(
      /5 million cells/,
    );
  });

  test("is refused, with what to do, when it is cut short or of the old kind", async () => {
    expect(await refusalOf(workbook([{ rows: [["a"]] }]).subarray(0, 300))).toMatch(/damaged/);
    expect(await refusalOf([0xd0, 0xcf, 0x11, 0xe0, 0])).toMatch(/\.xls/);
  });
});

describe("CSV", () => {
  test.each([
    [
      "commas in every row of a semicolon file",
      "Roster, January\nName;From\nOkoro, Amara;Mon, Jan 4, 2027",
      ["Okoro, Amara", "Mon, Jan 4, 2027"],
    ],
    ["semicolons in a comma file", "Date,7a\n1/4,A; B; C", ["1/4", "A; B; C"]],
    ["a declared separator", "sep=|\na|b\nc,d|e", ["c,d", "e"]],
    ["spaces around quotes", 'a,b\r 1 , "x, y" ', ["1", "x, y"]],
    ["invisible spaces", "a,b\n\u00a0x\u200b,y\u00a0 z", ["x", "y z"]],
  ])("copes with %s", async (_, text, last) => expect((await rowsOf(text)).at(-1)).toEqual(last));

  test("keeps both kinds of letter when legacy bytes were pasted into UTF-8", async () => {
    expect(await rowsOf(Buffer.concat([Buffer.from("Núñez,"), iconv.encode("O’Dell", "windows-1252")]))).toEqual([
      ["Núñez", "O’Dell"],
    ]);
  });

  test("names the row of a quote that is never closed", async () => {
    expect(await refusalOf('a,b\n1,2\n"3,4\n5,6')).toMatch(/row 3/);
  });
});
