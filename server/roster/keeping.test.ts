import { describe, expect, test } from "vitest";
import { put, remove, set } from "@/plans/operations";
import { small } from "@/plans/rooms/testing/small";
import { shift, stopTheClock } from "../publishing/testing/department";
import { example, testDb } from "../testing";
import { everyRow } from "../testing/rows";
import { APRIL, rosterProgram, upload, YEAR } from "./testing/program";

const db = await testDb();
stopTheClock();

describe("merging", () => {
  test("makes one person of two in plans, published versions, swaps, requests, the audit and the account", async () => {
    const { as, programId, people, publish, get, roster, person, importInto, idOf } = await rosterProgram(db);
    const second = { id: "a", name: "Ana M. Ruiz", email: "ruiz@example.net" };
    const requests = [{ id: "q", person: "a", from: "2027-04-09", status: "denied" }];
    const march = await publish(["ana 9 7a", "ana 11 7a"]);
    const april = await publish(["a 2027-04-02 7a"], { ...APRIL, people: [second, people[1]], requests });
    const [drop, keep] = [(await get(march)).roster.ana, (await get(april)).roster.a];
    await as.ana.swaps.offer({ planId: march, give: shift("9 7a"), to: await idOf("ben") });
    const shifts = async () =>
      (await as.chief.audit.report({ programId, ...YEAR })).residents
        .filter(({ name }) => !/^(Ben|Cai|Dee)/.test(name))
        .map(({ name, figures }) => [name, figures.shifts.value, figures.denied.value]);
    expect(await shifts()).toEqual([
      ["Ana M. Ruiz", 1, 1],
      ["Ana Ruiz", 2, 0],
    ]);

    await as.chief.roster.merge({ programId, keep, drop });
    expect(await shifts()).toEqual([["Ana M. Ruiz", 3, 1]]);
    expect((await everyRow(db)).filter((row) => row.includes(drop))).toEqual([]);
    expect(await person(march, "ana")).toMatchObject({ name: "Ana M. Ruiz", email: people[0].email });
    for (const planId of [march, april]) {
      const { own, entries } = await as.ana.resident.schedule({ planId });
      expect([own.id, entries[0].person]).toEqual([keep, keep]);
    }
    const [swap] = await as.ana.swaps.own({ programId });
    await as.ben.swaps.accept({ programId, swapId: swap.id });
    await as.chief.swaps.approve({ programId, swapId: swap.id });

    await importInto(april, `Name,Email\nAna M. Ruiz,${second.email}\nBen Adler,`);
    expect(await roster()).toHaveLength(4);
    expect((await person(april, "a")).email).toBe(people[0].email);
  });

  test("is refused while one plan, or what is published of it, has both", async () => {
    const { as, programId, publish, republish, change, get } = await rosterProgram(db);
    const planId = await publish(["ana 9 7a", "ben 9 7a", "ben 11 7a"]);
    const { ana: keep, ben: drop } = (await get(planId)).roster;
    const merge = () => as.chief.roster.merge({ programId, keep, drop });
    await expect(as.chief.roster.merge({ programId, keep, drop: keep })).rejects.toThrow(/two different/);
    await expect(merge()).rejects.toThrow("Both are in “Small month”. Remove one of them there, then merge.");
    await change(planId, [remove("people", "ben")]);
    await expect(merge()).rejects.toThrow(/Both are in what is published for “Small month”/);
    await republish(planId, ["ana 9 7a", "ana 11 7a"]);
    await merge();

    const first = await as.ana.resident.schedule({ planId, version: 1 });
    expect([first.people.length, first.entries.map(({ person }) => person)]).toEqual([3, [keep, keep]]);
    await expect(as.chief.publishing.publish({ planId, draft: 1 })).rejects.toThrow(/has Ana Ruiz twice/);
  });
});

