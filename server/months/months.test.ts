import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { people } from "@/db/schema";
import { toEntry } from "@/plans/month";
import { seed } from "@/server/demo/setup";
import { example, makeProgram, testDb } from "@/server/testing";

const db = await testDb();
const entries = example("month/emergency-january.result").assignments.map(toEntry);

async function january() {
  const program = await makeProgram(db);
  const { programId, as } = program;
  const { planId } = await as.chief.plans.create({ programId, problem: example("month/emergency-january") });
  async function publish(shifts) {
    const { draft } = await as.chief.drafts.saveEdits({ planId, entries: shifts });
    await as.chief.publishing.publish({ planId, draft, reason: "Agreed" });
  }
  return { ...program, planId, publish, api: as.scheduler };
}

test("next month takes the published end as history, and goes stale when that is published again", async () => {
  const { api, planId: previousId, publish } = await january();
  await publish(entries);
  const { planId } = await api.months.next({ planId: previousId, balance: true });
  const last = entries.find(({ period, choice }) => period === "2027-01-31" && choice === "11p");
  const settled = { person: last.person, date: last.period, shift: "11p" };
  const { problem } = await api.plans.get({ planId });
  expect(problem.history).toContainEqual(settled);
  expect(problem.people.some(({ balance }) => balance?.nights)).toBe(true);
  expect((await api.months.history({ planId })).stale).toEqual([]);
  expect((await api.months.suggestedPins({ planId })).map(({ says }) => says)).toContain(
    "Bad sleep patterns: at most 2 in total",
  );

  await publish(entries.filter((entry) => entry !== last));
  expect((await api.months.history({ planId })).stale).toEqual([
    expect.stringMatching(/no longer works 11p on Sunday, Jan 31$/),
  ]);
  await api.months.takeHistory({ planId, previousId });
  expect((await api.plans.get({ planId })).problem.history).not.toContainEqual(settled);
  expect((await api.months.history({ planId })).stale).toEqual([]);
});

test("next month follows the roster: who has retired, been promoted or changed their email", async () => {
  const { api, planId: previousId, publish } = await january();
  await publish(entries);
  const { roster } = await api.plans.get({ planId: previousId });
  await db.update(people).set({ retiredAt: new Date() }).where(eq(people.id, roster.r12));
  await db.update(people).set({ level: 2, email: "kavya@example.org" }).where(eq(people.id, roster.r11));
  const { planId } = await api.months.next({ planId: previousId });
  const next = await api.plans.get({ planId });
  expect(next.roster.r12).toBeUndefined();
  expect(next.roster.r11).toBe(roster.r11);
  expect(next.problem.people.find(({ id }) => id === "r11")).toMatchObject({
    email: "kavya@example.org",
    tags: expect.arrayContaining(["senior"]),
  });
  expect((await api.months.history({ planId })).stale).toEqual([]);
});

test("a month made before the last is published is offered its history afterwards", async () => {
  const { api, planId: previousId, publish } = await january();
  const { planId } = await api.months.next({ planId: previousId });
  expect(await api.months.history({ planId })).toMatchObject({ previous: { published: false }, stale: [] });
  await expect(api.months.takeHistory({ planId, previousId })).rejects.toThrow(/no published schedule/);
  await publish(entries);
  expect((await api.months.history({ planId })).stale.length).toBeGreaterThan(0);
  await api.months.stopFollowing({ planId });
  expect(await api.months.history({ planId })).toMatchObject({ previous: null, candidates: [{ planId: previousId }] });
});

test("history comes only from an earlier month of the same program", async () => {
  const [ours, theirs] = [await january(), await january()];
  await ours.publish(entries);
  await theirs.publish(entries);
  const { planId } = ours;
  await expect(ours.api.months.takeHistory({ planId, previousId: theirs.planId })).rejects.toMatchObject({
    code: "NOT_FOUND",
  });
  await expect(ours.api.months.takeHistory({ planId, previousId: planId })).rejects.toThrow(/does not start before/);
  await expect(ours.as.resident.months.next({ planId })).rejects.toMatchObject({ code: "FORBIDDEN" });
});

test("the demo sets up the month after the last published one", async () => {
  const { api, actors, programId, publish } = await january();
  await publish(entries);
  await seed({ actors });
  const { id } = (await api.plans.list({ programId })).find(({ name }) => name.includes("February"));
  const { problem } = await api.plans.get({ planId: id });
  expect(problem.rules.map((rule) => rule.id)).toEqual(expect.arrayContaining(["launch-rest", "own-rest"]));
});
