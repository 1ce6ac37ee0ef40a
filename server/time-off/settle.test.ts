import { describe, expect, test } from "vitest";
import { put, remove, set } from "@/plans/operations";
import { makeDepartment, shift, stopTheClock } from "../publishing/testing/department";
import { runJobs, testDb } from "../testing";

const db = await testDb();
stopTheClock();

const off = (person, day, more = {}) => ({ id: `${person}${day}`, person, from: `2027-03-${day}`, ...more });
/** Two of the four are needed on March 15. */
const TWO_ON = { id: "two", kind: "cover", name: "Two on the 15th", shifts: ["7a"], days: ["2027-03-15"], min: 2 };

async function month(requests, more = {}) {
  const department = await makeDepartment(db);
  const { programId, as } = department;
  const planId = await department.create({ requests, ...more });
  const { timeOff, plans } = as.chief;
  const get = () => plans.get({ planId });
  const notices = async (person) =>
    (await as[person].notifications.list({ programId })).filter(({ kind }) => kind === "request");
  const seen = new Set();
  return {
    ...department,
    planId,
    get,
    notices,
    board: () => timeOff.board({ planId }),
    change: async (...operations) => plans.change({ planId, base: (await get()).revision, operations }),
    decide: (request, status, previous = "open", note = undefined) =>
      timeOff.decide({ planId, note, choices: [{ request, status, previous }] }),
    async study() {
      await timeOff.study({ planId });
      await runJobs(db, { only: ["run"] });
    },
    sheet: async (person) => (await as[person].timeOff.sheet({ planId })).requests,
    /** What they have been told of their requests since this was last called. */
    async news(person) {
      const fresh = (await notices(person)).filter(({ id }) => seen.size < seen.add(id).size);
      return fresh.flatMap(({ lines }) => lines);
    },
    /** As the resident's page and the audit have them. */
    async denials(person) {
      const { own } = await as[person].resident.schedule({ planId });
      const { residents } = await as.director.audit.report({ programId, from: "2027-03", to: "2027-03" });
      const name = department.people.find(({ id }) => id === person).name;
      return [
        own.tallies.find(({ id }) => id === "denied").mine,
        residents.find((one) => one.name === name).figures.denied.value,
      ];
    },
  };
}

const UNKEPT = (day) => [
  `Not kept by the published schedule, although granted: Off Mar ${day}`,
  "The published schedule applies until it is changed.",
];

