import { describe, expect, test, vi } from "vitest";
import { REFUSED } from "@/plans/month/swaps/swap";
import { smallProblem } from "@/plans/published/testing/small-month";
import { makeDepartment, shift, stopTheClock } from "../publishing/testing/department";
import { runJobs, testDb } from "../testing";
import { swappingDepartment } from "./testing/department";

const db = await testDb();
stopTheClock();

const department = (lines, more) => swappingDepartment(db, lines, more);
const outcomes = async (promises) => (await Promise.allSettled(promises)).map(({ status }) => status).sort();

describe("a swap", () => {
  test("is accepted, approved and published, and only its two residents hear of it", async () => {
    const { as, programId, planId, offer, now, told, draft } = await department(["ana 9 7a", "ben 11 9a", "cai 12 7a"]);
    const swap = await offer("ana", "9 7a", "ben", { take: shift("11 9a") });
    await expect(offer("ana", "9 7a", "ben", { take: shift("11 9a") })).rejects.toThrow(/already/);
    await expect(as.cai.swaps.accept(swap)).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(as.chief.swaps.approve(swap)).rejects.toThrow(/No colleague has accepted/);
    expect(await as.cai.swaps.own({ programId })).toEqual([]);
    await as.ben.swaps.accept(swap);
    expect(await now()).toContain("ana 9 7a");

    expect(await outcomes([as.chief.swaps.approve(swap), as.director.swaps.approve(swap)])).toEqual([
      "fulfilled",
      "rejected",
    ]);
    expect(await now()).toEqual(["ana 11 9a", "ben 9 7a", "cai 12 7a"]);
    expect(await as.chief.publishing.versions({ planId })).toMatchObject([
      { cause: "swap", affected: 2 },
      { version: 1 },
    ]);
    expect(await told("ben")).toContain("Small month: 2 changes for you");
    expect(await told("cai")).toEqual(["Small month is published"]);

    const undoing = await draft(planId, ["ana 9 7a", "ben 11 9a", "cai 12 7a"]);
    expect((await as.chief.publishing.preview({ planId, draft: undoing })).undone).toBe(1);
  });

  test("offered to all reaches those who can take it, and goes to the first", async () => {
    const { as, programId, offer, takers } = await department(["ana 9 11p", "ben 10 9a"]);
    expect([await takers("ana", "9 11p"), await takers("ana", "9 11p", true)]).toEqual([["Cai", "Dee"], ["Ben"]]);
    const swap = await offer("ana", "9 11p");
    expect(await as.ben.swaps.own({ programId })).toEqual([]);
    expect(await outcomes([as.cai.swaps.accept(swap), as.dee.swaps.accept(swap)])).toEqual(["fulfilled", "rejected"]);
  });

  test("called for in the open is answered with a trade, which closes the call", async () => {
    const { as, programId, offer, agree, now, told } = await department(["ana 9 11p", "ben 10 9a", "ben 15 9a"]);
    await offer("ana", "9 11p", undefined, { trade: true });
    expect(await as.ben.swaps.own({ programId })).toMatchObject([{ returns: [shift("10 9a")] }]);
    await as.chief.swaps.approve(await agree("ben", "10 9a", "ana", { take: shift("9 11p") }));
    expect(await now()).toEqual(["ana 10 9a", "ben 15 9a", "ben 9 11p"]);
    expect(await as.ana.swaps.own({ programId })).toMatchObject([{ status: "done" }]);
    expect((await told("ana")).join()).not.toMatch(/is off/);
  });

  test("is checked against the months on either side, and another service's", async () => {
    vi.setSystemTime(new Date("2027-03-01"));
    const { publish, takers, offer } = await department(["ana 8 9a", "ana 21 11p", "ana 15 7a"]);
    await publish(["ben 7 11p"], { from: "2027-02-22", to: "2027-03-07" });
    await publish(["cai 22 9a"], { from: "2027-03-22", to: "2027-04-04" });
    await publish(["dee 15 9a"], { name: "Wards" });
    expect(await takers("ana", "8 9a")).toEqual(["Cai", "Dee"]);
    expect(await takers("ana", "21 11p")).toEqual(["Ben", "Dee"]);
    expect(await takers("ana", "15 7a")).toEqual(["Ben", "Cai"]);
    await expect(offer("ana", "21 11p", "cai")).rejects.toMatchObject({ message: REFUSED });
  });

  test("that breaks a pin waits for a chief who has seen it, where others go straight through", async () => {
    const pins = [{ id: "few", metric: "nights", of: "each", max: 1 }];
    const { as, programId, planId, agree } = await department(["ana 9 11p", "ana 12 7a", "ben 15 11p"], { pins });
    await as.chief.swaps.letThrough({ programId, on: true });
    expect((await agree("ana", "12 7a", "cai")).status).toBe("done");
    const swap = await agree("ana", "9 11p", "ben");
    const [waiting] = (await as.chief.swaps.waiting({ programId })).swaps;
    expect(waiting.pins).toMatchObject([{ says: expect.stringMatching(/Ben Adler has 2 night shifts/) }]);
    await expect(as.chief.swaps.approve(swap)).rejects.toThrow(/break a pin/);
    await as.chief.swaps.approve({ ...swap, seen: [waiting.pins[0].key] });
    const { exceptions } = await as.chief.publishing.version({ planId, version: 3 });
    expect(exceptions).toMatchObject([
      { by: "Casey Brandt", reason: "Approved a swap between Ana Ruiz and Ben Adler" },
    ]);
  });

  test("cannot land beside another with which it would break a rule", async () => {
    const { as, programId, agree, now } = await department(["ana 9 11p", "ben 10 9a"]);
    const both = [await agree("ana", "9 11p", "cai"), await agree("ben", "10 9a", "cai")];
    expect(await outcomes(both.map((swap) => as.chief.swaps.approve(swap)))).toEqual(["fulfilled", "rejected"]);
    expect((await now()).filter((line) => line.startsWith("cai"))).toHaveLength(1);
    expect((await as.chief.swaps.waiting({ programId })).swaps).toMatchObject([
      { blocks: [expect.stringMatching(/Cai/)] },
    ]);
  });

  test("nor beside one in the next month, with no chief to notice", async () => {
    const { as, programId, offer, publish, idOf } = await department(["ana 21 11p"]);
    const planId = await publish(["ben 22 9a"], { from: "2027-03-22", to: "2027-04-04" });
    await as.chief.swaps.letThrough({ programId, on: true });
    const both = [
      await offer("ana", "21 11p", "cai"),
      await as.ben.swaps.offer({ planId, give: shift("22 9a"), to: await idOf("cai") }),
    ];
    expect(await outcomes(both.map(({ swapId }) => as.cai.swaps.accept({ programId, swapId })))).toEqual([
      "fulfilled",
      "rejected",
    ]);
  });

  test("ends when it is declined, withdrawn, turned down, overtaken or too late", async () => {
    const { as, programId, planId, offer, agree, republish, told } = await department([
      "ana 8 7a",
      "ana 9 7a",
      "ana 11 7a",
    ]);
    await expect(offer("ana", "8 7a", "ben")).rejects.toThrow(/already started/);
    await expect(offer("ben", "9 7a", "cai")).rejects.toThrow(/no longer has/);
    await as.ben.swaps.decline(await offer("ana", "9 7a", "ben"));
    await as.ana.swaps.withdraw(await agree("ana", "9 7a", "ben"));
    await as.chief.swaps.refuse({ ...(await agree("ana", "9 7a", "ben")), answer: "Not this week" });
    await offer("ana", "11 7a", "ben");
    await republish(planId, ["ana 8 7a", "ana 9 7a", "ana 11 9a"]);
    const late = await offer("ana", "9 7a", "ben");
    vi.setSystemTime(new Date("2027-03-09T12:00:00Z"));
    await expect(as.ben.swaps.accept(late)).rejects.toThrow(/too late/);
    const statuses = (await as.ana.swaps.own({ programId })).map(({ status }) => status);
    expect(statuses.sort()).toEqual(["declined", "expired", "lapsed", "refused", "withdrawn"]);
    expect(await told("ana")).toContain("The swap of 7a on Thursday, Mar 11 is off");
  });
});

