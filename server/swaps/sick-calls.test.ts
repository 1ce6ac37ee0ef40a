import { eq } from "drizzle-orm";
import { describe, expect, test, vi } from "vitest";
import { people } from "@/db/schema";
import { smallProblem } from "@/plans/published/testing/small-month";
import { REFUSED } from "@/plans/swaps/swap";
import { shift, stopTheClock } from "../publishing/testing/department";
import { runJobs, testDb } from "../testing";
import { swappingDepartment } from "./testing/department";

const db = await testDb();
stopTheClock();

const { rules: rest } = smallProblem();
const staffed = (id, ...days) => ({
  id: `staff-${id}`,
  kind: "cover",
  shifts: [id],
  days: days.map((day) => `2027-03-${day}`),
  min: 1,
  max: 1,
});

async function department(lines, more) {
  const made = await swappingDepartment(db, lines, more);
  const { as, idOf } = made;
  const call = async (person, missed, planId = made.planId) => ({
    planId,
    person: await idOf(person),
    shift: shift(missed),
  });
  return {
    ...made,
    call,
    covers: async (...args) =>
      (await as.chief.publishing.covers(await call(...args))).map(({ name }) => name.slice(0, 3)).sort(),
    async repair(person, missed, planId) {
      const sick = await call(person, missed, planId);
      const asked = { ...sick, missed: [sick.shift] };
      const started = { ...asked, ...(await as.chief.publishing.startRepair(asked)) };
      await runJobs(db, { only: ["run"] });
      return { started, state: await as.chief.publishing.repair(started) };
    },
    async solve(planId) {
      const { runId } = await as.chief.runs.start({ planId, ask: { kind: "solve" }, seconds: 60 });
      await runJobs(db, { only: ["run"] });
      const [draft] = (await as.chief.runs.get({ planId, runId })).drafts;
      return { draft, breaches: (await as.chief.publishing.preview({ planId, draft })).breaches };
    },
  };
}

describe("someone who is out sick", () => {
  test("is offered as no cover, taker or repair until they are back", async () => {
    const rules = [
      ...rest,
      staffed("11p", 10),
      { id: "no-nights", kind: "forbid", who: ["cai", "dee"], shifts: ["night"] },
    ];
    const { as, programId, call, covers, takers, offer, repair, idOf } = await department(
      ["ana 9 7a", "ben 10 11p", "ben 15 7a"],
      { rules },
    );
    expect(await covers("ben", "10 11p")).toEqual(["Ana"]);
    await as.chief.publishing.cover({ ...(await call("ana", "9 7a")), by: await idOf("cai"), until: "2027-03-10" });

    expect(await covers("ben", "10 11p")).toEqual([]);
    await expect(
      as.chief.publishing.cover({ ...(await call("ben", "10 11p")), by: await idOf("ana") }),
    ).rejects.toThrow(/while out sick/);
    await expect(offer("ben", "10 11p", "ana")).rejects.toMatchObject({ message: REFUSED });
    expect(await takers("ben", "15 7a")).toContain("Ana");
    expect((await repair("ben", "10 11p")).state).toMatchObject({
      status: "none",
      proved: true,
      says: expect.stringMatching(/Ana Ruiz cannot work while out sick/),
    });

    const [out] = await as.chief.publishing.out({ programId });
    expect(out).toMatchObject({ name: "Ana Ruiz", from: "2027-03-09", to: "2027-03-10" });
    await as.chief.publishing.back({ programId, absenceId: out.id });
    expect(await covers("ben", "10 11p")).toEqual(["Ana"]);
  });

  test("is out for the whole date of the shift, and for no date before it", async () => {
    const { as, call, covers, idOf } = await department(["ana 10 7a", "ben 10 11p", "dee 9 9a"]);
    const cover = { ...(await call("ana", "10 7a")), by: await idOf("cai") };
    await expect(as.chief.publishing.cover({ ...cover, until: "2027-03-09" })).rejects.toThrow(/cannot be before/);
    await as.chief.publishing.cover(cover);
    expect(await covers("ben", "10 11p")).toEqual(["Dee"]);
    expect(await covers("dee", "9 9a")).toContain("Ana");
  });

  test("comes off their other shifts in the next solve, and an older draft that has them needs a reason", async () => {
    const rules = [...rest, staffed("7a", 10, 11)];
    const { as, planId, call, idOf, solve, now } = await department(["ana 10 7a", "ana 11 7a"], { rules, metrics: [] });
    await as.chief.publishing.cover({ ...(await call("ana", "10 7a")), by: await idOf("ben"), until: "2027-03-11" });
    const { draft, breaches } = await solve(planId);
    expect(breaches).toEqual([]);
    await as.chief.publishing.publish({ planId, draft });
    expect((await now()).filter((line) => /^ana 1[01] /.test(line))).toEqual([]);
    expect((await as.chief.publishing.preview({ planId, draft: 1 })).breaches.map(({ says }) => says)).toContain(
      "Ana Ruiz would work 7a on Wednesday, Mar 10 while out sick",
    );
  });

  test("can leave a shift open where nothing else works, which goes on record", async () => {
    const rules = [staffed("7a", 10), { id: "only-ana", kind: "forbid", who: ["!ana"] }];
    const { as, planId, call, now, told } = await department(["ana 10 7a"], { rules });
    await as.chief.publishing.leaveOpen(await call("ana", "10 7a"));
    expect(await now()).toEqual([]);
    expect(await told("ana")).toContain("Small month: 1 change for you");
    expect((await as.chief.publishing.version({ planId, version: 2 })).exceptions).toMatchObject([
      { says: expect.stringMatching(/would have nobody/), reason: "No cover for Ana Ruiz, who called in sick" },
    ]);
  });
});

