import { eq } from "drizzle-orm";
import { withClient } from "@/db/client";
import { runs } from "@/db/schema";
import { copyTemplateTo, startDatabase } from "@/server/testing/database";
import { apiClient } from "@/server/testing/http";
import { until } from "@/server/testing/installation";
import { example, expect, test } from "./support";
import { isAlive, programOn } from "./support/own-server";

const parts = ["postgres", "web", "worker"];

test("a second start is refused, a start after kill -9 recovers, and Ctrl-C stops everything", async ({
  page,
  install,
}) => {
  const roundtable = await install();
  await copyTemplateTo(roundtable.data);
  await roundtable.start();
  const program = await programOn(roundtable, page);
  await program.open("members");
  expect(await roundtable.run("serve")).toMatchObject({
    status: 2,
    output: expect.stringContaining("already running"),
  });
  await program.expectLive("kept@example.org");

  const first = parts.map((part) => roundtable.pidOf(part));
  await roundtable.stop("SIGKILL");
  await expect(page.getByText("Connection lost")).toBeVisible();
  await roundtable.start();
  expect(first.filter(isAlive)).toEqual([]);
  await program.expectLive("later@example.org");
  await expect(page.getByText("kept@example.org")).toBeVisible();

  const second = parts.map((part) => roundtable.pidOf(part));
  expect(second.filter(isAlive)).toHaveLength(3);
  await roundtable.stop("SIGINT");
  expect(second.filter(isAlive)).toEqual([]);
  const link = await roundtable.run("reset-link", program.users.director.email);
  expect(link).toMatchObject({ status: 0, output: expect.stringContaining(`${roundtable.url}/reset/`) });
});

/** An empty database whose owner has no other rights. TEST_DATABASE_URL can name one on any PostgreSQL instead. */
async function ordinaryDatabase() {
  if (process.env.TEST_DATABASE_URL) return { url: process.env.TEST_DATABASE_URL, stop() {} };
  const server = await startDatabase();
  await withClient(server.url, async (client) => {
    await client.query("create role tenant login password 'tenant'");
    await client.query("create database shared owner tenant");
  });
  return { ...server, url: `postgres://tenant:tenant@${new URL(server.url).host}/shared` };
}

test("two web servers and two workers share an ordinary PostgreSQL", async ({ page, install }) => {
  const database = await ordinaryDatabase();
  const settings = { DATABASE_URL: database.url, ROUNDTABLE_SECRET: "s".repeat(32), ROUNDTABLE_SOLVERS: "1" };
  const commands = [["serve", "--no-worker"], ["serve", "--no-worker"], ["worker"], ["worker"]];
  const [here, there, ...workers] = await Promise.all(
    commands.map(async (args) => (await install(settings)).start(...args)),
  );
  const ready = async () => (await fetch(`${there.url}/api/ready`)).json();
  expect(await ready()).toEqual({ status: "ready", workers: 2 });

  const { api, db, cookie, programId, open, expectLive } = await programOn(here, page);
  const elsewhere = apiClient(there.url, () => ({ cookie }));
  await open("members");
  await expectLive("far@example.org", elsewhere);

  // Each worker has one slot, so two solves at once show that both work. Then one is lost for good.
  const { planId } = await api.plans.create.mutate({ programId, problem: example("rooms/orthopedics") });
  const second = (await api.account.createProgram.mutate({ name: "Second", timeZone: "UTC" })).programId;
  const otherPlan = (await api.plans.create.mutate({ programId: second, problem: example("rooms/orthopedics") }))
    .planId;
  for (const id of [planId, otherPlan])
    await elsewhere.runs.start.mutate({ planId: id, seconds: 600, ask: { kind: "solve" } });
  await until(async () => (await db.$count(runs, eq(runs.status, "running"))) === 2, "two solves at once");
  await workers[0].stop("SIGKILL");
  await db.update(runs).set({ stopRequested: true });
  await until(async () => (await db.$count(runs, eq(runs.attempts, 2))) === 1, "the other worker to take over", 15);
  expect(await ready()).toEqual({ status: "ready", workers: 1 });

  const backup = await here.run("backup");
  expect(await here.run("restore", backup.output.trim())).toMatchObject({ status: 0 });
  await expect(() => open("members")).toPass();
  await expectLive("restored@example.org", elsewhere);

  if (process.env.TEST_DATABASE_URL) return;
  await database.stop();
  expect(await ready()).toEqual({ status: "no database" });
  expect((await fetch(`${there.url}/api/health`)).status).toBe(200);
});
