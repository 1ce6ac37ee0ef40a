import { expect, test } from "vitest";
import { readEvents } from "@/files/calendar/testing/read-events";
import { mondayAfter } from "@/plans/rooms/setup/templates";
import { allDay, halfDays, small } from "@/plans/rooms/testing/small";
import { whatIfPurpose } from "@/plans/rooms/what-ifs";
import { serveFeed } from "@/server/feeds/serve";
import { example, makeProgram, runJobs, testDb } from "@/server/testing";

const db = await testDb();
const { programId, as, users } = await makeProgram(db);
const api = as.scheduler;

/** Only one surgeon at a time fits in the clinic, and both want it. */
const department = small({
  roomTypes: [{ id: "north", name: "North clinic", rooms: 3 }],
  people: ["ana", "ben"].map((id) => ({ id, works: { north: { rooms: 3, extra: true } } })),
  rules: [{ id: "least", kind: "count", min: 2 }],
  weights: { extraRooms: 1 },
});

async function ask(question) {
  const { planId } = await api.plans.create({ programId, problem: department });
  const { whatIfId } = await api.rooms.ask({ planId, question, seconds: 60 });
  const [{ cases }] = await api.rooms.whatIfs({ planId });
  const runs = async () => {
    const all = await api.runs.list({ planId, purpose: whatIfPurpose(whatIfId), limit: 100 });
    return cases.map(({ runId }) => all.find(({ id }) => id === runId));
  };
  return { planId, whatIfId, cases, runs };
}

test("a what-if solves the plan and the change, and alters the plan only when adopted", async () => {
  const { planId, whatIfId, cases } = await ask({ kind: "bottleneck" });
  await runJobs(db, { only: ["run"] });
  const drafts = await api.drafts.list({ planId });
  expect(Object.fromEntries(drafts.map(({ name, origin, summary }) => [name, [origin, summary.score]]))).toEqual({
    "The plan as it is": ["what-if", 0],
    "One more room in North clinic": ["what-if", 40],
  });
  expect((await api.plans.get({ planId })).problem.roomTypes[0].rooms).toBe(3);

  const { draft } = await api.rooms.adopt({ planId, whatIfId, runId: cases[1].runId });
  const plan = await api.plans.get({ planId });
  expect(plan.problem.roomTypes[0].rooms).toBe(4);
  expect((await api.drafts.list({ planId }))[0]).toMatchObject({
    number: draft,
    revision: plan.revision,
    summary: { score: 40, proved: true, broken: 0 },
  });
});

test("a what-if moves nothing where the open draft scores as well as any", async () => {
  const { planId } = await api.plans.create({ programId, problem: department });
  const entries = [...allDay("ana", 17, "north", 3), ...allDay("ben", 3, "north", 3)];
  await api.drafts.saveEdits({ planId, entries });
  await api.rooms.ask({ planId, draft: 1, question: { kind: "bottleneck" }, seconds: 60 });
  await runJobs(db, { only: ["run"] });
  const asIs = (await api.drafts.list({ planId })).find(({ name }) => name === "The plan as it is");
  expect((await api.drafts.get({ planId, draft: asIs.number })).entries).toEqual(entries);
});

test("a what-if keeps the locks", async () => {
  const { planId } = await api.plans.create({ programId, problem: department });
  const locked = halfDays.map(({ id }) => ({ person: "ana", period: id }));
  const lockedEntries = allDay("ana", 3, "north", 3);
  await api.rooms.ask({ planId, question: { kind: "bottleneck" }, seconds: 60, locked, lockedEntries });
  await runJobs(db, { only: ["run"] });
  for (const draft of [1, 2]) {
    const { entries } = await api.drafts.get({ planId, draft });
    expect(entries.filter(({ person }) => person === "ana")).toEqual(lockedEntries);
  }
});