test("someone who has retired takes no shift by a swap, a cover or a repair", async () => {
  const rules = [
    ...rest,
    staffed("11p", 12),
    staffed("9a", 13),
    { id: "no-nights", kind: "forbid", who: ["cai", "dee"], shifts: ["night"] },
  ];
  const { as, agree, covers, takers, repair, idOf, now } = await department(["ana 12 11p", "ben 13 9a", "cai 18 7a"], {
    rules,
  });
  const swap = await agree("ben", "13 9a", "cai");
  await db
    .update(people)
    .set({ retiredAt: new Date() })
    .where(eq(people.id, await idOf("cai")));
  await expect(as.chief.swaps.approve(swap)).rejects.toThrow(/after leaving the program/);
  expect([await covers("ben", "13 9a"), await takers("ben", "13 9a")]).toEqual([["Dee"], ["Dee"]]);
  await as.chief.publishing.publishRepair((await repair("ana", "12 11p")).started);
  expect(await now()).toEqual(["ben 12 11p", "cai 18 7a", "dee 13 9a"]);
});

describe("on days that two months share", () => {
  /** Ana and Ben work the small month. Cai and Dee start the next on the 20th, and it wants the 7a shifts staffed. */
  async function twoMonths(earlier, later) {
    const made = await department([]);
    const { as, people: all, create, republish } = made;
    await as.chief.publishing.withdraw({ planId: made.planId });
    const first = await create({
      name: "First",
      people: all.slice(0, 2),
      rules: [...rest, { id: "one", kind: "cover", max: 1 }],
      metrics: [],
    });
    await republish(first, earlier);
    const rules = [...rest, { id: "one", kind: "cover", max: 1 }, staffed("7a", 20, 21)];
    const second = await create({
      name: "Second",
      from: "2027-03-20",
      to: "2027-04-04",
      people: all.slice(2),
      rules,
      metrics: [],
    });
    await as.chief.months.takeHistory({ planId: second, previousId: first });
    if (later) await republish(second, later);
    const exceptions = async (planId) => (await as.chief.publishing.versions({ planId }))[0].exceptions;
    return { ...made, first, second, exceptions };
  }

  test("both months' residents can be out, and either month's can cover", async () => {
    const { as, programId, first, second, call, covers, idOf, published, exceptions } = await twoMonths(
      ["ana 20 7a"],
      ["cai 21 7a"],
    );
    expect(await as.chief.publishing.remaining({ planId: first, shared: true })).toMatchObject([
      { name: "Ana Ruiz", shifts: [{ planId: first }] },
      { name: "Cai Wen", shifts: [{ planId: second }] },
    ]);
    expect(await covers("ana", "20 7a", first)).toEqual(["Ben", "Cai", "Dee"]);
    await as.chief.publishing.cover({
      ...(await call("ana", "20 7a", first)),
      by: await idOf("dee"),
      until: "2027-03-21",
    });
    expect(await covers("cai", "21 7a", second)).toEqual(["Ben", "Dee"]);
    await as.chief.publishing.cover({ ...(await call("cai", "21 7a", second)), by: await idOf("ben") });

    expect([await published(first), await published(second)]).toEqual([["ben 21 7a"], ["dee 20 7a"]]);
    expect([await exceptions(first), await exceptions(second)]).toEqual([0, 0]);
    expect((await as.chief.drafts.list({ planId: second }))[0].summary.broken).toBe(0);
    const onDay = async (date) =>
      JSON.stringify(await as.ana.resident.day({ programId, date })).match(/Ana|Ben|Cai|Dee/g);
    expect([await onDay("2027-03-20"), await onDay("2027-03-21")]).toEqual([["Dee"], ["Ben"]]);
  });

  test("the other month's resident is held to their own rules", async () => {
    const { as, first, call, covers, idOf } = await twoMonths(["ana 20 7a", "ben 21 7a"], ["cai 20 9a"]);
    expect(await covers("ana", "20 7a", first)).toEqual(["Ben", "Dee"]);
    await expect(
      as.chief.publishing.cover({ ...(await call("ana", "20 7a", first)), by: await idOf("cai") }),
    ).rejects.toThrow(/overlap/);
  });

  test("a repair keeps a shift staffed that only the next month asks for", async () => {
    const { as, first, repair, published } = await twoMonths(["ana 20 7a", "ben 19 11p"], ["cai 21 7a"]);
    const { started, state } = await repair("ana", "20 7a", first);
    expect(state).toMatchObject({ status: "found", blocks: [] });
    await as.chief.publishing.publishRepair(started);
    expect(await published(first)).toEqual(["ben 20 7a"]);
  });

  test("a solve of the earlier month can be published beside the later one", async () => {
    const { as, first, solve } = await twoMonths(["ana 20 7a"], ["cai 21 7a"]);
    const { revision: base } = await as.chief.plans.get({ planId: first });
    const items = [
      { id: "away", kind: "forbid", who: ["ana"], days: ["2027-03-20"] },
      { id: "wish", kind: "assign", who: ["ben"], days: ["2027-03-21"], shifts: ["7a"], weight: 5 },
    ];
    await as.chief.plans.change({
      planId: first,
      base,
      operations: items.map((item) => ({ op: "put", list: "rules", item })),
    });
    const { draft, breaches } = await solve(first);
    expect(breaches).toEqual([]);
    expect((await as.chief.drafts.get({ planId: first, draft })).entries).toContainEqual({
      person: "ben",
      ...shift("20 7a"),
    });
  });

  test("a solve of the later month starts from the earlier one as it is published now", async () => {
    const { as, first, second, republish, solve } = await twoMonths(["ana 20 7a"]);
    await republish(first, ["ana 21 7a"]);
    const { draft, breaches } = await solve(second);
    expect(breaches).toEqual([]);
    expect((await as.chief.drafts.get({ planId: second, draft })).entries).toContainEqual(
      expect.objectContaining(shift("20 7a")),
    );
    expect((await as.chief.months.history({ planId: second })).stale).toEqual([]);
  });

  test("a swap is judged by the month before as it is now, not as it was copied", async () => {
    vi.setSystemTime(new Date("2027-03-01"));
    const { as, publish, republish, create } = await department([]);
    const before = await publish(["ben 21 11p"], { name: "Before" });
    const planId = await create({ from: "2027-03-22", to: "2027-04-04" });
    await as.chief.months.takeHistory({ planId, previousId: before });
    await republish(planId, ["ana 22 9a"]);
    await republish(before, ["cai 21 11p"]);
    const { colleagues } = await as.ana.swaps.takers({ planId, give: shift("22 9a"), trade: false });
    expect(colleagues.map(({ name }) => name)).toEqual(["Ben Adler", "Dee Okoro"]);
  });
});
