import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "@/engine/budget";
import { allSets, canonical } from "@/engine/conflicts/testing/brute-force";
import { rowFor } from "@/engine/explain/rows";
import { loadSolvers } from "@/engine/linear/highs";
import { Linear } from "@/engine/linear/linearise";
import { openValid } from "@/plans";
import { readExample } from "@/plans/month/testing/fixtures";
import { small as smallRooms } from "@/plans/rooms/testing/small";
import { clinicWeek, off } from "@/plans/time-off/testing/clinic-week";
import { blocksOf } from "@/plans/year/testing/random-year";
import { listConflicts } from "./conflicts";
import { everyReport, tinyMonth } from "./testing/tiny-months";
import { untangle } from "./untangle";

const solvers = await loadSolvers();
const week = (requests) => clinicWeek({ name: "Amara Okoro", email: "amara@example.org" }, requests);

async function list(problem, more = {}) {
  const sets = [];
  const options = { seconds: 300, seed: 1, limit: 1000, onSet: (set) => sets.push(set), ...more };
  const result = await listConflicts(openValid(problem), options);
  const conflicts = canonical(sets.flatMap(({ requests }) => (requests ? [requests] : [])));
  return { ...result, sets, conflicts, options: canonical(sets.flatMap(({ deny }) => (deny ? [deny] : []))) };
}

function relaxationAllows(plan, ids) {
  const { model } = plan.compile();
  const rows = model.wishes.filter(({ id }) => ids.includes(id)).map(({ id, met }) => rowFor(met, { id }));
  const { program } = new Linear({ ...model, rows: [...model.rows, ...rows] });
  return solvers.using(program, { relaxed: true }, (lp) => lp.run({ budget: new Budget(60) }).status === "optimal");
}

describe("listConflicts", () => {
  test.each(["small", "tangled", "tight"])("matches the known lists of time-off-%s", async (name) => {
    const { conflicts, options } = readExample(`time-off-${name}.conflicts`);
    const expected = { complete: true, conflicts: canonical(conflicts), options: canonical(options) };
    expect(await list(readExample(`time-off-${name}`))).toMatchObject(expected);
  });

  test("agrees with brute force on small months, where the relaxation is feasible too", async () => {
    const seen = { impossible: 0, linear: 0, onlyInteger: 0 };
    const agrees = async (seed) => {
      const plan = openValid(tinyMonth(seed));
      const open = plan.requests.filter(({ status }) => status === "open").map(({ id }) => id);
      const valid = everyReport(plan).filter(({ broken }) => !broken.length);
      const found = await list(plan.problem, { seed });
      if (!valid.length)
        return void expect([found.status, found.sets, ++seen.impossible > 0]).toEqual(["impossible", [], true]);
      const sets = allSets(open.length, (asked) =>
        valid.some(({ denied }) => !asked.some((at) => denied.includes(open[at]))),
      );
      const [conflicts, options] = [sets.conflicts, sets.options].map((each) =>
        each.map((set) => set.map((at) => open[at])),
      );
      expect(found).toMatchObject({ complete: true, conflicts: canonical(conflicts), options: canonical(options) });
      for (const conflict of conflicts) seen[relaxationAllows(plan, conflict) ? "onlyInteger" : "linear"]++;
    };
    await fc.assert(fc.asyncProperty(fc.nat(), agrees), { seed: 1, numRuns: Number(process.env.RUNS ?? 50) });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  });

  test("gives one empty option when everything can be granted", async () => {
    expect(await list(week([off("ben", 2)]))).toMatchObject({ complete: true, sets: [{ type: "option", deny: [] }] });
  });

  test("is not complete when it is stopped", async () => {
    let heard = 0;
    const found = await list(readExample("time-off-tangled"), { onSet: () => heard++, stopped: () => heard >= 3 });
    expect([found.complete, heard]).toEqual([false, 3]);
  });

  test("says why requests for one service of a year clash", async () => {
    const people = ["ana", "ben", "cy"].map((id) => ({ id }));
    const found = await list({
      ...{ format: "roundtable/year@1", blocks: blocksOf(2), people, services: [{ id: "wards" }, { id: "vacation" }] },
      rules: [{ id: "cover", name: "Two on the wards", kind: "cover", services: ["wards"], min: 2 }],
      requests: people.map(({ id }) => ({ id, person: id, block: blocksOf(1)[0].id, service: "vacation" })),
    });
    expect(found).toMatchObject({
      complete: true,
      conflicts: ["ana,ben", "ana,cy", "ben,cy"],
      options: found.conflicts,
    });
    expect(found.sets[0].says).toMatch(
      /2 places in wards need staffing.*only 1 can be filled, because of “Two on the wards”/,
    );
  });

  test("finds surgeons who ask for the same room", async () => {
    const people = ["ana", "ben"].map((id) => ({ id, works: { robot: { rooms: 1 } } }));
    const requests = people.map(({ id }) => ({ id, person: id, date: "2027-02-01", half: "am", roomType: "robot" }));
    const found = await list(smallRooms({ people, requests, roomTypes: [{ id: "robot", rooms: 1 }] }));
    expect(found).toMatchObject({ complete: true, conflicts: ["ana,ben"], options: ["ana", "ben"] });
    expect(found.sets[0].says).toBe("The requests of ana and ben call for 2 half-days, and only 1 is possible.");
  });
});

describe("untangle, when the list is cut off", () => {
  const asked = [3, 5].flatMap((day) => ["ben", "chloe", "devi"].map((person) => off(person, day)));
  const known = [{ requests: ["ben3", "chloe3", "devi3"], says: "" }];
  function check(statuses) {
    const plan = openValid(week(asked.map((request) => ({ ...request, status: statuses[request.id] }))));
    const task = { seconds: 300, seed: 1, decided: Object.keys(statuses), known, earlier: { ben: 2, chloe: 1 } };
    return untangle(plan, task, () => {});
  }

  test("finds the conflicts that remain, and a fair way to settle them", async () => {
    const { conflicts, complete, checked } = await check({ ben3: "denied" });
    expect(conflicts.map(({ requests }) => requests.join())).toEqual(["ben3,chloe3,devi3", "ben5,chloe5,devi5"]);
    expect([complete, checked]).toEqual([false, { suggestion: ["devi5"], needless: [] }]);
  });

  test("offers back only the denials that solving shows to be needless", async () => {
    const { checked } = await check({ ben3: "denied", chloe5: "denied", devi5: "denied" });
    expect(checked).toEqual({ suggestion: [], needless: ["chloe5", "devi5"] });
  });

  test("finds grants that cannot all hold", async () => {
    const { conflicts, checked } = await check({ ben5: "granted", chloe5: "granted", devi5: "granted" });
    expect([conflicts.at(-1).requests, checked]).toEqual([["ben5", "chloe5", "devi5"], undefined]);
  });
});
