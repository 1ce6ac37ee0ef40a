import { describe, expect, test } from "vitest";
import { TEMPLATES } from "@/plans/month/setup/templates";
import { example, importInto } from "../testing/import";
import { workbook } from "../testing/workbook";

const january = example("month/emergency-january");
const read = (text, month = january, options) => importInto(month, [text], options);
const scheduled = ({ problem }) => problem.people.filter((person) => person.scheduled !== false);

describe("a sheet of people", () => {
  test("keeps an id by email before name, and makes the rest from names", async () => {
    const sheet =
      "Name,Email\nAmara Smith,R01@Example.org\nAmara Okoro,new@example.org\nBEN ADLER,ben@example.org\nSam Levin,\nZOË O'NEIL-MCKAY,";
    expect(scheduled(await read(sheet)).map(({ id, name }) => `${id}: ${name}`)).toEqual([
      ...["r01: Amara Smith", "amara-okoro: Amara Okoro", "r02: Ben Adler", "p01: Sam Levin"],
      "zoe-oneil-mckay: Zoë O'Neil-McKay",
    ]);
  });

  test("makes twenty dates a half month and twenty-one a full one", async () => {
    const sheet =
      "First name,Surname,Level,Dates\nAl,Ames,intern,Jan 1-20\nBo,Burr,2nd year,Jan 1-21\nCy,Cole,,1 July 2026 to 2 Jan 2027";
    expect(scheduled(await read(sheet)).map(({ tags }) => tags.join(" "))).toEqual([
      "pgy1 intern half-month",
      "pgy2 senior full-month",
      "half-month",
    ]);
  });

  test("with no dates leaves the days that last month covers to the interns", async () => {
    const template = TEMPLATES[0].make({ month: "2027-01", timeZone: "America/Detroit" });
    const sheet = "Name,Level,Start\nAl Ames,1,\nBo Burr,3,\nCy Cole,,\nDi Dunn,2,2026-12-29";
    expect(scheduled(await read(sheet, template)).map(({ from, to }) => [from, to])).toEqual([
      ["2026-12-27", "2027-01-26"],
      ["2027-01-01", undefined],
      ["2027-01-01", undefined],
      ["2026-12-29", undefined],
    ]);
    const wards = TEMPLATES[1].make({ month: "2027-01", timeZone: "America/Detroit" });
    expect(scheduled(await read("Name,Level\nAl Ames,1", wards))[0]).not.toHaveProperty("from");
  });

  test("leaves a valid month when people go, without widening a rule that named them", async () => {
    const rule = { id: "ben", kind: "forbid", who: ["r02"], shifts: ["night"] };
    const { problem, notes } = await read("Name,Program,Level\nAmara Okoro,PEDS,2", {
      ...january,
      rules: [...january.rules, rule],
    });
    expect(problem.rules.at(-1)).toEqual(rule);
    expect(problem.people.find(({ id }) => id === "r02").scheduled).toBe(false);
    expect(problem.requests.map(({ id }) => id)).toEqual(["q1", "q2"]);
    expect(problem.tags).toEqual(expect.arrayContaining(["em", "intern", "half-month"]));
    expect(notes).toContainEqual({ place: "Ben Adler", says: "is no longer listed, which removes 2 requests" });
  });

  test("in a merge keeps tags that were added by hand", async () => {
    const people = january.people.with(0, { ...january.people[0], tags: ["peds", "senior", "chief"] });
    const merged = await read("Name,Program,Level\nAmara Okoro,EM,3", { ...january, people }, { mode: "merge" });
    expect(scheduled(merged)[0].tags).toEqual(["em", "chief", "pgy3", "senior", "full-month"]);
  });

  test("lets a column be corrected", async () => {
    const answers = { "column:sheet1:people:2": "level" };
    expect(
      scheduled(await read("Name,Email,Stage\nAl Ames,al@example.org,R1", january, { answers }))[0].tags,
    ).toContain("intern");
  });

  test.each([
    ["Name,Level\nAl Ames,chief", /row 2, column B: "chief" is not a level/],
    ["Name,Clinic day\nAl Ames,T", /row 2, column B: "T" could be two weekdays/],
    ["Name,Email\nAl Ames,al at example", /not an email/],
    ["Name,Email\nAl Ames,a@example.org\nBo Burr,A@example.org", /row 3: duplicate.*row 2/],
    ["Name,Level\n,2", /row 2, column A: the name is missing/],
    ["Name,Start,End\nAl Ames,2027-01-20,2027-01-10", /row 2, column C: it ends/],
    ["Name,Start,End\nAl Ames,2026-01-01,2026-01-31", /outside the month/],
    ["Name,Level,Level\nAl Ames,1,2", /Two columns are headed "Level"/],
    ["Name,Start date,End date\nAl Ames,Jan 4,Jan 8", /residents or requests/],
    ["Name,Email", /no rows/],
    ["Colour,Size\nred,2", /no header was recognised/],
  ])("refuses %j", async (sheet, says) => expect((await read(sheet)).said).toMatch(says));
});

describe("a sheet of requests", () => {
  test("reads statuses, part days and two names, and keeps clear of the ids of rules", async () => {
    const month = { ...january, requests: [], rules: [{ id: "q1", kind: "rest", hours: 8 }] };
    const { problem } = await read(
      "Who,Date,Approved?,Start time\nBen Adler & Dev Rao,Jan 4,Yes,\nOkoro,Jan 5,declined,1:30 pm",
      month,
    );
    expect(
      problem.requests.map((request) =>
        [request.id, request.person, request.from, request.to, request.start, request.status].filter(Boolean).join(" "),
      ),
    ).toEqual([
      "q2 r02 2027-01-04 2027-01-04 granted",
      "q3 r04 2027-01-04 2027-01-04 granted",
      "q4 r01 2027-01-05 2027-01-05 13:30 denied",
    ]);
  });

  test("can have a header of two rows, and repeats only outside a merge", async () => {
    const sheet = "Name,Dates,,Reason\n,From,To,\nBen Adler,Jan 4,Jan 5,Exam\nBen Adler,Jan 4,Jan 5,Exam";
    const [month, wanted] = [
      { ...january, requests: [] },
      { person: "r02", to: "2027-01-05", reason: "Exam" },
    ];
    expect((await read(sheet, month)).problem.requests).toMatchObject([wanted, wanted]);
    expect((await read(sheet, month, { mode: "merge" })).problem.requests).toMatchObject([wanted]);
  });

  test("takes a merged name for each of its rows, and asks about a name that is merely missing", async () => {
    const rows = [
      ["Name", "From", "Reason"],
      ["Ben Adler", "Jan 4", "Exam"],
      ["", "Jan 9", "Wedding"],
    ];
    const { problem } = await read(workbook([{ rows, merges: ["A2:A3"] }]));
    expect(problem.requests.map(({ person }) => person)).toEqual(["r02", "r02"]);
    expect((await read(workbook([{ name: "Off", rows }]))).said).toMatch(
      /sheet "Off", row 3, column A: .*also for Ben Adler/,
    );
  });
});
