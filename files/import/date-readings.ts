import { addDays, datesBetween, dayNumber, isDate, weekdayOf } from "@/plans/shared/dates";
import type { WrittenDate, WrittenRange } from "./date-text";
import type { DateOrder, Span } from "./types";

const pad = (value: number): string => String(value).padStart(2, "0");

export const isInside = (date: string, span: Span): boolean => span.from <= date && date <= span.to;

/** In days; 0 inside. */
export const distanceFrom = (date: string, span: Span): number =>
  Math.max(0, dayNumber(span.from) - dayNumber(date), dayNumber(date) - dayNumber(span.to));

export const onItsWeekday = (date: string, { weekday }: WrittenDate): boolean =>
  weekday === undefined || weekdayOf(dayNumber(date)) === weekday;

function ordered(written: WrittenDate, order: DateOrder): WrittenDate {
  if (written.after) return { ...written, month: written.after[order === "month-first" ? 0 : 1] };
  if (!written.pair) return written;
  const [month, day] = order === "month-first" ? written.pair : written.pair.toReversed();
  return { ...written, month, day };
}

/** The real dates that it could be: all those inside the span, or else the nearest one. */
function datesFor(written: WrittenDate, span: Span): string[] {
  const { year, month, day = 0 } = written;
  let dates: string[];
  if (month === undefined) dates = datesBetween(span.from, span.to).filter((date) => date.endsWith(`-${pad(day)}`));
  else {
    const first = Number(span.from.slice(0, 4));
    const years = year === undefined ? [first - 1, first, first + 1, first + 2] : [year];
    dates = years.map((each) => `${each}-${pad(month)}-${pad(day)}`).filter(isDate);
  }
  const least = Math.min(...dates.map((date) => distanceFrom(date, span)));
  const nearest = dates.filter((date) => distanceFrom(date, span) === least);
  const agreeing = nearest.filter((date) => onItsWeekday(date, written));
  return agreeing.length ? agreeing : nearest;
}

const detail = ({ year, month }: WrittenDate): number => (year ? 2 : month ? 1 : 0);

/** The end of a range that says less, such as the "8" of "Jan 4-8", from the end that says more. */
function otherEnd(written: WrittenDate, anchor: string, direction: 1 | -1): string | undefined {
  const far = addDays(anchor, direction * (written.month ? 300 : 20));
  const [onward] = datesFor(written, direction > 0 ? { from: anchor, to: far } : { from: far, to: anchor });
  const sameMonth = `${anchor.slice(0, 8)}${pad(written.day ?? 0)}`;
  if (written.month || !isDate(sameMonth)) return onward;
  const inOrder = direction > 0 ? sameMonth >= anchor : sameMonth <= anchor;
  return inOrder ? sameMonth : (onward ?? sameMonth);
}

/** Each way to read a date or range in one order. None: it is no real date. Several: the span holds it twice. */
export function readingsOf(range: WrittenRange, order: DateOrder, span: Span): Span[] {
  const from = ordered(range.from, order);
  if (!range.to) return datesFor(from, span).map((date) => ({ from: date, to: date }));
  const to = ordered(range.to, order);
  const forward = detail(from) >= detail(to);
  return datesFor(forward ? from : to, span).flatMap((anchor) => {
    const other = forward ? otherEnd(to, anchor, 1) : otherEnd(from, anchor, -1);
    return other ? [forward ? { from: anchor, to: other } : { from: other, to: anchor }] : [];
  });
}

const ORDERS: DateOrder[] = ["month-first", "day-first"];

/** The order that puts a column inside the span: "either" if it makes no difference, null if both or neither do. */
export function orderOf(column: readonly WrittenRange[], span: Span): DateOrder | "either" | null {
  const differing = column
    .filter(({ from, to }) => from.pair ?? to?.pair)
    .map((range) =>
      ORDERS.map((order) => {
        const [read] = readingsOf(range, order, span);
        return read && read.from <= read.to && onItsWeekday(read.from, range.from) ? read : undefined;
      }),
    )
    .filter(([one, other]) => one?.from !== other?.from || one?.to !== other?.to);
  if (!differing.length) return "either";
  const tests: ((read: Span | undefined) => boolean)[] = [
    (read) => read !== undefined,
    (read) => read !== undefined && isInside(read.from, span) && isInside(read.to, span),
  ];
  for (const test of tests) {
    const passing = ORDERS.filter((_, index) => differing.every((reads) => test(reads[index])));
    if (passing.length === 1) return passing[0]!;
  }
  // Some dates lie outside either way. One order must then be the only one to bring any near the span.
  const near = ORDERS.filter((_, index) =>
    differing.some((reads) => reads[index] && reads[index].from <= span.to && reads[index].to >= span.from),
  );
  return near.length === 1 ? near[0]! : null;
}
