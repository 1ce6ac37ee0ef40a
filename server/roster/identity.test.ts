import { describe, expect, test, vi } from "vitest";
import { put } from "@/plans/operations";
import { small } from "@/plans/rooms/testing/small";
import { serveFeed } from "../feeds/serve";
import { startMailServer } from "../mail/testing/mail-server";
import { stopTheClock } from "../publishing/testing/department";
import { runJobs, testDb } from "../testing";
import { APRIL, rosterProgram, upload, YEAR } from "./testing/program";

const db = await testDb();
stopTheClock();

describe("a name or email", () => {
  test("corrected in a month's form is the one that is mailed, invited, signed in with and carried on", async () => {
    const smtp = await startMailServer();
    vi.stubEnv("SMTP_URL", smtp.url);
    vi.stubEnv("ROUNDTABLE_SECRET", "s".repeat(32));
    const { as, programId, people, create, republish, retype, person, roster } = await rosterProgram(db);
    const typo = { id: "ana", name: "Ana Riuz", email: "anna@exmaple.org" };
    const planId = await create({ people: [typo] });
    await as.chief.members.invite({ programId, emails: [typo.email], role: "resident" });
    await runJobs(db, { only: ["mail"] });
    await retype(planId, "ana", people[0]);
    await republish(planId, ["ana 9 7a"]);
    await runJobs(db, { only: ["mail"] });
    await smtp.stop();

    expect(await roster()).toMatchObject([{ name: "Ana Ruiz", email: people[0].email, role: "resident" }]);
    expect(smtp.received.slice(1).flatMap(({ to }) => to)).toEqual([people[0].email]);
    expect(await as.chief.members.list({ programId })).toMatchObject({ invitations: [], uninvited: [] });
    expect((await as.ana.resident.home({ programId })).coming).toHaveLength(1);
    const next = await as.chief.months.next({ planId });
    expect(await person(next.planId, "ana")).toMatchObject(people[0]);
  });

  test("changed on the roster reaches every plan, old drafts, published pages, feeds and the audit", async () => {
    const { as, programId, create, draft, republish, edit, person, retype } = await rosterProgram(db);
    const [planId, april] = [await create(), await create(APRIL)];
    const breaching = ["ana 9 11p", "ana 10 9a"];
    await republish(planId, breaching, { reason: "Short of people" });
    await retype(planId, "ben", { tags: ["peds"] });
    const { url } = await as.chief.resident.createLink({ programId, scope: "month" });
    const shown = async () =>
      [
        await as.chief.plans.revision({ planId, revision: 1 }),
        await as.ben.resident.schedule({ planId }),
        await as.chief.publishing.version({ planId, version: 1 }),
        await as.chief.audit.report({ programId, ...YEAR }),
        await (await serveFeed(db, url.split("/").at(-1))).text(),
      ].map((page) => ["Ana Ruiz", "Ana Silva"].filter((name) => JSON.stringify(page).includes(name)));
    expect(await shown()).toEqual(Array(5).fill(["Ana Ruiz"]));

    await edit("Ana Ruiz", { name: "Ana Silva" });
    expect(await shown()).toEqual(Array(5).fill(["Ana Silva"]));
    expect((await person(april, "ana")).name).toBe("Ana Silva");
    const again = await as.chief.publishing.preview({ planId, draft: await draft(planId, breaching) });
    expect(again.breaches).toMatchObject([{ reason: "Short of people" }]);
  });

  test("reaches a month that has the person only in its history", async () => {
    const { as, publish, edit, person } = await rosterProgram(db);
    const planId = await publish(["ana 9 7a", "ben 21 7a"]);
    const { planId: later } = await as.chief.plans.create({
      programId: (await as.chief.plans.get({ planId })).programId,
      problem: { ...(await as.chief.plans.get({ planId })).problem, from: "2027-03-20", to: "2027-03-31", people: [] },
    });
    await as.chief.months.takeHistory({ planId: later, previousId: planId });
    await edit("Ben Adler", { name: "Benjamin Adler", email: "benjamin@example.org" });
    expect(await person(later, "ben")).toMatchObject({ name: "Benjamin Adler", scheduled: false });
    expect((await as.chief.months.history({ planId: later })).stale).toEqual([]);
  });

  test("is edited from a rooms plan too", async () => {
    const { as, programId, retype, roster } = await rosterProgram(db);
    const { planId } = await as.chief.plans.create({ programId, problem: small() });
    await retype(planId, "ana", { name: "Dr. Ana Costa", email: "Costa@Example.org" });
    expect(await roster()).toMatchObject([{ name: "Dr. Ana Costa", email: "costa@example.org" }, { name: "Dr. Ben" }]);
  });

  test("is not put back by a form that was opened before it changed", async () => {
    const { create, retype, change, people, record } = await rosterProgram(db);
    const planId = await create();
    await retype(planId, "ana", { name: "Ana Ruiz-Silva" });
    const stale = change(planId, [put("people", { ...people[0], tags: ["em"] })], { base: 1, by: "director" });
    await expect(stale).rejects.toMatchObject({ code: "CONFLICT" });
    expect(await record("Ana Ruiz-Silva")).toBeDefined();
  });

  test("typed over someone makes a new person only if the author says so, or nothing is alike", async () => {
    const { create, retype, get, person, record } = await rosterProgram(db);
    const [planId, april] = [await create(), await create(APRIL)];
    const before = (await get(planId)).roster;
    await retype(planId, "ana", { name: "Zed Young", email: "zed@example.org" });
    await retype(planId, "ben", { name: "Yan Xu", email: "yan@example.org" }, { identities: { ben: before.ben } });
    const keepingEmail = retype(planId, "cai", { name: "Wes Vale" }, { identities: { cai: null } });
    await expect(keepingEmail).rejects.toThrow(/Cai Wen has the email/);
    expect([(await person(april, "ana")).name, (await person(april, "ben")).name]).toEqual(["Ana Ruiz", "Yan Xu"]);
    expect((await get(planId)).roster).toEqual({ ...before, ana: (await record("Zed Young")).id });
  });

  test("that another record has is refused, with the way on", async () => {
    const { create, retype, people } = await rosterProgram(db);
    await create();
    const planId = await create({ people: [{ id: "a", name: "Ana Ruiz", email: "typo@example.org" }] });
    await expect(retype(planId, "a", { email: people[0].email })).rejects.toThrow(/Ana Ruiz has the email .* merge/);
  });
});

