import { type BrowserContext, type BrowserContextOptions, expect, type Page, test as base } from "@playwright/test";
import { dbOn, openPool } from "@/db/client";
import type { Db } from "@/db/types";
import { ROLES, type Role } from "@/plans/roles";
import { startSession } from "@/server/auth/sessions";
import type { Running } from "@/server/launch/data-folder";
import { seedProgram, type TestUser } from "@/server/testing/factories";
import { apiClient, cookieFor, cookieName } from "@/server/testing/http";
import { Installation } from "@/server/testing/installation";
import { watched } from "./pages";

export { expect };
export { example } from "@/server/testing/examples";
export { makeMember, makeUser } from "@/server/testing/factories";
export * from "./pages";

type Api = ReturnType<typeof apiClient>;
type Who = Role | TestUser;

interface Fixtures {
  /** A new program on the shared server, with an account and an API client for each role. */
  program: { programId: string; users: Record<Role, TestUser>; api: Record<Role, Api> };
  apiAs: (user: TestUser) => Api;
  /** Signs `page` in, without the form. */
  signIn: (who: Who) => Promise<void>;
  /** A page in another browser, signed in or (with null) not. */
  pageAs: (who: Who | null, options?: BrowserContextOptions) => Promise<Page>;
  /** A Roundtable of the test's own, not yet started. */
  install: (settings?: Record<string, string>) => Promise<Installation>;
  /** Uncaught errors and blocked scripts in any page. They fail the test. */
  pageFaults: string[];
}

export async function addSession(context: BrowserContext, db: Db, userId: string, url: string) {
  await context.addCookies([{ name: cookieName, value: await startSession(db, userId), url }]);
}

const server = (): Running => JSON.parse(process.env.E2E_SERVER!);

export const test = base.extend<Fixtures, { db: Db }>({
  launchOptions: [
    ({}, use) => use({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu"] }),
    { scope: "worker" },
  ],
  baseURL: ({}, use) => use(server().url),
  db: [
    async ({}, use) => {
      const pool = openPool(server().databaseUrl, 3);
      await use(dbOn(pool));
      await pool.end();
    },
    { scope: "worker" },
  ],
  async pageFaults({}, use) {
    const faults: string[] = [];
    await use(faults);
    expect(faults).toEqual([]);
  },
  page: ({ page, pageFaults }, use) => use(watched(page, pageFaults)),
  apiAs: ({ db }, use) =>
    use((user) => {
      let cookie: Promise<string> | undefined;
      return apiClient(server().url, async () => ({ cookie: await (cookie ??= cookieFor(db, user.id)) }));
    }),
  async program({ db, apiAs }, use) {
    const { programId, users } = await seedProgram(db);
    const api = Object.fromEntries(ROLES.map((role) => [role, apiAs(users[role])])) as Record<Role, Api>;
    await use({ programId, users, api });
  },
  signIn: ({ context, db, program }, use) =>
    use((who) => addSession(context, db, (typeof who === "string" ? program.users[who] : who).id, server().url)),
  async pageAs({ browser, db, program, pageFaults }, use) {
    const contexts: BrowserContext[] = [];
    await use(async (who, options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      if (who) await addSession(context, db, (typeof who === "string" ? program.users[who] : who).id, server().url);
      return watched(await context.newPage(), pageFaults);
    });
    for (const context of contexts) await context.close();
  },
  async install({}, use, info) {
    const made: Installation[] = [];
    await use(async (settings) => made[made.push(await Installation.create(settings)) - 1]!);
    await Promise.all(made.map((installation) => installation.remove()));
    if (info.status !== info.expectedStatus) for (const { output } of made) console.error(output.slice(-4000));
  },
});