describe("however a request changes, it is recorded and its author is told", () => {
  test("by the way out that denies a granted request, which can be undone", async () => {
    const { as, planId, change, decide, news, board, sheet } = await month([off("ana", 15)]);
    await decide("ana15", "granted", "open", "Enjoy the wedding.");
    await news("ana");
    await change(put("rules", { ...TWO_ON, min: 4 }));
    const { runId } = await as.chief.runs.start({ planId, ask: { kind: "solve" }, seconds: 60 });
    await runJobs(db, { only: ["run"] });
    const { diagnosis } = (await as.chief.runs.get({ planId, runId })).found;
    await change(...diagnosis[0].waysOut.find(({ kind }) => kind === "deny").operations);

    expect(await news("ana")).toEqual(["Not granted: Off Mar 15"]);
    expect(await sheet("ana")).toMatchObject([{ status: "denied", note: undefined }]);
    const [latest] = (await board()).history;
    expect(latest).toMatchObject({ author: "Casey Brandt", changes: [{ request: "ana15", status: "denied" }] });
    await as.chief.timeOff.undo({ planId, batch: latest.batch });
    expect(await news("ana")).toEqual(["Granted: Off Mar 15"]);
  });

  test("by an import, though what arrives decided is no news while the month is only being set up", async () => {
    const { as, planId, get, news, board } = await month([off("ana", 15)]);
    async function importing(...rows) {
      const base64 = Buffer.from(["Name,From,Status", ...rows].join("\n")).toString("base64");
      await as.chief.sheets.import({ planId, base: (await get()).revision, files: [{ name: "requests.csv", base64 }] });
    }
    await importing("Ana Ruiz,2027-03-15,approved", "Ben Adler,2027-03-16,approved");
    expect([await news("ana"), await news("ben")]).toEqual([["Granted: Off Mar 15"], []]);
    expect((await board()).history).toMatchObject([{ changes: [{ request: "ana15" }] }]);
    await as.chief.timeOff.setWindow({ planId, open: true });
    await news("cai");
    await importing("Cai Wen,2027-03-17,declined");
    expect(await news("cai")).toEqual(["Not granted: Off Mar 17"]);
  });

  test("by removing its author from the month", async () => {
    const { change, news, board } = await month([off("ana", 15, { status: "granted" }), off("ana", 16)]);
    await change(remove("people", "ana"), set("requests", []));
    expect(await news("ana")).toEqual(["Removed by a chief: Off Mar 15"]);
    expect((await board()).history).toMatchObject([
      { canUndo: false, changes: [{ cause: "removal", says: "Ana Ruiz off Mar 15" }] },
    ]);
  });

  test("by giving its id to someone else, who does not inherit the note", async () => {
    const { change, decide, news, sheet } = await month([off("ana", 15)]);
    await decide("ana15", "denied", "open", "We spoke about your exam.");
    await news("ana");
    await change(put("requests", off("ben", 15, { id: "ana15", status: "denied" })));
    expect(await news("ana")).toEqual(["Removed by a chief: Off Mar 15"]);
    expect(await sheet("ben")).toMatchObject([{ status: "denied", note: undefined }]);
  });

  test("by its author, who can give up a grant but cannot erase a denial", async () => {
    const { as, planId, decide, news, notices, board, sheet } = await month([
      off("ana", 15),
      off("ana", 16),
      off("ana", 17),
    ]);
    await as.chief.timeOff.setWindow({ planId, open: true });
    await decide("ana15", "granted");
    await decide("ana16", "denied");
    await news("ana");
    const { withdraw, ask } = as.ana.timeOff;
    await withdraw({ planId, id: "ana17" });
    await withdraw({ planId, id: "ana15" });
    expect(await news("ana")).toEqual(["Withdrawn: Off Mar 15"]);
    expect(await notices("chief")).toMatchObject([
      { title: "A granted request for Small month was withdrawn", lines: ["Ana Ruiz off Mar 15"] },
    ]);
    expect((await board()).history[0].changes).toMatchObject([{ cause: "withdrawal", says: "Ana Ruiz off Mar 15" }]);

    await expect(withdraw({ planId, id: "ana16" })).rejects.toThrow("stays on record");
    await expect(ask({ planId, ask: { periods: ["2027-03-16"] } })).rejects.toThrow("and was denied");
    expect(await sheet("ana")).toMatchObject([{ id: "ana16", status: "denied" }]);
  });
});

describe("a grant that was refused as impossible", () => {
  async function refusedOnce() {
    const made = await month([off("ana", 15), off("ben", 15), off("cai", 15)], { rules: [TWO_ON] });
    await made.study();
    await made.decide("ana15", "granted");
    await made.decide("ben15", "granted");
    await expect(made.decide("cai15", "granted")).rejects.toThrow("cannot be granted");
    return made;
  }

  test("is still refused after a new request, by any path, and when it is asked for afresh", async () => {
    const { as, planId, change, decide, news, get } = await refusedOnce();
    await as.chief.timeOff.ask({ planId, person: "dee", ask: { periods: ["2027-03-18"] } });
    await expect(decide("cai15", "granted")).rejects.toThrow("cannot be granted");
    await expect(change(put("requests", off("cai", 15, { status: "granted" })))).rejects.toThrow("cannot be granted");
    await change(remove("requests", "cai15"));
    await expect(change(put("requests", off("cai", 15, { id: "again", status: "granted" })))).rejects.toThrow(
      "cannot be granted",
    );
    expect(await news("cai")).toEqual([]);
    expect((await get()).problem.requests.filter(({ status }) => status === "granted")).toHaveLength(2);
  });

  test("waits for a new study after any other edit, and goes through once there is room", async () => {
    const { change, decide, study, news } = await refusedOnce();
    await change(put("rules", { ...TWO_ON, min: 1 }));
    await expect(decide("cai15", "granted")).rejects.toThrow("checked again");
    await study();
    await decide("cai15", "granted");
    expect(await news("cai")).toEqual(["Granted: Off Mar 15"]);
  });
});

