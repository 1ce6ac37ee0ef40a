import { eq } from "drizzle-orm";
import { describe, expect, test, vi } from "vitest";
import { auditEvents } from "@/db/schema";
import { shift, stopTheClock } from "../publishing/testing/department";
import { testDb } from "../testing";
import { endSwapsOf, expireSwaps } from "./lapse";
import { swappingDepartment } from "./testing/department";

const db = await testDb();
stopTheClock();
const department = (lines, more) => swappingDepartment(db, lines, more);
const logged = async (programId) =>
  (await db.select().from(auditEvents).where(eq(auditEvents.programId, programId))).map(({ action }) => action);

describe("a swap that went through", () => {
  test("is taken back, with a warning and a notice, by the draft from before it, even after a withdrawal", async () => {
    const { as, programId, planId, agree, statuses, told } = await department(["ana 9 7a", "ben 11 9a"]);
    await as.chief.swaps.approve(await agree("ana", "9 7a", "ben", { take: shift("11 9a") }));
    await as.chief.publishing.withdraw({ planId });
    expect(await as.chief.publishing.preview({ planId, draft: 1 })).toMatchObject({ undone: 1, lastDraft: 2 });
    await as.chief.publishing.publish({ planId, draft: 1 });
    for (const person of ["ana", "ben"]) {
      expect(await statuses(person)).toEqual(["undone"]);
      expect(await told(person)).toContain("The swap of 7a on Tuesday, Mar 9 was taken back");
    }

    await as.chief.publishing.publish({ planId, draft: 2 });
    expect(await statuses("ana")).toEqual(["done"]);
    expect(await told("ben")).toContain("The swap of 7a on Tuesday, Mar 9 holds again");
    expect(await logged(programId)).toEqual(expect.arrayContaining(["swap.undo", "swap.restore"]));
  });

  test("stays done when its shift is passed on or covered, until the shift is back where it began", async () => {
    const { as, planId, agree, statuses, idOf, republish } = await department(["ana 9 7a"]);
    await as.chief.swaps.approve(await agree("ana", "9 7a", "ben"));
    await as.chief.swaps.approve(await agree("ben", "9 7a", "cai"));
    await as.chief.publishing.cover({ planId, person: await idOf("cai"), shift: shift("9 7a"), by: await idOf("dee") });
    await republish(planId, ["dee 9 7a", "cai 15 7a"]);
    expect(await statuses("ben")).toEqual(["done", "done"]);
    await republish(planId, ["ana 9 7a"]);
    expect(await statuses("ana")).toEqual(["undone"]);
  });

  test("brings the chief's message to both residents, and to nobody else", async () => {
    const { as, programId, agree } = await department(["ana 9 7a", "cai 12 7a"]);
    await as.chief.swaps.approve({ ...(await agree("ana", "9 7a", "ben")), answer: "Tell the charge nurse" });
    const heard = async (person) => JSON.stringify(await as[person].notifications.list({ programId }));
    for (const person of ["ana", "ben"]) expect(await heard(person)).toContain("“Tell the charge nurse”");
    expect(await heard("cai")).not.toContain("charge nurse");
  });
});

test("someone who was told of a withdrawal hears of the next version, even with nothing in it", async () => {
  const { as, programId, planId, republish } = await department(["ana 9 7a"]);
  await as.chief.publishing.withdraw({ planId });
  await republish(planId, ["ben 9 7a"]);
  expect(await as.ana.notifications.list({ programId })).toContainEqual(
    expect.objectContaining({ title: "Small month is published", lines: ["You have nothing in it."] }),
  );
});

test("a swap that passes its start unapproved ends, and its residents and the chiefs are told once", async () => {
  const { programId, agree, offer, told, statuses } = await department(["ana 9 7a", "ana 12 7a"]);
  await agree("ana", "9 7a", "ben");
  await offer("ana", "12 7a", "cai");
  vi.setSystemTime(new Date("2027-03-09T12:00:00Z"));
  await Promise.all([expireSwaps(db), expireSwaps(db)]);
  const late = async (person) => (await told(person)).filter((title) => title.endsWith("ran out of time"));
  for (const person of ["ana", "ben", "chief"]) {
    expect(await late(person)).toEqual(["The swap of 7a on Tuesday, Mar 9 ran out of time"]);
  }
  expect(await statuses("ana")).toEqual(["expired", "offered"]);

  vi.setSystemTime(new Date("2027-04-01"));
  await expireSwaps(db);
  expect(await late("cai")).toEqual([]);
  expect((await logged(programId)).filter((action) => action === "swap.expire")).toHaveLength(2);
});

