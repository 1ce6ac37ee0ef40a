import { describe, expect, test } from "vitest";
import { put, remove } from "@/plans/operations";
import { leavesOf } from "@/plans/year/leaves";
import { loadDraft } from "../drafts/load";
import { makeDepartment, stopTheClock } from "../publishing/testing/department";
import { runJobs, testDb } from "../testing";
import { postingsIn, publishedYear } from "./load";

const db = await testDb();
stopTheClock();

const MONTHS = { mar: "March", apr: "April", may: "May", jun: "June" };
const BLOCKS = Object.entries(MONTHS).map(([id, name], index) => {
  const month = `2027-0${index + 3}`;
  return { id, name, from: `${month}-01`, to: `${month}-${index % 2 ? 30 : 31}` };
});
const NEEDS = { id: "needs", kind: "count", services: ["w"], min: 3 };
const FIXED = { id: "fixed", kind: "assign", who: ["ana"], services: ["w"], blocks: ["may"] };
const PIN = { id: "pin", metric: "load", of: "each", min: 3 };
const SERVICES = [
  { id: "w", name: "Wards" },
  { id: "v", name: "Vacation" },
];
const VACATION = { id: "q", person: "ana", block: "apr", service: "v" };

/** Four months of four residents, of which March has begun. Draft 1 has everyone on Wards but Ana in April. */
async function year(more = () => ({})) {
  const department = await makeDepartment(db);
  const { programId, as, people } = department;
  const problem = {
    format: "roundtable/year@1",
    name: "Spring",
    blocks: BLOCKS,
    services: SERVICES,
    people,
    rules: [NEEDS, FIXED],
    metrics: [{ id: "load", kind: "count", better: "low" }],
    pins: [PIN],
    requests: [VACATION],
    ...more(people),
  };
  const { planId } = await as.chief.plans.create({ programId, problem });
  const grid = people.flatMap(({ id: person }) =>
    BLOCKS.map(({ id: period }) => ({ person, period, choice: person === "ana" && period === "apr" ? "v" : "w" })),
  );
  await as.chief.drafts.saveEdits({ planId, entries: grid });
  const get = () => as.chief.plans.get({ planId });
  const seen = new Set();
  return {
    ...department,
    planId,
    years: as.chief.years,
    problem: async () => (await get()).problem,
    change: async (...operations) => as.chief.plans.change({ planId, base: (await get()).revision, operations }),
    /** Titles and lines, since this was last called. */
    async news(person) {
      const fresh = (await as[person].notifications.list({ programId })).filter(
        ({ id }) => seen.size < seen.add(id).size,
      );
      return fresh.flatMap(({ title, lines }) => [title, ...lines]);
    },
    async solvedRow(draft) {
      await runJobs(db, { only: ["run"] });
      const { entries: solved, summary } = await loadDraft(db, planId, draft);
      expect(summary.broken).toBe(0);
      return BLOCKS.map(({ id }) => solved.find(({ person, period }) => person === "ana" && period === id).choice).join(
        " ",
      );
    },
  };
}

const SPRING = { person: "ana", from: "apr", to: "may" };

test("a leave is recorded, changed and cancelled as one thing, and its resident is told each time", async () => {
  const { as, planId, years, problem, news, solvedRow } = await year();
  await as.chief.timeOff.decide({ planId, choices: [{ request: "q", status: "granted", previous: "open" }] });
  await as.chief.publishing.publish({ planId, draft: 1 });
  const before = await problem();
  await news("ana");

  await years.takeLeave({ planId, ...SPRING, draft: 1 });
  expect(await solvedRow(2)).toBe("w leave leave w");
  expect(await news("ana")).toEqual(
    expect.arrayContaining(["You are on leave in April and May.", "Not granted: On Vacation in April"]),
  );
  expect((await as.ana.timeOff.sheet({ planId })).requests).toMatchObject([{ why: "It falls in your leave." }]);
  await expect(
    as.chief.timeOff.decide({ planId, choices: [{ request: "q", status: "granted", previous: "denied" }] }),
  ).rejects.toThrow("falls in a leave");

  const [{ id }] = leavesOf(await problem());
  await years.takeLeave({ planId, id, person: "ana", from: "may", to: "jun", draft: 2 });
  expect(await solvedRow(3)).toBe("w v leave leave");
  expect(await news("ana")).toEqual(
    expect.arrayContaining(["Your leave in Spring was changed", "Granted: On Vacation in April"]),
  );

  await years.cancelLeave({ planId, id, draft: 3 });
  expect(await solvedRow(4)).toBe("w v w w");
  expect(await news("ana")).toContain("Your leave in Spring was cancelled");
  expect({ ...(await problem()), services: SERVICES }).toEqual(before);
  await expect(years.cancelLeave({ planId, id })).rejects.toThrow(/has cancelled that leave/);
});

