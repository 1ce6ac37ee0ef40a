import type { Selector } from "../problem";
import { isDate, WEEKDAYS, type Weekday } from "../shared/dates";
import { checkDays, dayTest, type DaySets, type DayTest } from "../shared/days";
import type { Faults, Path } from "../shared/faults";
import { splitSelector } from "../shared/names";
import { setsOf } from "./calendar";
import type { Resident } from "./residents";
import type { Month } from "./schema";

/** A `days` selector as one person reads it or, with nobody given, by the top-level sets alone. */
export type Days = (resident?: Resident) => DayTest;

/** Every name that `days` may use for a set in this month, declared tags aside. */
export const daySetNames = (month: Month): string[] => [
  ...new Set([month, ...(month.people ?? [])].flatMap((holder) => Object.keys(holder.days ?? {}))),
];

/** Whether following the sets that `name` holds leads back to it. */
function holdsItself(name: string, sets: DaySets): boolean {
  const inner = (outer: string): string[] => (sets(outer) ?? []).map((written) => written.replace(/^!/, ""));
  const reached = new Set(inner(name));
  for (const each of reached) for (const next of inner(each)) reached.add(next);
  return reached.has(name);
}

const ALWAYS: DayTest = () => true;

/** Checks the month's named sets and its shifts' days, and gives the reader of all other `days` selectors. */
export function daysReader(month: Month, faults: Faults): (selector: Selector | undefined, path?: Path) => Days {
  const known = new Set([...daySetNames(month), ...(month.tags ?? [])]);
  const checkSets = (sets: Month["days"], path: Path): void => {
    for (const [name, days] of Object.entries(sets ?? {})) {
      const place = [...path, name];
      if (isDate(name) || WEEKDAYS.includes(name as Weekday))
        faults.add(place, `"${name}" already means a day, so it cannot name a set`);
      else if (holdsItself(name, setsOf(sets, month.days))) faults.add(place, "a set cannot hold itself");
      checkDays(days, known, place, faults);
    }
  };
  checkSets(month.days, ["days"]);
  month.people?.forEach((person, at) => checkSets(person.days, ["people", at, "days"]));
  month.shifts?.forEach((shift, at) => checkDays(shift.days, known, ["shifts", at, "days"], faults));

  return (selector, path) => {
    if (!selector?.length) return () => ALWAYS;
    if (path) checkDays(selector, known, path, faults);
    const { plain, less } = splitSelector(selector);
    const namesSets = [...plain, ...less].some((name) => known.has(name));
    const tests = new Map<string, DayTest>();
    return (resident) => {
      const own = namesSets ? resident : undefined;
      const key = own?.daysKey ?? "{}";
      if (!tests.has(key)) tests.set(key, remembered(dayTest(selector, setsOf(own?.person.days, month.days))));
      return tests.get(key)!;
    };
  };
}

/** Rules ask about the same few dates again for every resident and shift. */
function remembered(test: DayTest): DayTest {
  const answers = new Map<number, boolean>();
  return (day) => {
    let answer = answers.get(day);
    if (answer === undefined) answers.set(day, (answer = test(day)));
    return answer;
  };
}
