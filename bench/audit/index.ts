import { eq, inArray, sql } from "drizzle-orm";
import { dbOn, openPool } from "@/db/client";
import { auditDigests, members } from "@/db/schema";
import type { Db } from "@/db/types";
import type { AuditReport } from "@/plans/month/audit/report";
import { addMonths } from "@/plans/month/setup/month-dates";
import { indexes } from "@/plans/shared/lists";
import { prepareAudit } from "@/server/audit/digests";
import { publishedMonths } from "@/server/audit/months";
import { handleApi } from "@/server/http/trpc";
import { startDatabase } from "@/server/testing/database";
import { seedProgram } from "@/server/testing/factories";
import { cookieFor } from "@/server/testing/http";
import { copyYear } from "./copies";
import { publishMonth, RESIDENTS } from "./months";

const TARGET_MS = 1000;
const YEAR = { from: "2026-07", to: "2027-06" };
const YEARS = 5;
const RUNS = 3;

async function median(work: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  while (times.length < RUNS) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return Math.round(times.sort((a, b) => a - b)[RUNS >> 1]!);
}

/** All that the server does for each request: the session, the role, the queries and their JSON. */
async function measure(db: Db, programId: string, services: number): Promise<object[]> {
  await db.execute(sql`analyze`);
  const director = (await db.select().from(members).where(eq(members.programId, programId))).find(
    ({ role }) => role === "director",
  )!;
  const cookie = await cookieFor(db, director.userId);
  async function ask<T>(path: string, input: object = {}): Promise<T> {
    const url = `http://localhost/api/trpc/audit.${path}?input=${encodeURIComponent(JSON.stringify({ programId, ...input }))}`;
    const response = await handleApi(db, new Request(url, { headers: { cookie } }));
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()).result.data;
  }
  const { residents, months } = await ask<AuditReport>("report", YEAR);
  if (residents.length !== services * RESIDENTS || months.length !== services * 12)
    throw new Error("The year is not whole.");

  const year = async (): Promise<unknown> => [await ask("months"), await ask("report", YEAR)];
  const last = (await publishedMonths(db, programId)).slice(-2).map(({ draftId }) => draftId);
  const measures = {
    "A year's audit": year,
    // A copy cannot be digested again, and with more services the last two months are copies.
    ...(services === 1 && {
      "The same, before the job has caught up with a swap": () =>
        db.delete(auditDigests).where(inArray(auditDigests.draftId, last)).then(year),
    }),
    "All five years": () => ask("report", { ...YEAR, from: "2022-07" }),
    "One resident's shifts in a year": () =>
      ask("behind", {
        ...YEAR,
        measure: "shifts",
        person: residents.find(({ person }) => !/^(\d)\1{7}/.test(person))!.person,
      }),
    "Table 1": () => ask("table"),
  };
  const rows = [];
  for (const [what, work] of Object.entries(measures)) {
    const ms = await median(work);
    const target = work === year ? { "target (ms)": TARGET_MS * services, met: ms <= TARGET_MS * services } : {};
    rows.push({ residents: services * RESIDENTS, what, "median (ms)": ms, ...target });
  }
  return rows;
}

export async function run(): Promise<void> {
  const database = await startDatabase();
  const pool = openPool(database.url);
  const db = dbOn(pool);
  try {
    const { programId, users } = await seedProgram(db);
    const planIds: string[] = [];
    for (const index of indexes(12))
      planIds.push(await publishMonth({ db, programId, userId: users.chief.id }, addMonths(YEAR.from, index)));
    const before = process.cpuUsage();
    await prepareAudit(db, programId);
    const { user, system } = process.cpuUsage(before);
    console.log(`The job that follows a new version took ${Math.round((user + system) / 12_000)} ms of CPU a month.`);
    const all = indexes(10).flatMap((service) => indexes(YEARS).map((back) => ({ service, back })));
    await copyYear(db, planIds, programId, all.slice(1, YEARS));
    console.table(await measure(db, programId, 1));
    await copyYear(db, planIds, programId, all.slice(YEARS));
    console.table(await measure(db, programId, 10));
  } finally {
    await pool.end();
    await database.stop();
  }
}
