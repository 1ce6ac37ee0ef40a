import { and, eq, sql } from "drizzle-orm";
import { describe, expect, test, vi } from "vitest";
import { feedLinks, members } from "@/db/schema";
import { readEvents } from "@/files/calendar/testing/read-events";
import { openValid } from "@/plans";
import { smallProblem } from "@/plans/published/testing/small-month";
import { serveFeed } from "../feeds/serve";
import { startMailServer } from "../mail/testing/mail-server";
import { example, runJobs, testDb } from "../testing";
import { makeDepartment, shift, stopTheClock } from "./testing/department";

const db = await testDb();
stopTheClock();
const fetchFeed = (url) => serveFeed(db, url.split("/").at(-1));
const eventsAt = async (url) => readEvents(await (await fetchFeed(url)).text());

describe("publishing", () => {
  test("each breach needs a reason, which stays on record while the breach lasts", async () => {
    const { as, create, draft, republish } = await makeDepartment(db);
    const planId = await create();
    const tired = ["ana 9 11p", "ana 10 9a", "ben 12 11p", "ben 13 9a"];
    const input = { planId, draft: await draft(planId, tired) };
    const [first, second] = (await as.chief.publishing.preview(input)).breaches;
    const reasons = { [first.key]: "Agreed with Ana", [second.key]: " " };
    await expect(as.chief.publishing.publish({ ...input, reasons })).rejects.toThrow(/Give a reason.*Ben Adler/);
    expect(await as.chief.publishing.versions({ planId })).toEqual([]);

    await as.chief.publishing.publish({ ...input, reasons: { ...reasons, [second.key]: "Agreed with Ben" } });
    await republish(planId, tired.slice(0, 3));
    const { exceptions } = await as.scheduler.publishing.version({ planId, version: 2 });
    expect(exceptions).toEqual([{ says: first.says, reason: "Agreed with Ana", by: "Casey Brandt", since: 1 }]);
  });

  test("a rule added after the draft, and last month's final night, count as breaches", async () => {
    const { as, create, draft, publish } = await makeDepartment(db);
    await publish(["ana 7 11p"], { name: "Before", from: "2027-02-22", to: "2027-03-07" });
    const planId = await create();
    const input = { planId, draft: await draft(planId, ["ana 8 9a", "ben 9 11p"]) };
    const item = { id: "new", kind: "forbid", who: ["ben"], shifts: ["night"] };
    await as.chief.plans.change({ planId, base: 1, operations: [{ op: "put", list: "rules", item }] });
    const { breaches } = await as.chief.publishing.preview(input);
    expect(breaches.map(({ says }) => says.slice(0, 3)).sort()).toEqual(["Ana", "Ben"]);
  });

  test("publishing again shows who is affected, tells exactly them, and keeps the old version readable", async () => {
    const { as, programId, publish, draft, told } = await makeDepartment(db);
    const planId = await publish(["ana 9 7a", "ben 9 9a", "cai 10 7a"]);
    const input = { planId, draft: await draft(planId, ["ana 9 7a", "ben 9 11p", "dee 10 7a"]) };
    const preview = await as.chief.publishing.preview(input);
    expect(preview.affected.map(({ name }) => name)).toEqual(["Ben Adler", "Cai Wen", "Dee Okoro"]);
    await as.chief.publishing.publish({ ...input, base: preview.base, note: "Sorry" });

    expect(await told("ana")).toEqual(["Small month is published"]);
    expect(await told("dee")).toEqual(["Small month: 1 change for you"]);
    const changed = (await as.cai.notifications.list({ programId })).find(({ kind }) => kind === "changed");
    expect(changed.lines).toEqual(["“Sorry”", "Wednesday, Mar 10: no longer 7a"]);
    const old = await as.ana.resident.schedule({ planId, version: 1 });
    expect(old.entries.map(({ choice }) => choice)).toEqual(["7a", "9a", "7a"]);

    await as.ana.notifications.markRead({ programId, ids: [changed.id] });
    expect(await as.cai.notifications.unread({ programId })).toBe(2);
    await as.cai.notifications.markRead({ programId });
    expect(await as.cai.notifications.unread({ programId })).toBe(0);
  });

  test("of two chiefs who looked at the same version, the second is sent back to look again", async () => {
    const { as, publish, draft } = await makeDepartment(db);
    const planId = await publish(["ana 9 7a"]);
    const drafts = [await draft(planId, ["ben 9 7a"]), await draft(planId, ["cai 9 7a"])];
    const results = await Promise.allSettled(
      drafts.map((one) => as.chief.publishing.publish({ planId, draft: one, base: 1 })),
    );
    expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect(await as.chief.publishing.versions({ planId })).toHaveLength(2);
  });

  test("a withdrawn plan leaves the pages, and its next version goes on from its last", async () => {
    const { as, programId, publish, told } = await makeDepartment(db);
    const planId = await publish(["ana 9 7a"]);
    await as.chief.publishing.withdraw({ planId });
    expect((await as.ana.resident.home({ programId })).coming).toEqual([]);
    expect(await told("ana")).toContain("Small month was withdrawn");
    expect(await as.chief.publishing.publish({ planId, draft: 1, base: 0 })).toMatchObject({ version: 2, told: 1 });
  });
});

