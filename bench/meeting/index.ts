import { readFileSync } from "node:fs";
import { chromium, type Browser, type Page } from "@playwright/test";
import { dbOn, openPool } from "@/db/client";
import type { Db } from "@/db/types";
import { openValid } from "@/plans";
import { startSession } from "@/server/auth/sessions";
import { findBrowser } from "@/server/testing/browser";
import { seedProgram } from "@/server/testing/factories";
import { apiClient, cookieFor, cookieName } from "@/server/testing/http";
import { Installation } from "@/server/testing/installation";
import { solvePlan } from "@/solving/solve";
import { clickToDraft, editRedraw, pinReaches, roundTrip } from "./timings";

const DRAFTS = 50;

const example = (name: string): unknown => JSON.parse(readFileSync(`examples/${name}.json`, "utf8"));

/** Two real browsers on the production build. The yardstick is a bare request from the same browser. */
export async function run({ full }: { full: boolean }): Promise<void> {
  const roundtable = await (await Installation.create()).start();
  const pool = openPool(await roundtable.databaseUrl(), 2);
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: ["--disable-gpu"] });
  try {
    await measure(browser, dbOn(pool), roundtable.url, full ? 60 : 20);
  } finally {
    await browser.close();
    await pool.end();
    await roundtable.remove();
  }
}

async function measure(browser: Browser, db: Db, url: string, times: number): Promise<void> {
  const { programId, users } = await seedProgram(db);
  const cookie = await cookieFor(db, users.chief.id);
  const api = apiClient(url, () => ({ cookie }));
  const open = async (userId: string, planId: string): Promise<Page> => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
    await context.addCookies([{ name: cookieName, value: await startSession(db, userId), url }]);
    // The runner wraps named functions in this helper, also those that are sent to the page.
    await context.addInitScript("window.__name = (target) => target");
    const page = await context.newPage();
    await page.goto(`${url}/p/${programId}/plans/${planId}`);
    await page.locator('[data-live="true"]').waitFor({ state: "attached" });
    await page.getByRole("grid").waitFor();
    return page;
  };
  const withDrafts = async (name: string, count: number): Promise<string> => {
    const problem = example(name);
    const { planId } = await api.plans.create.mutate({ programId, problem });
    for (let seed = 1; seed <= count; seed++) {
      const result = await solvePlan(openValid(problem), { seconds: 60, seed, first: true });
      if (result.status === "solved") await api.drafts.saveEdits.mutate({ planId, entries: result.entries });
    }
    return planId;
  };
  const rows: Record<string, string | number>[] = [];
  const planId = await withDrafts("month/emergency-january", DRAFTS);
  const [chief, scheduler] = [await open(users.chief.id, planId), await open(users.scheduler.id, planId)];
  const sample = async (once: () => Promise<number>, count = times): Promise<number[]> => {
    const samples: number[] = [];
    while (samples.length < count) samples.push(await once());
    return samples.sort((a, b) => a - b);
  };
  const bare = (await sample(() => roundTrip(chief)))[times >> 1]!;
  const record = (what: string, target: number, samples: number[]): void => {
    const [median, p95] = [0.5, 0.95].map((part) => Math.round(samples[Math.ceil(samples.length * part) - 1]!)) as [
      number,
      number,
    ];
    rows.push({
      what,
      "median ms": median,
      "95th ms": p95,
      "target ms": target,
      "median / bare request": Math.round(median / bare),
    });
  };

  record("a pin reaches another browser", 300, await sample(() => pinReaches(chief, scheduler)));
  record("an edit redraws", 100, await sample(() => editRedraw(chief)));

  // A solve that takes its whole time, whatever the engine's speed on the month.
  const busy = await api.plans.fromExample.mutate({ programId, kind: "rooms" });
  const { runId } = await api.runs.start.mutate({ ...busy, ask: { kind: "solve" }, seconds: 600 });
  record("a pin reaches another browser, during a solve", 300, await sample(() => pinReaches(chief, scheduler)));
  record("an edit redraws, during a solve", 100, await sample(() => editRedraw(chief)));
  if ((await api.runs.get.query({ ...busy, runId })).status !== "running")
    console.log("The solve ended early: those two rows overstate.");
  await api.runs.stop.mutate({ ...busy, runId });

  const solves: { shown: number; stopped: number }[] = [];
  while (solves.length < times / 4) solves.push(await clickToDraft(scheduler));
  record(
    "Solve, to a schedule on screen",
    1000,
    solves.map(({ shown }) => shown).sort((a, b) => a - b),
  );
  record(
    "Stop, to the kept draft on screen",
    200,
    solves.map(({ stopped }) => stopped).sort((a, b) => a - b),
  );

  const year = await open(users.chief.id, await withDrafts("year/test-5", 1));
  record("an edit redraws, 100 residents by 24 blocks", 100, await sample(() => editRedraw(year)));
  console.log(`The example month with ${DRAFTS} drafts. A bare request takes ${bare.toFixed(1)} ms.`);
  console.table(rows);
}
