import { describe, expect, test } from "vitest";
import { evaluate } from "@/engine/model/evaluate";
import { picksOfEntries } from "@/solving/picks";
import { solvePlan } from "@/solving/solve";
import { runTask } from "@/solving/tasks";
import { addDays } from "../../shared/dates";
import { openMonth } from "..";
import { KINDS } from "../rules";
import { smallMonth, worked } from "../testing/fixtures";
import { randomEntries, randomMonth } from "../testing/random-month";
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

/** Compares rows with checker for a random later month with one rule. Says whether the month before broke that rule. */
function compareAcross(seed, kind) {
  const next = {
    ...randomMonth(seed, { rules: 1, requests: 0, pins: 0, dates: 6, kinds: [kind] }),
    history: undefined,
  };
  const people = next.people.map(({ id, tags }) => ({ id, name: id, tags }));
  next.people = next.people.map((person) => ({ ...person, name: person.id }));
  const shifts = next.shifts.map((shift) => ({ ...shift, days: undefined }));
  const [from, to] = [addDays(next.from, -4), addDays(next.from, (seed % 3) - 1)];
  const plan = openMonth({ format: next.format, timeZone: next.timeZone, from, to, shifts, people });
  const later = { month: next, entries: randomEntries(openMonth(next), seed + 1) };
  if (!later.entries.length || laterDemand(plan, later, []).check([]).length) return false;
  const whole = surrounded(plan, around({ later: [later] }));
  const compiled = whole.compile();
  const ofLater = (list) => [...new Set(list.map(({ id }) => id).filter((id) => id.startsWith("next")))].sort();
  const found = [0, 1, 2, 3].flatMap((turn) => {
    const entries = randomEntries(plan, seed + turn).filter(({ period }) => period < next.from || turn % 2);
    const byRows = ofLater(evaluate(compiled.model, picksOfEntries(compiled, entries)).broken);
    const byChecker = ofLater(whole.check(entries).broken);
    // Rows count a clinic on every date that history could reach, and the checker from the first that it does.
    expect(byRows, `seed ${seed}`).toEqual(next.rules[0].duties ? expect.arrayContaining(byChecker) : byChecker);
    return byChecker;
  });
  return found.some((id) => id.endsWith("r0"));
}

test.each(Object.keys(KINDS))("a later month's %s rows agree with its checker on the month before", (kind) => {
  const wanted = ["count", "cover", "follow", "pattern", "rest", "run"].includes(kind) ? 3 : 0;
  let broken = 0;
  for (let seed = 0; seed < 20 || (broken < wanted && seed < 1500); seed++) broken += Number(compareAcross(seed, kind));
  expect(broken).toBeGreaterThanOrEqual(wanted);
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

test("a later month's duty periods are not followed through shifts that overlap", () => {
  const shifts = ["07:00", "11:00", "15:00", "19:00", "23:00"].map((start, at, all) => ({
    id: `s${at}`,
    start,
    end: all[(at + 3) % all.length],
  }));
  const duty = [
    { id: "rest", kind: "rest", hours: 0, asLongAsShift: true, duties: true },
    { id: "hours", kind: "count", unit: "hours", window: 14, max: 120 },
  ];
  const month = (from, to) => smallMonth({ from, to, shifts, rules: duty, people: [{ id: "ana" }] });
  const next = month("2027-01-18", "2027-01-31");
  const later = [{ month: next, entries: [{ person: "ana", period: "2027-01-18", choice: "s0" }] }];
  const whole = surrounded(openMonth({ ...month("2027-01-04", "2027-01-17"), rules: [] }), around({ later }));
  const { gates, picks } = whole.compile().model;
  expect(gates.length / picks.length).toBeLessThan(20);
});
