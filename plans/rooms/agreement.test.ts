import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, valueOf } from "@/engine/model/evaluate";
import { openValid } from "..";
import { entryKey } from "../grid";
import { department, randomPicks, ruleOfKind } from "./testing/arbitrary";
import { am, pm } from "./testing/small";

const idsOf = (items) => [...new Set(items.map(({ id }) => id))].sort();
const draws = fc.infiniteStream(fc.noBias(fc.nat(1000)));

test.each(Object.keys(ruleOfKind))("rows and checker agree on departments with %s rules", (kind) => {
  fc.assert(
    fc.property(department(ruleOfKind[kind]), draws, (problem, stream) => {
      const plan = openValid(problem);
      const { model, entriesOf } = plan.compile();
      const chosen = randomPicks(model, stream);
      const report = plan.check(chosen.flatMap(entriesOf));
      const { values, broken, cost, denied } = evaluate(model, chosen);
      expect(idsOf(broken)).toEqual(idsOf(report.broken));
      expect({ cost, denied }).toEqual({ cost: report.cost, denied: report.denied });
      expect(valueOf(model.score, values) - cost).toBe(report.score);
      for (const { id, members } of model.metrics) {
        expect(members.map(({ sum }) => valueOf(sum, values))).toEqual(Object.values(report.metrics[id].each));
      }
    }),
    { seed: 9, numRuns: 60 },
  );
});

test("a day has a pick exactly when the checker allows it", () => {
  const bookings = [null, ...["or", "north", "south"].flatMap((type) => [1, 2, 3, 4].map((rooms) => [type, rooms]))];
  const days = bookings.flatMap((first) =>
    bookings.map((second) => [first && am("ana", 0, ...first), second && pm("ana", 0, ...second)].filter(Boolean)),
  );
  const key = (entries) => entries.map(entryKey).join();
  fc.assert(
    fc.property(department(), (problem) => {
      const plan = openValid({ ...problem, rules: [], requests: [], pins: [] });
      const { model, entriesOf } = plan.compile();
      const picked = model.picks.flatMap(({ person, period }, pick) => (person || period ? [] : key(entriesOf(pick))));
      const allowed = days.filter((day) => day.length && !plan.check(day).broken.length);
      expect(picked.sort()).toEqual(allowed.map(key).sort());
    }),
    { seed: 9, numRuns: 12 },
  );
});
