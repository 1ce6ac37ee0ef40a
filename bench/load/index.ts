import { availableParallelism, loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, inArray, sql } from "drizzle-orm";
import { dbOn, openPool } from "@/db/client";
import { runs } from "@/db/schema";
import type { Db } from "@/db/types";
import { Random } from "@/engine/random";
import { Installation } from "@/server/testing/installation";
import { Browser, Tally } from "./browser";
import { cpuSeconds, megabytes, withChildren } from "./processes";
import { seedTenant, type Tenant } from "./seed";

const PROGRAMS = 100;
/** Each of the 200 users clicks this often on average, whether or not the last answer has come. */
const THINK_MS = 5000;
const SOLVES_WAITING = 3;
/** How busy a core is planned to be, leaving room for bursts. */
const BUSY = 0.5;
const PARTS = ["web", "worker", "postgres"] as const;

const percentile = (values: number[], part: number): number =>
  Math.round(values.toSorted((a, b) => a - b)[Math.ceil(part * values.length) - 1] ?? NaN);

async function databaseMegabytes(db: Db): Promise<number> {
  return Number((await db.execute(sql`select pg_database_size(current_database()) as size`)).rows[0]?.size) / 2 ** 20;
}

/** Keeps the clicks coming and both solver slots busy, and calls `sample` each second. */
async function drive(browsers: Browser[], db: Db, seconds: number, sample: () => void = () => {}): Promise<void> {
  const random = new Random(seconds);
  const end = performance.now() + seconds * 1000;
  const chiefs = browsers.filter(({ role }) => role === "chief");
  async function keepSolving(): Promise<void> {
    for (; performance.now() < end; await sleep(1000)) {
      sample();
      const waiting = await db.$count(runs, and(eq(runs.keep, true), inArray(runs.status, ["queued", "running"])));
      for (let count = waiting; count < SOLVES_WAITING; count++)
        await random.oneOf(chiefs).write("runs.start", { ask: { kind: "solve" } });
    }
  }
  const pending = [keepSolving()];
  for (
    let due = performance.now();
    due < end;
    due -= (Math.log((1 + random.below(1e6)) / 1e6) * THINK_MS) / browsers.length
  ) {
    if (due > performance.now()) await sleep(due - performance.now());
    pending.push(random.oneOf(browsers).click(random));
  }
  await Promise.all(pending);
}

async function measure(roundtable: Installation, db: Db, seconds: number): Promise<void> {
  const empty = await databaseMegabytes(db);
  const tenants: Tenant[] = [];
  while (tenants.length < PROGRAMS) tenants.push(await seedTenant(db));
  const perProgram = ((await databaseMegabytes(db)) - empty) / PROGRAMS;

  let tally = new Tally();
  const browsers = tenants.flatMap((tenant) =>
    (["chief", "resident"] as const).map((role) => new Browser(roundtable.url, tenant, role, () => tally)),
  );
  for (const browser of browsers) await browser.open();
  await drive(browsers, db, 15);
  const warmUpErrors = tally.errors;
  tally = new Tally();

  const pidsOf = (part: (typeof PARTS)[number]): number[] => withChildren(roundtable.pidOf(part));
  const cpuBefore = PARTS.map((part) => cpuSeconds(pidsOf(part)));
  const solvesBefore = await db.$count(runs, and(eq(runs.keep, true), eq(runs.status, "done")));
  const memory: number[][] = [];
  await drive(browsers, db, seconds, () =>
    memory.push([...PARTS.map((part) => megabytes(pidsOf(part))), megabytes([roundtable.pid!])]),
  );
  const cpu = PARTS.map((part, index) => cpuSeconds(pidsOf(part)) - cpuBefore[index]!);
  for (const browser of browsers) browser.close();

  const requests = [...tally.ms.read, ...tally.ms.write, ...tally.ms.page];
  const solves = (await db.$count(runs, and(eq(runs.keep, true), eq(runs.status, "done")))) - solvesBefore;
  const errors = [
    ...warmUpErrors,
    ...tally.errors,
    ...(await db.select().from(runs).where(eq(runs.status, "failed"))).map(({ error }) => error),
  ];
  console.log(
    `${PROGRAMS} programs, ${browsers.length} streams, ${seconds} s, ${(requests.length / seconds).toFixed(0)} requests a second, ${solves} solves`,
  );
  const latency = (ms: number[]) => ({
    count: ms.length,
    "median ms": percentile(ms, 0.5),
    "95th ms": percentile(ms, 0.95),
    "99th ms": percentile(ms, 0.99),
  });
  console.table(
    Object.fromEntries(
      Object.entries({ ...tally.ms, "all requests": requests }).map(([kind, ms]) => [kind, latency(ms)]),
    ),
  );
  const use = (index: number) => ({
    "peak MB": Math.round(Math.max(...memory.map((sample) => sample[index]!))),
    cores: Number((cpu[index]! / seconds).toFixed(2)),
  });
  console.table(Object.fromEntries(PARTS.map((part, index) => [part, use(index)])));
  const peak = Math.max(...memory.map((sample) => sample.reduce((sum, part) => sum + part)));
  console.log(
    `95th percentile ${percentile(requests, 0.95)} ms (target: under 300); errors ${errors.length} (none); memory ${peak.toFixed(0)} MB in all (under 2,048)`,
  );
  console.log(`A program with one published month takes ${(perProgram * 1024).toFixed(0)} kB of database`);
  const scale = 10_000 / PROGRAMS;
  const [web, , postgres] = cpu.map((used) => Math.ceil((scale * used) / seconds / BUSY));
  const gigabytes = (10_000 * 12 * perProgram) / 1024;
  console.log(`10,000 programs: ${web} web cores, ${postgres} PostgreSQL cores, ${gigabytes.toFixed(0)} GB a year`);
  console.log(`${availableParallelism()} cores, load average ${loadavg()[0]?.toFixed(1)}`);
  for (const error of new Set(errors)) console.log(`  ${error}`);
}

export async function run({ full }: { full: boolean }): Promise<void> {
  if (process.platform !== "linux") return console.log("The load benchmark reads /proc, so it is skipped here.");
  const roundtable = await Installation.create();
  try {
    await roundtable.start();
    const pool = openPool(await roundtable.databaseUrl(), 2);
    await measure(roundtable, dbOn(pool), full ? 240 : 60).finally(() => pool.end());
  } finally {
    await roundtable.remove();
  }
}
