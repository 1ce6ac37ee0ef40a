import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openValid } from "@/plans";
import { differing, locksOf, releasedBrief, releasedLocks, type Brief } from "@/plans/brief";
import { describeBrief, outlineOf } from "@/plans/brief-words";
import type { Entry } from "@/plans/grid";
import { jan, smallMonth, worked } from "@/plans/month/testing/fixtures";
import { arbitraryMonth, randomEntries } from "@/plans/month/testing/random-month";
import type { Plan } from "@/plans/planner";
import { department } from "@/plans/rooms/testing/arbitrary";
import { allDay, FROM, openSmall } from "@/plans/rooms/testing/small";
import { withLeave } from "@/plans/year/setup/leave";
import { rowsToEntries, smallYear } from "@/plans/year/testing/fixtures";
import { randomYear } from "@/plans/year/testing/random-year";
import { solvePlan } from "./solve";
import { PAST } from "./types";
import { whyNot } from "./why-not";

/** Solves near what was published, on a day when the first `begun` periods have begun. */
async function solveOn(plan: Plan, published: Entry[], begun: number, brief: Brief = {}, first = false) {
  const locks = locksOf(plan, brief, published, { entries: published, today: plan.grid.periods[begun - 1].from });
  const result = await solvePlan(plan, { seconds: 60, seed: 1, near: first ? undefined : published, locks, first });
  if (result.status === "solved") expect(differing(locks.past.cells, locks.past.entries, result.entries)).toEqual([]);
  return result;
}
const broken = (result) => result.report.broken.map(({ id }) => id);
const row = ({ entries }, person) =>
  entries
    .filter((entry) => entry.person === person)
    .sort((a, b) => a.period.localeCompare(b.period))
    .map(({ choice }) => choice[0])
    .join("");
const year = (fields) => openValid(smallYear(fields));

describe("a rule that the past has already broken", () => {
  const published = rowsToEntries({ ana: "nnnvnv", ben: "vvvwvw" });

  test("still binds the future, when it is about single periods", async () => {
    const result = await solveOn(year({ rules: [{ id: "no", kind: "forbid", services: ["n"] }] }), published, 3);
    expect(row(result, "ana")).toMatch(/^nnnv[^n]v$/);
    expect(new Set(broken(result))).toEqual(new Set(["no"]));
  });

  test("allows no more, when it is a limit", async () => {
    const plan = year({ rules: [{ id: "few", kind: "count", services: ["n"], max: 2 }] });
    expect(row(await solveOn(plan, published, 3), "ana")).toMatch(/^nnnv[^n]v$/);
  });

  test("asks for no less than was published, when it is a minimum out of reach, and binds the others", async () => {
    const plan = year({ rules: [{ id: "many", kind: "count", services: ["n"], min: 5 }] });
    const result = await solveOn(plan, published, 3);
    expect(row(result, "ben")).toBe("vvvwvw");
    expect(row(result, "ana")).toMatch(/^nnn(nnv|vnn)$/);
    expect(broken(result)).toEqual(["many"]);
  });

  test("does not stop a solve when it is a pin or a granted request", async () => {
    const plan = year({
      metrics: [{ id: "nights", name: "Nights", kind: "count", services: ["n"], better: "even" }],
      pins: [{ id: "level", metric: "nights", of: "spread", max: 0 }],
      requests: [{ id: "asked", person: "ana", block: "b0", service: "v", status: "granted" }],
    });
    expect(broken(await solveOn(plan, published, 5))).toEqual(["asked", "level"]);
  });

  test("is not confused with one that could never hold", async () => {
    const plan = year({ rules: [{ id: "absurd", kind: "count", services: ["n"], min: 7 }] });
    const result = await solveOn(plan, published, 3);
    expect(result.cause.members.map(({ id }) => id)).toEqual(["absurd"]);
  });
});

test("where the past does rule out the future, the explanation names it", async () => {
  const rules = [
    { id: "rest", kind: "rest", hours: 10 },
    { id: "must", kind: "assign", who: ["ben"], days: [jan(6)], shifts: ["9a"] },
  ];
  const result = await solveOn(openValid(smallMonth({ rules })), worked("ben 11p 5"), 2);
  expect(result.cause.members.map(({ id }) => id).sort()).toEqual(["must", "rest", PAST]);
  expect(result.cause.says).toMatch(/already happened/i);
});

test("why not, asked of a date that is over, names the past", async () => {
  const [plan, entries] = [openValid(smallMonth()), worked("ben 11p 5")];
  const locks = locksOf(plan, {}, entries, { entries, today: jan(6) });
  const result = await whyNot(plan, { seconds: 60, seed: 1, entries, wanted: worked("priya 9a 4"), locks });
  expect(result.cause.members.map(({ id }) => id)).toEqual([PAST]);
});

