import { expect, test } from "vitest";
import { openValid } from "@/plans";
import { readExample } from "@/plans/month/testing/fixtures";
import { solvePlan } from "./solve";

/* What each program wants is worked out here from the assignments, without the checker's help. */

const HOUR = 3_600_000;
const plus = (date, days) => new Date(Date.parse(date) + days * 24 * HOUR).toISOString().slice(0, 10);
const weekday = (date) => ["sun", "mon", "tue", "wed", "thu", "fri", "sat"][new Date(date).getUTCDay()];
const datesOf = ({ from, to = from }) => (from > to ? [] : [from, ...datesOf({ from: plus(from, 1), to })]);

/** The dates, given in order, as runs of consecutive ones. */
function runsOf(dates) {
  const runs = [];
  for (const date of dates) {
    if (runs.at(-1)?.at(-1) === plus(date, -1)) runs.at(-1).push(date);
    else runs.push([date]);
  }
  return runs;
}

async function solved(name, options = { first: true }) {
  const month = readExample(name);
  const plan = openValid(month);
  const { status, entries } = await solvePlan(plan, { seconds: 110, seed: 1, ...options });
  expect(status).toBe("solved");
  const report = plan.check(entries);
  expect(report.broken).toEqual([]);

  const people = month.people.map((person) => {
    const own = entries.filter((entry) => entry.person === person.id);
    const on = (...shifts) =>
      own.flatMap(({ period, choice }) => (!shifts.length || shifts.includes(choice) ? period : [])).sort();
    const leave = month.requests.filter((request) => request.person === person.id && request.leave).flatMap(datesOf);
    expect(on().filter((date) => leave.includes(date))).toEqual([]);
    return { tags: [], ...person, on, leave };
  });
  const staff = (date, shift) => people.filter(({ on }) => on(shift).includes(date));
  return { month, report, people, staff, dates: datesOf(month) };
}

test("a resident who is away for half the block takes half as many calls", async () => {
  const { people } = await solved("vacation-share", {});
  expect(people.map(({ on }) => on().length)).toEqual([4, 8, 8, 8]);
});

test("a rota gives 60% doctors 60% of the hours, and everyone rest after nights and whole weekends", async () => {
  const { month, people, report } = await solved("part-time-rota");
  for (const { id, on, share } of people) {
    // The clocks go back during the night of October 30.
    const hours = 8 * on("ward").length + 12.5 * on("long-day", "nt").length + Number(on("nt").includes("2027-10-30"));
    expect(hours).toBeGreaterThanOrEqual(share ? 288 : 480);
    expect(hours).toBeLessThanOrEqual(share ? 339 : 565);
    if (share) expect(on().map(weekday)).not.toContain("wed");
    for (const run of runsOf(on("nt"))) {
      expect(run.length).toBeLessThanOrEqual(4);
      if (!share && run.at(-1) !== month.to) expect(run.length).toBeGreaterThanOrEqual(3);
      expect(on().filter((date) => date > run.at(-1) && date <= plus(run.at(-1), 2))).toEqual([]);
    }
    const saturdays = on("long-day").filter((date) => weekday(date) === "sat");
    expect(on("long-day")).toEqual(expect.arrayContaining(saturdays.map((date) => plus(date, 1))));
    // A long day is one of 3 shifts on 60 weekdays (48 without Wednesdays), and one of 2 on 24 weekend days.
    const [full, part] = [60 / 3 + 24 / 2, 0.6 * (48 / 3 + 24 / 2)];
    expect(report.metrics["long-days"].fair[id]).toBeCloseTo((182 * (share ? part : full)) / (12 * full + 2 * part));
  }
});

test("quotas shrink with leave and half blocks, leave backup out, and hold beside a conference", async () => {
  const { people, staff, dates, report } = await solved("quota-block");
  const away = { "yumi-tanaka": [14, 15], "jonah-brandt": [13, 14], "priya-raman": [12] };
  const owed = { chief: 14, pgy3: 16, pgy2: 18, pgy1: 19 };
  for (const { id, tags, from, on } of people) {
    const shifts = on("7a", "3p", "11p", "c10", "c4").length;
    const quota = away[id] ?? (from ? [9, 10] : [owed[tags.find((tag) => tag in owed)]]);
    expect(quota).toContain(shifts);
    expect(Math.abs(report.metrics.shifts.fair[id] - shifts)).toBeLessThan(quota.length === 1 ? 0.01 : 1.5);
    expect(new Set(on()).size).toBe(on().length);
    if (!tags.includes("em")) continue;
    // 3p ends at midnight, exactly eight hours before conference.
    const eves = on("11p", "c4").map((date) => plus(date, 1));
    const missed = [...eves, ...on("7a", "c10")].filter((date) => weekday(date) === "wed");
    expect(report.metrics.missed.each[id]).toBe(new Set(missed).size);
    expect(new Set(missed).size).toBeLessThanOrEqual(2);
  }
  for (const date of dates) {
    expect(staff(date, "backup").map(({ tags }) => tags.includes("senior"))).toEqual([true]);
    for (const shift of ["7a", "3p", "11p"]) {
      expect(staff(date, shift).flatMap(({ tags }) => tags)).toEqual(expect.arrayContaining(["senior", "intern"]));
    }
  }
});

test("two sites keep their own residents, a senior beside each junior, and two weekends free from Friday", async () => {
  const { people, staff, dates } = await solved("two-site-call");
  for (const date of dates) {
    for (const shift of ["east-in", "west-in"]) {
      expect(staff(date, shift)).toHaveLength(2);
      expect(staff(date, shift).flatMap(({ tags }) => tags)).toContain("senior");
    }
  }
  for (const { site, on, leave } of people) {
    if (site !== "elsewhere") expect(on(`${site}-in`, `${site}-home`)).toEqual(on());
    expect(on("east-in", "west-in").length).toBeLessThanOrEqual(leave.length ? 6 : 7);
    expect(on().filter((date) => on().includes(plus(date, 1)) || on().includes(plus(date, 2)))).toEqual([]);
    const fridays = on().flatMap((date) => [0, -1, -2].map((days) => plus(date, days)));
    expect(new Set(fridays.filter((date) => weekday(date) === "fri")).size).toBeLessThanOrEqual(2);
  }
});

test("one surgeon takes a whole holiday, nobody is their own backup, and a split weekend is paid for", async () => {
  const { people, staff, dates, report } = await solved("surgeons-call");
  const on = (date, shift) => staff(date, shift).map(({ id }) => id);
  for (const date of dates) expect(new Set([...on(date, "primary"), ...on(date, "backup")]).size).toBe(2);
  const holidays = ["2027-11-25/2027-11-28", "2027-12-24/2027-12-25", "2027-12-31/2028-01-01"].map((range) =>
    datesOf({ from: range.slice(0, 10), to: range.slice(11) }),
  );
  const fridays = dates.filter((date) => weekday(date) === "fri" && !holidays.flat().includes(date));
  for (const shift of ["primary", "backup"]) {
    for (const holiday of holidays) expect(new Set(holiday.flatMap((date) => on(date, shift))).size).toBe(1);
    const split = fridays.filter((date) => on(date, shift)[0] !== on(plus(date, 2), shift)[0]);
    const paid = report.missed.filter(({ id }) => id === `friday-takes-sunday-${shift}`);
    expect(paid.map(({ cost }) => cost)).toEqual(split.map(() => 5));
  }
  expect(people.find(({ id }) => id === "eyre").on("primary")).toEqual(
    expect.arrayContaining(datesOf({ from: "2027-12-06", to: "2027-12-12" })),
  );
});
