import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyOperations } from "../../operations";
import { datesBetween } from "../../shared/dates";
import { sumOf } from "../../shared/lists";
import { openMonth } from "..";
import { DUTY_HOUR_SETS } from "../setup/duty-hours";
import { balanceOf, operationsFor } from "./balance";
import { digestMonth } from "./digest";
import { MEASURE_IDS, outlierSide } from "./measures";
import { addUp, trendOf } from "./residents";
import { statisticsOf } from "./table-one";
import { august, july, june, onPaper, smallMonth, works } from "./testing/small-year";

const roster = { ann: "Ann Ames", bob: "Bob Burr", cy: "Cy Cole" };
const digest = (worked, ...earlier) =>
  digestMonth(
    { ...worked, roster },
    earlier.map((each) => ({ ...each, roster })),
  );
const year = [digest(july), digest(august, july), digest(june)];
const residentsOf = (...digests) =>
  addUp(
    digests.flatMap(({ figures }) => figures),
    String,
  );
const valueOf = ({ figures }, person, id) =>
  figures.find((row) => row.person === person).values[MEASURE_IDS.indexOf(id)];

describe("tallies and fair shares", () => {
  test("match a year worked out on paper", () => {
    const found = residentsOf(...year).map(({ name, days, figures }) => [
      name,
      { days, ...Object.fromEntries(MEASURE_IDS.map((id) => [id, [figures[id].value, figures[id].share]])) },
    ]);
    expect(Object.fromEntries(found)).toEqual(onPaper);
  });

  test("name those far from their share of nights, but not the intern who may work none", () => {
    const residents = residentsOf(year[0]);
    expect(residents.map(({ figures }) => figures.nights.outlier)).toEqual(["above", "below", undefined]);
    const [em, peds] = trendOf([{ month: "2026-07", residents }], "track");
    expect(em.points.nights[0].mean).toBe(-3);
    expect(peds.points.nights[0]).toMatchObject({
      high: { person: "Ann Ames", over: 3, outlier: true },
      low: { over: 0 },
      mean: 1.5,
    });
  });

  test("judge hours in shifts, and never call few harms an outlier", () => {
    expect([outlierSide("hours", 118, 100, 9), outlierSide("hours", 131, 100, 9)]).toEqual([undefined, "above"]);
    expect(outlierSide("badSleep", 0, 5)).toBeUndefined();
  });

  test("count once a weekend that two months split, and a sleep pattern that spans them", () => {
    const october = {
      month: smallMonth("October", "2026-10-01", "2026-10-31"),
      entries: [...works("bob", "day", "2026-10", 31), ...works("ann", "night", "2026-10", 30)],
    };
    const november = {
      month: smallMonth("November", "2026-11-01", "2026-11-30"),
      entries: [...works("bob", "day", "2026-11", 1), ...works("ann", "day", "2026-11", 1)],
    };
    const [first, second] = [digest(october), digest(november, october)];
    expect([first, second].map((each) => valueOf(each, "Bob Burr", "weekends"))).toEqual([1, 0]);
    expect(second.items["Ann Ames"].badSleep).toMatchObject([
      { date: "2026-10-30", says: "Night, then a day off, then Day" },
    ]);
  });

  test("do not depend on where a span is cut into two overlapping months", () => {
    const dates = datesBetween("2026-09-01", "2026-09-28");
    const entry = fc.record({
      person: fc.constantFrom("ann", "bob"),
      period: fc.constantFrom(...dates),
      choice: fc.constantFrom("day", "night"),
    });
    const entries = fc.uniqueArray(entry, {
      selector: ({ person, period }) => person + period,
      minLength: 10,
      maxLength: 40,
    });
    const property = fc.property(entries, fc.integer({ min: 8, max: 20 }), fc.nat(6), (all, cut, shared) => {
      const part = (from, to) => ({
        month: smallMonth("Part", from, to),
        entries: all.filter(({ period }) => from <= period && period <= to),
      });
      const [one, two] = [part(dates[0], dates[cut]), part(dates[cut + 1 - shared], dates[27])];
      const digests = [digest(one), digest(two, one)];
      const tallies = (residents) =>
        residents.map(({ days, figures }) => [days, ...MEASURE_IDS.map((id) => figures[id].value)]);
      expect(tallies(residentsOf(...digests))).toEqual(tallies(residentsOf(digest(part(dates[0], dates[27])))));
      for (const { figures } of digests)
        for (const index of MEASURE_IDS.keys())
          expect(sumOf(figures.map(({ shares }) => shares[index]))).toBeCloseTo(
            sumOf(figures.map(({ values }) => values[index])),
            1,
          );
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  });
});

describe("duty hours", () => {
  test("are checked across the boundary of two months, and against clinics", () => {
    expect(digest(august).dutyHours.breaches).toEqual([]);
    expect(year.map(({ dutyHours }) => dutyHours.breaches.map(({ person, rule }) => `${person}: ${rule}`))).toEqual([
      [],
      ["Ann Ames: Ten hours off between shifts"],
      ["Ann Ames: Clinic"],
    ]);
  });

  test("count a clinic as a day of work", () => {
    const { month } = july;
    const rules = [...month.rules, ...DUTY_HOUR_SETS.find(({ id }) => id === "emergency").rules];
    const week = (who) => works(who, "day", "2026-07", 5, 6, 7, 9, 10, 11);
    const { breaches } = digest({ month: { ...month, rules }, entries: [...week("ann"), ...week("bob")] }).dutyHours;
    expect(breaches).toMatchObject([{ person: "Ann Ames", says: [expect.stringMatching(/works 7 calendar days/)] }]);
  });

  test("still show a breach that an exception allows", () => {
    const rules = august.month.rules.map((rule) =>
      rule.id === "rest" ? { ...rule, except: [{ who: ["ann"] }] } : rule,
    );
    expect(digest({ ...august, month: { ...august.month, rules } }, july).dutyHours.breaches).toMatchObject([
      { excepted: true },
    ]);
  });
});

test("a running balance adds the metrics that it needs, and can be taken out again", () => {
  const september = smallMonth("September", "2026-09-01", "2026-09-30", { days: { holiday: ["2026-09-07"] } });
  const balance = balanceOf(september, roster, year.slice(0, 2));
  expect(balance.people).toEqual({
    ann: { nights: 2, holidays: 0.67 },
    bob: { nights: -2, holidays: -0.33 },
    cy: { holidays: -0.33 },
  });
  const { problem } = openMonth(applyOperations(september, operationsFor(september, balance)));
  expect(problem.metrics.map(({ id }) => id)).toEqual(["nights", "holidays"]);
  expect(operationsFor(problem, balanceOf(problem, roster, year.slice(0, 2)))).toEqual([]);
  expect(applyOperations(problem, operationsFor(problem, null)).people).toEqual(september.people);
});

test("Table 1's statistics follow the paper's conventions", () => {
  expect(statisticsOf([0, 4, 4, 8, 8, 12])).toEqual([6, 3.83, 6, 4]);
});