test("removing its rule cancels a leave whole, and going back to an earlier draft does not", async () => {
  const { as, planId, years, problem, change, news } = await year();
  await years.takeLeave({ planId, ...SPRING });
  await as.chief.plans.goBack({ planId, draft: 1, base: 2, rules: true });
  const [{ id }] = leavesOf(await problem());
  await change(remove("rules", id));
  expect(await problem()).toMatchObject({ rules: [NEEDS, FIXED], requests: [{ status: "open" }] });
  expect(await news("ana")).toContain("Your leave in Spring was cancelled");
});

test("leaves of one person that overlap become one, and a leave cannot pass to someone else", async () => {
  const { planId, years, problem } = await year();
  await years.takeLeave({ planId, ...SPRING });
  await years.takeLeave({ planId, person: "ana", from: "may", to: "jun" });
  const leaves = leavesOf(await problem());
  expect(leaves).toMatchObject([{ person: "ana", blocks: ["apr", "may", "jun"] }]);
  await expect(years.takeLeave({ planId, ...SPRING, id: leaves[0].id, person: "ben" })).rejects.toThrow(
    "not Ben Adler's",
  );
});

test("cancelling a leave that has begun gives its blocks a service again", async () => {
  const { as, planId, years, problem, solvedRow } = await year();
  await years.takeLeave({ planId, person: "ana", from: "mar", to: "mar", draft: 1 });
  expect(await solvedRow(2)).toBe("leave v w w");
  await as.chief.publishing.publish({ planId, draft: 2 });
  await years.cancelLeave({ planId, id: leavesOf(await problem())[0].id, draft: 2 });
  expect(await solvedRow(3)).toBe("w v w w");
});

test("nobody can ask for Leave, or for anything during their own", async () => {
  const { as, planId, years } = await year();
  await years.takeLeave({ planId, ...SPRING });
  const { choices, periods } = await as.ana.timeOff.sheet({ planId });
  expect(choices).toEqual(SERVICES);
  expect(periods.map((period) => period.choices.length)).toEqual([2, 0, 0, 2]);
  const ask = { periods: ["jun"], choice: "leave" };
  await expect(as.chief.timeOff.ask({ planId, person: "ben", ask })).rejects.toThrow("cannot be asked for");
});

test("days of leave granted after publishing reach the months, and a recorded leave denies them", async () => {
  const { as, programId, planId, years, problem, change } = await year(() => ({
    services: [{ ...SERVICES[0], away: 1 }, SERVICES[1]],
  }));
  await as.chief.publishing.publish({ planId, draft: 1 });
  const dates = { from: "2027-05-10", to: "2027-05-14" };
  const inMay = async () =>
    postingsIn(await publishedYear(db, programId, planId), { ...BLOCKS[2], service: "w", leadDays: 0 }).flatMap(
      ({ leave = [] }) => leave,
    );
  const week = { id: "week", person: "ana", leave: true, ...dates };
  await change(put("requests", week), put("requests", { id: "any", person: "ana", service: "v", blocks: [] }));
  expect(await inMay()).toEqual([]);
  await change(put("requests", { ...week, status: "granted" }));
  expect(await inMay()).toEqual([dates]);

  await years.takeLeave({ planId, ...SPRING });
  expect((await problem()).requests.map(({ status = "open" }) => status)).toEqual(["denied", "denied", "open"]);
  expect(await inMay()).toEqual([]);
});

