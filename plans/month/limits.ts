import type { Fault } from "../problem";
import { dayNumber, isDate } from "../shared/dates";
import { isRecord } from "../shared/faults";

export const LIMITS = { people: 1000, dates: 400, shifts: 100, rules: 20_000, requests: 50_000, cells: 5_000_000 };

const grouped = (count: number): string => count.toLocaleString("en-US");

/** Looks only at lengths, so that an oversized file is refused before any work is spent on it. */
export function sizeFaults(json: unknown): Fault[] {
  if (!isRecord(json)) return [];
  const list = (name: string): unknown[] => (Array.isArray(json[name]) ? json[name] : []);
  const [from, to] = [json.from, json.to].map((end) => (typeof end === "string" && isDate(end) ? dayNumber(end) : NaN));
  const dates = to! - from! + 1;
  const faults: Fault[] = [];
  const limit = (place: string, count: number, what: string, most: number): void => {
    if (count > most) faults.push({ place, says: `has ${grouped(count)} ${what}, and the limit is ${grouped(most)}` });
  };
  for (const name of ["people", "shifts", "rules", "requests"] as const) {
    limit(name, list(name).length, name, LIMITS[name]);
  }
  limit("from..to", dates, "dates", LIMITS.dates);
  const scheduled = list("people").filter((person) => !isRecord(person) || person.scheduled !== false);
  limit("the file", scheduled.length * dates * list("shifts").length, "person-date-shift cells", LIMITS.cells);
  return faults;
}
