import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { july } from "@/plans/month/audit/testing/small-year";
import { makeProgram, testDb } from "../testing";

const db = await testDb();

/** A thread that Sam, the scheduler, started on Ann's July 8. */
async function start(body = "She has an exam") {
  const { as, programId, users } = await makeProgram(db);
  const { planId } = await as.chief.plans.create({ programId, problem: july.month });
  await as.chief.drafts.saveEdits({ planId, entries: july.entries });
  const { id } = await as.scheduler.comments.post({ planId, draft: 1, person: "ann", period: "2026-07-08", body });
  return {
    as,
    users,
    planId,
    own: { planId, commentId: id },
    inThread: { planId, threadId: id },
    thread: async () => (await as.chief.comments.list({ planId }))[0],
    lastLogged: async () => (await as.director.audit.log({ programId })).entries[0].says,
    told: async (role) =>
      JSON.stringify(await as[role].notifications.list({ programId })).match(/Sam Idowu m[^"]+/g) ?? [],
  };
}

test("an edit keeps what was said, and tells only those whom it mentions for the first time", async () => {
  const { as, own, users, thread, told, lastLogged } = await start("@Casey she has an exam");
  const director = users.director.name.split(" ")[0];
  await as.scheduler.comments.edit({ ...own, body: `@${director} she has two exams` });
  await as.scheduler.comments.edit({ ...own, body: `@Casey @${director} she has two exams` });
  await as.scheduler.comments.edit({ ...own, body: `@Casey @${director} she has two exams` });
  expect((await thread()).changes.map(({ said }) => said)).toEqual([
    "@Casey she has an exam",
    `@${director} she has two exams`,
  ]);
  for (const role of ["chief", "director"])
    expect(await told(role)).toEqual(["Sam Idowu mentioned you: Ann Ames, Wednesday, Jul 8"]);
  expect(await lastLogged()).toBe("Edited a comment: Ann Ames, Wednesday, Jul 8");
  await expect(as.scheduler.comments.edit({ ...own, body: "  " })).rejects.toThrow(/must not be empty/);
});

test("a thread moves with its replies, says where it was, and corrects what a mention said", async () => {
  const { as, own, planId, inThread, thread, told, lastLogged } = await start("@Casey an exam");
  const reply = await as.chief.comments.post({ ...inThread, body: "Whose?" });
  await as.scheduler.comments.move({ ...own, draft: 1, person: "bob" });
  expect(await thread()).toMatchObject({
    person: "bob",
    period: null,
    changes: [{ movedFrom: "Ann Ames, Wednesday, Jul 8" }],
    replies: [{ body: "Whose?" }],
  });
  expect(await lastLogged()).toBe("Moved a thread from “Ann Ames, Wednesday, Jul 8” to “Bob Burr”");
  expect(await told("chief")).toContain("Sam Idowu moved a comment that mentions you to: Bob Burr");

  for (const nowhere of [{ person: "nobody" }, { period: "2026-07-08" }, { draft: 9 }]) {
    await expect(as.scheduler.comments.move({ ...own, ...nowhere })).rejects.toMatchObject({ code: "NOT_FOUND" });
  }
  await expect(as.scheduler.comments.move({ ...own, draft: 1, person: "bob" })).rejects.toThrow(/already/);
  await expect(as.chief.comments.move({ planId, commentId: reply.id })).rejects.toThrow(/stays with its thread/);
});

test("deleting erases every wording and keeps the replies; a thread with nothing left is no longer open", async () => {
  const { as, own, planId, inThread, thread, lastLogged } = await start("She is pregnant");
  await as.scheduler.comments.edit({ ...own, body: "She is pregnant, I think" });
  const reply = await as.chief.comments.post({ ...inThread, body: "No nights for her" });
  await as.scheduler.comments.delete(own);
  expect(JSON.stringify(await thread())).not.toContain("pregnant");
  expect(await thread()).toMatchObject({ author: "Sam Idowu", deletedAt: expect.any(Date), resolvedAt: null });
  expect(await lastLogged()).toBe("Deleted a comment: Ann Ames, Wednesday, Jul 8");
  await expect(as.scheduler.comments.edit({ ...own, body: "Back" })).rejects.toThrow(/has been deleted/);

  await as.chief.meetings.start({ planId });
  expect((await as.chief.meetings.finish({ planId })).openThreads.map(({ body }) => body)).toEqual([
    "No nights for her",
  ]);
  await as.chief.comments.delete({ planId, commentId: reply.id });
  expect((await thread()).resolvedAt).toBeInstanceOf(Date);
});

test("nobody but its author changes a comment, not even the director", async () => {
  const { as, own, thread } = await start();
  const before = await thread();
  for (const change of ["edit", "move", "delete"]) {
    await expect(as.director.comments[change]({ ...own, body: "Mine now" })).rejects.toThrow("Only its author");
  }
  expect(await thread()).toEqual(before);
});

test("a reply reopens a resolved thread only when it asks to", async () => {
  const { as, inThread, thread } = await start();
  await as.chief.comments.resolve({ ...inThread, resolved: true });
  await as.scheduler.comments.post({ ...inThread, body: "Thanks" });
  expect((await thread()).resolvedAt).not.toBeNull();
  await as.scheduler.comments.post({ ...inThread, body: "Not yet", reopen: true });
  expect((await thread()).resolvedAt).toBeNull();
});

describe("presenting", () => {
  async function room() {
    const { as, planId } = await start();
    const here = (role, tabId, more) => as[role].meetings.here({ planId, tabId, view: { draft: 1 }, ...more });
    const presenters = async () =>
      (await as.chief.meetings.present({ planId })).flatMap((tab) => (tab.presenting ? tab.tabId : []));
    return { here, presenters, tabs: [randomUUID(), randomUUID(), randomUUID(), randomUUID()] };
  }

  test("goes on after a reload, whenever the old page's leaving arrives, unless someone has taken over", async () => {
    const { here, presenters, tabs } = await room();
    await here("chief", tabs[0], { present: true });
    await here("chief", tabs[1], { resume: true });
    await here("chief", tabs[0], { view: null });
    expect(await presenters()).toEqual([tabs[1]]);
    await here("chief", tabs[1], { view: null });
    await here("scheduler", tabs[2], { present: true });
    await here("chief", tabs[3], { resume: true });
    expect(await presenters()).toEqual([tabs[2]]);
  });

  test("has one presenter when several start at once", async () => {
    const { here, presenters, tabs } = await room();
    await Promise.all(tabs.map((tab) => here("chief", tab, { present: true })));
    expect(await presenters()).toHaveLength(1);
  });
});
