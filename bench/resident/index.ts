import { sql } from "drizzle-orm";
import { dbOn, openPool } from "@/db/client";
import type { Db } from "@/db/types";
import { dateAt } from "@/plans/shared/dates";
import { findMembership } from "@/server/core/membership";
import { createLink } from "@/server/feeds/links";
import { serveFeed } from "@/server/feeds/serve";
import { handleApi } from "@/server/http/trpc";
import { listOfferable } from "@/server/swaps/options";
import { startDatabase } from "@/server/testing/database";
import { cookieFor } from "@/server/testing/http";
import { MONTHS, RESIDENTS, seedServices } from "./program";

const TARGET_MS = 200;

interface Measure {
  name: string;
  /** Only pages have a target. */
  page: boolean;
  load(): Promise<unknown>;
}

/** All that the server does for each page but render its frame: the session, the role, the queries and their JSON. */
async function measuresFor(db: Db, services: number): Promise<Measure[]> {
  const { programId, planId, userId } = await seedServices(db, services, dateAt(Date.now(), "America/Detroit"));
  await db.execute(sql`analyze`);
  const actor = { db, programId, userId, role: "resident" as const };
  const cookie = await cookieFor(db, userId);
  const read = async (response: Response): Promise<string> => {
    if (!response.ok) throw new Error(await response.text());
    return response.text();
  };
  const ask = async (path: string, input: object = { programId }): Promise<string> => {
    const url = `http://localhost/api/trpc/${path}?input=${encodeURIComponent(JSON.stringify(input))}`;
    return read(await handleApi(db, new Request(url, { headers: { cookie } })));
  };
  const page = (name: string, ...asks: Parameters<typeof ask>[]): Measure => ({
    ...{ name, page: true },
    async load() {
      await findMembership(db, programId, userId);
      return Promise.all([ask("notifications.unread"), ...asks.map((one) => ask(...one))]);
    },
  });
  const feed = (await createLink(actor, "mine")).url.split("/").at(-1)!;
  const give = (await listOfferable(actor)).filter((shift) => shift.planId === planId)[6];
  return [
    page("Now", ["resident.home"]),
    page("My month", ["resident.month"]),
    page("Everyone", ["resident.day"], ["resident.plans"]),
    page("Whole schedule", ["resident.schedule", { planId }]),
    page("Swaps", ["swaps.own"]),
    { name: "Own calendar feed", page: false, load: async () => read(await serveFeed(db, feed)) },
    { name: "Who can take a shift", page: false, load: () => ask("swaps.takers", { planId, give, trade: false }) },
    { name: "Who can trade for it", page: false, load: () => ask("swaps.takers", { planId, give, trade: true }) },
  ];
}

/** Milliseconds. The first load is not counted: it pays for compiling the code. */
async function timed({ page, load }: Measure): Promise<{ median: number; slowest: number; cpu: number }> {
  if (page) await load();
  const times: number[] = [];
  const before = process.cpuUsage();
  while (times.length < (page ? 15 : 1)) {
    const start = performance.now();
    await load();
    times.push(Math.round(performance.now() - start));
  }
  times.sort((a, b) => a - b);
  const { user, system } = process.cpuUsage(before);
  return {
    median: times[times.length >> 1]!,
    slowest: times.at(-1)!,
    cpu: Math.round((user + system) / 1000 / times.length),
  };
}

export const run = ({ full }: { full: boolean }): Promise<void> => report(full ? [1, 10] : [1]);

export async function report(sizes: number[]): Promise<void> {
  const database = await startDatabase();
  const pool = openPool(database.url);
  try {
    const rows = [];
    for (const services of sizes) {
      console.error(`resident: publishing ${services * MONTHS} months for ${services * RESIDENTS} residents`);
      for (const measure of await measuresFor(dbOn(pool), services)) {
        if (services > 1 && !measure.page) continue;
        const { median, slowest, cpu } = await timed(measure);
        const target = measure.page ? { "target (ms)": TARGET_MS * services, met: median <= TARGET_MS * services } : {};
        rows.push({
          residents: services * RESIDENTS,
          what: measure.name,
          "median (ms)": median,
          "slowest (ms)": slowest,
          "Node CPU (ms)": cpu,
          ...target,
        });
      }
    }
    console.table(rows);
  } finally {
    await pool.end();
    await database.stop();
  }
}
