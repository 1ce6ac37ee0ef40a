import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BUILT_IN } from "@/engine/model/types";
import { openValid } from "@/plans";
import { readExample } from "@/plans/month/testing/fixtures";
import { applyOperations } from "@/plans/operations";
import { clinicWeek, off } from "@/plans/time-off/testing/clinic-week";
import { explainModel } from "./explain";
import { solvePlan } from "./solve";
import { everyReport, tinyMonth } from "./testing/tiny-months";
import { diagnosePlan } from "./ways-out";
import { whyNot } from "./why-not";

const control = { seconds: 600, seed: 1 };
const explain = (problem, plan = openValid(problem)) => explainModel(plan, plan.compile(), control);
const idsOf = ({ members }) => members.map(({ id }) => id);

function week({ rules = [], ...more } = {}) {
  const month = clinicWeek({ name: "Amara Okoro", email: "amara@example.org" });
  const metrics = [{ id: "load", name: "Shifts", kind: "count", better: "even" }];
  return { ...month, metrics, rules: [...month.rules, ...rules], ...more };
}
const retreat = { id: "retreat", kind: "forbid", name: "Retreat", who: ["!ben"], days: ["2099-06-05"] };
const fewShifts = { id: "few", metric: "load", of: "each", max: 2 };

describe("a cause", () => {
  test("shows the arithmetic of a pin that allows too few nights", async () => {
    const cause = await explain(readExample("impossible-nights"));
    expect([idsOf(cause), cause.minimal]).toEqual([["cover", "few-nights"], true]);
    expect(cause.arithmetic).toBe("55 night shifts need staffing, and your pin allows 18 residents 2 each: 36.");
  });

  test("is narrowed to the date of a retreat", async () => {
    const cause = await explain(readExample("impossible-retreat"));
    expect(idsOf(cause)).toEqual([expect.stringMatching(/^peds-|^cover/), "retreat"]);
    expect(cause.says).toContain("on Monday, Jan 11");
    expect(new Set(cause.spots.map(({ period }) => period))).toEqual(new Set(["2027-01-11"]));
  });

  test("counts the seniors of a year that has too few", async () => {
    const year = JSON.parse(readFileSync("examples/year/test-1.json", "utf8"));
    const seniors = year.people.filter(({ tags }) => tags.includes("pgy3"));
    const cause = await explain({
      ...year,
      people: year.people.map((person) => (seniors.indexOf(person) < 8 ? person : { ...person, tags: [] })),
    });
    expect(cause.arithmetic).toBe(
      "120 places in core services need staffing by pgy3 residents, and 8 residents can take 12 each: 96.",
    );
  });

  test("says so when shifts do not divide evenly, which no relaxation sees", async () => {
    const cause = await explain(week({ pins: [{ id: "same", metric: "load", of: "spread", max: 0 }] }));
    expect([idsOf(cause), cause.minimal]).toEqual([["cover", "same"], true]);
    expect(cause.arithmetic).toBe("Shifts come to 14, which 4 residents cannot share equally.");
  });

  test("is minimal by the checker's word on every schedule of small months", async () => {
    const isMinimal = async (seed) => {
      const plan = openValid(tinyMonth(seed, ["granted"]));
      const reports = everyReport(plan);
      const canHold = (ids) =>
        reports.some(({ broken }) => !broken.some(({ id }) => id === BUILT_IN || ids.includes(id)));
      fc.pre(reports.every(({ broken }) => broken.length));
      const ids = idsOf(await explain(null, plan));
      expect(canHold(ids)).toBe(false);
      for (const dropped of ids) expect(canHold(ids.filter((id) => id !== dropped))).toBe(true);
    };
    await fc.assert(fc.asyncProperty(fc.nat(), isMinimal), { seed: 1, numRuns: Number(process.env.RUNS ?? 20) });
  });
});

