import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { people } from "@/db/schema";
import { REFUSED } from "@/plans/month/swaps/swap";
import { stopTheClock } from "../publishing/testing/department";
import { testDb } from "../testing";
import { rest, sickDepartment, staffed } from "./testing/sick-calls";

const db = await testDb();
stopTheClock();
const department = (lines, more) => sickDepartment(db, lines, more);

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

  test("has one absence, however many of its shifts are covered", async () => {
    const { as, programId, call, idOf } = await department(["ana 10 7a", "ana 11 7a"]);
    await as.chief.publishing.cover({ ...(await call("ana", "10 7a")), by: await idOf("ben") });
    const [{ id }] = await as.chief.publishing.out({ programId });
    await as.chief.publishing.cover({ ...(await call("ana", "11 7a")), by: await idOf("ben") });
    expect(await as.chief.publishing.out({ programId })).toMatchObject([{ id, from: "2027-03-10", to: "2027-03-11" }]);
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
