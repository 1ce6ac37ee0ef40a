import { expect, test } from "vitest";
import { withRule } from "../testing/fixtures";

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
