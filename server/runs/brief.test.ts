import { readFileSync } from "node:fs";
import { eq } from "drizzle-orm";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { auditEvents, runs } from "@/db/schema";
import { differing, within } from "@/plans/brief";
import { put } from "@/plans/operations";
import { entries, smallProblem } from "@/plans/published/testing/small-month";
import { rowsToEntries, smallYear } from "@/plans/year/testing/fixtures";
import { makeProgram, runJobs, testDb } from "@/server/testing";
import { stopTheClock } from "../publishing/testing/department";
import { planIn } from "./testing/plan";

const db = await testDb();
stopTheClock();
// Published months of one program answer to each other.
let programId, api;
beforeEach(async () => {
  const program = await makeProgram(db);
  [programId, api] = [program.programId, program.as.chief];
});

const planWith = (problem, first, published?) => planIn({ db, api, programId }, problem, first, published);

const staffed = { id: "staffed", kind: "cover", shifts: ["7a"], min: 1, max: 1 };
const month = smallProblem({ to: "2027-03-15", rules: [...smallProblem().rules, staffed] });
const days = [8, 9, 10, 11, 12, 13, 14, 15];
const allAna = entries(...days.map((day) => `ana ${day} 7a`));
const cellsOf = (people, on) => entries(...people.flatMap((person) => on.map((day) => `${person} ${day} -`)));

describe("in a published month, on its third day", () => {
  const past = cellsOf(["ana", "ben", "cai", "dee"], [8, 9, 10]);
  function publishedMonth() {
    vi.setSystemTime(new Date("2027-03-10T15:00:00Z"));
    return planWith(month, allAna, true);
  }
  const afresh = { ask: { kind: "solve", near: false } };

  test("no kind of solve moves what has happened, whichever draft it starts from", async () => {
    const { planId, ask } = await publishedMonth();
    await api.drafts.saveEdits({ planId, entries: entries(...days.map((day) => `ben ${day} 7a`)) });
    const wanted = entries("cai 12 7a");
    const found = [
      ...(await ask({ ...afresh, draft: 2 })).made,
      ...(await ask({ draft: 2, ask: { kind: "solve", near: true } })).made,
      ...(await ask({ ...afresh, before: "2027-03-08" })).made,
      ...(await ask({ ask: { kind: "alternatives", count: 1 } })).made,
      (await ask({ draft: 2, ask: { kind: "whyNot", wanted } })).found,
      ...(await ask({ draft: 2, ask: { kind: "tradeOff", x: "shifts", y: "nights" } })).found.points,
    ];
    expect(found.length).toBeGreaterThan(5);
    for (const schedule of found) expect(differing(past, allAna, schedule.entries)).toEqual([]);
  });

  test("the past moves only when that is asked for, and the log says so", async () => {
    const { planId, ask, change } = await publishedMonth();
    await change([put("rules", { id: "not-ana", kind: "forbid", who: ["ana"] })]);
    const [kept] = (await ask({ draft: 1 })).made;
    expect([within(kept.entries, cellsOf(["ana"], days)).length, kept.summary.broken > 0]).toEqual([3, true]);

    const run = await ask({ draft: 1, before: "2027-03-09", movePast: true });
    expect(within(run.made[0].entries, cellsOf(["ana"], days))).toEqual(entries("ana 8 7a"));
    expect(run.brief).toMatchObject({ base: 1, before: "2027-03-09", near: true });
    const log = await db.select().from(auditEvents).where(eq(auditEvents.planId, planId));
    expect(log.filter(({ says }) => says.includes("free to change the past"))).toHaveLength(1);
  });

  test("a change to the past that a chief allowed is kept by later solves from that draft, and by no others", async () => {
    const { planId, ask, take } = await publishedMonth();
    const right = entries("ana 8 7a", "ben 9 7a", ...days.slice(2).map((day) => `ana ${day} 7a`));
    const locked = cellsOf(["ana", "ben"], [9]);
    const [corrected] = (await take(await ask({ draft: 1, entries: right, locked }), "unlock", "reopen")).made;
    expect(differing(past, right, corrected.entries)).toEqual([]);

    const { draft: edited } = await api.drafts.saveEdits({ planId, parent: corrected.number, entries: right });
    const [child] = (await ask({ ...afresh, draft: edited })).made;
    const [grandchild] = (await ask({ ...afresh, draft: child.number })).made;
    expect(differing(past, right, grandchild.entries)).toEqual([]);
    expect(differing(past, allAna, (await ask({ ...afresh, draft: 1 })).made[0].entries)).toEqual([]);
  });

  test("a correction that breaks a rule in the past is taken as it is, with nothing else changed to suit", async () => {
    const { ask, take, change } = await publishedMonth();
    await change([put("rules", { id: "runs", kind: "run", shifts: ["7a"], min: 2, edges: true })]);
    const right = entries("ana 8 7a", "ben 9 7a", ...days.slice(2).map((day) => `ana ${day} 7a`));
    const locked = cellsOf(["ana", "ben"], [9]);
    const [corrected] = (await take(await ask({ draft: 1, entries: right, locked }), "unlock", "reopen")).made;
    const [next] = (await ask({ ...afresh, draft: corrected.number })).made;
    for (const { entries: made } of [corrected, next]) expect(differing(past, right, made)).toEqual([]);
  });

  test("a solve that is repeated days later keeps those days too", async () => {
    const { planId, ask, ended } = await publishedMonth();
    const { id: runId } = await ask(afresh);
    vi.setSystemTime(new Date("2027-03-14T15:00:00Z"));
    const run = await ended(await api.runs.again({ planId, runId, seconds: 90 }));
    expect(run).toMatchObject({ seconds: 90, brief: { before: "2027-03-15" } });
    expect(differing(cellsOf(["ana", "ben", "cai", "dee"], days.slice(0, 7)), allAna, run.made[0].entries)).toEqual([]);
  });

  test("a plan that was withdrawn has no past to keep", async () => {
    const { planId, ask } = await publishedMonth();
    await api.publishing.withdraw({ planId });
    expect((await ask({ draft: 1 })).brief).toMatchObject({ before: undefined, near: false });
  });
});

