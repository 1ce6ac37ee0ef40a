import { describe, expect, test } from "vitest";
import { openValid } from "@/plans";
import { releasedLocks } from "@/plans/brief";
import { readExample } from "@/plans/month/testing/fixtures";
import { applyOperations } from "@/plans/operations";
import { clinicWeek, off } from "@/plans/time-off/testing/clinic-week";
import { withLeave } from "@/plans/year/setup/leave";
import { blocksOf } from "@/plans/year/testing/random-year";
import { improveDiagnosis } from "./explanation/improve";
import { UNEXPLAINED } from "./impossible";
import { solvePlan } from "./solve";
import { diagnoses } from "./testing/impossible-plans";
import { diagnosePlan } from "./ways-out";

const control = { seconds: 600, seed: 1 };
const idsOf = ({ members }) => members.map(({ id }) => id);
const said = (diagnosis) => diagnosis.flatMap(({ waysOut }) => waysOut.map(({ says }) => says));
const solve = (problem, more = {}) =>
  solvePlan(openValid(problem), { ...control, first: true, unexplained: true, ...more });
const solved = async (problem) => ({ draft: 3, problem, entries: (await solve(problem)).entries });
const diagnose = (problem, more = {}) =>
  diagnosePlan(openValid(problem), { ...control, cause: UNEXPLAINED.cause, ...more });
const adding = (problem, list, ...items) => ({ ...problem, [list]: [...(problem[list] ?? []), ...items] });

const week = {
  ...clinicWeek({ name: "Amara Okoro", email: "amara@example.org" }),
  metrics: [{ id: "load", name: "Shifts", kind: "count", better: "even" }],
};
const few = { id: "few", metric: "load", of: "each", max: 2 };
const retreat = { id: "retreat", kind: "forbid", name: "Retreat", who: ["!ben"], days: ["2099-06-05"] };

describe("the example with one weekend each", async () => {
  const example = readExample("emergency-january");
  const lastSolved = await solved(example);
  const weekends = { id: "one-weekend", metric: "weekends", of: "each", max: 1 };
  const more = [
    { id: "nights", metric: "nights", of: "spread", max: 1 },
    { id: "sleep", metric: "badSleep", of: "total", max: 0 },
    { id: "post-clinic", metric: "postClinic", of: "total", max: 0 },
  ];
  /** Stops once the cause is known. */
  async function causeOf(problem, options) {
    let found = false;
    const onDiagnosis = ([{ cause }]) => (found = cause.minimal);
    return (await diagnose(problem, { ...options, onDiagnosis, stopped: () => found }))[0];
  }

  test("is explained by a count, with or without an earlier draft", async () => {
    const { cause } = await causeOf(adding(example, "pins", weekends));
    expect(idsOf(cause)).toEqual(["cover", "rest", "one-weekend"]);
    expect(cause.arithmetic).toMatch(
      /^26 shifts need staffing on .*, and your pin allows 18 residents 1 each: 18, given “Ten hours off between shifts”\.$/,
    );
  });

  test("and three more pins leads with the pin at fault, and offers to switch them off", async () => {
    const { cause, since, waysOut } = await causeOf(adding(example, "pins", ...more, weekends), { lastSolved });
    expect(cause.members[0]).toEqual({ id: "one-weekend", says: expect.any(String), changed: true });
    expect(cause.members.length).toBeLessThan(5);
    expect(since.changes[0]).toBe("Pinned weekends worked: at most 1 for each resident");
    expect(waysOut.at(-1).says).toMatch(/^Undo (both|all \d) changes since draft 3: switch off \d pins$/);
  });
});

describe("what changed since the last draft that solved", () => {
  const others = ["ben", "chloe", "devi"];
  const asking = { ...week, requests: others.map((person, at) => off(person, 3, { status: at ? "granted" : "open" })) };
  const loose = adding(week, "pins", { ...few, max: 5 });
  const three = { ...week, rules: [...week.rules, { ...retreat, who: ["own", "chloe"] }] };

  test.each([
    ["a pin", week, adding(week, "pins", few), "Switch off the pin “Shifts: at most 2 for each resident”"],
    ["a rule", week, adding(week, "rules", retreat), "Switch off the rule “Retreat”"],
    [
      "a rule switched on",
      adding(week, "rules", { ...retreat, disabled: true }),
      adding(week, "rules", retreat),
      "Switch off the rule “Retreat”",
    ],
    [
      "a bound",
      loose,
      adding(week, "pins", few),
      "Put the pin “Shifts: at most 2 for each resident” back as it was in draft 3",
    ],
    [
      "a grant",
      asking,
      { ...asking, requests: asking.requests.map((request) => ({ ...request, status: "granted" })) },
      "Deny this request: Ben Adler off Jun 3",
    ],
    [
      "a removal",
      three,
      { ...three, people: three.people.filter(({ id }) => id !== "devi") },
      "Undo this change: Removed Devi Raman",
    ],
    [
      "several",
      week,
      adding(adding(week, "pins", few), "rules", retreat),
      "Undo both changes since draft 3: switch off 1 pin and 1 rule",
    ],
  ])("can be taken back, even with no time to explain: %s", async (_, before, after, says) => {
    const lastSolved = await solved(before);
    const renamed = { ...after, name: "Another name" };
    for (const seconds of [0, 600]) {
      const diagnosis = await diagnose(renamed, { lastSolved, seconds });
      const [{ since, unfinished, waysOut }] = diagnosis;
      expect([since.draft, since.others, unfinished]).toEqual([3, 1, seconds ? undefined : true]);
      expect(said(diagnosis).filter((each) => each === says)).toHaveLength(1);
      const { operations, enough } = waysOut.find((wayOut) => wayOut.says === says);
      expect([enough, (await solve(applyOperations(renamed, operations))).status]).toEqual([true, "solved"]);
    }
  });

  test("is a leave, which is cancelled and never left switched off", async () => {
    const blocks = blocksOf(2);
    const year = {
      format: "roundtable/year@1",
      blocks,
      services: [{ id: "wards" }],
      people: [{ id: "ana", name: "Ana Ruiz" }],
      rules: [{ id: "cover", kind: "cover", services: ["wards"], min: 1 }],
    };
    const away = withLeave(year, { person: "ana", from: blocks[1].id, to: blocks[1].id });
    const [{ waysOut }] = await diagnose(away, { lastSolved: await solved(year) });
    expect(waysOut.at(-1).says).toMatch(/^Cancel the leave: Ana Ruiz /);
    expect(applyOperations(away, waysOut.at(-1).operations).rules).toEqual(year.rules);
    expect(waysOut.filter(({ kind }) => kind === "disable")).toEqual([]);
  });

  test("is not blamed for locks", async () => {
    const cells = ["ben", "chloe", "devi"].map((person) => ({ person, period: "2099-06-03" }));
    const [found] = await diagnose(
      { ...week, name: "Another name" },
      { lastSolved: await solved(week), locks: { cells, entries: [] } },
    );
    expect([found.since, found.waysOut[0].kind]).toEqual([undefined, "unlock"]);
  });
});