describe("a leave as version 0.1 stored it", () => {
  const exception = { who: ["ana"], blocks: ["apr", "may"] };
  const stored = (people) => ({
    people: people.map((person) => (person.id === "ana" ? { ...person, breaks: ["apr"] } : person)),
    services: [...SERVICES, { id: "leave", name: "Leave" }],
    rules: [
      { ...NEEDS, excused: ["ana"] },
      { ...FIXED, except: [exception] },
      {
        id: "only-on-leave",
        name: "Leave is only for those who have one",
        kind: "forbid",
        services: ["leave"],
        except: [exception],
      },
      { id: "leave-ana", kind: "assign", ...exception, services: ["leave"] },
    ],
    metrics: [{ id: "load", kind: "count", better: "low", services: ["!leave"] }],
    requests: [{ ...VACATION, status: "denied" }],
  });

  test("is known as one, and an edit that is not about it leaves it alone", async () => {
    const { as, planId, people, problem, change } = await year(stored);
    await change(put("pins", { ...PIN, min: 1 }));
    expect(await problem()).toMatchObject(stored(people));
    expect(leavesOf(await problem())).toEqual([{ id: "leave-ana", person: "ana", blocks: ["apr", "may"] }]);
    expect((await as.chief.timeOff.sheet({ planId, person: "ben" })).choices).toEqual(SERVICES);
  });

  test("goes whole when its rule is removed", async () => {
    const { people, problem, change } = await year(stored);
    await change(remove("rules", "leave-ana"));
    const after = await problem();
    expect([after.rules, after.people, after.requests]).toEqual([
      [NEEDS, FIXED],
      people,
      [{ ...VACATION, status: "open" }],
    ]);
  });

  test("still holds beside a new one", async () => {
    const { planId, years, solvedRow } = await year(stored);
    await years.takeLeave({ planId, person: "ben", from: "jun", to: "jun", draft: 1 });
    expect(await solvedRow(2)).toBe("w leave leave w");
  });
});

describe("a published leave over published shifts", () => {
  const APRIL = { name: "Wards, April", from: "2027-04-01", to: "2027-04-30" };
  const SHIFTS = ["ana 2027-04-05 7a", "ana 2027-04-06 7a", "ben 2027-04-07 7a"];

  test.each(["year", "month"])("is told to the chiefs and the resident, once, when the %s comes last", async (last) => {
    const { as, programId, planId, years, create, republish, news, solvedRow } = await year();
    const monthId = await create(APRIL);
    await years.takeLeave({ planId, ...SPRING, draft: 1 });
    await solvedRow(2);
    const steps = [() => republish(monthId, SHIFTS), () => as.chief.publishing.publish({ planId, draft: 2 })];
    for (const step of last === "year" ? steps : steps.toReversed()) await step();

    expect((await news("chief")).slice(0, 2)).toEqual([
      "Ana Ruiz is on leave, and still has 2 shifts in Wards, April",
      "Apr 5 and Apr 6.",
    ]);
    expect(await news("ana")).toContain("You are on leave, and still have 2 shifts in Wards, April");
    expect((await news("ben")).join()).not.toMatch(/leave/i);
    const flags = (duties) => duties.filter(({ kind }) => kind === "month").map(({ duringLeave }) => duringLeave);
    expect(flags((await as.ana.resident.month({ programId, month: "2027-04" })).duties)).toEqual([true, true]);
    expect(flags((await as.ana.resident.home({ programId })).coming)).toEqual([true, true]);
    expect(flags((await as.ben.resident.home({ programId })).coming)).toEqual([false]);

    await republish(monthId, SHIFTS.slice(1));
    expect(await news("chief")).toEqual([]);
  });
});