describe("ways out", () => {
  const diagnose = (problem) => diagnosePlan(openValid(problem), control);
  const statusAfter = async (problem, operations) =>
    (await solvePlan(openValid(applyOperations(problem, operations)), { ...control, first: true })).status;
  async function waysOutOf(problem) {
    const [{ waysOut }, ...others] = await diagnose(problem);
    expect(others).toEqual([]);
    for (const { enough, operations } of waysOut)
      expect([enough, await statusAfter(problem, operations)]).toEqual([true, "solved"]);
    return waysOut.map(({ says }) => says);
  }

  test("loosen a pin by the least that works", async () => {
    expect(await waysOutOf(week({ pins: [fewShifts] }))).toContain(
      "Loosen the pin “Shifts: at most 2 for each resident” to at most 4, the least change that works",
    );
  });

  test("excuse one person on one date, or leave a shift open", async () => {
    expect(await waysOutOf(week({ rules: [retreat] }))).toEqual([
      expect.stringMatching(/^Make an exception to “Retreat” for \S+ \S+ on Friday, Jun 5$/),
      "Make an exception to “Retreat” for everyone on Friday, Jun 5",
      expect.stringMatching(/^Leave (day|late) open on Friday, Jun 5$/),
    ]);
  });

  test("deny a granted request, the least important first", async () => {
    const requests = ["ben", "chloe", "devi"].map((person, at) =>
      off(person, 3, { status: "granted", importance: 3 - at }),
    );
    expect((await waysOutOf(week({ requests }))).slice(0, 3)).toEqual(
      ["Devi Raman", "Chloé Marchand", "Ben Adler"].map((name) => `Deny this request: ${name} off Jun 3`),
    );
  });

  test("loosen a rule that no small exception mends", async () => {
    const problem = { ...week(), rules: [{ id: "cover", kind: "cover", min: 3 }] };
    expect(await waysOutOf(problem)).toEqual([
      expect.stringMatching(/^Loosen the rule .* to at least 2, the least change/),
    ]);
  });

  test("come with each of two independent causes, and are enough only together", async () => {
    const problem = week({
      rules: [retreat],
      requests: ["ben", "chloe", "devi"].map((person) => off(person, 3, { status: "granted" })),
    });
    const diagnosis = await diagnose(problem);
    expect(diagnosis.map(({ cause }) => /Jun \d/.exec(cause.says)[0]).sort()).toEqual(["Jun 3", "Jun 5"]);
    const firsts = diagnosis.map(({ waysOut }) => waysOut[0]);
    expect(firsts.map(({ enough }) => enough)).toEqual([false, false]);
    expect(
      await statusAfter(
        problem,
        firsts.flatMap(({ operations }) => operations),
      ),
    ).toBe("solved");
  });

  test("are not sought for a plan that can be solved", async () => {
    expect(await diagnose(week())).toEqual([]);
  });
});

describe("whyNot", () => {
  const plan = openValid(week());
  const ask = async (wanted, more = {}) => {
    const { entries } = await solvePlan(plan, { ...control, first: true });
    return { entries, result: await whyNot(plan, { ...control, entries, wanted: wanted(entries), ...more }) };
  };

  test("moves only what it must", async () => {
    const idle = (entries) =>
      ["ben", "chloe", "devi"].find((id) => !entries.some((e) => e.person === id && e.period === "2099-06-03"));
    const wanted = (entries) => [{ person: idle(entries), period: "2099-06-03", choice: "late" }];
    const { entries, result } = await ask(wanted);
    const added = result.entries.filter(
      (entry) => !entries.some((old) => JSON.stringify(old) === JSON.stringify(entry)),
    );
    expect(added).toEqual(wanted(entries));
  });

  test("names the rule that forbids it", async () => {
    const { result } = await ask(() => [{ person: "own", period: "2099-06-01", choice: "day" }]);
    expect(result.cause.members).toEqual([{ id: "clinic", says: "Continuity clinic" }]);
    expect(result.cause.says).toContain("Amara Okoro on Monday, Jun 1");
  });

  test("blames a lock", async () => {
    const cell = { person: "ben", period: "2099-06-03" };
    const { result } = await ask(() => [{ ...cell, choice: "day" }], { locks: { cells: [cell], entries: [] } });
    expect(result.cause.members).toEqual([{ id: "locked-cells", says: "The locked cells stay" }]);
  });
});