test("adopting an older what-if after another is warned of, marked, and solved again", async () => {
  const roomTypes = [...department.roomTypes, { id: "south", name: "South clinic", rooms: 1 }];
  const { planId } = await api.plans.create({ programId, problem: { ...department, roomTypes } });
  const answered = async (question) => {
    const { whatIfId } = await api.rooms.ask({ planId, question, seconds: 60 });
    await runJobs(db, { only: ["run"] });
    const { cases } = (await api.rooms.whatIfs({ planId })).find(({ id }) => id === whatIfId);
    return { planId, whatIfId, runId: cases[1].runId };
  };
  const older = await answered({ kind: "bottleneck" });
  const newer = await answered({ kind: "hire", like: "ana", name: "Dr. Cy" });
  expect(await api.rooms.adoption(newer)).toMatchObject({ since: [], broken: 0 });
  await api.rooms.adopt(newer);
  expect(await api.rooms.adoption(older)).toEqual({
    since: expect.arrayContaining([expect.stringContaining("Dr. Cy")]),
    changes: [expect.stringContaining("North clinic")],
    broken: 1,
  });

  const { draft } = await api.rooms.adopt({ ...older, solve: true });
  await runJobs(db, { only: ["run"] });
  expect((await api.drafts.list({ planId })).slice(0, 2)).toMatchObject([
    { parent: draft, origin: "solve", summary: { broken: 0 } },
    { number: draft, origin: "adopted", summary: { broken: 1 } },
  ]);
  const marks = (await api.rooms.whatIfs({ planId })).map(({ cases }) => cases.map(({ adopted }) => adopted));
  expect(marks).toEqual([
    [undefined, draft - 1],
    [undefined, draft],
  ]);
});

test("a change that leaves no schedule is called impossible, and cannot be adopted", async () => {
  const { planId, whatIfId, cases, runs } = await ask({ kind: "loseRooms", rooms: 1 });
  await runJobs(db, { only: ["run"] });
  expect((await runs()).map(({ outcome }) => outcome)).toEqual(["solved", "impossible"]);
  await expect(api.rooms.adopt({ planId, whatIfId, runId: cases[1].runId })).rejects.toThrow("not found");
});

test("the thirty weightings are queued, and one stop ends them all", async () => {
  const { planId, whatIfId, runs } = await ask({ kind: "weights" });
  expect((await runs()).map(({ status }) => status)).toEqual(Array(31).fill("queued"));
  await api.rooms.stop({ planId, whatIfId });
  expect((await runs()).map(({ status }) => status)).toEqual(Array(31).fill("done"));
});

test("a question that names nothing, changes nothing or is not for this plan is refused, and leaves no trace", async () => {
  const { planId } = await api.plans.create({ programId, problem: department });
  await expect(api.rooms.ask({ planId, question: { kind: "hire", like: "cy" } })).rejects.toThrow(
    'No surgeon has the id "cy"',
  );
  await expect(api.rooms.ask({ planId, question: { kind: "switches" } })).rejects.toThrow("would change nothing");
  await expect(as.resident.rooms.ask({ planId, question: { kind: "weights" } })).rejects.toMatchObject({
    code: "FORBIDDEN",
  });
  expect(await api.rooms.whatIfs({ planId })).toEqual([]);

  const month = await api.plans.create({ programId, problem: example("month/time-off-small") });
  await expect(api.rooms.ask({ ...month, question: { kind: "weights" } })).rejects.toThrow("for rooms plans");
  const { whatIfId } = await ask({ kind: "hire", like: "ana" });
  await expect(api.rooms.stop({ planId, whatIfId })).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("a published half-day reaches the surgeon's calendar at the hospital's hours", async () => {
  const from = mondayAfter(new Date().toISOString().slice(0, 10));
  const people = [{ ...department.people[0], email: users.resident.email }];
  const problem = { ...department, from, timeZone: "America/Phoenix", people, rules: [] };
  const { planId } = await as.chief.plans.create({ programId, problem });
  await api.drafts.saveEdits({
    planId,
    entries: [{ person: "ana", period: `${from}-pm`, choice: "north", amount: 3 }],
  });
  await as.chief.publishing.publish({ planId, draft: 1 });
  const { url } = await as.resident.resident.createLink({ programId, scope: "mine" });
  const feed = await serveFeed(db, url.split("/").at(-1));
  expect(readEvents(await feed.text())).toMatchObject([
    { summary: expect.stringContaining("North clinic"), start: `${from}T20:00:00Z` },
  ]);
});
