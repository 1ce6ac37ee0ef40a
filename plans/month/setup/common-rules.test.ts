import { describe, expect, test } from "vitest";
import { searchOffers } from "../../shared/starters";
import { preferenceName } from "../../shared/strength";
import { openMonth } from "..";
import { jan, leave, smallMonth, worked } from "../testing/fixtures";
import { withHolidaysCancelling } from "./holidays";
import { withShift } from "./saved-shift";
import { withSpecialPeriod } from "./special-cases";
import { ruleStarters, steadyTeams } from "./starters";
import { TEMPLATES } from "./templates";

/** Four weeks from Monday, January 4. */
const block = smallMonth({
  to: jan(31),
  days: { holiday: [jan(18)] },
  shifts: smallMonth().shifts.map((shift) => ({ ...shift, site: shift.id === "5p" ? "Mercy" : "General" })),
  people: [
    { id: "priya", tags: ["senior"], site: "General", days: { clinic: ["mon"] } },
    { id: "ben", tags: ["intern"] },
    { id: "mei", tags: ["senior"], share: 0.5 },
  ],
});

function adding(month, wanted) {
  const { make, needs } = ruleStarters(month).find(({ label }) => label === wanted);
  const rule = make();
  const plan = openMonth({ ...month, ...needs?.fields, rules: [...(month.rules ?? []), rule] });
  const faults = (lines) => {
    const { broken, missed } = plan.check(worked(...lines));
    return [...broken, ...missed].filter(({ id }) => id === rule.id);
  };
  return { rule, faults };
}

describe("each common rule means what its example says", () => {
  test.each([
    ["Golden weekend", ["ben 9a 9 10 16 23 29"], ["ben 9a 9 16 23 31"]],
    ["Golden weekend", ["ben 9a 9 16 23", "ben 11p 28"], ["ben 9a 9 16 23", "ben 11p 29"]],
    ["Nights in runs", ["ben 11p 5 6 11 12 13 14"], ["ben 11p 8"]],
    ["Nights in runs", ["ben 11p 4 5"], ["ben 11p 4"]],
    ["Nights in runs", [], ["ben 11p 5 6 7 8 9"]],
    ["Days off after nights", ["ben 11p 5 6", "ben 9a 9"], ["ben 11p 5 6", "ben 5p 8"]],
    ["A senior with every intern", ["ben 9a 5", "mei 9a 5", "priya 5p 6"], ["ben 9a 5", "mei 5p 5"]],
    ["Who may work this shift", ["priya call 5", "ben 9a 5"], ["ben call 5"]],
    ["Friday takes Sunday", ["mei call 8 10 14"], ["mei call 8", "priya call 10"]],
    ["What follows a shift", ["mei call 8", "mei 9a 10"], ["mei call 8", "mei 5p 9"]],
    ["Keep two people apart", ["priya 9a 5", "mei 9a 5", "ben 5p 5"], ["priya 9a 5", "ben 9a 5"]],
    ["Keep two people together", ["priya 9a 5", "ben 9a 5", "mei 9a 6"], ["priya 9a 5", "ben 5p 5"]],
    ["Keep to one site: General", ["priya 9a 5", "ben 5p 5"], ["priya 5p 5"]],
    ["Conference unless working", ["ben 5p 6"], ["ben 11p 5"]],
    ["Continuity clinic", ["priya 9a 5 18", "ben 9a 11"], ["priya 9a 11"]],
  ])("%s: kept by %j, and not by %j", (label, keeps, breaks) => {
    const { faults } = adding(block, label);
    expect(faults(keeps)).toEqual([]);
    expect(faults(breaks)).not.toEqual([]);
  });

  test("a conference keeps no shift out", () => {
    const { rule } = adding(block, "Conference unless working");
    expect(openMonth({ ...block, rules: [rule] }).check(worked("ben 9a 6")).broken).toEqual([]);
  });

  test("shifts owed are the month's shifts, shared by time worked", () => {
    const staffed = { id: "staffed", kind: "cover", shifts: ["9a"], min: 1 };
    const month = { ...block, rules: [staffed], requests: [leave("ben", 18, 31)] };
    const { rule, faults } = adding(month, "Shifts owed");
    expect(rule).toMatchObject({ min: 14, max: 14 });
    const days = (person, first, count) =>
      `${person} 9a ${Array.from({ length: count }, (_, at) => first + at).join(" ")}`;
    expect(faults([days("ben", 4, 7), days("mei", 11, 7), days("priya", 18, 14)])).toEqual([]);
    expect(faults([days("ben", 4, 9), days("mei", 13, 9), days("priya", 22, 10)])).toHaveLength(3);
  });

  test("steady teams counts fewer for those who stay on a shift", () => {
    const metric = steadyTeams(block).make();
    const total = (...lines) =>
      openMonth({ ...block, metrics: [metric] }).check(worked(...lines)).metrics[metric.id].total;
    expect(metric.better).toBe("low");
    expect([total("ben 9a 5 6", "mei 9a 7 8"), total("ben 9a 5 7", "mei 9a 6 8")]).toEqual([2, 4]);
  });
});

