import { eq, sql } from "drizzle-orm";
import { describe, expect, test, vi } from "vitest";
import { runs } from "@/db/schema";
import { openValid } from "@/plans";
import { explanationPurpose } from "@/plans/drafts";
import { put, remove } from "@/plans/operations";
import { entries, smallProblem } from "@/plans/published/testing/small-month";
import { UNEXPLAINED } from "@/solving/impossible";
import { diagnosePlan } from "@/solving/ways-out";
import { makeProgram, runJobs, testDb } from "../testing";
import { executeRun } from "./execute";
import { finishRun } from "./finish";
import { stopRuns } from "./start";
import * as threads from "./threads";

const db = await testDb();

const small = {
  format: "roundtable/month@1",
  timeZone: "America/Detroit",
  from: "2099-01-05",
  to: "2099-01-10",
  shifts: [{ id: "day", start: "08:00", end: "16:00" }],
  people: ["Ann Lee", "Bo Diaz", "Cy Rao"].map((name, at) => ({ id: `p${at}`, name })),
  rules: [
    { id: "cover", kind: "cover", min: 1, max: 1 },
    { id: "run", kind: "run", max: 3 },
  ],
  metrics: [{ id: "shifts", name: "Shifts", kind: "count", better: "even" }],
};
const pin = { id: "few", metric: "shifts", of: "each", max: 1 };
const impossible = { ...small, pins: [pin] };

async function start(problem) {
  const { as, programId } = await makeProgram(db);
  const { planId } = await as.chief.plans.create({ programId, problem });
  const press = async (more = {}) =>
    (await as.chief.runs.start({ planId, ask: { kind: "solve" }, seconds: 60, ...more })).runId;
  const get = (runId) => as.chief.runs.get({ planId, runId });
  const followers = (runId) => as.chief.runs.list({ planId, purpose: explanationPurpose(runId) });

  /** Ends a solve with the explanation that no time at all gives, and returns the run that follows it. */
  async function runOutOfTime(more = {}) {
    const runId = await press(more);
    const [run] = await db.update(runs).set({ status: "running" }).where(eq(runs.id, runId)).returning();
    const diagnosis = await diagnosePlan(openValid(problem), { ...run.task, seconds: 0, cause: UNEXPLAINED.cause });
    await finishRun(db, run, { status: "impossible", diagnosis });
    return (await followers(runId))[0].id;
  }
  return { as, programId, planId, press, get, followers, runOutOfTime };
}

test("an explanation leads with what changed since the last draft that solved, and needs no second look", async () => {
  const { as, planId, press, get, followers } = await start(small);
  await press();
  await runJobs(db);
  await as.chief.drafts.saveEdits({ planId, parent: 1, entries: [] });
  await as.chief.plans.change({ planId, base: 1, operations: [put("pins", pin)] });
  const runId = await press();
  await runJobs(db);
  const [{ since, cause, waysOut }] = (await get(runId)).found.diagnosis;
  expect(since).toEqual({ draft: 1, changes: ["Pinned shifts: at most 1 for each resident"], others: 0 });
  expect(cause.members[0]).toMatchObject({ id: "few", changed: true });
  expect(waysOut.at(-1).says).toBe("Switch off the pin “Shifts: at most 1 for each resident”");
  expect(await followers(runId)).toEqual([]);
  await db.transaction((tx) => stopRuns(tx, planId, { purpose: "reach" }));
});

describe("an explanation that ran out of time", () => {
  test("is finished in the background, under the solve's locks", async () => {
    const { get, runOutOfTime } = await start(small);
    const locked = small.people.map(({ id: person }) => ({ person, period: "2099-01-06" }));
    const later = await runOutOfTime({ locked, entries: [] });
    await runJobs(db);
    const [{ cause, unfinished, waysOut }] = (await get(later)).found.diagnosis;
    expect([cause.members.map(({ id }) => id), cause.minimal, unfinished]).toEqual([
      ["cover", "locked-cells"],
      true,
      undefined,
    ]);
    expect(waysOut[0].kind).toBe("unlock");
  });

  test.each([
    [
      "the plan changes",
      ({ as, planId }) => as.chief.plans.change({ planId, base: 1, operations: [remove("rules", "run")] }),
    ],
    ["Solve is pressed again", ({ press }) => press()],
    ["the plan is archived", ({ as, planId }) => as.chief.plans.archive({ planId, archived: true })],
  ])("is dropped when %s", async (_, act) => {
    const started = await start(impossible);
    const later = await started.runOutOfTime();
    await act(started);
    await runJobs(db);
    expect(await started.get(later)).toMatchObject({ status: "done", found: { status: "unknown" } });
  });

  test("gives way to a Solve of another plan, keeps what it had found, and then goes on", async () => {
    const { as, programId, get, runOutOfTime } = await start(impossible);
    const later = await runOutOfTime();
    const { planId: other } = await as.chief.plans.create({ programId, problem: small });
    // A search that goes on until it is stopped, whatever the machine's speed.
    const sofar = { diagnosis: [{ cause: { ...UNEXPLAINED.cause, says: "So far" }, waysOut: [], unfinished: true }] };
    const endless = vi.spyOn(threads, "runInThread").mockImplementationOnce(async (_problem, _task, signal, tell) => {
      tell(sofar);
      const stopped = new Promise((resolve) => signal.addEventListener("abort", () => resolve(null)));
      await as.chief.runs.start({ planId: other, ask: { kind: "solve", first: true } });
      return stopped;
    });
    await executeRun(db, later);
    endless.mockRestore();
    expect(await get(later)).toMatchObject({ status: "queued", attempts: 0, found: sofar });

    const unfinished = () => db.$count(runs, sql`${runs.id} = ${later} and ${runs.status} <> 'done'`);
    for (let turn = 0; turn < 4 && (await unfinished()); turn++) await runJobs(db, { early: true });
    expect((await get(later)).found.diagnosis[0].cause).toMatchObject({ minimal: true });
  });
});

test("a name that the roster has changed since the last draft is not counted among the plan's changes", async () => {
  const { as, programId } = await makeProgram(db);
  const rules = [{ id: "staffed", kind: "cover", shifts: ["7a"], days: ["2027-03-09"], min: 1 }];
  const { planId } = await as.chief.plans.create({ programId, problem: smallProblem({ rules }) });
  await as.chief.drafts.saveEdits({ planId, entries: entries("ana 9 7a") });
  const [{ id }] = (await as.chief.roster.list({ programId })).people;
  await as.chief.roster.edit({ programId, id, details: { name: "Ana Lind", email: null, level: null, track: null } });
  await as.chief.plans.change({ planId, base: 1, operations: [put("rules", { id: "none", kind: "forbid" })] });
  const { runId } = await as.chief.runs.start({ planId, ask: { kind: "solve" }, seconds: 60 });
  await runJobs(db, { only: ["run"] });
  expect((await as.chief.runs.get({ planId, runId })).found.diagnosis[0].since).toMatchObject({ draft: 1, others: 0 });
});
