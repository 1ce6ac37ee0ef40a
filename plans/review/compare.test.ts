import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openValid } from "..";
import { works } from "../month/audit/testing/small-year";
import { atLeastAsGood } from "./compare";
import { gainFor, outcomeFor } from "./gains";
import { verdicts } from "./verdict";

const weekends = { id: "weekends", name: "Weekends worked", kind: "count", unit: "weekends", better: "even" };
const nights = { id: "nights", name: "Nights", kind: "count", shifts: ["night"], better: "low" };
const optional = { id: "optional", name: "Covered optional shifts", kind: "count", days: ["wed"], better: "high" };

const month = (metrics, more = {}) =>
  openValid({
    format: "roundtable/month@1",
    timeZone: "UTC",
    from: "2027-01-01",
    to: "2027-01-31",
    shifts: [
      { id: "day", start: "08:00", end: "16:00" },
      { id: "night", start: "22:00", end: "06:00" },
    ],
    people: [{ id: "ann" }, { id: "bo" }, { id: "cy" }],
    metrics,
    ...more,
  });
const days = (who, ...dates) => works(who, "day", "2027-01", ...dates);
const night = (who, ...dates) => works(who, "night", "2027-01", ...dates);
const draft = (number, plan, ...parts) => ({ number, plan, entries: parts.flat(), report: plan.check(parts.flat()) });

describe("a change is better for someone only if they would agree", () => {
  test("a fourth weekend is worse, though it brings her nearer a fair share", () => {
    const plan = month([weekends]);
    const before = draft(1, plan, days("ann", 2, 9, 16, 18), days("bo", 2), days("cy", 2));
    const after = draft(2, plan, days("ann", 2, 9, 16, 23), days("bo", 2, 9, 16, 23), days("cy", 2, 9, 16, 23));
    expect(gainFor("ann", plan.metrics[1], before, after)).toBe(-1);
    expect([outcomeFor("ann", before, after).overall, outcomeFor("ann", after, before).overall]).toEqual([
      "worse",
      "better",
    ]);
  });

  test("covering one more optional shift is good for the program, and not called better for whoever works it", () => {
    const plan = month([optional]);
    const [before, after] = [draft(1, plan, days("ann", 5)), draft(2, plan, days("ann", 6))];
    expect(atLeastAsGood(after, before)).toBe(true);
    expect(outcomeFor("ann", before, after)).toMatchObject({ overall: "mixed", moves: [{ by: 1, gain: 0 }] });
  });

  test("more work, a breach or a broken preference counts against a gain, though no metric measures it", () => {
    const rules = [
      { id: "never", kind: "forbid", who: ["ann"], days: ["mon"] },
      { id: "rather not", kind: "forbid", who: ["ann"], days: ["tue"], weight: 1 },
    ];
    const plan = month([nights], { rules });
    const instead = (...dates) =>
      outcomeFor("ann", draft(1, plan, night("ann", 7)), draft(2, plan, days("ann", ...dates))).overall;
    expect([instead(7), instead(7, 8), instead(4), instead(5)]).toEqual(["better", "mixed", "mixed", "mixed"]);
  });

  test("two requests granted at the price of a third may be no gain", () => {
    const requests = [4, 5, 6].map((day) => ({ id: `q${day}`, person: "ann", from: `2027-01-0${day}` }));
    const plan = month([], { requests });
    const instead = (...dates) =>
      outcomeFor("ann", draft(1, plan, days("ann", 4, 5)), draft(2, plan, days("ann", ...dates))).overall;
    expect([instead(7, 8), instead(6, 8)]).toEqual(["better", "mixed"]);
  });

  test("whatever anyone else works, added shifts are never better, and better one way is worse the other", () => {
    const plan = month([weekends, nights, optional, { id: "all", kind: "count", better: "even" }]);
    const dates = fc.uniqueArray(fc.integer({ min: 1, max: 31 }), { minLength: 1, maxLength: 12 });
    const property = fc.property(dates, dates, dates, (own, theirs, later) => {
      const before = draft(1, plan, night("ann", ...own.slice(1)), days("bo", ...theirs));
      const after = draft(2, plan, night("ann", ...own), days("bo", ...later));
      expect(outcomeFor("ann", before, after).overall).toMatch(/worse|mixed/);
      expect(outcomeFor("bo", before, after).overall === "better").toBe(
        outcomeFor("bo", after, before).overall === "worse",
      );
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test("in a year, a hard block more is worse, and of any other block that is shared evenly only they could say", () => {
    const plan = openValid({
      format: "roundtable/year@1",
      blocks: [{ id: "jul", from: "2026-07-01", to: "2026-07-31" }],
      services: [{ id: "icu", tags: ["hard"] }, { id: "elective" }, { id: "clinic" }],
      people: [{ id: "ann" }],
      metrics: ["hard", "elective"].map((id) => ({ id, kind: "count", services: [id], better: "even" })),
    });
    const on = (choice) => draft(1, plan, [{ person: "ann", period: "jul", choice }]);
    expect(["icu", "elective"].map((choice) => outcomeFor("ann", on("clinic"), on(choice)).overall)).toEqual([
      "worse",
      "mixed",
    ]);
  });
});

describe("each draft gets a sentence", () => {
  const plan = month([nights, optional]);
  const first = draft(1, plan, night("ann", 4, 5), days("bo", 6));

  test("that names what differs, and nothing that does not", () => {
    const trade = draft(2, plan, night("ann", 4));
    expect(verdicts([first, trade])).toEqual([
      "is ahead of draft 2 on covered optional shifts.",
      "improves nights from 2 to 1, but worsens covered optional shifts from 1 to 0.",
    ]);
    const others = [
      draft(3, plan, days("bo", 6)),
      draft(4, plan, night("cy", 4, 5), days("bo", 6)),
      { ...first, number: 5 },
    ];
    expect(verdicts([first, ...others])).toEqual([
      "is not ahead of all the others on any metric.",
      "improves nights from 2 to 0, and worsens no metric.",
      "equals draft 1 on every metric, though it differs in 4 cells.",
      "is the same schedule as draft 1.",
    ]);
  });

  test("that does not make the first sound worst when no other beats it", () => {
    expect(verdicts([first, { ...first, number: 2 }])[0]).toBe("is as good as any of these on every metric.");
  });

  test("that leads with its breaches", () => {
    const strict = month([nights, optional], { rules: [{ id: "never", kind: "forbid", who: ["bo"] }] });
    expect(verdicts([first, draft(2, strict, first.entries)])[1]).toBe(
      "has 1 breach. It is the same schedule as draft 1.",
    );
  });

  test("that does not compare a metric which has come to count something else, and does one that was renamed", () => {
    const redefined = draft(
      2,
      month([
        { ...nights, days: ["mon"] },
        { ...optional, name: "Extras" },
      ]),
      night("ann", 4, 5),
    );
    expect(verdicts([first, redefined])[1]).toBe(
      "worsens covered optional shifts from 1 to 0, and improves no metric. They do not measure nights alike.",
    );
    expect(outcomeFor("ann", first, redefined).moves).toEqual([]);
  });
});
