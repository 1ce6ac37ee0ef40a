import { expect, test } from "vitest";
import { entryDifference } from "@/plans/drafts";
import { example, makeProgram, runJobs, testDb } from "@/server/testing";
import { loadDraft } from "../drafts/load";
import { loadRun } from "../runs/load";

const db = await testDb();
const SERVICE = "S6";

/** Test 1, solved and published. */
async function publishedYear() {
  const { programId, as } = await makeProgram(db);
  const { planId } = await as.chief.plans.create({ programId, problem: example("year/test-1") });
  await as.chief.runs.start({ planId, ask: { kind: "solve" }, seconds: 60 });
  await runJobs(db, { only: ["run"] });
  await as.chief.publishing.publish({ planId, draft: 1 });
  return { as, planId, entries: (await loadDraft(db, planId, 1)).entries };
}
const { as, planId, entries } = await publishedYear();
const { years, plans, publishing } = as.chief;
const team = (all, period: string) =>
  all.filter((e) => e.period === period && e.choice === SERVICE).map((e) => e.person);
const scheduled = async (id: string) => (await plans.get({ planId: id })).problem.people.map((person) => person.id);

test("a month takes its roster from the published year, and hears of a leave", async () => {
  const making = { planId, service: SERVICE, from: "2028-01-01" };
  await expect(years.makeMonth(making)).rejects.toThrow(/First say which shifts/);
  await years.setPattern({ planId, service: SERVICE, template: "wards" });
  const month = await years.makeMonth(making);
  expect(await scheduled(month.planId)).toEqual(team(entries, "jan"));
  expect((await years.roster(month)).source).toMatchObject({ service: SERVICE, moved: [] });

  const [person] = team(entries, "jan");
  await years.takeLeave({ planId, person, from: "jan", to: "feb", firstFree: "jan", draft: 1 });
  await runJobs(db, { only: ["run"] });
  const draft = await loadDraft(db, planId, 2);
  const { added } = entryDifference(entries, draft.entries);
  expect(draft.summary.proved).toBe(true);
  expect(added.filter(({ period }) => ["jul", "aug", "sep", "oct", "nov", "dec"].includes(period))).toEqual([]);
  expect(added.filter(({ choice }) => choice === "leave")).toMatchObject([
    { person, period: "jan" },
    { person, period: "feb" },
  ]);
  expect(added.length).toBeLessThan(12);

  expect((await years.roster(month)).source.moved).toEqual([]);
  await publishing.publish({ planId, draft: 2 });
  expect((await years.roster(month)).source.moved[0]).toMatch(/ moved to Leave$/);
  await years.takeRoster({ ...month, yearId: planId, service: SERVICE });
  expect((await scheduled(month.planId)).sort()).toEqual(team(draft.entries, "jan").sort());
  expect((await years.roster(month)).source.moved).toEqual([]);
});

test("the solver finds the months that a roster could not staff", async () => {
  await years.setPattern({ planId, service: SERVICE, template: "wards" });
  const thinned = entries.filter(({ period, person }) => period !== "aug" || person === team(entries, "aug")[0]);
  const { runId } = await years.tryMonths({ planId, service: SERVICE, entries: thinned });
  await runJobs(db, { only: ["run"] });
  const { possible } = (await loadRun(db, planId, runId)).result;
  expect(possible).toHaveLength(12);
  expect(possible[1]).toMatchObject({ status: "impossible", says: expect.any(String) });
  expect(possible.some(({ status }) => status === "solved")).toBe(true);
});

test("nothing of another program can be a pattern or give a roster", async () => {
  const other = await makeProgram(db);
  const problem = {
    ...example("month/wards-with-call"),
    from: "2027-07-01",
    to: "2027-07-31",
    requests: [],
    history: [],
  };
  const month = await other.as.chief.plans.create({ programId: other.programId, problem });
  await expect(years.setPattern({ planId, service: SERVICE, monthId: month.planId })).rejects.toMatchObject({
    code: "NOT_FOUND",
  });
  await expect(other.as.chief.years.takeRoster({ ...month, yearId: planId, service: SERVICE })).rejects.toThrow(
    /not published/,
  );
  expect((await other.as.chief.years.roster(month)).offers).toEqual([]);
  await expect(as.resident.years.staffing({ planId })).rejects.toMatchObject({ code: "FORBIDDEN" });
  await expect(years.takeLeave({ planId, person: "r01", from: "feb", to: "jan", firstFree: "jan" })).rejects.toThrow(
    /ends before/,
  );
});
