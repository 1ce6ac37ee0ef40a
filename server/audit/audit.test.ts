import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { auditDigests } from "@/db/schema";
import { openSheets } from "@/files/sheets/open";
import { MEASURE_IDS } from "@/plans/month/audit/measures";
import { august, july, publishSmallYear, smallMonth, works } from "@/plans/month/audit/testing/small-year";
import { put } from "@/plans/operations";
import { makeProgram, runJobs, testDb } from "@/server/testing";
import { solvePlan } from "@/solving/solve";
import { loadDraft } from "../drafts/load";
import { loadCurrent } from "../plans/load";
import { exportAudit } from "./export";
import { queueAudit } from "./tasks";

const db = await testDb();

async function smallYear() {
  const program = await makeProgram(db);
  const { programId, as } = program;
  const call = (path, input) => path.split(".").reduce((caller, key) => caller[key], as.chief)(input);
  const range = { programId, from: "2026-07", to: "2027-06" };
  return { ...program, range, planIds: await publishSmallYear(programId, call) };
}

test("a new version changes its month's figures and the next month's breaches; a draft changes nothing", async () => {
  const { as, range, programId, planIds } = await smallYear();
  await queueAudit(db, programId);
  await runJobs(db, { only: ["audit"] });
  expect(await db.$count(auditDigests)).toBe(3);
  const summary = async () => {
    const { residents, breaches } = await as.director.audit.report(range);
    return { nights: residents.map(({ figures }) => figures.nights.value), breaches: breaches.map(({ plan }) => plan) };
  };
  const before = { nights: [8, 5, 0], breaches: ["August wards", "June wards"] };
  expect(await summary()).toEqual(before);

  const entries = july.entries.map((entry) => (entry.period === "2026-07-31" ? { ...entry, person: "bob" } : entry));
  await as.chief.drafts.saveEdits({ planId: planIds[0], parent: 1, entries });
  expect(await summary()).toEqual(before);
  await as.chief.publishing.publish({ planId: planIds[0], draft: 2, reason: "Corrected" });
  expect(await summary()).toEqual({ nights: [7, 6, 0], breaches: ["June wards"] });
});

test("an exception is traced to whoever wrote it, and the log finds it", async () => {
  const {
    as,
    range,
    users,
    programId,
    planIds: [planId],
  } = await smallYear();
  const rule = { ...july.month.rules[1], except: [{ who: ["bob"], days: ["2026-07-08"] }] };
  await as.scheduler.plans.change({ planId, base: 1, operations: [put("rules", rule)], why: "100% agreed with Bob" });
  await as.chief.plans.change({
    planId,
    base: 2,
    operations: [put("rules", { ...rule, hours: 11 })],
    why: "Longer rest",
  });
  await as.chief.drafts.saveEdits({
    planId,
    parent: 1,
    entries: [...july.entries, ...works("cy", "day", "2026-07", 9)],
  });
  await as.chief.publishing.publish({ planId, draft: 2, reason: "Corrected" });

  const { exceptions } = await as.director.audit.report(range);
  expect(exceptions[0]).toMatchObject({
    says: "Waived for Bob Burr on Jul 8",
    allowedBy: users.scheduler.name,
    why: "100% agreed with Bob",
  });
  expect(exceptions.at(-1)).toMatchObject({
    plan: "June wards",
    allowedBy: users.chief.name,
    why: "Clinic was short that week",
  });
  const found = async (search) => (await as.director.audit.log({ programId, search })).entries.map(({ who }) => who);
  expect(await found("JULY agreed")).toEqual([users.scheduler.name]);
  expect(await found("%")).toEqual([users.scheduler.name]);
  expect(await found("private matter")).toEqual([]);
});

test("the balance keeps the holiday and the spare night from whoever had them", async () => {
  const { as, programId } = await smallYear();
  const cover = (id, shift, days) => ({ id, kind: "cover", shifts: [shift], days, min: 1, max: 1 });
  const september = smallMonth("September wards", "2026-09-06", "2026-09-08", { days: { holiday: ["2026-09-07"] } });
  september.rules.push(cover("holiday", "day", ["holiday"]), cover("night", "night", ["sun"]));
  september.rules.push({ id: "quiet", kind: "forbid", shifts: ["night"], days: ["!sun"] });
  const { planId } = await as.chief.plans.create({ programId, problem: september });
  expect((await as.chief.audit.balance({ planId, revision: 1 })).months).toEqual(["2026-07", "2026-08"]);
  await as.chief.audit.setBalance({ planId, on: true });

  const { plan } = await loadCurrent(db, planId);
  for (const seed of [1, 2, 3]) {
    const { entries } = await solvePlan(plan, { seconds: 20, seed });
    const who = (period, choice) => entries.find((entry) => entry.period === period && entry.choice === choice).person;
    expect([who("2026-09-06", "night"), who("2026-09-07", "day")]).toEqual(["bob", "cy"]);
  }
});

