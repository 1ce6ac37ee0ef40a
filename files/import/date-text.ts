import { dateOf, dayNumber } from "@/plans/shared/dates";
import { isTwoWeekdays, monthOf, weekdayFrom } from "./date-words";
import { unaccented } from "./fold";

/** A date as far as it was written. `pair` is a day and a month in figures, in an order still to be settled. */
export interface WrittenDate {
  year?: number;
  month?: number;
  day?: number;
  pair?: [first: number, second: number];
  /** For a day that takes its month from such a pair before it: the "22" of "3/19, 22". */
  after?: [first: number, second: number];
  /** Monday is 0. */
  weekday?: number;
}

export interface WrittenRange {
  from: WrittenDate;
  to?: WrittenDate;
}

const EXCEL_DAY_ZERO = dayNumber("1899-12-30");
const TIME =
  /(?:t|\s)\d{1,2}(?::\d\d(?::\d\d(?:\.\d+)?(?:[+-]\d\d:?\d\d)?)?(?: ?[ap]\.?m\b\.?)?| ?[ap]m\b)(?:z| utc)?/g;
const RANGE_MARK =
  /\s*(?:-+>?|→|~|\.{2,}|\b(?:to|through|thru|until|till|bis|au|al|hasta)\b|(?<=\d{4}-\d\d-\d\d ?)\/)\s*/g;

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
  // "Mar" is Tuesday in French and Spanish, where the month follows it.
  const tuesday = /^mar\b\.?,? ?(?=\d\d?[/.]\d|.*[a-z]{3})/.exec(text)?.[0];
  const isTuesday =
    tuesday &&
    ((/^\d\d?[/.]\d\d?([/.]|$)/.test(text.slice(tuesday.length)) && /[ .]/.test(tuesday)) ||
      text
        .slice(3)
        .match(/[a-z]+/g)
        ?.some(monthOf));
  const rest = (isTuesday ? `tue ${text.slice(tuesday.length)}` : text)
    .replace(/[a-z]+\.?/g, (written) => {
      const word = written.replace(".", "");
      const [month, day] = [monthOf(word), weekdayFrom(word)];
      if (month) months.push(month);
      else if (!isTwoWeekdays(word)) weekday ??= day;
      return month
        ? "#"
        : day !== undefined || /^(t|s|the|of|from|on|den|vom|le|du|el|del?)$/.test(word)
          ? ""
          : written;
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

/** A remark in brackets beside a date: "(wedding)". One that could change the date or its hours is no mere remark. */
export function remarkOn(cell: string): string | undefined {
  const remark = /[([][^()[\]\d]+[)\]]/.exec(cell)?.[0] ?? "";
  const word = unaccented(remark).replace(/[^a-z]/g, "");
  const matters = /\b([ap]\.?m|morning|afternoon|evening|nights?|half|only|not|except|or|if|cancel\w*)\b/i.test(remark);
  return word && !matters && weekdayFrom(word) === undefined && !monthOf(word) && word.length > 1 ? remark : undefined;
}

/** The days of a month that a cell could also mean: "3-7" as a range, and "March 26, 27" as two days. */
export function asDays(cell: string): WrittenRange[] | undefined {
  const text = cell.replace(remarkOn(cell) ?? "", "").trim();
  const [, first, last] = /^([1-9]\d?) ?[-–] ?([1-9]\d?)$/.exec(text) ?? [];
  if (Number(first) < Number(last)) return [{ from: { day: Number(first) }, to: { day: Number(last) } }];
  const [, date = "", day] = /^(\p{L}+\.? ?\d\d?(?:st|nd|rd|th)?), ?([12]\d|3[01])$/u.exec(text) ?? [];
  const from = parseDates(date)?.[0]?.from;
  return from?.month && from.day! < Number(day)
    ? [{ from }, { from: { month: from.month, day: Number(day) } }]
    : undefined;
}

/** The dates and ranges in a cell: "Jan 4-8", "4/1/27", "Mon 4th; Fri 8th". Nothing if it holds anything else. */
export function parseDates(cell: string): WrittenRange[] | undefined {
  if (cell.length > 300 || !/\d/.test(cell)) return undefined;
  const remark = remarkOn(cell);
  if (remark)
    return parseDates(
      cell
        .replace(remark, "")
        .replace(/ +(?=[,;]|$)/g, "")
        .trim(),
    );
  const text = unaccented(cell)
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/’/g, "'")
    .replace(TIME, "")
    .replace(/(?<=\d)(st|nd|rd|th|er)\b/g, "");
  const whole = range(text.replace(/\s+/g, " "));
  if (whole) return [whole];
  const pieces = text
    .split(/[;&\n]|\b(?:and|und|et|y)\b|(?<=\d),(?! ?\d{4}(?![-/.]\d))/)
    .filter((piece) => piece.trim());
  const hasMonth = text.match(/[a-z]+/g)?.some(monthOf) || /\d\/\d/.test(text);
  const ranges = pieces.map((piece) => range(piece.trim().replace(/^(\d\d?)-(\d\d?)$/, hasMonth ? "$1 to $2" : "$&")));
  if (ranges.length < 2 || !ranges.every((found) => found !== undefined)) return undefined;
  // "Jan 4, 5 and 9" and "1/4, 5" name their month once, before the days; "4, 5 and 9 Jan" names it after them.
  const named = ranges.map(({ from, to }) => [to, from].find((date) => date?.month ?? date?.pair));
  const dayFirst = !named[0] || /^\d\d?\.? ?[a-z]{3}/.test(text);
  return ranges.map(({ from, to }, index) => {
    const [earlier, later] = [named.slice(0, index).findLast(Boolean), named.slice(index).find(Boolean)];
    const source = named[index] ? undefined : dayFirst ? (later ?? earlier) : earlier;
    return { from: source ? { ...from, month: source.month, after: source.pair, year: source.year } : from, to };
  });
}