describe("a scheduler", () => {
  const eli = { id: "eli", name: "Eli Stone", tags: ["pgy2"] };

  test("cannot change a name, email or level through a plan, and can change the rest", async () => {
    const { users, create, retype, record } = await rosterProgram(db);
    const planId = await create({ people: [eli] });
    for (const fields of [{ email: users.scheduler.email }, { name: "Eli Stoner" }, { tags: ["pgy3"] }])
      await expect(retype(planId, "eli", fields, { by: "scheduler" })).rejects.toMatchObject({ code: "FORBIDDEN" });
    await retype(planId, "eli", { from: "2027-03-10" }, { by: "scheduler" });
    await retype(planId, "fay", { name: "Fay Lund", email: "fay@example.org" }, { by: "scheduler" });
    expect([await record("Eli Stone"), await record("Fay Lund")]).toMatchObject([
      { email: null, level: 2 },
      { email: "fay@example.org" },
    ]);
  });

  test("who gives their own email for a resident in a new plan or a sheet owns nothing until a chief agrees", async () => {
    const { as, programId, users, create, get, importInto, record, person } = await rosterProgram(db);
    const planId = await create({ people: [eli] });
    const { email } = users.scheduler;
    const sheet = `Name,Email,Level,Clinic day\nEli Stone,${email},3,Monday`;
    const { notes } = await as.scheduler.sheets.preview({ planId, files: upload(sheet) });
    expect(notes).toEqual([{ place: "Eli Stone", says: expect.stringMatching(/kept their email and level/) }]);
    await importInto(planId, sheet, {}, "scheduler");
    expect(await person(planId, "eli")).toMatchObject({
      days: { clinic: ["mon"] },
      tags: expect.arrayContaining(["pgy2"]),
    });
    const problem = { ...(await get(planId)).problem, ...APRIL, people: [{ ...eli, email }] };
    await as.scheduler.plans.create({ programId, problem });
    expect((await as.scheduler.resident.home({ programId })).me).toBeNull();

    const { id, differences } = await record("Eli Stone");
    expect(differences).toEqual([{ field: "email", value: email, plan: "April" }]);
    await as.chief.roster.settle({ programId, id, field: "email", value: email, take: true });
    expect(await record("Eli Stone")).toMatchObject({ email, differences: [] });
  });
});

describe("a sheet with a second email for a known name", () => {
  const sheet = "Name,Email\nAna Ruiz,ruiz@example.net";
  const question = ({ readings, lists }) => {
    const { key, asks, options } = readings.find(({ value }) => value === null);
    return { key, asks, values: lists[options].map(({ value }) => value) };
  };

  test.each([
    ["in the plan", { people: undefined }],
    ["only on the roster", { people: [] }],
  ])("asks about someone %s, and does as it is told", async (_, { people: given }) => {
    for (const [choice, emails] of [
      [0, ["ruiz@example.net"]],
      [1, ["own"]],
      [2, ["own", "ruiz@example.net"]],
    ]) {
      const { as, people, create, importInto, roster } = await rosterProgram(db);
      await create();
      const planId = await create({ ...APRIL, people: given ?? people });
      const { key, asks, values } = question(await as.chief.sheets.preview({ planId, files: upload(sheet) }));
      expect(asks).toBe(`Ana Ruiz is on the roster with ${people[0].email}. Is ruiz@example.net the same person?`);
      await expect(importInto(planId, sheet)).rejects.toThrow(/the same person/);
      await importInto(planId, sheet, { [key]: values[choice] });
      const anas = (await roster()).filter(({ name }) => name === "Ana Ruiz");
      expect(anas.map(({ email }) => (email === people[0].email ? "own" : email))).toEqual(emails);
      expect(Object.values((await as.chief.plans.get({ planId })).roster)).toContain(anas.at(-1).id);
    }
  });

  test("asks on the roster page too, and an old sheet does not bring the old email back", async () => {
    const { as, programId, people, create, person } = await rosterProgram(db);
    const planId = await create();
    const { key, values } = question(await as.chief.roster.preview({ programId, files: upload(sheet) }));
    await as.chief.roster.add({ programId, files: upload(sheet), answers: { [key]: values[0] } });
    await as.chief.roster.add({ programId, files: upload(`Name,Email\nAna Ruiz,${people[0].email}`) });
    expect((await person(planId, "ana")).email).toBe("ruiz@example.net");
  });
});
