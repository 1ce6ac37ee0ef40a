import { expect, test } from "vitest";
import { picksOfEntries, entriesOfPicks } from "./picks";
import { solvePlan } from "./solve";
import { smallMonth } from "./testing/small-month";
import { withoutUnasked } from "./unasked";

const month = (fields = {}, rules = []) =>
  smallMonth({
    shifts: [
      { id: "day", start: "08:00", end: "16:00" },
      { id: "extra", start: "17:00", end: "20:00" },
      { id: "backup", start: "08:00", end: "20:00", standby: true },
    ],
    rules: [{ id: "staffed", kind: "cover", shifts: ["day"], min: 1, max: 1 }, ...rules],
    ...fields,
  });
const on = (person, choice, day) => ({ person, choice, period: `2027-02-${String(day).padStart(2, "0")}` });
const days = Array.from({ length: 12 }, (_, index) => on("abcd"[index % 4], "day", index + 1));
const spare = [on("a", "backup", 2), on("b", "backup", 3), on("c", "extra", 4)];
const others = (entries) => entries.filter(({ choice }) => choice !== "day");

function left(plan, kept) {
  const compiled = plan.compile();
  const picks = withoutUnasked(plan, compiled, picksOfEntries(compiled, [...days, ...spare]), kept);
  return others(entriesOfPicks(compiled, picks));
}

test("standby and ordinary shifts that nothing asks for are taken away", () => {
  expect(left(month())).toEqual([]);
});

test("what a request, a metric or the schedule to stay near wants is kept", () => {
  const request = { id: "wish", person: "c", from: "2027-02-04", to: "2027-02-04", work: true, shifts: ["extra"] };
  expect(left(month({ requests: [request] }))).toEqual([spare[2]]);
  const metric = { id: "more", kind: "count", shifts: ["backup"], better: "high" };
  expect(left(month({ metrics: [metric] }))).toEqual(spare.slice(0, 2));
  expect(left(month(), [spare[1]])).toEqual([spare[1]]);
});

test("a solve hands out only the standby that is locked", async () => {
  const locks = { cells: [{ person: "a", period: "2027-02-02" }], entries: [spare[0]] };
  const result = await solvePlan(month(), { seconds: 60, seed: 1, start: [...days, ...spare], locks });
  expect(result.proved).toBe(true);
  expect(others(result.entries)).toEqual([spare[0]]);
});
