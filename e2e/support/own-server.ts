import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { dbOn, openPool } from "@/db/client";
import { startSession } from "@/server/auth/sessions";
import { seedProgram } from "@/server/testing/factories";
import { apiClient, cookieName } from "@/server/testing/http";
import type { Installation } from "@/server/testing/installation";
import { expect, live } from "./index";

/** A new program on an installation of the test's own, with `page` signed in as its director. */
export async function programOn(roundtable: Installation, page: Page) {
  const pool = openPool(await roundtable.databaseUrl(), 3);
  page.once("close", () => void pool.end());
  const db = dbOn(pool);
  const { programId, users } = await seedProgram(db);
  const session = await startSession(db, users.director.id);
  await page.context().addCookies([{ name: cookieName, value: session, url: roundtable.url }]);
  const cookie = `${cookieName}=${session}`;
  const api = apiClient(roundtable.url, () => ({ cookie }));
  return {
    db,
    pool,
    api,
    cookie,
    programId,
    users,
    async open(path: string) {
      await page.goto(`${roundtable.url}/p/${programId}/${path}`);
      await live(page);
    },
    /** With the members page open: a write made elsewhere shows there, without a reload. */
    async expectLive(email: string, through = api) {
      await expect(() => through.members.invite.mutate({ programId, emails: [email], role: "resident" })).toPass();
      await expect(page.getByText(email)).toBeVisible();
    },
  };
}

export function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    // A killed orphan stays listed until someone collects it, which in a container may be never.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
