import { describe, expect, test, vi } from "vitest";
import { makeDepartment, shift, stopTheClock } from "../publishing/testing/department";
import { testDb } from "../testing";
import { rest, sickDepartment, staffed } from "./testing/sick-calls";

const db = await testDb();
stopTheClock();
const department = (lines, more) => sickDepartment(db, lines, more);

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

  test("a draft is published against the month before as that is now, not as its history had it", async () => {
    const { as, first, second, call, draft } = await twoMonths(["ana 20 7a"], ["cai 21 7a"]);
    await as.chief.publishing.leaveOpen(await call("ana", "20 7a", first));
    await as.chief.publishing.withdraw({ planId: second });
    const breaches = async (lines) =>
      (await as.chief.publishing.preview({ planId: second, draft: await draft(second, lines) })).breaches;
    expect(await breaches(["cai 21 7a", "dee 20 7a"])).toEqual([]);
    expect(await breaches(["cai 21 7a"])).toMatchObject([{ says: expect.stringMatching(/Mar 20 would have nobody/) }]);
    expect((await as.chief.drafts.list({ planId: second })).map(({ published }) => published)).not.toContain("now");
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

test("a published month is offered to follow on from only if it has the same shifts", async () => {
  const { as, create, publish } = await makeDepartment(db);
  await publish(["ana 20 7a"]);
  const alike = async (more) => {
    const planId = await create({ from: "2027-03-19", to: "2027-04-04", metrics: [], ...more });
    return (await as.chief.months.history({ planId })).candidates.map((candidate) => candidate.alike);
  };
  expect(await alike()).toEqual([true]);
  expect(await alike({ shifts: [{ id: "day", start: "07:00", end: "19:00" }] })).toEqual([false]);
});
