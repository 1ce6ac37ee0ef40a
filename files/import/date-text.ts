import { dateOf, dayNumber, MONTH_NAMES, WEEKDAY_NAMES } from "@/plans/shared/dates";
import { unaccented } from "./fold";

/** A date as far as it was written. `pair` is a day and a month in figures, in an order still to be settled. */
export interface WrittenDate {
  year?: number;
  month?: number;
  day?: number;
  pair?: [first: number, second: number];
  /** Monday is 0. */
  weekday?: number;
}

export interface WrittenRange {
  from: WrittenDate;
  to?: WrittenDate;
}

const EXCEL_DAY_ZERO = dayNumber("1899-12-30");
const SHORT_WEEKDAYS: Record<string, number> = { m: 0, w: 2, weds: 2, r: 3, f: 4 };
const TIME =
  /(?:t|\s)\d{1,2}(?::\d\d(?::\d\d(?:\.\d+)?(?:[+-]\d\d:?\d\d)?)?(?: ?[ap]\.?m\b\.?)?| ?[ap]m\b)(?:z| utc)?/g;
const RANGE_MARK = /\s*(?:-+>?|→|~|\.{2,}|\b(?:to|through|thru|until|till)\b|(?<=\d{4}-\d\d-\d\d ?)\/)\s*/g;

/** January is 1. */
export function monthOf(word: string): number | undefined {
  const index = MONTH_NAMES.findIndex((name) => word.length >= 3 && name.toLowerCase().startsWith(word));
  return index < 0 ? undefined : index + 1;
}

/** "Tues", "tu" and "tuesdays" give 1. "t" and "s" could be two days, and give nothing. */
export function weekdayFrom(word: string): number | undefined {
  const index = WEEKDAY_NAMES.findIndex((name) => word.length >= 2 && `${name.toLowerCase()}s`.startsWith(word));
  return index >= 0 ? index : Object.hasOwn(SHORT_WEEKDAYS, word) ? SHORT_WEEKDAYS[word] : undefined;
}

export const hasTimeOfDay = (text: string): boolean =>
  (text.toLowerCase().match(TIME) ?? []).some((time) => !/^.(0?0:00|12:00(:00)? ?am)/.test(time));

const fullYear = (digits: string): number | undefined =>
  digits.length === 4 ? Number(digits) : digits.length === 2 ? 2000 + Number(digits) : undefined;

function inFigures(text: string): WrittenDate | undefined {
  if (/^[3-7]\d{4}([.,]\d+)?$/.test(text)) return inFigures(dateOf(EXCEL_DAY_ZERO + parseInt(text)));
  const iso = /^(\d{4})([-/. ]?)(\d\d?)\2(\d\d?)$/.exec(text);
  if (iso && (iso[2] || text.length === 8)) return { year: Number(iso[1]), month: Number(iso[3]), day: Number(iso[4]) };
  if (/^\d\d?\.?$/.test(text)) return { day: parseInt(text) };
  const parts = /^(\d\d?)([-/.]) ?(\d\d?)(?:\2 ?(\d\d|\d{4})| (\d{4}))?\.?$/.exec(text);
  return parts ? { pair: [Number(parts[1]), Number(parts[3])], year: fullYear(parts[4] ?? parts[5] ?? "") } : undefined;
}

function withMonth(text: string, month: number): WrittenDate | undefined {
  // "Jan 4-8" and "4-8 Jan" are ranges, while "Jan-4-27" is a date.
  if (/\d\.? ?- ?\d/.test(text) && !/^#-\d+-\d+$/.test(text)) return undefined;
  if (/[^\d#\s,./'-]| - /.test(text)) return undefined;
  const [first, second, ...more] = text.match(/\d+/g) ?? [];
  if (!first || more.length) return undefined;
  const [day, year] = first.length === 4 ? [second, first] : [first, second];
  if (!day || day.length > 2 || (year && !fullYear(year))) return undefined;
  return { month, day: Number(day), year: year ? fullYear(year) : undefined };
}

function singleDate(text: string): WrittenDate | undefined {
  const months: number[] = [];
  let weekday: number | undefined;
  const rest = text
    .replace(/[a-z]+\.?/g, (written) => {
      const word = written.replace(".", "");
      const [month, day] = [monthOf(word), weekdayFrom(word)];
      if (month) months.push(month);
      weekday ??= day;
      return month ? "#" : day !== undefined || /^(t|s|the|of|from|on)$/.test(word) ? "" : written;
    })
    .replace(/^[\s,()]+|[\s,()]+$/g, "");
  if (months.length > 1) return undefined;
  const date = months[0] ? withMonth(rest, months[0]) : inFigures(rest);
  return date && { ...date, weekday };
}

function range(text: string): WrittenRange | undefined {
  const single = singleDate(text);
  if (single) return { from: single };
  const [, days, year] = /^(.*[a-z]\.? ?\d\d? ?(?:-|to) ?\d\d?),? (\d{4})$/.exec(text) ?? [];
  const inYear = days && range(days);
  if (inYear) return { ...inYear, from: { ...inYear.from, year: Number(year) } };
  const splits = [...text.matchAll(RANGE_MARK)].flatMap(({ index, 0: mark }) => {
    const [from, to] = [singleDate(text.slice(0, index)), singleDate(text.slice(index + mark.length))];
    return from && to ? [{ from, to, plain: mark === "-" }] : [];
  });
  const alike = splits.filter(({ from, to }) => !from.pair === !to.pair && !from.month === !to.month);
  const found = splits.find(({ plain }) => !plain) ?? alike[0] ?? splits[0];
  return found && { from: found.from, to: found.to };
}

/** The dates and ranges in a cell: "Jan 4-8", "4/1/27", "Mon 4th; Fri 8th". Nothing if it holds anything else. */
export function parseDates(cell: string): WrittenRange[] | undefined {
  if (cell.length > 300 || !/\d/.test(cell)) return undefined;
  const text = unaccented(cell)
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/’/g, "'")
    .replace(TIME, "")
    .replace(/(?<=\d)(st|nd|rd|th)\b/g, "");
  const whole = range(text.replace(/\s+/g, " "));
  if (whole) return [whole];
  const pieces = text.split(/[;&\n]|\band\b|(?<=\d),(?! ?\d{4}(?![-/.]\d))/).filter((piece) => piece.trim());
  const inWords = text.match(/[a-z]+/g)?.some(monthOf);
  const ranges = pieces.map((piece) => range(piece.trim().replace(/^(\d\d?)-(\d\d?)$/, inWords ? "$1 to $2" : "$&")));
  if (ranges.length < 2 || !ranges.every((found) => found !== undefined)) return undefined;
  // "Jan 4, 5 and 9" names its month once.
  const months = new Set(ranges.flatMap(({ from, to }) => from.month ?? to?.month ?? []));
  const [month] = months.size === 1 ? months : [];
  return ranges.map(({ from, to }) => ({ from: from.pair ? from : { ...from, month: from.month ?? month }, to }));
}
