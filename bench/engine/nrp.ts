import { existsSync, readFileSync } from "node:fs";
import { Temporal } from "temporal-polyfill";
import type { Month, MonthRule } from "@/plans/month";
import { groupBy } from "@/plans/shared/lists";

/** Curtois and Qu's nurse rostering instances. They are not part of this project: put them here, or name the folder. */
export const NRP_FOLDER = process.env.NRP_FOLDER ?? "../shared/data/nrp";

/** From the literature, by instance number. */
export const BEST_KNOWN = new Map([
  [1, 607],
  [3, 1001],
  [5, 1143],
  [7, 1056],
  [9, 439],
  [11, 3443],
  [13, 1348],
]);

/** A Monday, as every instance begins on one. */
const FIRST_DATE = Temporal.PlainDate.from("2027-01-04");
const dateOf = (day: string | number): string => FIRST_DATE.add({ days: Number(day) }).toString();
const listOf = (text = ""): string[] => text.split("|").filter(Boolean);

export function readNrp(instance: number): Month | undefined {
  const path = `${NRP_FOLDER}/Instance${instance}.txt`;
  return existsSync(path) ? nrpMonth(`Instance ${instance}`, readFileSync(path, "utf8")) : undefined;
}

/** An instance as a month. Its shifts have lengths and no clock times, so all start together and none can be doubled. */
export function nrpMonth(name: string, text: string): Month {
  const section = sectionsOf(text);
  const rules: Omit<MonthRule, "id">[] = [];
  const add = (rule: object): void => void rules.push(rule as MonthRule);
  const end = (minutes: string): string =>
    Temporal.PlainTime.from("06:00")
      .add({ minutes: Number(minutes) })
      .toString({ smallestUnit: "minute" });

  for (const [barred, shifts] of groupBy(section("SHIFTS"), ([, , followers]) => followers)) {
    if (barred)
      add({
        kind: "pattern",
        patterns: [[shifts.map(([id]) => `shift-${id}`), listOf(barred).map((id) => `shift-${id}`)]],
      });
  }
  for (const [id, limits, ...numbers] of section("STAFF")) {
    const who = [id];
    const [mostMinutes, leastMinutes, longestRun, shortestRun, shortestBreak, weekends] = numbers.map(Number);
    for (const [shift, max] of listOf(limits).map((limit) => limit.split("="))) {
      add({ kind: "count", who, shifts: [`shift-${shift}`], max: Number(max) });
    }
    add({ kind: "count", who, unit: "hours", min: leastMinutes! / 60, max: mostMinutes! / 60 });
    add({ kind: "run", who, min: shortestRun, max: longestRun });
    add({ kind: "run", who, off: true, min: shortestBreak });
    add({ kind: "count", who, unit: "weekends", max: weekends });
  }
  for (const [id, ...days] of section("DAYS_OFF")) add({ kind: "forbid", who: [id], days: days.map(dateOf) });
  for (const [kind, title] of Object.entries({ assign: "SHIFT_ON_REQUESTS", forbid: "SHIFT_OFF_REQUESTS" })) {
    for (const [id, day, shift, weight] of section(title)) {
      add({ kind, who: [id], days: [dateOf(day!)], shifts: [`shift-${shift}`], weight: Number(weight) });
    }
  }
  for (const [day, shift, needed, under, over] of section("COVER")) {
    const where = { kind: "cover", days: [dateOf(day!)], shifts: [`shift-${shift}`] };
    add({ ...where, min: Number(needed), weight: Number(under) });
    add({ ...where, max: Number(needed), weight: Number(over) });
  }
  return {
    ...{ format: "roundtable/month@1", name, timeZone: "UTC" },
    ...{ from: dateOf(0), to: dateOf(Number(section("HORIZON")[0]![0]) - 1) },
    shifts: section("SHIFTS").map(([id, minutes]) => ({ id: `shift-${id}`, start: "06:00", end: end(minutes!) })),
    people: section("STAFF").map(([id]) => ({ id: id! })),
    rules: rules.map((rule, index) => ({ id: `rule-${index + 1}`, ...rule }) as MonthRule),
  };
}

/** The lines under each `SECTION_` heading, split at their commas. */
function sectionsOf(text: string): (title: string) => string[][] {
  const sections = new Map<string, string[][]>();
  let lines: string[][] = [];
  for (const line of text.split("\n").map((raw) => raw.trim())) {
    if (line.startsWith("SECTION_")) sections.set(line.slice("SECTION_".length), (lines = []));
    else if (line && !line.startsWith("#")) lines.push(line.split(","));
  }
  return (title) => sections.get(title) ?? [];
}