describe("locks", () => {
  const clashing = entries("ben 9 11p", "ben 10 9a");
  async function lockedOnOlderDraft() {
    const plan = await planWith(month, allAna);
    await api.drafts.saveEdits({ planId: plan.planId, entries: [] });
    const locked = [...clashing, ...cellsOf(["dee"], [12])];
    return { ...plan, run: await plan.ask({ draft: 1, entries: [...allAna, ...clashing], locked }) };
  }

  test("keep their values and their draft through a way out", async () => {
    const { run, take } = await lockedOnOlderDraft();
    const [draft] = (await take(run, ["except"])).made;
    expect(draft.parent).toBe(1);
    expect(within(draft.entries, clashing)).toEqual(clashing);
  });

  test("that are at fault can be unlocked as a way out, and the rest stay", async () => {
    const { run, take } = await lockedOnOlderDraft();
    const next = await take(run, ["unlock"]);
    expect(next.made).toMatchObject([{ parent: 1, summary: { broken: 0 } }]);
    expect([1, 2]).toContain(next.brief.locked);
    expect(within(next.made[0].entries, cellsOf(["dee"], [12]))).toEqual([]);
  });

  test("of a run that 0.1.0 left in the queue hold, and it still makes its draft", async () => {
    const { planId, ended } = await planWith(month, allAna);
    const locked = entries("ben 9 11p");
    const started = await api.runs.start({ planId, draft: 1, entries: locked, locked, ask: { kind: "solve" } });
    await db.update(runs).set({ brief: null, origin: null }).where(eq(runs.id, started.runId));
    await db.execute(readFileSync("db/migrations/0004_briefs.sql", "utf8").split("--> statement-breakpoint").at(-1));
    for (const run of [await ended(started), await ended(await api.runs.again({ planId, ...started }))]) {
      expect(run.made).toMatchObject([{ parent: 1, origin: "solve", entries: expect.arrayContaining(locked) }]);
    }
  });

  test("hold in the solves that a leave and granting the rest start", async () => {
    const published = rowsToEntries({ ana: "vvvvvv", ben: "wwwwww" });
    const requests = [{ id: "asked", person: "ana", block: "b0", service: "n" }];
    const { planId, ended } = await planWith(smallYear({ requests }), published);
    const lockedEntries = [{ person: "ben", period: "b4", choice: "n" }];
    const locks = { planId, locked: lockedEntries, lockedEntries };
    await api.timeOff.study({ planId });
    await runJobs(db, { only: ["run"] });
    await api.timeOff.grantTheRest(locks);
    await api.years.takeLeave({ ...locks, person: "ana", from: "b2", to: "b2", draft: 1 });
    const started = await api.runs.list({ planId, purpose: "workbench" });
    expect(started).toHaveLength(2);
    for (const { id } of started) expect((await ended({ runId: id })).made[0].entries).toContainEqual(lockedEntries[0]);
  });

  test("hold in alternatives, with the values that they were given on another draft", async () => {
    const { ask } = await planWith(month, allAna);
    const [locked, lockedEntries] = [cellsOf(["ben"], days), entries("ben 9 11p")];
    const { made } = await ask({ draft: 1, locked, lockedEntries, ask: { kind: "alternatives", count: 3 } });
    expect(made.length).toBeGreaterThan(0);
    for (const draft of made)
      expect([draft.origin, within(draft.entries, locked)]).toEqual(["alternative", lockedEntries]);
  });
});

test("a shift's new hours are published in one step, and move nobody", async () => {
  const { planId, change } = await planWith(month, [...allAna, ...entries("ben 12 9a")], true);
  await change([put("shifts", { ...month.shifts[1], start: "10:00" })]);
  const preview = await api.publishing.preview({ planId, draft: 1 });
  expect(preview).toMatchObject({ published: false, newDetails: [expect.stringContaining("10:00")] });
  expect(preview.affected).toMatchObject([{ changes: [{ says: expect.stringContaining("now runs 10:00 to 18:00") }] }]);

  expect(await api.publishing.publish({ planId, draft: 1, base: 1 })).toEqual({ version: 2, told: 1, draft: 2 });
  const [draft] = await api.drafts.list({ planId });
  expect(draft).toMatchObject({ number: 2, parent: 1, origin: "details", published: "now" });
  expect(draft.changes.at(-1)).toBe("The same schedule");
  await expect(api.publishing.publish({ planId, draft: 2 })).rejects.toThrow("published already");
});
