import { describe, expect, test } from "vitest";
import { stopTheClock } from "../publishing/testing/department";
import { testDb } from "../testing";
import { APRIL, FEBRUARY, JULY, rosterProgram, YEAR } from "./testing/program";

const db = await testDb();
stopTheClock();

describe("a level", () => {
  const at = (level) => ({ people: [{ id: "ana", name: "Ana Ruiz", tags: [`pgy${level}`] }] });
  async function program(julyLevel) {
    const made = await rosterProgram(db);
    const rules = [{ id: "interns", kind: "forbid", who: ["pgy1"], shifts: ["night"] }];
    const ids = [];
    for (const more of [FEBRUARY, { rules }, APRIL, { ...JULY, ...at(julyLevel) }])
      ids.push(await made.create({ ...at(1), ...more }));
    const levels = async () => {
      const found = [];
      for (const planId of ids) found.push(Number(/pgy(\d)/.exec((await made.person(planId, "ana")).tags.join())[1]));
      return { plans: found, roster: (await made.roster())[0].level };
    };
    return { ...made, ids, levels };
  }

  test("changed on the roster reaches the plans that are not over, and the audit keeps the past", async () => {
    const { as, programId, ids, republish, edit, levels } = await program(2);
    await republish(ids[0], ["ana 2027-02-03 7a"]);
    await edit("Ana Ruiz", { level: 2 });
    expect(await levels()).toEqual({ plans: [1, 2, 2, 3], roster: 2 });
    expect((await as.chief.audit.report({ programId, ...YEAR })).residents).toMatchObject([{ level: "PGY-1" }]);
  });

  test("changed in a plan holds for that academic year, and in a month that is over for that month alone", async () => {
    const { ids, retype, levels } = await program(1);
    await retype(ids[3], "ana", { tags: ["pgy2"] });
    await retype(ids[0], "ana", { tags: ["pgy4"] });
    expect(await levels()).toEqual({ plans: [4, 1, 1, 2], roster: 1 });
    await retype(ids[2], "ana", { tags: ["pgy2"] });
    expect(await levels()).toEqual({ plans: [4, 2, 2, 3], roster: 2 });
  });

  test("of the record that a merge keeps holds in the other's plans", async () => {
    const { as, programId, create, get, levels, ids } = await program(2);
    const planId = await create({ ...APRIL, people: [{ id: "a", name: "A. Ruiz", tags: ["pgy2"] }] });
    const [keep, drop] = [(await get(planId)).roster.a, (await get(ids[0])).roster.ana];
    await as.chief.roster.merge({ programId, keep, drop });
    expect(await levels()).toEqual({ plans: [1, 2, 2, 2], roster: 2 });
  });

  test("raised for July reaches July's plans and leaves this year's", async () => {
    const { as, programId, record, levels } = await program(1);
    await as.chief.roster.promote({
      programId,
      moving: [{ id: (await record("Ana Ruiz")).id, level: 1 }],
      graduating: [],
    });
    expect(await levels()).toEqual({ plans: [1, 1, 1, 2], roster: 2 });
  });
});

test("a month that follows a year takes a new name at once, and notices a new clinic day", async () => {
  const { as, programId, people, retype, person } = await rosterProgram(db);
  const problem = {
    format: "roundtable/year@1",
    blocks: [{ id: "apr", from: "2027-04-01", to: "2027-04-30" }],
    services: [{ id: "wards", name: "Wards" }],
    people: people.slice(0, 2).map((one) => ({ ...one, tags: ["pgy2"], clinic: ["mon"] })),
  };
  const { planId } = await as.chief.plans.create({ programId, problem });
  const entries = ["ana", "ben"].map((id) => ({ person: id, period: "apr", choice: "wards" }));
  await as.chief.publishing.publish({ planId, ...(await as.chief.drafts.saveEdits({ planId, entries })) });
  await as.chief.years.setPattern({ planId, service: "wards", template: "wards" });
  const month = await as.chief.years.makeMonth({ planId, service: "wards", from: "2027-04-01" });

  await retype(planId, "ana", { name: "Ana Ruiz Silva", email: "silva@example.org", clinic: ["thu"] });
  await retype(planId, "ben", { clinic: undefined });
  expect((await person(month.planId, "ana")).name).toBe("Ana Ruiz Silva");
  expect((await as.chief.years.roster(month)).source.moved).toEqual([
    "Ana Ruiz Silva now has clinic on Thursdays",
    "Ben Adler no longer has a clinic day",
  ]);
  await as.chief.years.takeRoster({ ...month, yearId: planId, service: "wards" });
  expect((await as.chief.plans.get(month)).problem.people).toMatchObject([
    { id: "ana", days: { clinic: ["thu"] } },
    { id: "ben", days: { clinic: [] } },
  ]);
  expect((await as.chief.years.roster(month)).source.moved).toEqual([]);
});

test("edits from several plans, the roster and a publisher at once all take effect", async () => {
  const { as, people, create, draft, retype, edit, person } = await rosterProgram(db);
  const levelled = { people: people.map((one) => ({ ...one, tags: ["pgy1"] })) };
  const [march, april] = [await create(levelled), await create({ ...levelled, ...APRIL })];
  const publishing = { planId: march, draft: await draft(march, ["cai 9 7a"]) };
  await Promise.all([
    retype(march, "ana", { tags: ["pgy2"] }),
    retype(april, "ben", { tags: ["pgy3"] }),
    edit("Cai Wen", { name: "Cai Wen-Li" }),
    as.director.publishing.publish(publishing),
    as.scheduler.months.next({ planId: april }),
  ]);
  expect([(await person(april, "ana")).tags, (await person(march, "ben")).tags]).toEqual([
    ["pgy2", "senior"],
    ["pgy3", "senior"],
  ]);
  expect((await as.cai.resident.schedule({ planId: march })).people[2].name).toBe("Cai Wen-Li");
});
