import { expect, test } from "vitest";
import { notifications } from "@/db/schema";
import { clinicWeek, off } from "@/plans/time-off/testing/clinic-week";
import { makeProgram, runJobs, testDb } from "../testing";

const db = await testDb();

async function week(requests = [], rules = []) {
  const { programId, users, as } = await makeProgram(db);
  const problem = clinicWeek(users.resident, requests);
  problem.shifts.push({ id: "float", start: "22:00", end: "07:00", tags: ["night"], days: ["!sun"] });
  problem.rules.push(...rules);
  const { planId } = await as.chief.plans.create({ programId, problem });
  const [chief, resident] = [as.chief.timeOff, as.resident.timeOff];
  await chief.setWindow({ planId, open: true });
  const sheet = () => resident.sheet({ planId });
  return {
    sheet,
    ask: (days, more) => resident.ask({ planId, ask: { periods: days.map((day) => `2099-06-0${day}`), ...more } }),
    async board() {
      await chief.study({ planId });
      await runJobs(db, { only: ["run"] });
      return chief.board({ planId });
    },
    grant: (...ids) =>
      chief.decide({ planId, choices: ids.map((request) => ({ request, status: "granted", previous: "open" })) }),
    told: async () => (await db.select().from(notifications)).filter(({ userId }) => userId === users.resident.id),
  };
}

test("a resident asks for no nights, to work and for leave, and is told of each in its own words", async () => {
  const { sheet, ask, grant, told } = await week();
  const [nights] = (await sheet()).shiftGroups;
  expect(nights).toEqual({ name: "Nights", shifts: ["night"] });
  await ask([1, 3], { shifts: nights.shifts });
  await ask([4], { work: true, shifts: ["late"] });
  await ask([6, 7], { leave: true });
  const { requests } = await sheet();
  expect(requests.map(({ says }) => says)).toEqual([
    expect.stringMatching(/^Off .*night shifts Jun 1 to 3$/),
    expect.stringMatching(/^To work .*late.* on Jun 4$/),
    "On leave Jun 6 to 7",
  ]);
  await grant(...requests.map(({ id }) => id));
  const notices = JSON.stringify(await told());
  for (const { says } of requests) expect(notices).toContain(`Granted: ${says}`);
});

test("a wish that makes no sense is refused with its cause", async () => {
  const { ask } = await week();
  await expect(ask([6, 7], { work: true, shifts: ["night"] })).rejects.toThrow("no such shift to work on Sunday");
  await expect(ask([2], { shifts: ["icu"] })).rejects.toThrow("That shift is not in this month");
  await expect(ask([2], { leave: true, work: true })).rejects.toThrow("Leave is time away from every shift");
  await expect(ask([2], { leave: true, start: "12:00" })).rejects.toThrow("Leave is for whole dates");
  await expect(ask([2], { work: true, end: "12:00" })).rejects.toThrow("A request to work is for whole dates");
  await ask([2], { shifts: ["night"] });
  await ask([2], {});
  await expect(ask([2], { shifts: ["night"] })).rejects.toThrow("already been asked for");
});

test("only those who would be away crowd a date", async () => {
  const colleagues = (day, more) => ["ben", "chloe"].map((person) => off(person, day, more));
  const { sheet } = await week([
    ...colleagues(2, { work: true }),
    ...colleagues(3, { shifts: ["night"] }),
    ...colleagues(4, { leave: true }),
  ]);
  expect((await sheet()).crowds).toMatchObject([{ period: "2099-06-04", others: 2, level: "full" }]);
});

test("leave can be granted where only the shifts that it excuses stand in its way", async () => {
  const owed = { id: "owed", kind: "count", who: ["ben"], min: 7, prorate: 7 };
  const oneADay = { id: "one-a-day", kind: "count", window: 1, max: 1 };
  const { board, grant } = await week([off("ben", 2, { to: "2099-06-04", leave: true })], [owed, oneADay]);
  expect((await board()).tangles).toMatchObject([{ requests: ["ben2"] }]);
  await grant("ben2");
  expect(await board()).toMatchObject({ impossible: null, complete: true, tangles: [], overGranted: [] });
});

test("leave that empties a date is accepted, and then found to leave no schedule", async () => {
  const { board, grant } = await week(["ben", "chloe", "devi"].map((person) => off(person, 2, { leave: true })));
  await board();
  await grant("ben2", "chloe2", "devi2");
  expect((await board()).impossible).not.toBeNull();
});