describe("a sick call", () => {
  test("lists who can cover, fairest first, until the shift is over", async () => {
    const lines = ["ana 8 7a", "ben 8 9a", "cai 12 7a", "cai 13 7a", "dee 14 7a"];
    const { as, planId, idOf, now } = await department(lines);
    const call = { planId, person: await idOf("ana"), shift: shift("8 7a") };
    const covers = await as.chief.publishing.covers(call);
    expect(covers.map(({ name }) => name)).toEqual(["Dee Okoro", "Cai Wen"]);
    await expect(as.chief.publishing.cover({ ...call, by: await idOf("ben") })).rejects.toThrow(/break a rule/);
    await as.chief.publishing.cover({ ...call, by: covers[0].person });
    expect(await now()).toContain("dee 8 7a");

    vi.setSystemTime(new Date("2027-03-08T21:00:00Z"));
    await expect(as.chief.publishing.covers({ ...call, person: covers[0].person })).rejects.toThrow(/past shifts stay/);
  });

  test("of several shifts is shared out fairly where nothing else need move", async () => {
    const rules = [{ id: "staffed", kind: "cover", shifts: ["7a"], days: ["2027-03-10/2027-03-11"], min: 1 }];
    const { as, planId, idOf, now } = await department(["ana 10 7a", "ana 11 7a", "ben 15 9a"], { rules });
    const call = { planId, person: await idOf("ana"), missed: [shift("10 7a"), shift("11 7a")] };
    const started = await as.chief.publishing.startRepair(call);
    await runJobs(db, { only: ["run"] });
    await as.chief.publishing.publishRepair({ ...call, ...started });
    expect(await now()).toEqual(["ben 15 9a", "cai 10 7a", "dee 11 7a"]);
  });

  test("that nobody can simply cover gets the smallest repair, and the past stays as it was", async () => {
    const staffed = (id, day) => ({
      id: `${id}-${day}`,
      kind: "cover",
      shifts: [id],
      days: [`2027-03-${day}`],
      min: 1,
    });
    const lines = ["ana 12 11p", "ben 13 9a", "cai 9 11p", "cai 10 9a", "dee 10 7a"];
    const made = await makeDepartment(db);
    const { as, idOf } = made;
    const planId = await made.create({
      rules: [
        ...[...smallProblem().rules, staffed("11p", 12), staffed("9a", 13)],
        { id: "no-nights", kind: "forbid", who: ["cai", "dee"], shifts: ["night"], days: ["2027-03-12"] },
        { id: "owed", kind: "count", who: ["ana"], min: 1 },
      ],
      metrics: [{ id: "more", name: "Shifts filled", kind: "count", better: "high" }],
    });
    await made.republish(planId, lines, { reason: "Cai agreed to a short rest" });
    vi.setSystemTime(new Date("2027-03-11T15:00:00Z"));
    const call = { planId, person: await idOf("ana"), missed: [shift("12 11p")] };
    expect(await as.chief.publishing.covers({ ...call, shift: call.missed[0] })).toEqual([]);

    const asked = { ...call, ...(await as.chief.publishing.startRepair(call)) };
    expect(await as.chief.publishing.repair(asked)).toEqual({ status: "searching" });
    await runJobs(db, { only: ["run"] });
    expect(await as.chief.publishing.repair(asked)).toMatchObject({ status: "found", proved: true, blocks: [] });
    await as.chief.publishing.publishRepair(asked);
    const after = await made.published(planId);
    expect(after.filter((line) => !lines.includes(line))).toEqual([
      "ben 12 11p",
      expect.stringMatching(/^(cai|dee) 13 9a/),
    ]);
    expect(lines.filter((line) => !after.includes(line))).toEqual(["ana 12 11p", "ben 13 9a"]);
    await expect(as.chief.publishing.publishRepair(asked)).rejects.toThrow(/moved on/);
    const { exceptions } = await as.chief.publishing.version({ planId, version: 2 });
    expect(exceptions.map(({ reason }) => reason)).toEqual([
      "Cai agreed to a short rest",
      "Cover for Ana Ruiz, who called in sick",
    ]);
  });
});
