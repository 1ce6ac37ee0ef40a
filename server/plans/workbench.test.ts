import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { auditEvents, people } from "@/db/schema";
import { put, remove } from "@/plans/operations";
import { executeRun } from "../runs/execute";
import { makeProgram, runJobs, testDb } from "../testing";

const db = await testDb();

const small = {
  format: "roundtable/month@1",
  name: "A small week",
  timeZone: "America/Detroit",
  from: "2027-01-04",
  to: "2027-01-09",
  shifts: [{ id: "day", start: "08:00", end: "16:00" }],
  people: [
    { id: "a", name: "Ann Lee", email: "Ann@example.org" },
    { id: "b", name: "Bo Diaz" },
    { id: "c", name: "Cy Rao" },
  ],
  rules: [{ id: "cover", kind: "cover", min: 1, max: 1 }],
  metrics: [{ id: "shifts", name: "Shifts", kind: "count", better: "even" }],
  requests: [{ id: "q", person: "a", from: "2027-01-05", reason: "A private matter" }],
};
const pin = (id: string, max: number) => put("pins", { id, metric: "shifts", of: "each", max });

async function start(problem: object = small) {
  const program = await makeProgram(db);
  const { planId } = await program.as.chief.plans.create({ programId: program.programId, problem });
  const solve = async (more = {}) => {
    const { runId } = await program.as.scheduler.runs.start({ planId, ask: { kind: "solve" }, seconds: 60, ...more });
    await runJobs(db);
    return program.as.chief.runs.get({ planId, runId });
  };
  return { ...program, planId, solve };
}

describe("revisions", () => {
  test("changes to different things both win, and a change to the same thing is refused", async () => {
    const { as, planId } = await start();
    const change = (who, operations) => who.plans.change({ planId, base: 1, operations });
    await Promise.all([change(as.chief, [pin("one", 3)]), change(as.scheduler, [pin("two", 4)])]);
    await expect(change(as.scheduler, [pin("one", 5)])).rejects.toThrow(/Someone else changed this/);
    await expect(change(as.scheduler, [remove("pins", "one")])).rejects.toMatchObject({ code: "CONFLICT" });
    const { problem, revision } = await as.chief.plans.get({ planId });
    expect([revision, problem.pins.map(({ max }) => max).sort()]).toEqual([3, [3, 4]]);
  });

  test("a change that would break the problem names its place, and stores nothing", async () => {
    const { as, planId } = await start();
    const events = () => db.$count(auditEvents, eq(auditEvents.planId, planId));
    const before = await events();
    await expect(
      as.chief.plans.change({ planId, base: 1, operations: [pin("one", 3), remove("people", "a")] }),
    ).rejects.toThrow(/requests\[0\] \(q\)\.person/);
    expect([(await as.chief.plans.get({ planId })).revision, await events()]).toEqual([1, before]);
  });

  test("a person keeps one identity across plans, by email and then by name", async () => {
    const { as, planId, programId } = await start();
    const others = [
      { id: "x", name: "Ann Lee-Park", email: "ann@example.org" },
      { id: "y", name: "bo  diaz" },
      { id: "z", name: "Bo Diaz" },
    ];
    const next = await as.chief.plans.create({ programId, problem: { ...small, people: others, requests: [] } });
    const [first, second] = [(await as.chief.plans.get({ planId })).roster, (await as.chief.plans.get(next)).roster];
    expect([second.x, second.y]).toEqual([first.a, first.b]);
    expect(await db.$count(people, eq(people.programId, programId))).toBe(4);

    await as.chief.plans.change({
      planId,
      base: 1,
      operations: [put("people", { id: "a", name: "Someone Else", email: "else@example.org" })],
    });
    expect((await as.chief.plans.get({ planId })).roster.a).not.toBe(first.a);
  });
});