test("an explanation that ran out of time improves, and tells only of better ones", async () => {
  const problem = adding(week, "pins", few);
  const hasty = await diagnose(problem, { seconds: 0 });
  expect([hasty[0].cause.minimal, hasty[0].unfinished, hasty[0].waysOut]).toEqual([false, true, []]);
  const told = [];
  const better = await improveDiagnosis(openValid(problem), hasty, {
    ...control,
    onDiagnosis: (found) => told.push(found),
  });
  expect([idsOf(better[0].cause), better[0].unfinished]).toEqual([["cover", "few"], undefined]);
  expect(told.every(([{ cause }]) => cause.minimal)).toBe(true);
  expect(told.at(-1)).toBe(better);
});

describe("cells that are held", () => {
  const rested = adding(week, "rules", { id: "long-rest", kind: "rest", name: "A day off between shifts", hours: 24 });
  const entries = [
    { person: "ben", period: "2099-06-03", choice: "late" },
    { person: "ben", period: "2099-06-04", choice: "day" },
  ];
  const cells = entries.map(({ person, period }) => ({ person, period }));

  test("are spelled out with what they break, and unlocking one is a way out", async () => {
    const locks = { cells, entries };
    const [{ cause, waysOut }] = await diagnose(rested, { locks });
    expect(cause.arithmetic).toMatch(
      /^The locked cells put Ben Adler on late on Wednesday, Jun 3 and on day on Thursday, Jun 4\. Ben Adler would have \d+ hours off/,
    );
    expect(waysOut[0].says).toMatch(/^Unlock the cell for Ben Adler on \w+, Jun [34]$/);
    expect((await solve(rested, { locks: releasedLocks(locks, waysOut[0].release) })).status).toBe("solved");
  });

  test("in the past are named as such, and reopening them comes last", async () => {
    const work = {
      id: "work",
      kind: "assign",
      name: "Ben opens on Thursday",
      who: ["ben"],
      days: ["2099-06-04"],
      shifts: ["day"],
    };
    const problem = adding(adding(rested, "rules", work), "rules", {
      ...work,
      id: "no-late",
      kind: "forbid",
      shifts: ["late"],
      name: "No late",
    });
    const locks = { cells: [], entries: [], past: { cells: [cells[0]], entries: [entries[0]] } };
    const [{ cause, waysOut }] = await diagnose(problem, { locks });
    expect(cause.says).toContain("what has already happened");
    expect(waysOut.length).toBeGreaterThan(1);
    expect(waysOut.at(-1)).toMatchObject({
      says: "Change what has already happened for Ben Adler on Wednesday, Jun 3",
      release: { reopen: [cells[0]] },
    });
  });
});

test("two ways out that are the same in effect are offered once", async () => {
  const own = { id: "own-rule", kind: "forbid", name: "Ben is away", who: ["ben"], days: ["2099-06-05"] };
  const before = adding(week, "rules", { ...retreat, who: ["own", "chloe"] });
  const offered = said(await diagnose(adding(before, "rules", own), { lastSolved: await solved(before) }));
  expect(offered.filter((says) => says.includes("Ben is away"))).toEqual(["Switch off the rule “Ben is away”"]);
});

test.each(["month", "year", "rooms"])(
  "random impossible plans of kind %s get whole sentences and ways out that work",
  async (kind) => {
    for await (const { seed, plan, locks, diagnosis } of diagnoses(kind, Number(process.env.RUNS ?? 10))) {
      const sentences = [...diagnosis.flatMap(({ cause }) => [cause.says, cause.arithmetic ?? ""]), ...said(diagnosis)];
      for (const says of sentences.map((each) => each.replace(/“.*?”/g, "X"))) {
        expect(says, `seed ${seed}`).not.toMatch(
          /undefined|NaN| {2}| [,.]|,,| $|\b(cells|requests) (calls|puts|allows)\b|\b1 (shifts|blocks|places)|\b(on|in|for|of)[,.]?$/,
        );
      }
      const enough = diagnosis.flatMap(({ waysOut }) => waysOut.filter((wayOut) => wayOut.enough));
      expect(new Set(enough.map(({ says }) => says)).size).toBe(enough.length);
      for (const { operations, release = {} } of enough.slice(0, 2)) {
        const result = await solve(applyOperations(plan.problem, operations), {
          locks: locks && releasedLocks(locks, release),
        });
        expect(result.status, `seed ${seed}`).toBe("solved");
      }
    }
  },
);
