import fc from "fast-check";
import { describe, expect, test } from "vitest";
import january from "@/examples/month/emergency-january.json";
import known from "@/examples/month/emergency-january.result.json";
import { openValid } from "..";
import { describeChanges } from "../changes";
import { entryDifference } from "../drafts";
import { entryKey } from "../grid";
import { applyOperations, put } from "../operations";
import { showsOn } from "./anchors";
import { candidatesFor } from "./candidates";
import { atLeastAsGood } from "./compare";
import { applySteps, assign, swapCells } from "./edit";
import { holdOthers, oneBetter, outOfReach } from "./pinning";
import { rememberEdits } from "./remember";

const plan = openValid(january);
const { grid } = plan;
const entries = plan.readAssignments(known.assignments).value;
const report = plan.check(entries);
const keys = (some) => some.map(entryKey).sort();
const changed = (operations) => openValid(applyOperations(plan.problem, operations));
const metric = (id) => plan.metrics.find((candidate) => candidate.id === id);
const anyCell = fc.record({
  person: fc.constantFrom(...grid.people.map(({ id }) => id)),
  period: fc.constantFrom(...grid.periods.map(({ id }) => id)),
});

describe("edits", () => {
  test("a swap made twice undoes itself, and its step replays it", () => {
    const property = fc.property(anyCell, anyCell, (a, b) => {
      const swapped = swapCells(grid, entries, a, b);
      expect(keys(swapCells(grid, swapped, a, b))).toEqual(keys(entries));
      expect(keys(applySteps(entries, [entryDifference(entries, swapped)]))).toEqual(keys(swapped));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("giving someone a full shift takes it from its holder", () => {
    const cell = { person: "r02", period: "2027-01-02" };
    const wanted = { ...cell, choice: "11p" };
    expect(entryDifference(entries, assign(grid, entries, cell, [wanted]))).toEqual({
      added: [wanted],
      removed: [{ ...wanted, person: "r01" }],
    });
  });

  test("remembered edits hold for the edited schedule and fail for the old one", () => {
    const edited = swapCells(
      grid,
      entries,
      { person: "r01", period: "2027-01-02" },
      { person: "r02", period: "2027-01-02" },
    );
    const next = changed(rememberEdits(plan, entries, edited));
    const fromEdits = (some) => next.check(some).broken.filter(({ id }) => id.startsWith("edit-"));
    expect([fromEdits(edited).length, fromEdits(entries).length]).toEqual([0, 2]);
  });

  test("a candidate is clear exactly when the checker finds no rule broken", () => {
    const tried = grid.people.slice(1).map(({ id }) => candidatesFor(plan, entries, entries[0])(id));
    const pins = plan.pins.map(({ id }) => id);
    for (const { rules, entries: after } of tried) {
      expect(rules.length === 0).toBe(!!after && plan.check(after).broken.every(({ id }) => pins.includes(id)));
    }
    expect(new Set(tried.map(({ rules }) => rules.length === 0)).size).toBe(2);
  });
});

describe("pins", () => {
  test.each(["nights", "badSleep", "optionalCovered"])(
    "one better than this draft on %s is broken by it; holding the rest is not",
    (id) => {
      const better = changed(oneBetter(plan, report, metric(id)));
      expect([...new Set(better.check(entries).broken.map((breach) => breach.id))]).toEqual([better.pins.at(-1).id]);
      const held = changed(holdOthers(plan, report, metric(id)));
      expect([held.pins.length, held.check(entries).broken]).toEqual([plan.pins.length + plan.metrics.length - 1, []]);
    },
  );

  test("only a proved best puts a pin beyond reach", () => {
    const info = changed([put("pins", { id: "p", metric: "badSleep", of: "total", max: 1 })]).pins.at(-1);
    expect(outOfReach(info, { value: 2, proved: true })).toMatch(/^Beyond reach/);
    expect(outOfReach(info, { value: 2, proved: false })).toMatch(/^May be/);
    expect(outOfReach(info, { value: 1, proved: true })).toBeUndefined();
  });
});

test("a draft in which a chief denied a request is not as good as one that grants it", () => {
  const denying = changed([put("requests", { ...january.requests[0], status: "denied" })]);
  const [a, b] = [plan, denying].map((own, number) => ({ number, plan: own, entries, report: own.check(entries) }));
  expect([atLeastAsGood(a, b), atLeastAsGood(b, a)]).toEqual([true, false]);
  expect(describeChanges(plan, denying)).toEqual(["Denied the request: Amara Okoro off Jan 28 to 29"]);
});

test("an open thread on a person follows them forward; others stay on their draft", () => {
  const thread = { draft: 2, person: "r01", resolvedAt: null };
  expect([1, 2, 3].map((draft) => showsOn(thread, draft))).toEqual([false, true, true]);
  expect([showsOn({ ...thread, resolvedAt: "now" }, 3), showsOn({ ...thread, person: null }, 3)]).toEqual([
    false,
    false,
  ]);
});
