import { describe, expect, test } from "vitest";
import { notifications } from "@/db/schema";
import { clinicWeek, off } from "@/plans/time-off/testing/clinic-week";
import { example, makeProgram, runJobs, testDb } from "../testing";

const db = await testDb();

async function planWith(problemFor) {
  const { programId, users, as } = await makeProgram(db);
  const { planId } = await as.chief.plans.create({ programId, problem: problemFor(users.resident) });
  const [chief, resident] = [as.chief.timeOff, as.resident.timeOff];
  async function board() {
    if ((await chief.board({ planId })).stale) await chief.study({ planId });
    await runJobs(db, { only: ["run"] });
    return chief.board({ planId });
  }
  const decide = (status, requests, previous = "open", note = undefined) =>
    chief.decide({ planId, note, choices: requests.map((request) => ({ request, status, previous })) });
  const requests = async () => (await as.chief.plans.get({ planId })).problem.requests;
  const told = async () => (await db.select().from(notifications)).filter(({ userId }) => userId === users.resident.id);
  return { programId, planId, as, chief, resident, board, decide, requests, told };
}
const week = (requests) => planWith((user) => clinicWeek(user, requests));
const ask = (day, more = {}) => ({ periods: [`2099-06-0${day}`], ...more });

describe("collecting", () => {
  test("a resident can ask only while requests are open, and only for themselves", async () => {
    const { programId, planId, chief, resident, told } = await week([off("ben", 2)]);
    await expect(resident.sheet({ planId })).rejects.toMatchObject({ code: "NOT_FOUND" });
    await chief.setWindow({ planId, open: true });
    expect(await resident.sheets({ programId })).toMatchObject([{ planId, window: { state: "open" } }]);
    expect(await told()).toMatchObject([{ title: "Requests are open for Wards, June 2099" }]);
    await resident.ask({ planId, ask: ask(3) });
    await expect(resident.ask({ planId, person: "ben", ask: ask(4) })).rejects.toMatchObject({ code: "FORBIDDEN" });
    await expect(resident.sheet({ planId, person: "ben" })).rejects.toMatchObject({ code: "FORBIDDEN" });
    await expect(resident.withdraw({ planId, id: "ben2" })).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(resident.describe({ planId, id: "ben2", reason: "x" })).rejects.toMatchObject({ code: "NOT_FOUND" });

    await chief.setWindow({ planId, open: false });
    await expect(resident.ask({ planId, ask: ask(4) })).rejects.toThrow("Requests are closed");
    await chief.ask({ planId, person: "own", ask: ask(4) });
    expect((await resident.sheet({ planId })).requests.map(({ says }) => says)).toEqual(["Off Jun 3", "Off Jun 4"]);
  });

  test("a bad request is refused with its cause", async () => {
    const { planId, chief, resident } = await week([off("own", 2, { to: "2099-06-02" })]);
    await expect(chief.setWindow({ planId, open: true, closesOn: "2001-01-01" })).rejects.toThrow("has passed");
    await chief.setWindow({ planId, open: true });
    await expect(resident.ask({ planId, ask: ask(9) })).rejects.toThrow("That date is not in this month");
    await expect(resident.ask({ planId, ask: ask(3, { start: "14:00", end: "09:00" }) })).rejects.toThrow(
      "after the start",
    );
    await expect(resident.ask({ planId, ask: ask(2) })).rejects.toThrow("already been asked for");
  });

  test("the chief sees who has answered, and reminds only the others", async () => {
    const { planId, as, chief, resident, told } = await week([
      off("ben", 2),
      off("chloe", 4, { leave: true, status: "granted" }),
    ]);
    await chief.setWindow({ planId, open: true });
    expect(await chief.remind({ planId })).toBe(3);
    await resident.done({ planId });
    await resident.confirmClinic({ planId, days: ["thu"] });
    const { answers } = await chief.collecting({ planId });
    expect(answers.map(({ answered }) => answered)).toEqual([true, true, false, false]);
    expect(answers[0].clinicConfirmed).toBe(true);
    expect((await as.chief.plans.get({ planId })).problem.people[0].days).toEqual({ clinic: ["thu"] });
    expect(await chief.remind({ planId })).toBe(2);
    expect(await told()).toHaveLength(2);
  });

  test.each([
    ["year/test-1", "vacation", ["block", "service"]],
    ["rooms/orthopedics", undefined, ["date", "half", "roomType"]],
  ])("in %s, each period asked for is a request in that format", async (name, choice, fields) => {
    const { planId, chief, requests } = await planWith(() => ({ ...example(name), requests: [] }));
    const person = example(name).people[0].id;
    const sheet = await chief.sheet({ planId, person });
    const wanted = { periods: sheet.periods.slice(0, 2).map(({ id }) => id), choice: choice ?? sheet.choices[0].id };
    await chief.ask({ planId, person, ask: wanted });
    expect(await requests()).toEqual(
      [0, 1].map(() => expect.objectContaining(Object.fromEntries(fields.map((f) => [f, expect.any(String)])))),
    );
    expect((await chief.sheet({ planId, person })).requests).toMatchObject(
      wanted.periods.map((id) => ({ periods: [id], choice: wanted.choice })),
    );
    await expect(chief.ask({ planId, person, ask: { ...wanted, choice: "nothing" } })).rejects.toThrow(
      "cannot be asked for",
    );
  });
});

