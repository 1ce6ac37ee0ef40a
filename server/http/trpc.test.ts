import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { dbOn, openPool } from "@/db/client";
import { freePort } from "@/db/embedded/ports";
import { answers, drafts, sessions } from "@/db/schema";
import { tidy } from "../jobs/tidy";
import { makeDepartment, shift, stopTheClock } from "../publishing/testing/department";
import { MOST_WAITING } from "../runs/start";
import { example, makeProgram, runJobs, testDb } from "../testing";
import { cookieFor } from "../testing/http";
import { everyRow } from "../testing/rows";
import { handleApi } from "./trpc";

const db = await testDb();

async function senderFor(userId) {
  const cookie = await cookieFor(db, userId);
  return async (path, input, key, on = db) => {
    const headers = { cookie, "content-type": "application/json", "idempotency-key": key };
    const request = new Request(`http://127.0.0.1/api/trpc/${path}`, {
      method: "POST",
      headers,
      body: JSON.stringify(input),
    });
    const response = await handleApi(on, request);
    return { status: response.status, ...(await response.json()) };
  };
}

async function chiefWithPlan() {
  const program = await makeProgram(db);
  const { planId } = await program.as.chief.plans.create({
    programId: program.programId,
    problem: example("month/time-off-small"),
  });
  return { ...program, planId, send: await senderFor(program.users.chief.id) };
}

test("a request sent three times, two of them at once, makes one draft and gets one answer", async () => {
  const { planId, send } = await chiefWithPlan();
  const save = (key) => send("drafts.saveEdits", { planId, entries: [] }, key);
  const [first, ...repeats] = [...(await Promise.all([save("a"), save("a")])), await save("a")];
  expect(first.status).toBe(200);
  expect(repeats).toEqual([first, first]);
  expect(await db.$count(drafts, eq(drafts.planId, planId))).toBe(1);
  await save("b");
  expect(await db.$count(drafts, eq(drafts.planId, planId))).toBe(2);
});

describe("a swap", () => {
  stopTheClock();

  test("whose every step is sent twice at once is offered once and lands once", async () => {
    const { as, accounts, users, programId, publish, idOf, published } = await makeDepartment(db);
    const planId = await publish(["ana 9 7a", "ben 11 9a"]);
    async function twice(user, path, input) {
      const send = await senderFor(user.id);
      const [first, second] = await Promise.all([send(path, input, "a"), send(path, input, "a")]);
      expect([first.status, second]).toEqual([200, first]);
      return first.result.data;
    }
    const offer = { planId, give: shift("9 7a"), to: await idOf("ben"), take: shift("11 9a") };
    const { swapId } = await twice(accounts.ana, "swaps.offer", offer);
    await twice(accounts.ben, "swaps.accept", { programId, swapId });
    await twice(users.chief, "swaps.approve", { programId, swapId });
    expect(await as.ana.swaps.own({ programId })).toHaveLength(1);
    expect(await as.chief.publishing.versions({ planId })).toHaveLength(2);
    expect(await published(planId)).toEqual(["ana 11 9a", "ben 9 7a"]);
  });
});

test("a refusal is not kept, and a kept answer does not show its link", async () => {
  const { as, programId, users, send } = await chiefWithPlan();
  const invite = () => send("members.invite", { programId, emails: ["a@example.org"], role: "director" }, "a");
  expect(await invite()).toMatchObject({ status: 403, error: { message: expect.stringContaining("Only a director") } });
  await as.director.members.changeRole({ programId, userId: users.chief.id, role: "director" });
  const token = (await invite()).result.data[0].url.split("/").at(-1);
  const decoded = (await db.select().from(answers)).map(({ sealed }) => Buffer.from(sealed, "base64").toString());
  expect([...(await everyRow(db)), ...decoded].filter((row) => row.includes(token))).toEqual([]);
});

test("an expired session is refused, and then tidied away", async () => {
  const { planId, users, send } = await chiefWithPlan();
  const theirs = eq(sessions.userId, users.chief.id);
  await db
    .update(sessions)
    .set({ expiresAt: new Date(Date.now() - 1000) })
    .where(theirs);
  expect((await send("drafts.saveEdits", { planId, entries: [] }, "a")).status).toBe(401);
  await tidy(db);
  expect([await db.$count(sessions, theirs), (await db.$count(sessions)) > 0]).toEqual([0, true]);
});

test("without a database the answer says to try again", async () => {
  const { planId, send } = await chiefWithPlan();
  const down = dbOn(openPool(`postgres://nobody@127.0.0.1:${await freePort()}/none`));
  expect(await send("drafts.saveEdits", { planId, entries: [] }, "a", down)).toMatchObject({ status: 503 });
});

test("a program's queue has a limit, and another program's solve goes ahead of it", async () => {
  const [greedy, modest] = [await chiefWithPlan(), await chiefWithPlan()];
  const ask = ({ as, planId }) => as.chief.runs.start({ planId, ask: { kind: "solve", first: true } });
  for (let count = 0; count < MOST_WAITING; count++) await ask(greedy);
  await expect(ask(greedy)).rejects.toMatchObject({ code: "TOO_MANY_REQUESTS" });
  const { runId } = await ask(modest);
  const order = [];
  await runJobs(db, { tasks: { run: (job) => void order.push(job.runId) } });
  expect(order.length).toBeGreaterThan(MOST_WAITING);
  expect(order.indexOf(runId)).toBeLessThanOrEqual(1);
});
