import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate, valueOf } from "@/engine/model/evaluate";
import { faultsOf, intactSequences } from "@/engine/model/sequences";
import { BUILT_IN } from "@/engine/model/types";
import { Random } from "@/engine/random";
import { entryKey } from "../grid";
import { groupBy, sumOf } from "../shared/lists";
import { openMonth } from ".";
import { KINDS } from "./rules";
import { arbitraryMonth, randomEntries } from "./testing/random-month";

const numRuns = 70;
const idsOf = (breaches) => [...new Set(breaches.map(({ id }) => id))].sort();

/** Compares the two on a few schedules, and says how the rule "r0" fared in each that has no overlap. */
function compare(month, seed, entriesFor = randomEntries) {
  const plan = openMonth(month);
  const { model, entriesOf } = plan.compile();
  const pickOf = new Map(model.picks.map((_, pick) => [entryKey(entriesOf(pick)[0]), pick]));
  const outcomes = [];
  for (let turn = 0; turn < 8; turn++) {
    const entries = entriesFor(plan, seed + turn);
    const report = plan.check(entries);
    const rows = evaluate(
      model,
      entries.map((entry) => pickOf.get(entryKey(entry))),
    );
    const overlaps = idsOf(report.broken).includes(BUILT_IN);
    expect(idsOf(rows.broken).includes(BUILT_IN)).toBe(overlaps);
    // Rows may rely on the built-in ones, so they owe no more than that on a schedule with an overlap.
    if (overlaps) continue;
    const metrics = model.metrics.map(({ total, members }) =>
      [total, ...members.map(({ sum }) => sum)].map((sum) => valueOf(sum, rows.values)),
    );
    const tallies = Object.values(report.metrics).map(({ total, each = {} }) => [total, ...Object.values(each)]);
    expect({ broken: idsOf(rows.broken), denied: rows.denied, cost: rows.cost, metrics }).toEqual({
      broken: idsOf(report.broken),
      denied: report.denied,
      cost: expect.closeTo(report.cost, 6),
      metrics: tallies.map((values) => values.map((value) => expect.closeTo(value, 6))),
    });
    outcomes.push(idsOf([...report.broken, ...report.missed]).includes("r0"));
  }
  return outcomes;
}

describe("the rows accept exactly what the check accepts", () => {
  const kinds = Object.keys(KINDS);
  test.each([...kinds.map((kind) => [[kind]]), [["busy", "count"]], [["busy", "rest"]], [["busy", "forbid"]], [kinds]])(
    "%j",
    (only) => {
      const outcomes = [];
      const property = fc.property(arbitraryMonth({ kinds: only }), fc.nat(), (month, seed) => {
        outcomes.push(...compare(month, seed));
      });
      fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
      const broken = outcomes.filter(Boolean).length / outcomes.length;
      expect(broken).toBeGreaterThan(0.05);
      expect(broken).toBeLessThan(0.95);
    },
  );
});

test.each(["rest", "forbid", "count"])("they agree on %s where shifts and duties run into each other", (kind) => {
  const clock = ["02:00", "10:00", "18:00"];
  const shifts = clock.map((start, at) => ({ id: `s${at}`, start, end: clock[(at + 1) % 3] }));
  const duties = [
    ["10:00", "13:00"],
    ["13:00", "18:00"],
    ["08:00", "11:00"],
    ["20:00", "21:00"],
    ["22:00", "03:00"],
  ];
  const anyShifts = (plan, seed) => {
    const [random, { people, periods, offers }] = [new Random(seed), plan.grid];
    const density = random.next() * 0.7;
    const all = people.flatMap(({ id: person }) =>
      periods.flatMap(({ id: period }) => offers({ person, period }).flat()),
    );
    return all.filter(() => random.chance(density));
  };
  const outcomes = [];
  const property = fc.property(
    arbitraryMonth({ kinds: [kind], rules: 1, people: 1, dates: 5, pins: 0 }),
    fc.nat(),
    (month, seed) => {
      const random = new Random(seed);
      const busy = [0, 1, 2].map((at) => {
        const [start, end] = random.oneOf(duties);
        const days = random.oneOf([["fri", "sun"], ["sat"], ["special"], []]);
        return {
          id: `duty${at}`,
          kind: "busy",
          start,
          end,
          days,
          optional: random.chance(0.3),
          shifts: [random.oneOf(["s0", "s1"])],
        };
      });
      const rules = [{ ...month.rules[0], who: undefined, duties: true }, ...busy];
      const standby = random.chance(0.3)
        ? [{ id: "s3", start: "06:00", end: "19:00", standby: true, tags: ["late"] }]
        : [];
      outcomes.push(...compare({ ...month, shifts: [...shifts, ...standby], rules }, seed, anyShifts));
    },
  );
  fc.assert(property, { seed: 5, numRuns: numRuns * 2, endOnFailure: true });
  expect(outcomes.filter(Boolean).length / outcomes.length).toBeGreaterThan(0.05);
});

test("a sequence on the model says what its rows say", () => {
  let broken = 0;
  const property = fc.property(arbitraryMonth({ kinds: ["run", "pattern", "follow"] }), fc.nat(), (month, seed) => {
    const plan = openMonth(month);
    const { model, entriesOf } = plan.compile();
    const entries = randomEntries(plan, seed);
    if (idsOf(plan.check(entries).broken).includes(BUILT_IN)) return;
    const keys = new Set(entries.map(entryKey));
    const chosen = [...model.picks.keys()].filter((pick) => keys.has(entryKey(entriesOf(pick)[0])));
    const sequences = intactSequences(model);
    expect(sequences.flatMap(({ rows }) => rows)).toEqual(model.rows.filter(({ label }) => /^r\d/.test(label.id)));
    for (const { shape, weight, rows } of sequences) {
      const own = chosen.map((pick) => model.picks[pick]).filter(({ person }) => person === shape.person);
      const periods = groupBy([...shape.past, ...own], ({ period }) => period);
      const roster = new Map([...periods].map(([period, held]) => [period, held.map(({ choice }) => choice)]));
      const units = sumOf(faultsOf(shape, roster).map((fault) => fault.units));
      const found = evaluate({ ...model, rows, spreads: [] }, chosen);
      expect([found.cost, found.broken.length > 0]).toEqual([(weight ?? 0) * units, !weight && units > 0]);
      broken += Number(units > 0);
      expect(intactSequences({ ...model, rows: model.rows.filter((row) => row !== rows[0]) })).toHaveLength(
        sequences.length - 1,
      );
    }
  });
  fc.assert(property, { seed: 3, numRuns: numRuns * 4, endOnFailure: true });
  expect(broken).toBeGreaterThan(numRuns);
});

test("waiving what a row's label names removes that breach", () => {
  const property = fc.property(arbitraryMonth({ rules: 1, pins: 0, requests: 0 }), (month) => {
    const plan = openMonth(month);
    const label = plan.compile().model.rows.find(({ label }) => label.id === "r0")?.label;
    if (!label) return;
    const { people, periods, choices } = plan.grid;
    const spot = {
      person: people[label.person]?.id,
      period: periods[label.period]?.id,
      choice: choices[label.choice]?.id,
    };
    const { rows } = openMonth({ ...month, rules: [plan.waive("r0", spot)] }).compile().model;
    expect(rows.map((row) => row.label)).not.toContainEqual(label);
  });
  fc.assert(property, { seed: 2, numRuns: numRuns * 2, endOnFailure: true });
});