describe("deciding", () => {
  const secret = { reason: "Custody hearing", importance: 3 };
  const tangled = [
    off("own", 3),
    off("ben", 3, { ...secret, to: "2099-06-04" }),
    off("chloe", 3, secret),
    off("devi", 4),
    off("chloe", 4),
    off("devi", 7),
  ];

  test("a denial settles its conflicts, a needless one is offered back, and each can be undone", async () => {
    const { planId, chief, board, decide } = await week(tangled);
    expect(await board()).toMatchObject({
      complete: true,
      total: 6,
      free: 1,
      tangles: [{ conflictCount: 2, more: false }],
    });
    await decide("denied", ["own3"]);
    expect(await chief.board({ planId })).toMatchObject({
      stale: false,
      needless: [],
      tangles: [{ conflictCount: 1 }],
    });
    await expect(chief.grantTheRest({ planId })).rejects.toThrow("Settle what clashes first");
    await decide("denied", ["ben3"]);
    const { history, ...settled } = await chief.board({ planId });
    expect(settled).toMatchObject({ tangles: [], suggestion: [], needless: ["own3"] });
    await chief.undo({ planId, batch: history[0].batch });
    expect(await chief.board({ planId })).toMatchObject({
      needless: [],
      history: [{ undone: true }, { canUndo: true }],
    });
    await expect(chief.undo({ planId, batch: history[0].batch })).rejects.toMatchObject({ code: "CONFLICT" });
  });

  test("a grant that completes a conflict is refused, and so is one that overwrites a colleague's decision", async () => {
    const { board, decide } = await week(tangled);
    await board();
    await decide("granted", ["own3", "ben3"]);
    await expect(decide("granted", ["chloe3"])).rejects.toThrow("2 shifts need staffing on Wednesday, Jun 3");
    await expect(decide("denied", ["own3"])).rejects.toMatchObject({ code: "CONFLICT" });
    expect((await board()).suggestion).toContain("chloe3");
  });

  test("decisions lead to a draft, and a resident learns why without any colleague's name or reason", async () => {
    const { programId, planId, as, chief, resident, board, decide, requests, told } = await week(tangled);
    await board();
    await decide("denied", ["own3"], "open", "You are first in line next month.");
    await decide("denied", ["devi4"]);
    await chief.grantTheRest({ planId });
    await runJobs(db, { only: ["run"] });
    expect((await requests()).map(({ status }) => status).join()).toBe("denied,granted,granted,denied,granted,granted");
    expect(await as.chief.drafts.list({ planId })).toHaveLength(1);

    const sheet = await resident.sheet({ planId });
    expect(sheet.requests).toMatchObject([
      { status: "denied", why: expect.stringContaining("2 other requests"), note: "You are first in line next month." },
    ]);
    expect((await told())[0].lines).toEqual(["Not granted: Off Jun 3", "You are first in line next month."]);
    expect(JSON.stringify([sheet, await told(), await resident.sheets({ programId })])).not.toMatch(
      /custody|\bben|chlo|devi/i,
    );
  });

  test("a month that fails with no request at all says why", async () => {
    const rule = { id: "retreat", kind: "forbid", name: "Retreat", days: ["2099-06-05"] };
    const { board } = await planWith((user) => {
      const month = clinicWeek(user, tangled);
      return { ...month, rules: [...month.rules, rule] };
    });
    expect(await board()).toMatchObject({
      stale: false,
      suggestion: null,
      impossible: { says: expect.stringContaining("Retreat") },
    });
  });
});
