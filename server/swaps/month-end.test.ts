import { expect, test, vi } from "vitest";
import { restoreBackup } from "@/db/backup/restore";
import { demoBackups } from "@/db/backup/testing/fixtures";
import { members } from "@/db/schema";
import { migrationsFolder } from "../launch/paths";
import { stopTheClock } from "../publishing/testing/department";
import { callerFor, runJobs, testDb } from "../testing";

const db = await testDb();
stopTheClock();

test("every sick call on the days that the demo's December shares with January has a cover or a repair", async () => {
  await restoreBackup(process.env.DATABASE_URL, demoBackups()[0], migrationsFolder());
  vi.setSystemTime(new Date("2026-12-24T15:00:00Z"));
  const { userId, programId } = (await db.select().from(members)).find(({ role }) => role === "chief");
  const { plans, publishing } = callerFor(db, userId);
  const december = (await plans.list({ programId })).find(({ name }) => name === "Pediatric ED, December 2026").id;
  const calls = (await publishing.remaining({ planId: december, shared: true })).flatMap(({ id: person, shifts }) =>
    shifts
      .filter(({ date }) => "2026-12-27" <= date && date <= "2026-12-31")
      .map(({ planId, period, choice }) => ({ planId, person, shift: { period, choice } })),
  );
  expect(calls.filter(({ planId }) => planId === december)).toHaveLength(25);
  expect(calls.length).toBeGreaterThan(25);

  let repairs = 0;
  for (const call of calls) {
    if ((await publishing.covers(call)).some(({ month }) => !month)) continue;
    const asked = { ...call, missed: [call.shift] };
    const search = async (seconds?) => {
      const { runId } = await publishing.startRepair({ ...asked, seconds });
      await runJobs(db, { only: ["run"] });
      return publishing.repair({ ...asked, runId });
    };
    // On a slow machine a chief would press Search for longer.
    const first = await search();
    const repair = first.status === "none" && !first.proved ? await search(60) : first;
    expect(repair).toMatchObject({ status: "found", blocks: [] });
    repairs++;
  }
  expect(repairs).toBeGreaterThan(0);
}, 300_000);