test("every starter is valid in a month with no levels, named days, shifts or people", () => {
  const bare = [{ people: [{ id: "ana" }] }, { people: [{ id: "ana", tags: ["pgy1"] }] }, { people: [], shifts: [] }];
  const months = [...bare.map(smallMonth), ...TEMPLATES.map(({ make }) => make({ month: "2026-02", timeZone: "UTC" }))];
  for (const month of months)
    for (const { label } of ruleStarters(month)) expect(adding(month, label).rule.id).toBeTruthy();
});

test.each([
  ["weekend off", "Golden weekend"],
  ["consecutive nights", "Nights in runs"],
  ["post-night", "Days off after nights"],
  ["Supervision", "A senior with every intern"],
  ["eligib", "Who may work this shift"],
  ["quota", "Shifts owed"],
  ["friday", "Friday takes Sunday"],
  ["separate", "Keep two people apart"],
  ["together", "Keep two people together"],
  ["grand rounds", "Conference unless working"],
  ["clinics", "Continuity clinic"],
  ["handoffs", "Steady teams"],
  ["post call", "What follows a shift"],
  ["q4", "Workload"],
  ["zebra", undefined],
])("a search for %s finds %s first", (typed, label) => {
  expect(searchOffers([...ruleStarters(block), steadyTeams(block)], typed)[0]?.label).toBe(label);
});

test("a weight is named, and one with no name is given as it is", () => {
  expect([1, 10, 5, 1e-7, 100].map(preferenceName)).toEqual([
    "slight preference",
    "strong preference",
    "preference of weight 5 (between moderate and strong)",
    "preference of weight 1e-7 (below slight)",
    "preference of weight 100 (above very strong)",
  ]);
});

test("holidays cancel a clinic, until they are told not to", () => {
  const month = { ...block, rules: [{ id: "clinic", kind: "busy", days: ["clinic"], start: "13:00", end: "17:00" }] };
  const cancelled = withHolidaysCancelling(month, "clinic", true);
  const broken = (problem) => openMonth(problem).check(worked("priya 9a 11 18")).broken.length;
  expect([month, cancelled].map(broken)).toEqual([2, 1]);
  expect(withHolidaysCancelling(cancelled, "clinic", false)).toEqual(month);
});

test("a standby shift from the form is no night, is shared out, and is a night again as work", () => {
  const nights = { id: "nights", kind: "count", shifts: ["night"], better: "even" };
  const typed = { id: "backup", name: "Backup", start: "19:00", end: "07:00", tags: ["night"], site: " mercy " };
  const totals = (month) => {
    const { metrics } = openMonth(month).check(worked("ben backup 5"));
    return month.metrics.map(({ id }) => metrics[id].total);
  };
  const added = withShift({ ...block, metrics: [nights] }, { ...typed, standby: true });
  expect(added.shifts.at(-1).site).toBe("Mercy");
  expect(totals(added)).toEqual([0, 1]);
  const asWork = withShift(added, { ...added.shifts.at(-1), standby: undefined });
  expect(totals(asWork)).toEqual([1, 1]);
  expect(totals(withShift(asWork, { ...asWork.shifts.at(-1), standby: true }))).toEqual([0, 1]);
});

test("a shift that a special period moves keeps its site, and stays standby", () => {
  const month = withShift(block, { id: "backup", start: "07:00", end: "19:00", site: "Mercy", standby: true });
  const shifts = [{ usual: "backup", start: "19:00", end: "07:00" }];
  const moved = withSpecialPeriod(month, { id: "launch", name: "Launch", dates: { from: jan(4), to: jan(8) }, shifts });
  expect(moved.shifts.at(-1)).toMatchObject({ start: "19:00", site: "Mercy", standby: true, tags: ["backup"] });
});