describe("solves", () => {
  test("each makes one numbered draft, with its parent and what changed, even if its job runs twice", async () => {
    const { as, planId, solve } = await start();
    await solve();
    await as.chief.plans.change({ planId, base: 1, operations: [pin("few", 2)] });
    const run = await solve({ draft: 1 });
    await executeRun(db, run.id);
    const drafts = await as.chief.drafts.list({ planId });
    expect(drafts.map(({ number, parent, revision, author }) => [number, parent, revision, author])).toEqual([
      [2, 1, 2, "Sam Idowu"],
      [1, null, 1, "Sam Idowu"],
    ]);
    expect(drafts[0].changes[0]).toBe("Pinned shifts: at most 2 for each resident");
    expect(drafts[0].summary).toMatchObject({ broken: 0, denied: 0, proved: true, standings: { shifts: 0 } });

    await runJobs(db, { early: true });
    const [reach] = await as.chief.runs.list({ planId, purpose: "reach" });
    expect((await as.chief.runs.get({ planId, runId: reach.id })).found.best.shifts).toEqual({
      value: 0,
      imbalance: 0,
      proved: true,
    });
    expect(JSON.stringify(await db.select().from(auditEvents).where(eq(auditEvents.planId, planId)))).not.toContain(
      "private matter",
    );
  });

  test("an impossible one makes no draft, and its way out works", async () => {
    const { as, planId, solve } = await start({ ...small, pins: [pin("few", 1).item] });
    const { found } = await solve();
    expect(found.diagnosis[0].cause.members.map(({ id }) => id).sort()).toEqual(["cover", "few"]);
    expect(await as.chief.drafts.list({ planId })).toEqual([]);
    await as.chief.plans.change({ planId, base: 1, operations: found.diagnosis[0].waysOut[0].operations });
    expect((await solve()).drafts).toEqual([1]);
  });

  test("one that is stopped while it waits is not called impossible", async () => {
    const { as, planId } = await start();
    const { runId } = await as.chief.runs.start({ planId, ask: { kind: "solve" } });
    await as.chief.runs.stop({ planId, runId });
    expect(await as.chief.runs.get({ planId, runId })).toMatchObject({ status: "done", result: { status: "unknown" } });
    await runJobs(db);
    expect(await as.chief.drafts.list({ planId })).toEqual([]);
  });

  test("alternatives become drafts, and so does a point of a trade-off curve", async () => {
    const { as, planId, solve } = await start({
      ...small,
      metrics: [...small.metrics, { id: "ann", name: "Ann's shifts", kind: "count", who: ["a"], better: "high" }],
    });
    const curve = await solve({ ask: { kind: "tradeOff", x: "shifts", y: "ann" } });
    expect(curve.found.points.map(({ x, y }) => [x, y])).toEqual([
      [0, 2],
      [1, 3],
      [2, 4],
      [3, 5],
      [4, 6],
    ]);
    await as.chief.drafts.fromTradeOff({ planId, runId: curve.id, point: 2 });
    const { drafts } = await solve({ draft: 1, ask: { kind: "alternatives", count: 3 } });
    const listed = await as.chief.drafts.list({ planId });
    expect(listed.at(-1).summary.standings).toMatchObject({ shifts: 3, ann: 4 });
    expect(drafts).toEqual([2, 3, 4]);
    for (const { name, parent } of listed.slice(0, 3))
      expect([name, parent]).toEqual([expect.stringContaining("gives up"), 1]);
  });

  test("locked cells keep their unsaved edits", async () => {
    const { as, planId, solve } = await start();
    const entries = [{ person: "a", period: "2027-01-05", choice: "day" }];
    await solve({ entries, locked: [{ person: "a", period: "2027-01-05" }] });
    expect((await as.chief.drafts.get({ planId, draft: 1 })).entries).toContainEqual(entries[0]);
    expect((await as.chief.drafts.list({ planId }))[0].summary.denied).toBe(1);
  });
});

describe("hand edits and comments", () => {
  test("a draft that breaks a rule is kept and marked; one that names a stranger is refused", async () => {
    const { as, planId } = await start();
    await as.scheduler.drafts.saveEdits({ planId, entries: [{ person: "a", period: "2027-01-04", choice: "day" }] });
    expect((await as.chief.drafts.list({ planId }))[0].summary.broken).toBe(5);
    await expect(
      as.scheduler.drafts.saveEdits({ planId, entries: [{ person: "zz", period: "2027-01-04", choice: "day" }] }),
    ).rejects.toThrow(/not in this month/);
  });

  test("a mention reaches a chief and never a resident, and a thread stays in its plan", async () => {
    const { as, planId, programId } = await start();
    const { id } = await as.scheduler.comments.post({
      planId,
      person: "a",
      body: "@Casey Brandt and @Riley Navarro: look",
    });
    expect(JSON.stringify(await as.chief.notifications.list({ programId }))).toContain(
      "Sam Idowu mentioned you: Ann Lee",
    );
    expect(JSON.stringify(await as.resident.notifications.list({ programId }))).not.toContain("mentioned");

    const other = await start();
    await expect(other.as.chief.comments.post({ planId: other.planId, threadId: id, body: "x" })).rejects.toMatchObject(
      { code: "NOT_FOUND" },
    );
    await expect(
      other.as.chief.comments.resolve({ planId: other.planId, threadId: id, resolved: true }),
    ).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(as.chief.comments.post({ planId, person: "nobody", body: "x" })).rejects.toMatchObject({
      code: "NOT_FOUND",
    });
  });
});