describe("an offer to all", () => {
  test("opens to the others again when its taker backs out", async () => {
    const { as, offer, told, statuses, now } = await department(["ana 9 7a"]);
    const swap = await offer("ana", "9 7a");
    await as.ben.swaps.accept(swap);
    await as.ben.swaps.decline(swap);
    expect([await statuses("ana"), await statuses("ben"), await statuses("cai")]).toEqual([
      ["offered"],
      [],
      ["offered"],
    ]);
    expect(await told("ana")).toContain("Ben Adler backed out of your 7a on Tuesday, Mar 9");
    expect(await told("dee")).toContain("Ana Ruiz offers 7a on Tuesday, Mar 9 again");
    await expect(as.chief.swaps.approve(swap)).rejects.toThrow(/No colleague has accepted/);
    await as.cai.swaps.accept(swap);
    await as.chief.swaps.approve(swap);
    expect(await now()).toEqual(["cai 9 7a"]);
  });

  test("gives way to the trade that was proposed for it, until that is declined", async () => {
    const { as, programId, offer } = await department(["ana 9 7a", "ben 15 9a"]);
    await offer("ana", "9 7a", undefined, { trade: true });
    const reply = await offer("ben", "15 9a", "ana", { take: shift("9 7a") });
    expect(await as.ben.swaps.own({ programId })).toMatchObject([{ id: reply.swapId, mine: true }]);
    await as.ana.swaps.decline(reply);
    expect((await as.ben.swaps.own({ programId })).filter(({ returns }) => returns)).toHaveLength(1);
  });
});

test("an offer that has stopped fitting the schedule reads alike to both residents", async () => {
  const { as, programId, planId, offer, republish } = await department(["ana 9 11p"]);
  await offer("ana", "9 11p", "ben");
  await republish(planId, ["ana 9 11p", "ben 10 9a"]);
  for (const person of ["ana", "ben"]) {
    expect(await as[person].swaps.own({ programId })).toMatchObject([{ status: "offered", blocked: true }]);
  }
});

test("someone who leaves is taken out of every swap under way, and the others are told", async () => {
  const { as, actors, programId, offer, agree, told, statuses, idOf } = await department([
    "ana 9 7a",
    "ana 11 7a",
    "ben 15 7a",
  ]);
  const accepted = await agree("ana", "9 7a", "ben");
  await as.ben.swaps.accept(await offer("ana", "11 7a"));
  await offer("ben", "15 7a", "dee");
  const ben = await idOf("ben");
  await db.transaction((tx) => endSwapsOf(tx, actors.chief, [ben]));
  expect(await statuses("ana")).toEqual(["lapsed", "offered"]);
  expect(await statuses("dee")).toEqual(["lapsed", "offered"]);
  expect(await told("ana")).toContain("The swap of 7a on Tuesday, Mar 9 is off");
  expect((await as.chief.swaps.waiting({ programId })).swaps).toEqual([]);
  await expect(as.chief.swaps.approve(accepted)).rejects.toThrow(/is off/);
});

test("taking a shift on a day that one asked off withdraws the request, with a warning, and is no denial", async () => {
  const requests = [{ id: "q", person: "ben", from: "2027-03-09" }];
  const { as, programId, planId, offer } = await department(["ana 9 7a", "ben 12 7a"], { requests });
  expect((await as.chief.timeOff.board({ planId })).told).toEqual({ q: "granted" });
  const swap = await offer("ana", "9 7a", "ben");
  expect(await as.ben.swaps.own({ programId })).toMatchObject([{ withdraws: ["Off Mar 9"] }]);
  await as.ben.swaps.accept(swap);
  await as.chief.swaps.approve(swap);
  const lines = (await as.ben.notifications.list({ programId })).flatMap((notice) => notice.lines);
  expect(lines).toContain("Withdrawn: Off Mar 9");
  expect(lines.join()).not.toMatch(/Not granted/);
  const { own } = await as.ben.resident.schedule({ planId });
  expect(own.tallies.find(({ id }) => id === "denied").mine).toBe(0);
});

test("someone who is out sick is told so, and their page marks the shifts that they still have", async () => {
  const { as, programId, planId, idOf, told } = await department(["ana 9 7a", "ana 11 7a", "ana 15 7a"]);
  const call = { planId, person: await idOf("ana"), shift: shift("9 7a"), until: "2027-03-12" };
  await as.chief.publishing.cover({ ...call, by: await idOf("ben") });
  const marked = async () => (await as.ana.resident.home({ programId })).coming.map(({ outSick }) => outSick);
  expect(await told("ana")).toContain("You are recorded as out sick: Mar 9 to 12");
  expect(await marked()).toEqual([true, false]);
  const [{ id: absenceId }] = await as.chief.publishing.out({ programId });
  await as.chief.publishing.back({ programId, absenceId });
  expect(await told("ana")).toContain("You are recorded as back at work");
  expect(await marked()).toEqual([false, false]);
});
