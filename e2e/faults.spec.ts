import { eq } from "drizzle-orm";
import { drafts, publications, runs } from "@/db/schema";
import { copyTemplateTo } from "@/server/testing/database";
import { Installation, until } from "@/server/testing/installation";
import { example, expect, test } from "./support";
import { programOn } from "./support/own-server";

// One installation takes all the blows in turn, and has to be well again for the next.
let roundtable;
test.beforeAll(async () => {
  roundtable = await Installation.create();
  await copyTemplateTo(roundtable.data);
  await roundtable.start();
});
test.afterAll(() => roundtable.remove());

async function kill(part, signal = "SIGKILL") {
  const pid = roundtable.pidOf(part);
  process.kill(pid, signal);
  await until(() => roundtable.pidOf(part) !== pid, `a new ${part}`);
}

/** A solve that goes on until it is stopped, since its best is far from provable. */
async function startLongSolve({ api, db, programId }) {
  const { planId } = await api.plans.create.mutate({ programId, problem: example("rooms/orthopedics") });
  const { runId } = await api.runs.start.mutate({ planId, seconds: 600, ask: { kind: "solve" } });
  const run = async () => (await db.select().from(runs).where(eq(runs.id, runId)))[0];
  const reaches = (wanted, seconds) =>
    until(
      async () => Object.entries(await run()).every(([key, value]) => !(key in wanted) || wanted[key] === value),
      JSON.stringify(wanted),
      seconds,
    );
  await reaches({ status: "running", attempts: 1 });
  return { planId, runId, run, reaches };
}

async function finish({ api, db }, { planId, runId, run, reaches }) {
  await until(async () => (await run()).progress, "a first schedule");
  await api.runs.stop.mutate({ planId, runId });
  await reaches({ status: "done" });
  expect(await db.$count(drafts, eq(drafts.planId, planId))).toBe(1);
  // What follows a solve in the background would only slow the next test.
  await db.update(runs).set({ stopRequested: true });
}

test("a worker killed in mid-solve: the solve restarts within 15 s and makes one draft", async ({ page }) => {
  const program = await programOn(roundtable, page);
  const solve = await startLongSolve(program);
  await program.open(`plans/${solve.planId}`);
  process.kill(roundtable.pidOf("worker"), "SIGKILL");
  await solve.reaches({ status: "running", attempts: 2 }, 15);
  await finish(program, solve);
  await expect(page.getByText("Draft 1").first()).toBeVisible();
});

test("a worker stopped in good order in mid-solve: the solve goes on, and that was not a try", async ({ page }) => {
  const program = await programOn(roundtable, page);
  const solve = await startLongSolve(program);
  const { startedAt } = await solve.run();
  await kill("worker", "SIGTERM");
  await until(async () => (await solve.run()).startedAt > startedAt, "the solve to start again");
  expect(await solve.run()).toMatchObject({ status: "running", attempts: 1 });
  expect(roundtable.output).not.toContain('"level":"fatal"');
  await finish(program, solve);
});

test("a job that always takes its worker down ends as a failure on the page", async ({ page }) => {
  const program = await programOn(roundtable, page);
  const solve = await startLongSolve(program);
  await program.open(`plans/${solve.planId}`);
  for (const attempts of [1, 2, 3]) {
    await solve.reaches({ status: "running", attempts });
    await kill("worker");
  }
  await expect(page.getByText("It was interrupted each time that it ran.")).toBeVisible();
});

test("the web server killed in mid-publish: nothing is half done, and the retry publishes once", async ({ page }) => {
  const { api, db, pool, programId, open } = await programOn(roundtable, page);
  const { planId } = await api.plans.create.mutate({ programId, problem: example("month/time-off-small") });
  await api.runs.start.mutate({ planId, ask: { kind: "solve", first: true } });
  await until(() => db.$count(drafts, eq(drafts.planId, planId)), "a draft");
  await open(`plans/${planId}`);
  await page.getByRole("button", { name: "Publish" }).click();

  // The audit event is a write's last step, so holding its table stops the publication just short of its commit.
  const holder = await pool.connect();
  await holder.query("begin; lock audit_events in exclusive mode");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Publish/ })
    .click();
  const midway =
    "select from pg_locks a join pg_locks b using (pid) where not a.granted and b.relation = 'publications'::regclass and b.mode = 'RowExclusiveLock'";
  await until(async () => (await pool.query(midway)).rowCount, "the publication to be written");
  await kill("web");
  expect(await db.$count(publications, eq(publications.planId, planId))).toBe(0);
  await holder.query("rollback");
  holder.release();

  await expect(page.getByRole("dialog")).toBeHidden();
  expect(await db.$count(publications, eq(publications.planId, planId))).toBe(1);
});

test("a write whose answer is lost is sent again by the page, and done once", async ({ page }) => {
  const { pool, programId, open } = await programOn(roundtable, page);
  await open("welcome");
  await page.route("**/plans.fromExample", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.getByRole("button", { name: "Open the example month" }).click();
  await expect(page).toHaveURL(/\/plans\/[\w-]+/);
  expect((await pool.query("select from plans where program_id = $1", [programId])).rowCount).toBe(1);
});

test("PostgreSQL killed: what was acknowledged is there, the solve goes on, and the page recovers", async ({
  page,
}) => {
  const program = await programOn(roundtable, page);
  const solve = await startLongSolve(program);
  await program.open("members");
  await program.expectLive("before@example.org");
  await kill("postgres");
  await program.expectLive("after@example.org");
  const { invitations } = await program.api.members.list.query({ programId: program.programId });
  expect(invitations.map(({ email }) => email)).toEqual(["after@example.org", "before@example.org"]);
  await solve.reaches({ status: "running", attempts: 2 }, 15);
  await finish(program, solve);
});

test("a dropped LISTEN connection: a change that nobody heard of still reaches the page", async ({ page }) => {
  const { pool, users, open, expectLive } = await programOn(roundtable, page);
  await open("members");
  await expect(page.getByText("Riley Navarro")).toBeVisible();
  await pool.query("update users set name = 'Riley Unheard' where id = $1", [users.resident.id]);
  const dropped = await pool.query(
    "select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'roundtable listen'",
  );
  expect(dropped.rowCount).toBe(1);
  await expect(page.getByText("Riley Unheard")).toBeVisible();
  await expectLive("later@example.org");
});

test("a backup and a restore while it runs: the open page goes back by itself", async ({ page }) => {
  const { open, expectLive } = await programOn(roundtable, page);
  await open("members");
  await expectLive("kept@example.org");
  const backup = await roundtable.run("backup");
  expect(backup.status).toBe(0);
  await expectLive("undone@example.org");
  expect(await roundtable.run("restore", backup.output.trim())).toMatchObject({
    status: 0,
    output: expect.stringContaining("before-restore"),
  });
  await expect(page.getByText("undone@example.org")).toBeHidden();
  await expect(page.getByText("kept@example.org")).toBeVisible();
  await expectLive("later@example.org");
});
