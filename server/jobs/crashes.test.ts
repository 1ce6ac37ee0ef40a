import { eq } from "drizzle-orm";
import { afterEach, expect, test, vi } from "vitest";
import { runs } from "@/db/schema";
import { example, makeProgram, runJobs, testDb } from "../testing";

const db = await testDb();
afterEach(() => vi.unstubAllEnvs());

async function queueSolve(name) {
  const { as, programId } = await makeProgram(db);
  const { planId } = await as.chief.plans.create({ programId, problem: example(name) });
  const { runId } = await as.chief.runs.start({ planId, ask: { kind: "solve", first: true } });
  async function outcome() {
    for (let attempt = 0; attempt < 4; attempt++) await runJobs(db, { mayFail: true, early: true });
    return { ...(await as.chief.runs.get({ planId, runId })), drafts: await as.chief.drafts.list({ planId }) };
  }
  return { runId, outcome };
}

// First, since a thread that is already waiting keeps the limit that it was started with.
test("a solver thread that runs out of memory ends as a failure that says so", async () => {
  vi.stubEnv("ROUNDTABLE_SOLVER_MB", "16");
  const { outcome } = await queueSolve("month/emergency-ten-times");
  expect(await outcome()).toMatchObject({ status: "failed", error: "The solver ran out of memory.", drafts: [] });
});

test("a solver thread that always crashes ends as a failure, and the process lives on", async () => {
  const { runId, outcome } = await queueSolve("month/time-off-small");
  const near = [null];
  await db
    .update(runs)
    .set({ task: { kind: "solve", seconds: 10, seed: 1, near } })
    .where(eq(runs.id, runId));
  expect(await outcome()).toMatchObject({ status: "failed", error: expect.stringContaining("crashed"), drafts: [] });
});