describe("what happened and could not be scheduled today stays", () => {
  test("a shift before a resident's new first date", async () => {
    const result = await solveOn(openValid(smallMonth()), worked("mei 9a 5 9"), 3);
    expect(result.entries).toEqual(expect.arrayContaining(worked("mei 9a 5 9")));
  });

  test("a stint that has since been made longer, and the empty blocks of a newcomer", async () => {
    const plan = year({ services: [{ id: "w", length: 2 }, { id: "n" }, { id: "v" }] });
    const result = await solveOn(plan, rowsToEntries({ ana: "wnvvww" }), 3);
    expect(row(result, "ana")).toBe("wnvvww");
    expect(row(result, "ben")).toHaveLength(3);
  });

  test("and part of a stint still counts toward requirements", async () => {
    const services = [{ id: "w", length: 2 }, { id: "v" }];
    const plan = year({
      services,
      rules: [{ id: "three", kind: "count", who: ["ana"], services: ["w"], min: 3, max: 3 }],
    });
    const result = await solveOn(plan, rowsToEntries({ ana: "wvvvww", ben: "vvvvvv" }), 3);
    expect([row(result, "ana"), broken(result)]).toEqual(["wvvvww", ["built-in"]]);
  });

  test("and a room that has since been taken away still counts toward requirements", async () => {
    const roomTypes = [{ id: "or", rooms: 1, available: [{ days: [FROM], rooms: 0 }] }];
    const people = [{ id: "ana", works: { or: { rooms: 1 } } }];
    const plan = openSmall({ roomTypes, people, rules: [{ id: "two", kind: "count", min: 2, max: 2 }] });
    const result = await solveOn(plan, allDay("ana", 0, "or", 1), 1);
    expect(result.entries).toEqual(allDay("ana", 0, "or", 1));
  });

  test("a day in rooms that have since been closed", async () => {
    const roomTypes = openSmall().problem.roomTypes.map((type) => ({ ...type, rooms: 0 }));
    const result = await solveOn(
      openSmall({ roomTypes }),
      [...allDay("ana", 0, "or", 1), ...allDay("ana", 5, "or", 1)],
      1,
    );
    expect(result.entries).toEqual(allDay("ana", 0, "or", 1));
  });
});

test("a leave in finished blocks is a fact, whatever it leaves short", async () => {
  const problem = smallYear({ rules: [{ id: "staffed", kind: "cover", services: ["w"], min: 1 }] });
  const plan = openValid(withLeave(problem, { person: "ana", from: "b0", to: "b1" }));
  const result = await solveOn(plan, rowsToEntries({ ana: "wvwvwv", ben: "vwvwvw" }), 4);
  expect([row(result, "ana"), row(result, "ben"), broken(result)]).toEqual(["llwvwv", "vwvwvw", ["staffed"]]);
});

test("letting go of cells gives the same locks by way of the brief as directly", () => {
  const plan = year({});
  const published = rowsToEntries({ ana: "wvwvwv", ben: "vwvwvw" });
  const lived = { entries: published, today: plan.grid.periods[1].from };
  const cells = published.map(({ person, period }) => ({ person, period }));
  const some = fc.subarray(cells);
  fc.assert(
    fc.property(some, some, some, (locked, unlock, reopen) => {
      const brief = { locks: { cells: locked, entries: published }, before: plan.grid.periods[4].from };
      const locks = locksOf(plan, brief, published, lived);
      const release = { unlock, reopen: reopen.filter(({ period }) => period < "b2") };
      const [direct, briefed] = [
        releasedLocks(locks, release),
        locksOf(plan, releasedBrief(brief, locks.past, release), published, lived),
      ];
      expect([briefed.cells, briefed.past]).toEqual([direct.cells, direct.past]);
    }),
    { seed: 3, numRuns: 50 },
  );
});

test("a brief is said in a line", () => {
  const locks = { cells: worked("ben 9a 9 10"), entries: [] };
  expect(describeBrief(openValid(smallMonth()), outlineOf({ before: jan(7), locks }))).toBe(
    "Keeping Jan 4 to 6 and 2 locked cells",
  );
  expect(describeBrief(year({}), outlineOf({ before: "2027-08-27", base: 3, near: [] }))).toBe(
    "Keeping block 0 to block 2, and staying close to draft 3",
  );
  expect(describeBrief(year({}), outlineOf({ before: "2020-01-01" }))).toBe("");
});

/** One offer, or none, for each cell in turn. It takes no notice of any rule. */
function anyEntries({ grid }: Plan, seed: number): Entry[] {
  const filled = new Map<string, Entry>();
  for (const { id: person } of grid.people) {
    for (const { id: period } of grid.periods) {
      const offers = grid.offers({ person, period });
      seed = (seed * 48271 + 1) % 2147483647;
      const offer = offers[seed % (offers.length + Number(grid.periods.length > 6))] ?? [];
      if (offer.some((entry) => filled.has(person + entry.period))) continue;
      for (const entry of offer) filled.set(person + entry.period, entry);
    }
  }
  return [...filled.values()];
}

test.each([
  ["month", arbitraryMonth(), randomEntries],
  ["year", randomYear(), anyEntries],
  ["rooms plan", department(), anyEntries],
])("whatever was published in a %s, a solve keeps what has begun", async (_, problems, publish) => {
  let solved = 0;
  await fc.assert(
    fc.asyncProperty(problems, fc.nat(1e6), fc.nat(100), async (problem, seed, part) => {
      const plan = openValid(problem);
      const { length } = plan.grid.periods;
      const result = await solveOn(plan, publish(plan, seed), 1 + (part % length), {}, true);
      if (result.status === "solved") solved++;
      // With nothing left to decide, only a rule that could never hold is in the way.
      const over = await solveOn(plan, publish(plan, seed), length, {}, true);
      expect(over.cause?.members.map(({ id }) => id) ?? []).not.toContain(PAST);
    }),
    { seed: 5, numRuns: 16, endOnFailure: true },
  );
  expect(solved).toBeGreaterThan(3);
});
