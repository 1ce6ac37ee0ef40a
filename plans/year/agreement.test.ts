import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, valueOf } from "@/engine/model/evaluate";
import { BUILT_IN } from "@/engine/model/types";
import { openValid } from "..";
import { indexes } from "../shared/lists";
import { withLeave } from "./setup/leave";
import { randomYear } from "./testing/random-year";
import { tilingsOf } from "@/engine/tiling/testing/random-tiling";

const ids = (items: { id: string }[]) => [...new Set(items.map(({ id }) => id))].sort();

test("the rows and the checker agree on what is broken, denied, paid and counted", () => {
  const draws = fc.array(fc.array(fc.nat(), { minLength: 3, maxLength: 3 }), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(randomYear({ blocks: 5 }), draws, fc.boolean(), (problem, schedules, away) => {
      const plan = openValid(away ? withLeave(problem, { person: "p1", from: "b1", to: "b2" }) : problem);
      const { model, entriesOf } = plan.compile();
      const tilings = indexes(model.people).map((person) => tilingsOf(model, person));
      for (const draw of schedules) {
        const chosen = tilings.flatMap((own, person) => own[draw[person]! % own.length]!);
        const report = plan.check(chosen.flatMap(entriesOf));
        const rows = evaluate(model, chosen);
        expect(ids(rows.broken)).toEqual(ids(report.broken));
        expect(rows.denied).toEqual(report.denied);
        expect(rows.cost).toBeCloseTo(report.cost);
        for (const { id, total } of model.metrics) expect(valueOf(total, rows.values)).toBe(report.metrics[id]!.total);
      }
    }),
    { seed: 8, numRuns: 400 },
  );
});

test("the checker passes exactly the sequences of services that stints can make", () => {
  fc.assert(
    fc.property(randomYear({ people: 1, blocks: 5, rules: 0 }), (problem) => {
      const plan = openValid(problem);
      const { model, entriesOf } = plan.compile();
      const spell = (picks: number[]) => picks.flatMap(entriesOf).map(({ choice }) => choice);
      const possible = new Set(tilingsOf(model, 0).map((picks) => spell(picks).join("")));
      for (const code of indexes(3 ** 5)) {
        const services = indexes(5).map((block) => "abc"[Math.floor(code / 3 ** block) % 3]!);
        const { broken } = plan.check(services.map((choice, block) => ({ person: "p0", period: `b${block}`, choice })));
        expect(!broken.some(({ id }) => id === BUILT_IN)).toBe(possible.has(services.join("")));
      }
    }),
    { seed: 8, numRuns: 40 },
  );
});