describe("the published version keeps a granted request, or its author is told otherwise", () => {
  test("when it is granted after publishing, until a version keeps it", async () => {
    const { planId, republish, change, decide, news, sheet, board, denials } = await month([]);
    await republish(planId, ["ana 15 7a"]);
    await change(put("requests", off("ana", 15)));
    expect([await denials("ana"), (await board()).unmet]).toEqual([[0, 0], ["ana15"]]);
    await decide("ana15", "granted");
    expect(await news("ana")).toEqual(UNKEPT(15));
    expect(await sheet("ana")).toMatchObject([{ status: "granted", unkept: true }]);
    expect(await denials("ana")).toEqual([1, 1]);

    await republish(planId, ["ben 15 7a"]);
    expect(await news("ana")).toEqual(["Granted: Off Mar 15"]);
    expect(await sheet("ana")).toMatchObject([{ status: "granted", unkept: false }]);
    expect(await denials("ana")).toEqual([0, 0]);
  });

  test("when an older draft is published with a reason, until it is withdrawn", async () => {
    const { as, planId, draft, decide, news } = await month([off("ana", 15)]);
    const older = await draft(planId, ["ana 14 11p"]);
    await decide("ana15", "granted");
    await news("ana");
    await as.chief.publishing.publish({ planId, draft: older, reason: "Nobody else could" });
    expect(await news("ana")).toEqual(UNKEPT(15));
    await as.chief.publishing.withdraw({ planId });
    expect(await news("ana")).toEqual(["Granted: Off Mar 15"]);
  });

  test("when its dates are edited", async () => {
    const { planId, republish, change, news, board } = await month([off("ana", 15, { status: "granted" })]);
    await republish(planId, ["ana 16 7a"]);
    expect(await news("ana")).toEqual([]);
    await change(put("requests", off("ana", 16, { id: "ana15", status: "granted" })));
    expect(await news("ana")).toEqual(["Changed by a chief: “Off Mar 15” became “Off Mar 16”", ...UNKEPT(16)]);
    expect((await board()).history).toMatchObject([{ canUndo: false, changes: [{ cause: "edit" }] }]);
  });

  test("by the hours that were published, and for someone who joined since", async () => {
    const { planId, republish, change, get, news } = await month([]);
    await republish(planId, ["ana 14 11p"]);
    const { shifts, people } = (await get()).problem;
    await change(put("shifts", { ...shifts[2], start: "15:00", end: "23:00" }), remove("people", "dee"));
    await republish(planId, ["ana 14 11p"]);
    await change(put("shifts", { ...shifts[2], start: "06:00", end: "14:00" }), put("people", people[3]));
    const evening = { status: "granted", start: "18:00" };
    await change(put("requests", off("ana", 14, evening)), put("requests", off("dee", 14, evening)));
    expect(await news("ana")).toEqual(UNKEPT("14, from 18:00"));
    expect(await news("dee")).toEqual(["Granted: Off Mar 14, from 18:00"]);
  });

  test("when the schedule had granted it and a cover takes it away", async () => {
    const { as, planId, republish, idOf, news, sheet, denials } = await month([off("ana", 15)]);
    await republish(planId, ["ben 15 7a"]);
    expect(await news("ana")).toEqual(["Granted: Off Mar 15"]);
    await as.chief.publishing.cover({
      planId,
      person: await idOf("ben"),
      by: await idOf("ana"),
      shift: shift("15 7a"),
    });
    expect(await news("ana")).toEqual(["Not granted: Off Mar 15"]);
    expect(await sheet("ana")).toMatchObject([{ status: "denied" }]);
    expect(await denials("ana")).toEqual([1, 1]);
  });
});

test("a denial after publishing counts in the audit and in the resident's tallies, until it is taken back", async () => {
  const { planId, republish, decide, denials } = await month([off("ana", 15)]);
  await republish(planId, ["ben 15 7a"]);
  expect(await denials("ana")).toEqual([0, 0]);
  await decide("ana15", "denied");
  expect(await denials("ana")).toEqual([1, 1]);
  await decide("ana15", "granted", "denied");
  expect(await denials("ana")).toEqual([0, 0]);
});
