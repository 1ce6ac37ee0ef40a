import type { Selector } from "../problem";
import { dateRange, dayNumber, isDate, WEEKDAY_NAMES, WEEKDAYS, weekdayOf, type Weekday } from "./dates";
import { didYouMean, type Faults, type Path } from "./faults";
import { splitSelector } from "./names";
import { listed } from "./words";

export type DayTest = (day: number) => boolean;
/** The definition of a named set, or nothing for one that is empty here. */
export type DaySets = (name: string) => Selector | undefined;

function rangeOf(name: string): [from: string, to: string] | null {
  const [from = "", to = from, ...more] = name.split("/");
  return isDate(from) && isDate(to) && !more.length ? [from, to] : null;
}

/** Whether a `days` selector means a day, inside the horizon or not. A named set with an empty list has no days. */
export function dayTest(
  selector: Selector | undefined,
  sets: DaySets = () => undefined,
  within: string[] = [],
): DayTest {
  const testOf = (name: string): DayTest => {
    const weekday = WEEKDAYS.indexOf(name as Weekday);
    if (weekday >= 0) return (day) => weekdayOf(day) === weekday;
    const range = rangeOf(name)?.map(dayNumber);
    if (range) return (day) => range[0]! <= day && day <= range[1]!;
    const definition = within.includes(name) ? undefined : sets(name);
    return definition?.length ? dayTest(definition, sets, [...within, name]) : () => false;
  };
  const names = splitSelector(selector);
  const [plain, less] = [names.plain.map(testOf), names.less.map(testOf)];
  return (day) => (!plain.length || plain.some((test) => test(day))) && !less.some((test) => test(day));
}

/** Reports each name that is no date, range, weekday or `known` set. */
export function checkDays(
  selector: Selector | undefined,
  known: ReadonlySet<string>,
  path: Path,
  faults: Faults,
): void {
  selector?.forEach((written, index) => {
    const name = written.replace(/^!/, "");
    const range = rangeOf(name);
    const add = (says: string): void => faults.add([...path, index], says);
    if (range && range[0] > range[1]) add(`the range "${name}" ends before it starts`);
    else if (range || known.has(name) || WEEKDAYS.includes(name as Weekday)) return;
    else if (/^\d/.test(name)) add(`"${name}" is not a real date (YYYY-MM-DD) or a range of two (from/to)`);
    else {
      const weekday = WEEKDAYS.find((day) => name.toLowerCase().startsWith(day));
      add(
        `no day or set of days is called "${name}"${didYouMean(name, [...known, ...WEEKDAYS]) || didYouMean(weekday ?? "", WEEKDAYS)}`,
      );
    }
  });
}

/** "on Fridays and Jan 4 to 8", "except on holiday days"; nothing for every day. */
export function describeDays(selector: Selector | undefined): string {
  const phrase = (name: string): string => {
    const range = rangeOf(name);
    const weekday = WEEKDAY_NAMES[WEEKDAYS.indexOf(name as Weekday)];
    if (range) return dateRange(...range);
    return weekday ? `${weekday}s` : /days?$/i.test(name) ? name.replace(/s?$/, "s") : `${name} days`;
  };
  const { plain, less } = splitSelector(selector);
  const parts = [
    plain.length && `on ${listed(plain.map(phrase))}`,
    less.length && `except on ${listed(less.map(phrase))}`,
  ];
  return parts.filter(Boolean).join(" ");
}
