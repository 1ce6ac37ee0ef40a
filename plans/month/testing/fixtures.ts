import { readFileSync } from "node:fs";
import type { Entry } from "@/plans/grid";
import { addDays } from "@/plans/shared/dates";
import { MONTH_FORMAT, openMonth, type Month } from "..";

export const readExample = (name: string) => JSON.parse(readFileSync(`examples/month/${name}.json`, "utf8"));

/** Two weeks from Monday, January 4, with three residents and four shifts. */
export const smallMonth = (changes = {}): Month => ({
  format: MONTH_FORMAT,
  timeZone: "America/Detroit",
  from: "2027-01-04",
  to: "2027-01-17",
  shifts: [
    { id: "9a", start: "09:00", end: "18:00", tags: ["morning"] },
    { id: "5p", start: "17:00", end: "02:00", tags: ["day"] },
    { id: "11p", start: "23:00", end: "08:00", tags: ["night"] },
    { id: "call", start: "06:00", end: "10:00+1" },
  ],
  people: [
    { id: "priya", name: "Priya", tags: ["senior"], days: { clinic: ["wed"] } },
    { id: "ben", name: "Ben", tags: ["intern"] },
    { id: "mei", name: "Mei", tags: ["senior"], from: "2027-01-08", to: "2027-01-14" },
    { id: "uma", name: "Uma", tags: ["senior"], scheduled: false },
  ],
  ...changes,
});

/** Day 0 is December 31. */
export const jan = (day: number) => addDays("2026-12-31", day);

/** `"priya 9a 4 5 6"`: that shift on those days of January. */
export const worked = (...lines: string[]): Entry[] =>
  lines.flatMap((line) => {
    const [person, choice, ...days] = line.split(" ");
    return days.map((day) => ({ person, period: jan(Number(day)), choice }));
  });

export const settled = (...lines: string[]) =>
  worked(...lines).map(({ person, period, choice }) => ({ person, date: period, shift: choice }));

/** A plan with one rule, and what the checker says of schedules under it. */
export function withRule(rule, changes = {}) {
  const plan = openMonth(smallMonth({ ...changes, rules: [{ id: "rule", ...rule }, ...(changes.rules ?? [])] }));
  const report = (...lines) => plan.check(worked(...lines));
  return {
    plan,
    says: (...lines) => report(...lines).broken.flatMap(({ id, says }) => (id === "rule" ? says : [])),
    cost: (...lines) => report(...lines).cost,
  };
}

/** Granted leave, on those days of January. */
export const leave = (person: string, from: number, to = from) => ({
  id: `leave ${person} ${from}`,
  person,
  from: jan(from),
  to: jan(to),
  leave: true,
  status: "granted",
});

/** A duty that keeps no shift of `smallMonth` out, so that shifts can run into it. */
export const duty = (start: string, end: string, fields = {}) => ({
  id: `duty ${start}`,
  name: "Clinic",
  kind: "busy",
  shifts: ["!morning", "!day", "!night", "!call"],
  days: ["wed"],
  start,
  end,
  ...fields,
});
