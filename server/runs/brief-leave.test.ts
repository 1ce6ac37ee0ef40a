import { beforeEach, describe, expect, test, vi } from "vitest";
import { changedCells } from "@/plans/review/compare";
import { rowsToEntries, smallYear } from "@/plans/year/testing/fixtures";
import { makeProgram, testDb } from "@/server/testing";
import { stopTheClock } from "../publishing/testing/department";
import { planIn } from "./testing/plan";

const db = await testDb();
stopTheClock();
let programId, api;
beforeEach(async () => {
  const program = await makeProgram(db);
  [programId, api] = [program.programId, program.as.chief];
});

const planWith = (problem, first, published?) => planIn({ db, api, programId }, problem, first, published);

describe("a leave in the block under way, which leaves Wards without a senior", () => {
  const published = rowsToEntries({ ana: "vvwwvv", bea: "wvvvwv", cy: "vwvvvw" });
  async function withLeave(draft?: number) {
    vi.setSystemTime(new Date("2027-09-01T15:00:00Z"));
    const problem = smallYear({
      people: ["ana", "bea", "cy"].map((id) => ({ id })),
      rules: [
        { id: "staffed", kind: "cover", services: ["w"], min: 1, max: 1 },
        { id: "needs", kind: "count", services: ["w"], min: 2, max: 2 },
      ],
    });
    const year = await planWith(problem, published, true);
    const leave = { planId: year.planId, person: "ana", from: "b2", to: "b3", firstFree: "b3", draft };
    return { ...year, started: await api.years.takeLeave(leave) };
  }
  function expectFewestChanges({ made: [draft] }) {
    const changed = [...changedCells(published, draft.entries)];
    expect(changed).toHaveLength(5);
    expect(changed.filter((key) => /b[012]$/.test(key))).toEqual(["ana\nb2"]);
    expect(draft).toMatchObject({ parent: 1, summary: { broken: 0, proved: true } });
  }

  test("a way out keeps the past, with the fewest changes", async () => {
    const { started, ended, take } = await withLeave(1);
    const run = await ended(started);
    expect(run.found.diagnosis[0].cause.says).toMatch(/already happened/i);
    expect(run.waysOut[0].kind).toBe("leave-open");
    expectFewestChanges(await take(run, ["leave-open"]));
  });

  test("the explanation leads with the leave, although the published year breaks it too", async () => {
    const { started, ended } = await withLeave(1);
    const [{ since }] = (await ended(started)).found.diagnosis;
    expect(since).toMatchObject({ draft: 1, changes: expect.arrayContaining([expect.stringMatching(/on Leave/)]) });
  });

  test("once a way out has changed that block, the year solves again without asking", async () => {
    const { started, ended, take, ask } = await withLeave(1);
    const [corrected] = (await take(await ended(started), ["unlock"])).made;
    const [next] = (await ask({ draft: corrected.number })).made;
    expect([...changedCells(corrected.entries, next.entries)]).toEqual([]);
  });

  test("so does a plain Solve, with no more input than the first release had", async () => {
    const { ask, take } = await withLeave();
    expectFewestChanges(await take(await ask({ draft: 1 }), ["leave-open"]));
  });

  test("taken after the next block has begun, a way out keeps that block too", async () => {
    const { started, ended, planId } = await withLeave(1);
    const { id: runId } = await ended(started);
    vi.setSystemTime(new Date("2027-09-30T15:00:00Z"));
    expect((await ended(await api.runs.again({ planId, runId }))).brief.before).toBe("2027-10-01");
  });

  test("letting that block change is a way out too, and the blocks before it still stay", async () => {
    const { started, ended, take } = await withLeave(1);
    const run = await take(await ended(started), ["unlock"]);
    const [{ entries: after, summary }] = run.made;
    expect(summary.broken).toBe(0);
    expect(after.filter(({ period, choice }) => period === "b2" && choice === "w")).toHaveLength(1);
    expect([...changedCells(published, after)].filter((key) => /b[01]$/.test(key))).toEqual([]);
  });
});