test("the workbook holds the figures, and no request's reason", async () => {
  const { users, programId } = await smallYear();
  const query = new URLSearchParams({ from: "2026-07", to: "2027-06" });
  const { body } = await exportAudit({ db, userId: users.director.id }, programId, query);
  const { value: sheets } = await openSheets([{ name: "audit", bytes: body }]);
  expect(sheets[0].rows[2].slice(0, 8)).toEqual(["Ann Ames", "PGY-2", "PEDS", "92", "10", "9.8", "96", "90.8"]);
  expect(JSON.stringify(sheets)).toContain("Nobody else could cover");
  expect(JSON.stringify(sheets)).not.toContain("private matter");
  await expect(exportAudit({ db, userId: users.resident.id }, programId, query)).rejects.toMatchObject({
    code: "FORBIDDEN",
  });
});

test("another program's drafts and people open to nothing", async () => {
  const [ours, theirs] = [await smallYear(), await smallYear()];
  const [{ cells }] = await theirs.as.director.audit.table(theirs.range);
  const asked = { measure: "badSleep", draftIds: cells[0].draftIds };
  expect((await theirs.as.director.audit.behind({ ...theirs.range, ...asked })).value).toBe(1);
  expect((await ours.as.director.audit.behind({ ...ours.range, ...asked })).parts).toEqual([]);
});

test("a breach that was allowed at publishing has an exception, whichever month was published with it", async () => {
  const { as, users, range, programId, planIds } = await smallYear();
  const exported = async () => {
    const query = new URLSearchParams({ from: range.from, to: range.to });
    const { body } = await exportAudit({ db, userId: users.director.id }, programId, query);
    const { value: sheets } = await openSheets([{ name: "audit", bytes: body }]);
    const { rows } = sheets.find(({ name }) => name.includes("Duty hours"));
    return rows.slice(2).map(([month, resident, , , excepted]) => `${month}, ${resident}: ${excepted}`);
  };
  expect(await exported()).toEqual(["August wards, Ann Ames: Yes", "June wards, Ann Ames: Yes"]);

  // August is published clean, without the shift that it shares. July then gives Ann the night before it again.
  const republish = async (planId, draft, entries) => {
    await as.chief.drafts.saveEdits({ planId, entries });
    await as.chief.publishing.publish({ planId, draft, reason: "Corrected" });
  };
  await republish(
    planIds[0],
    2,
    july.entries.filter(({ period }) => period !== "2026-07-31"),
  );
  await republish(planIds[1], 2, august.entries.slice(1));
  await republish(planIds[0], 3, july.entries);
  expect(await exported()).toEqual(["August wards, Ann Ames: Yes", "June wards, Ann Ames: Yes"]);

  // Nobody was asked about a limit that is only a preference, though it is the same resident's.
  const limit = { id: "spaced", kind: "count", who: ["ann"], window: 2, max: 1, weight: 1, ruleSet: "own" };
  const { revision } = await as.chief.plans.get({ planId: planIds[0] });
  await as.chief.plans.change({ planId: planIds[0], base: revision, operations: [put("rules", limit)] });
  await republish(planIds[0], 4, july.entries);
  expect(new Set((await exported()).filter((row) => row.startsWith("July")))).toEqual(
    new Set(["July wards, Ann Ames: No"]),
  );
});

test("interns whom seniors-only staffing keeps off nights have no share of them, in a digest from before too", async () => {
  const { as, programId } = await makeProgram(db);
  const rules = [
    { id: "one", kind: "cover", shifts: ["night"], min: 1, max: 1 },
    { id: "a senior", kind: "cover", who: ["senior"], shifts: ["night"], min: 1 },
  ];
  const problem = smallMonth("July wards", "2026-07-01", "2026-07-14", { rules });
  const { planId } = await as.chief.plans.create({ programId, problem });
  const entries = [
    ...works("ann", "night", "2026-07", 1, 3, 5, 7, 9, 11, 13),
    ...works("bob", "night", "2026-07", 2, 4, 6, 8, 10, 12, 14),
    ...works("cy", "day", "2026-07", 1, 2, 3, 4, 5, 6, 7),
  ];
  const { id } = await as.chief.drafts.saveEdits({ planId, entries }).then(({ draft }) => loadDraft(db, planId, draft));
  await as.chief.publishing.publish({ planId, draft: 1 });
  const nights = async () =>
    (await as.director.audit.report({ programId, from: "2026-07", to: "2026-07" })).residents.map(
      ({ figures }) => figures.nights,
    );
  const right = [
    { value: 7, share: 7 },
    { value: 7, share: 7 },
    { value: 0, share: 0 },
  ];
  expect(await nights()).toEqual(right);

  const own = eq(auditDigests.draftId, id);
  const [{ figures }] = await db.select().from(auditDigests).where(own);
  const evenly = figures.map((row) => ({ ...row, shares: row.shares.with(MEASURE_IDS.indexOf("nights"), 4.667) }));
  await db.update(auditDigests).set({ figures: evenly }).where(own);
  expect((await nights())[2]).toEqual({ value: 0, share: 4.7, outlier: "below" });
  // The basis that release 0.1.0 gave it.
  await db.update(auditDigests).set({ basis: "2" }).where(own);
  expect(await nights()).toEqual(right);
});
