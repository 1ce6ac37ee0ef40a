import { expect, test } from "vitest";
import { openMonth } from "..";
import { nextMonth } from "../setup/next-month";
import { jan, worked } from "../testing/fixtures";
import { daily, twoSites } from "../testing/two-sites";
import { digestMonth } from "./digest";
import { addUp } from "./residents";

const block = twoSites();
const roster = Object.fromEntries(block.people.map(({ id }) => [id, id]));
const digest = (entries, month = block, ...earlier) => digestMonth({ month, entries, roster }, earlier);
const audited = (...given) =>
  Object.fromEntries(addUp(digest(...given).figures, String).map((resident) => [resident.person, resident]));

test("backup is no shift, night, hour or weekend", () => {
  const { figures } = audited(worked("eli jeopardy 8 9 12", "eli va-day 12")).eli;
  expect(figures).toMatchObject({
    shifts: { value: 1 },
    hours: { value: 10 },
    nights: { value: 0 },
    weekends: { value: 0 },
  });
});

test("the month says what a weekend is", () => {
  const fridayNight = worked("eli nf 8");
  expect(audited(fridayNight).eli.figures.weekends.value).toBe(1);
  expect(audited(fridayNight, twoSites({ weekend: undefined })).eli.figures.weekends.value).toBe(0);
});

test.each([
  ["nf", 0],
  ["jeopardy", 1],
])("after %s on a block's last Friday, that Sunday adds %i weekends", (shift, weekends) => {
  const earlier = { month: twoSites({ to: jan(15) }), entries: worked(`eli ${shift} 15`), roster };
  expect(audited(worked("eli va-day 17"), twoSites({ from: jan(16) }), earlier).eli.figures.weekends.value).toBe(
    weekends,
  );
});

test("leave and part time shape shares, so that neither makes an outlier", () => {
  const entries = [
    ...daily("ana", "day", 18, 25),
    ...daily("ben", "day", 4, 11),
    ...["cai", "dee", "eli", "fay"].flatMap((person) => daily(person, "va-day", 11, 26)),
  ];
  const { ana, ben, fay } = audited(entries, twoSites({ rules: [] }));
  expect([ana.days, ben.days]).toEqual([14, 28]);
  for (const half of [ana, ben]) {
    expect(half.figures.shifts.outlier).toBeUndefined();
    expect(half.figures.hours.outlier).toBeUndefined();
    for (const id of ["shifts", "denied"]) expect(half.figures[id].share).toBeCloseTo(fay.figures[id].share / 2, 0);
  }
  const people = block.people.map((person) => ({ ...person, share: undefined }));
  const unaware = audited(entries, twoSites({ rules: [], requests: [], people }));
  expect([unaware.ana, unaware.ben].map(({ figures }) => figures.shifts.outlier)).toEqual(["below", "below"]);
});

test("duty hours are averaged without leave", () => {
  const hoursBroken = (person) =>
    digest(daily(person, "nf", 18, 31)).dutyHours.breaches.some(({ rule }) => rule.includes("80 hours"));
  expect([hoursBroken("ana"), hoursBroken("fay")]).toEqual([true, false]);
});

test("a denial says what was asked for", () => {
  expect(digest(worked("eli nf 19")).items.eli.denied.map(({ says }) => says)).toEqual([
    expect.stringMatching(/^Asked to be off night shifts Jan 18 to 24/),
    expect.stringMatching(/^Asked to work /),
  ]);
});

test("the next block keeps sites, shares, backup, the weekend and leave that runs into it", () => {
  const plan = openMonth(block);
  const dates = { from: jan(32), to: jan(59) };
  const next = nextMonth(plan, { dates, published: { month: block, entries: worked("eli jeopardy 31") } });
  expect(next).toMatchObject({
    weekend: block.weekend,
    shifts: block.shifts,
    people: block.people,
    requests: [block.requests[1]],
  });
  const { dee, ana, ben } = audited(worked("eli va-day 32 33 34 35"), next);
  expect([dee.days, ana.days]).toEqual([23, 28]);
  expect(ben.figures.shifts.share).toBeLessThan(ana.figures.shifts.share);
  expect(
    openMonth(next)
      .check(worked("dee va-day 33"))
      .broken.map(({ id }) => id),
  ).toContain("q2");
});
