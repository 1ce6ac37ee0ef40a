import { describe, expect, test } from "vitest";
import { example, importInto } from "../testing/import";

const january = example("month/emergency-january");
const twoMonths = { ...january, from: "2026-12-27", to: "2027-02-28" };
const sheet = (...cells) => ["Name;Dates;Reason", ...cells.map((cell) => `Ben Adler;"${cell}";x`)].join("\n");

async function read(cells, month = january, options = {}) {
  const { problem, said } = await importInto(month, sheet(...[cells].flat()), options);
  return problem?.requests.map(({ from, to }) => (from === to ? from : `${from}/${to}`)).join(" ") ?? said;
}

describe("a date", () => {
  test.each([
    ...["2027-01-04", "2027/1/4", "2027.01.04", "20270104", "2027-01-04T00:00:00.000Z", "2027-01-04 00:00:00", "46391"],
    ...["1/4/27", "01/04/2027", "4/1/2027", "04.01.2027", "4.1.", "4-1-27", "1/4", "4/1", "1/4/2027 12:00:00 AM"],
    ...[
      "Jan 4",
      "4 Jan",
      "4-Jan",
      "04-JAN-27",
      "Jan-04-2027",
      "January 4th, 2027",
      "4th of January",
      "Jan. 4, '27",
      "04Jan2027",
    ],
    ...["Monday, January 4, 2027", "Mon 1/4", "mon. 4 jan", "1/4 (Mon)", "Mon 4", "the 4th"],
  ])("can be written %s", async (cell) => expect(await read(cell)).toBe("2027-01-04"));

  test.each([
    ...[
      "Jan 4-8",
      "Jan 4 – 8",
      "4-8 Jan",
      "4–8 January 2027",
      "Jan 4-8, 2027",
      "Jan 4 to Jan 8",
      "4-Jan - 8-Jan",
      "4-Jan-8-Jan",
    ],
    ...["1/4-1/8", "1/4-8", "1/4/27 - 1/8/27", "4/1-8/1", "4.-8.1.2027", "04.01.2027-08.01.2027", "1-4-27 - 1-8-27"],
    ...["2027-01-04/2027-01-08", "2027-01-04 - 2027-01-08", "2027-01-04..2027-01-08", "Mon Jan 4 through Fri Jan 8"],
  ])("range can be written %s", async (cell) => expect(await read(cell)).toBe("2027-01-04/2027-01-08"));

  test.each(["Dec 30 - Jan 2", "12/30-1/2", "30 Dec – 2 Jan 2027", "Dec 30-2"])(
    "range %s crosses New Year",
    async (cell) => expect(await read(cell)).toBe("2026-12-30/2027-01-02"),
  );

  test("cell can list several", async () =>
    expect(await read("Jan 4, 6 and 9-10")).toBe("2027-01-04 2027-01-06 2027-01-09/2027-01-10"));

  test.each([
    ["2027-02-30", /row 2, column B: "2027-02-30" is not a real date/],
    ["1/32/27", /not a real date/],
    ["next week", /row 2.*not a date/],
    ["Jan 8-4", /ends before it starts/],
    ["Tue Jan 4", /wrong weekday.*Monday/],
    ["2026-01-04", /outside the month/],
    ["28th", /ambiguous: is it Dec 28, 2026 or Jan 28, 2027/],
  ])("%s is refused", async (cell, says) => expect(await read(cell)).toMatch(says));
});

describe("a column that could be day-first or month-first", () => {
  test("is asked about when both put it inside the month", async () => {
    expect(await read(["1/2/27", "2/1/27"], twoMonths)).toMatch(
      /row 2.*Jan 2, 2027 or Feb 1, 2027.*month-first or day-first/,
    );
    expect(await read("1/2/27", twoMonths, { dateOrder: "day-first" })).toBe("2027-02-01");
    const { questions } = await importInto(twoMonths, sheet("1/2/27"));
    expect(await read("1/2/27", twoMonths, { answers: { [questions[0].key]: "month-first" } })).toBe("2027-01-02");
  });

  test("is settled by any one cell that fits one order only", async () => {
    expect(await read(["1/2/27", "5/2/27"], twoMonths)).toBe("2027-02-01 2027-02-05");
    expect(await read(["1/2/27", "1/20/27"], twoMonths)).toBe("2027-01-02 2027-01-20");
  });

  test("is read cell by cell when it plainly holds both", async () => {
    expect(await read(["13/1/27", "1/14/27", "5/1/27"])).toBe("2027-01-13 2027-01-14 2027-01-05");
  });
});
