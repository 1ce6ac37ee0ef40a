import { expect, test } from "vitest";
import { solvePlan } from "@/solving/solve";
import { openMonth, toEntry } from "..";
import { readExample } from "../testing/fixtures";
import { nextMonth } from "./next-month";
import { following } from "./overlap";
import { keepingTags } from "./references";
import { withHours } from "./shift-hours";
import { withSpecialPeriod, withStaffing } from "./special-cases";
import { ruleStarters } from "./starters";
import { TEMPLATES } from "./templates";

const january = readExample("emergency-january");
const template = TEMPLATES[0].make({ month: "2027-01", timeZone: "America/Detroit" });
const firstNeeded = (month, shift) =>
  openMonth(month)
    .grid.coverage([])
    .find(({ choice, min }) => choice === shift && min).period;

test("a month made from an unpublished one can be solved, and staffs the shared days once it has the history", async () => {
  const february = nextMonth(openMonth({ ...january, pins: [] }));
  expect(firstNeeded(february, "9a")).toBe("2027-02-01");
  expect((await solvePlan(openMonth(february), { seconds: 100, seed: 1, first: true })).status).toBe("solved");
  const entries = readExample("emergency-january.result").assignments.map(toEntry);
  expect(firstNeeded(following(february, [{ month: january, entries }]), "9a")).toBe("2027-01-27");
});

test("a shift or staffing rule added to a first month asks nothing of the days that the month before covers", () => {
  const shifts = [...template.shifts, { id: "2p", start: "14:00", end: "22:00", tags: ["flex"] }];
  const added = withStaffing({ ...template, shifts }, { id: "2p-staff", shift: "2p", staff: 1 });
  expect(firstNeeded(added, "2p")).toBe("2027-01-01");
  const staffing = ruleStarters(template)
    .find(({ label }) => label === "Staffing")
    .make();
  expect(firstNeeded({ ...template, rules: [staffing] }, "12p")).toBe("2027-01-01");
});

test("a shift that is moved into the night is a night to the rules, and a small move keeps its name", () => {
  const flex = template.shifts.find(({ id }) => id === "12p");
  const night = { start: "22:00", end: "07:00" };
  const people = [{ id: "ana", from: "2027-01-01" }];
  const base = { ...template, people, rules: [{ id: "no-nights", kind: "forbid", shifts: ["night"] }] };
  const breaks = (month, choice) =>
    openMonth(keepingTags(base, month)).check([{ person: "ana", period: "2027-01-12", choice }]).broken;

  const shifts = base.shifts.map((shift) => (shift === flex ? withHours(flex, night) : shift));
  expect(breaks({ ...base, shifts }, "12p")).toMatchObject([{ id: "no-nights" }]);
  const dates = { from: "2027-01-11", to: "2027-01-17" };
  const special = withSpecialPeriod(base, { id: "x", name: "Launch", dates, shifts: [{ usual: "12p", ...night }] });
  expect(breaks(special, "x-shift-1")).toMatchObject([{ id: "no-nights" }]);
  expect(withHours({ ...flex, tags: ["day", "ed"] }, { start: "13:00", end: "22:00" }).tags).toEqual(["day", "ed"]);
});
