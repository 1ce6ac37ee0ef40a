import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate } from "@/engine/model/evaluate";
import { Random } from "@/engine/random";
import { picksOfEntries } from "@/solving/picks";
import { solvePlan } from "@/solving/solve";
import { runTask } from "@/solving/tasks";
import { openMonth } from "../month";
import { smallMonth, worked } from "../month/testing/fixtures";
import { randomEntries, randomMonth } from "../month/testing/random-month";
import { addDays } from "../shared/dates";
import { earlierDemands } from "./demands";
import { laterDemand } from "./later";
import { surrounded } from "./surrounded";

const around = (more) => ({ earlier: [], later: [], away: [], published: [], ...more });
const solve = (plan) => solvePlan(plan, { seconds: 60, seed: 1, first: true });
const rules = [{ id: "rest", kind: "rest", hours: 10 }];
const first = smallMonth({ rules });
const second = smallMonth({
  rules,
  name: "Later",
  from: "2027-01-18",
  to: "2027-01-31",
  people: [{ id: "x1", name: "priya" }],
});
const lastNight = { id: "night", kind: "cover", shifts: ["11p"], days: ["2027-01-17"], min: 1 };
const only = (...who) => ({ id: "only", kind: "forbid", who: who.map((id) => `!${id}`) });

test("rest is checked across the boundary on both sides", () => {
  const [backward] = earlierDemands(openMonth(second), {
    earlier: [{ month: first, entries: worked("priya 11p 17") }],
  });
  expect(backward.check(worked("x1 9a 18"))).toMatchObject([{ id: "rest" }]);
  const forward = laterDemand(openMonth(first), { month: second, entries: worked("x1 9a 18") }, []);
  expect(forward.check(worked("priya 9a 17"))).toEqual([]);
  expect(forward.check(worked("priya 11p 17"))).toMatchObject([
    { says: expect.stringMatching(/^In Later: /), spots: [{ person: "priya" }] },
  ]);
});

test("a later month's rows and its checker agree on what a schedule of the month before breaks there", () => {
  const broken = new Set();
  const property = fc.property(fc.nat(), (seed) => {
    const random = new Random(seed);
    const next = { ...randomMonth(seed, { rules: 1, requests: 0, pins: 0 }), history: undefined };
    const people = next.people.map(({ id, tags }) => ({ id, name: id, tags }));
    next.people = next.people.map((person) => ({ ...person, name: person.id }));
    const shifts = next.shifts.map((shift) => ({ ...shift, days: undefined }));
    const [from, to] = [addDays(next.from, -5), addDays(next.from, random.below(3) - 1)];
    const plan = openMonth({ format: next.format, timeZone: next.timeZone, from, to, shifts, people });
    const later = { month: next, entries: randomEntries(openMonth(next), seed + 1) };
    fc.pre(!laterDemand(plan, later, []).check([]).length);
    const whole = surrounded(plan, around({ later: [later] }));
    const compiled = whole.compile();
    for (let turn = 0; turn < 8; turn++) {
      const entries = randomEntries(plan, seed + turn).filter(({ period }) => period < next.from || turn % 2);
      const ofLater = (list) => [...new Set(list.map(({ id }) => id).filter((id) => id.startsWith("next")))].sort();
      const byRows = ofLater(evaluate(compiled.model, picksOfEntries(compiled, entries)).broken);
      const byChecker = ofLater(whole.check(entries).broken);
      // Rows count a clinic on every date that history could reach, and the checker from the first that it does.
      if (next.rules[0].duties) expect(byRows).toEqual(expect.arrayContaining(byChecker));
      else expect(byRows).toEqual(byChecker);
      if (byChecker.some((id) => id.endsWith("r0"))) broken.add(next.rules[0].kind);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 250, endOnFailure: true });
  expect([...broken]).toEqual(expect.arrayContaining(["count", "cover", "pattern", "rest", "run"]));
});

describe("a solve", () => {
  const later = [{ month: second, entries: worked("x1 9a 18") }];

  test("keeps a later month's rest, and names that month where it cannot", async () => {
    const plan = (...who) => surrounded(openMonth(smallMonth({ rules: [lastNight, only(...who)] })), around({ later }));
    expect((await solve(plan("priya", "ben"))).entries).toContainEqual(worked("ben 11p 17")[0]);
    const { diagnosis } = await runTask(
      plan("priya"),
      { kind: "solve", seconds: 60, seed: 1 },
      () => false,
      () => {},
    );
    expect(diagnosis[0].cause.says).toMatch(/10 hours off between shifts, in Later as published/);
    expect(diagnosis[0].waysOut.length).toBeGreaterThan(0);
    expect(
      diagnosis[0].waysOut.every(({ operations }) =>
        operations.every(({ item }) => ["night", "only"].includes(item.id)),
      ),
    ).toBe(true);
  });

  test("need not mend what the published version already breaks there", async () => {
    const plan = openMonth(smallMonth({ rules: [lastNight, only("priya")] }));
    expect((await solve(surrounded(plan, around({ later, published: worked("priya 11p 17") })))).status).toBe("solved");
  });

  test("takes someone who is out sick off a published shift that has yet to start", async () => {
    const plan = openMonth(smallMonth({ rules: [lastNight, only("priya", "ben")] }));
    const published = worked("priya 11p 17");
    const { start, end } = plan.when(published[0]);
    const away = [{ person: "priya", start, end, why: { kind: "sick" } }];
    const near = async (sickLeaveFrom) =>
      (
        await solvePlan(surrounded(plan, around({ away, published, sickLeaveFrom })), {
          seconds: 60,
          seed: 1,
          near: published,
        })
      ).entries;
    expect(await near(start - 1)).not.toContainEqual(published[0]);
    expect(await near(start)).toContainEqual(published[0]);
  });
});