describe("a resident's pages", () => {
  test("show who is on now, the next shift however far off, and whom it is with", async () => {
    const { as, programId, publish } = await makeDepartment(db);
    await publish(["ben 8 7a", "cai 8 9a", "dee 8 11p"]);
    await publish(["ana 2027-06-08 7a", "dee 2027-06-08 9a"], { from: "2027-06-01", to: "2027-06-30" });
    const { onNow, coming, tallies } = await as.ana.resident.home({ programId });
    expect(onNow.map(({ staff }) => staff[0].name)).toEqual(["Ben Adler", "Cai Wen"]);
    expect(coming).toMatchObject([{ date: "2027-06-08", name: "7a", with: [{ staff: [{ name: "Dee Okoro" }] }] }]);
    expect(tallies[0].tallies).toContainEqual(expect.objectContaining({ id: "shifts", mine: 1, low: 0, high: 1 }));
    expect((await as.ana.resident.month({ programId })).duties).toEqual([]);
    expect((await as.ana.resident.month({ programId, month: "2027-06" })).duties).toHaveLength(1);
  });

  test("never hold a draft, a reason, a rule or an address", async () => {
    const { as, programId, create, draft, republish, idOf } = await makeDepartment(db);
    const planId = await create({
      rules: [{ id: "p", kind: "forbid", name: "Secret pregnancy", who: ["ben"], shifts: ["night"] }],
      requests: [{ id: "q", person: "cai", from: "2027-03-15", reason: "Secret funeral" }],
    });
    await expect(as.ana.resident.schedule({ planId })).rejects.toMatchObject({ code: "NOT_FOUND" });
    await republish(planId, ["ana 9 11p", "ben 12 11p", "cai 13 7a"], { reason: "Secret exception" });
    await as.chief.publishing.cover({
      planId,
      person: await idOf("cai"),
      shift: shift("13 7a"),
      by: await idOf("ana"),
    });
    const later = await draft(planId, ["ana 20 9a"]);
    await as.chief.drafts.label({ planId, draft: later, name: "Secret draft" });

    const give = shift("9 11p");
    const { url } = await as.ana.resident.createLink({ programId, scope: "month" });
    const seen = await Promise.all([
      ...["home", "month", "plans"].map((page) => as.ana.resident[page]({ programId })),
      as.ana.resident.day({ programId, date: "2027-03-12" }),
      ...[1, 2].map((version) => as.ana.resident.schedule({ planId, version })),
      as.ana.notifications.list({ programId }),
      as.ana.swaps.takers({ planId, give, trade: false }),
      as.ana.swaps.offer({ planId, give, to: await idOf("ben") }).catch(({ message }) => message),
      eventsAt(url),
    ]);
    expect(JSON.stringify(seen)).toMatch(/Ben Adler/);
    expect(JSON.stringify(seen)).not.toMatch(/secret|sick(?!":false)|cover|@example|"period":"2027-03-20"/i);
  });

  test.each([
    ["year", "year/test-1", /^\d{4}-\d\d-\d\d$/],
    ["rooms", "rooms/orthopedics", /T\d\d:00:00Z$/],
  ])("and feed show a published %s plan", async (kind, file, start) => {
    const { as, programId, people } = await makeDepartment(db);
    const problem = example(file);
    problem.people[0].email = people[0].email;
    const { grid } = openValid(problem);
    const entries = grid.offers({ person: problem.people[0].id, period: grid.periods[0].id })[0];
    vi.setSystemTime(new Date(grid.periods[0].from));
    const { planId } = await as.chief.plans.create({ programId, problem });
    const { draft } = await as.chief.drafts.saveEdits({ planId, entries });
    await as.chief.publishing.publish({ planId, draft, reason: "Only a start" });

    const home = await as.ana.resident.home({ programId });
    expect((kind === "year" ? home.blocks : home.coming)[0]).toMatchObject({ kind, choice: entries[0].choice });
    const events = await eventsAt((await as.ana.resident.createLink({ programId, scope: "mine" })).url);
    expect(events.map((event) => event.start)).toEqual(entries.map(() => expect.stringMatching(start)));
  });
});

describe("a calendar link", () => {
  test("follows republishing, and is stored only as a hash", async () => {
    const { as, programId, publish, republish } = await makeDepartment(db);
    const planId = await publish(["ana 9 7a", "ana 13 11p"]);
    const { url } = await as.ana.resident.createLink({ programId, scope: "mine" });
    const before = await eventsAt(url);
    await republish(planId, ["ben 9 7a", "ana 13 11p"]);
    expect(await eventsAt(url)).toEqual([{ ...before[1], sequence: 1 }]);
    expect(JSON.stringify(await db.select().from(feedLinks))).not.toContain(url.slice(-30, -4));
  });

  test("dies when it is replaced, revoked or expired, or its owner is removed", async () => {
    const { as, programId, accounts } = await makeDepartment(db);
    const input = { programId, scope: "mine" };
    const linkOf = async (person) => (await as[person].resident.createLink(input)).url;
    const statuses = (...urls) => Promise.all(urls.map(async (url) => (await fetchFeed(url)).status));
    const [replaced, ana, ben, cai, dee] = [
      await linkOf("ana"),
      await linkOf("ana"),
      await linkOf("ben"),
      await linkOf("cai"),
      await linkOf("dee"),
    ];
    expect(await statuses(replaced, ana, ben)).toEqual([404, 200, 200]);

    await as.ana.resident.revokeLink(input);
    await db.delete(members).where(and(eq(members.programId, programId), eq(members.userId, accounts.ben.id)));
    await db.insert(members).values({ programId, userId: accounts.ben.id, role: "resident" });
    expect(await statuses(ana, ben, cai)).toEqual([404, 404, 200]);

    vi.setSystemTime(new Date("2028-04-01"));
    expect(await eventsAt(cai)).toMatchObject([{ summary: "Renew this calendar link by Apr 11" }]);
    await as.dee.resident.renewLink(input);
    vi.setSystemTime(new Date("2028-04-12"));
    expect(await statuses(cai, dee)).toEqual([404, 200]);
  });
});

test("a mail outage neither blocks nor undoes publishing, and the mail goes out after it", async () => {
  const smtp = await startMailServer();
  vi.stubEnv("SMTP_URL", smtp.url);
  vi.stubEnv("ROUNDTABLE_SECRET", "s".repeat(32));
  const { publish, published, people } = await makeDepartment(db);
  const outsider = { id: "eli", name: "Eli Stone", email: "eli@example.org" };
  smtp.answer = 451;
  const planId = await publish(["ana 9 7a", "eli 9 9a"], { people: [...people, outsider] });
  expect((await runJobs(db, { only: ["mail"], mayFail: true })).failures.length).toBeGreaterThanOrEqual(2);
  expect(await published(planId)).toEqual(["ana 9 7a", "eli 9 9a"]);
  const { rows } = await db.execute(sql`select payload from graphile_worker._private_jobs`);
  expect(JSON.stringify(rows)).not.toMatch(/example|published/);

  smtp.answer = 0;
  await runJobs(db, { only: ["mail"], early: true });
  await runJobs(db, { only: ["mail"], early: true });
  await smtp.stop();
  expect(smtp.received.flatMap(({ to }) => to).sort()).toEqual([people[0].email, outsider.email]);
  const { headers, text } = smtp.received.find(({ to }) => to[0] === people[0].email);
  expect(headers).toContain(`Subject: ${smallProblem().name} is published`);
  expect(text).toMatch(new RegExp(`Tuesday, Mar 9: 7a \\(07:00 to 16:00\\)\n\nhttp.*/schedule/${planId}`));
});