describe("deleting", () => {
  test("takes someone out of every plan, unless a schedule was published with them", async () => {
    const { as, programId, people, publish, create, draft, get, roster } = await rosterProgram(db);
    const march = await publish(["ana 9 7a"]);
    await as.chief.publishing.withdraw({ planId: march });
    const rules = [{ id: "own", kind: "forbid", who: ["eli"], shifts: ["night"] }];
    const requests = [{ id: "q", person: "eli", from: "2027-04-09" }];
    const april = await create({ ...APRIL, people: [people[0], { id: "eli", name: "Eli Stone" }], rules, requests });
    const old = await draft(april, ["eli 2027-04-02 7a"]);
    const { ana, eli } = (await get(april)).roster;
    expect(await as.scheduler.roster.uses({ programId, ids: [eli] })).toEqual([
      { id: eli, plans: ["April"], published: [] },
    ]);

    await expect(as.chief.roster.delete({ programId, ids: [eli, ana] })).rejects.toThrow(
      /Ana Ruiz was published in “Small month”/,
    );
    await as.chief.roster.delete({ programId, ids: [eli] });
    expect(await roster()).toHaveLength(4);
    expect((await get(april)).problem).toMatchObject({ people: [{ id: "ana" }], rules: [], requests: [] });
    expect((await everyRow(db)).filter((row) => row.includes(eli))).toEqual([]);
    await expect(as.chief.publishing.publish({ planId: april, draft: old })).rejects.toThrow(
      /Eli Stone .* was deleted/,
    );
  });
});

describe("someone who leaves", () => {
  test.each(["retired", "removed"])("%s has no live swap, and is not offered as cover or invited", async (how) => {
    const { as, programId, accounts, publish, idOf } = await rosterProgram(db);
    const planId = await publish(["ana 9 7a"]);
    const [ana, ben] = [await idOf("ana"), await idOf("ben")];
    await as.ana.swaps.offer({ planId, give: shift("9 7a"), to: ben });
    const [{ id: swapId }] = await as.ana.swaps.own({ programId });
    await as.ben.swaps.accept({ programId, swapId });

    if (how === "retired") await as.chief.roster.retire({ programId, ids: [ben], retired: true });
    if (how === "removed") await as.director.members.remove({ programId, userId: accounts.ben.id });
    await expect(as.chief.swaps.approve({ programId, swapId })).rejects.toThrow();
    const covers = await as.chief.publishing.covers({ planId, person: ana, shift: shift("9 7a") });
    expect(covers.map(({ name }) => name).sort()).toEqual(["Cai Wen", "Dee Okoro"]);
    expect((await as.chief.members.list({ programId })).uninvited).toEqual([]);
  });

  test("by graduating can swap and cover until July, however early the promotion is made", async () => {
    const { as, programId, publish, idOf } = await rosterProgram(db);
    const planId = await publish(["ana 2027-06-29 7a", "ana 2027-07-02 7a"], { from: "2027-06-28", to: "2027-07-04" });
    const [ana, ben] = [await idOf("ana"), await idOf("ben")];
    const { swapId } = await as.ana.swaps.offer({ planId, give: shift("2027-06-29 7a"), to: ben });
    await as.chief.roster.promote({ programId, moving: [], graduating: [ben] });
    const covers = async (missed) =>
      (await as.chief.publishing.covers({ planId, person: ana, shift: shift(missed) })).map(({ person }) => person);
    expect(await covers("2027-06-29 7a")).toContain(ben);
    expect(await covers("2027-07-02 7a")).not.toContain(ben);
    expect(await as.ben.swaps.accept({ programId, swapId })).toEqual({ status: "accepted" });
  });

  test("is one of the program again once they rejoin", async () => {
    const { as, programId, accounts, create, record } = await rosterProgram(db);
    await create();
    await as.director.members.remove({ programId, userId: accounts.ben.id });
    const [{ url }] = await as.chief.members.invite({ programId, emails: [accounts.ben.email], role: "resident" });
    await as.ben.account.join({ token: url.split("/").at(-1) });
    expect(await record("Ben Adler")).toMatchObject({ removedAt: null, role: "resident" });
  });
});

