import { expect, test } from "vitest";
import { jan, leave, withRule, worked } from "../testing/fixtures";

const clinic = { kind: "busy", name: "Clinic", days: ["clinic"], start: "08:00", end: "12:00" };

test("no shift overlaps the duty, or the rest around it", () => {
  const { says } = withRule({ ...clinic, restBefore: 7, restAfter: 5 });
  expect(says("priya 5p 6", "ben 9a 6")).toEqual([]);
  expect(says("priya 5p 5", "priya 9a 13")).toEqual([
    "Priya would have 6 hours off between 5p on Tuesday, Jan 5 and clinic on Wednesday, Jan 6, and needs 7",
    "Priya would work 9a on Wednesday, Jan 13 during clinic on Wednesday, Jan 13",
  ]);
});

test("the day before and the day after the month count too", () => {
  expect(withRule({ ...clinic, days: ["mon"], restBefore: 1 }).says("ben 11p 17")).toHaveLength(1);
  expect(withRule({ ...clinic, days: ["sun"], restAfter: 22 }).says("ben 9a 4")).toHaveLength(1);
});

test("a person's own set overrides the top-level one", () => {
  const { says } = withRule(clinic, { days: { clinic: ["mon"] } });
  expect(says("priya 9a 4", "ben 9a 4 6")).toEqual([expect.stringMatching(/^Ben would work 9a on Monday/)]);
});

test("a duty does not take place on leave", () => {
  const { says, plan } = withRule({ ...clinic, restAfter: 22 }, { requests: [leave("priya", 6)] });
  expect([says("priya 9a 7").length, says("priya 9a 14").length]).toEqual([0, 1]);
  expect(plan.grid.marks({ person: "priya", period: jan(6) })).toEqual([]);
});

test("an optional duty keeps no shift out, and costs its weight once when it is missed", () => {
  const conference = { ...clinic, name: "Conference", days: ["wed"], optional: true, restBefore: 8 };
  const metrics = [{ id: "missed", kind: "missed", rule: "rule", better: "low" }];
  const shifts = ["ben 5p 5", "ben 9a 6", "ben 11p 12", "priya 5p 6"];
  expect(withRule(conference).says(...shifts)).toEqual([]);
  const {
    cost,
    missed,
    metrics: found,
  } = withRule({ ...conference, weight: 3 }, { metrics }).plan.check(worked(...shifts));
  expect([cost, found.missed.each]).toEqual([6, { priya: 0, ben: 2, mei: 0 }]);
  expect(missed[0].says).toBe("Ben would miss conference on Wednesday, Jan 6 for 5p on Tuesday, Jan 5");
});

test("only a count of hours sees an optional duty, and only if it is attended", () => {
  const rules = [{ ...clinic, id: "conference", optional: true }];
  const tally = (unit) =>
    withRule({ kind: "count", who: ["priya"], unit, duties: true, max: 0, weight: 1 }, { rules }).cost;
  expect([tally("hours")("priya 9a 4"), tally("hours")("priya 9a 6"), tally("days")("priya 9a 4")]).toEqual([
    17, 13, 1,
  ]);
  expect(withRule({ kind: "rest", hours: 8, duties: true }, { rules }).says("priya 5p 6")).toEqual([]);
});