describe("an example's people", () => {
  test("are not on the roster, are never taken for real namesakes, and stay apart next month", async () => {
    const { as, programId, create, get, retype, roster } = await rosterProgram(db);
    await as.chief.roster.add({ programId, files: upload("Amara Okoro, r01@example.org, PGY-2") });
    const { planId } = await as.chief.plans.fromExample({ programId, kind: "month" });
    await as.chief.months.next({ planId });
    const real = await create({ people: [{ id: "b", name: "Ben Adler" }] });
    const ids = (await roster()).map(({ id }) => id);
    expect(ids).toEqual([expect.any(String), (await get(real)).roster.b]);
    expect(Object.values((await get(planId)).roster).filter((id) => ids.includes(id))).toEqual([]);
    expect((await as.chief.members.list({ programId })).uninvited).toEqual(["r01@example.org"]);
    expect(await as.chief.months.roster({ programId })).toHaveLength(2);

    await retype(planId, "r03", { name: "Fay Lund" }, { by: "scheduler" });
    expect((await roster()).at(-1)).toMatchObject({ name: "Fay Lund", email: null });
  });

  test("that are on the roster are cleared at once, and real people stay", async () => {
    const { as, programId, get, edit, roster } = await rosterProgram(db);
    await as.chief.roster.add({ programId, files: upload("Dev Rao") });
    const { planId } = await as.chief.plans.create({ programId, problem: example("month/emergency-january") });
    await edit("Ben Adler", { email: "ben@hospital.example" });
    expect((await as.chief.roster.list({ programId })).fromExample).toHaveLength(16);
    await as.chief.roster.clearInvented({ programId });
    expect((await roster()).map(({ name }) => name)).toEqual(["Ben Adler", "Dev Rao"]);
    expect(Object.keys((await get(planId)).roster)).toHaveLength(18);
  });
});

test("surgeons are not offered to a year or a month as residents", async () => {
  const { as, programId, roster } = await rosterProgram(db);
  await as.chief.roster.add({
    programId,
    files: upload("Name,Email,Level\nAna Costa,costa@example.org,\nEli Stone,,2"),
  });
  const people = small().people.map((one, at) => (at ? one : { ...one, email: "costa@example.org" }));
  await as.chief.plans.create({ programId, problem: small({ people }) });
  expect(await roster()).toHaveLength(3);
  expect(await as.chief.months.roster({ programId })).toMatchObject([{ name: "Eli Stone" }]);
});

describe("new input", () => {
  const eli = { id: "eli", name: "Eli Stone" };

  test.each([
    [{ email: "n/a" }, /Eli Stone: "n\/a" is not an email address/],
    [{ email: `${crypto.getRandomValues(new Uint32Array(540)).join("")}@example.org` }, /…" is not an email address/],
    [{ name: "   " }, /the name has only spaces/],
  ])("is refused for a person with a bad email or name: %#", async (fields, says) => {
    const { create, retype, roster } = await rosterProgram(db);
    const planId = await create({ people: [] });
    await expect(retype(planId, "eli", { ...eli, ...fields })).rejects.toThrow(says);
    expect(await roster()).toEqual([]);
  });

  test("is refused with an overlong email in a file or a sheet", async () => {
    const { as, programId, create, importInto } = await rosterProgram(db);
    const email = `${crypto.getRandomValues(new Uint32Array(540)).join("")}@example.org`;
    const sheet = `Name,Email\nEli Stone,${email}`;
    await expect(create({ people: [{ ...eli, email }] })).rejects.toMatchObject({ code: "BAD_REQUEST" });
    await expect(importInto(await create(), sheet)).rejects.toMatchObject({ code: "BAD_REQUEST" });
    await expect(as.chief.roster.add({ programId, files: upload(sheet) })).rejects.toMatchObject({
      code: "BAD_REQUEST",
    });
  });

  test("is checked, and what a file had already is not", async () => {
    const { as, programId, change, person } = await rosterProgram(db);
    const old = small({ hours: { am: ["08:00", "14:00"] } });
    old.roomTypes[1].name = "Main OR";
    old.people[0].email = "n/a";
    const { planId } = await as.chief.plans.create({ programId, problem: old });
    await change(planId, [put("people", { ...old.people[0], tags: [] }), set("name", "Spring")]);
    expect((await person(planId, "ana")).email).toBe("n/a");
    expect((await as.chief.members.list({ programId })).uninvited).toEqual([]);
    const third = put("roomTypes", { id: "third", name: "main or", rooms: 1 });
    await expect(change(planId, [third])).rejects.toThrow("main or: there is a room type with this name already");
  });
});
