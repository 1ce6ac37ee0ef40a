import { dateRange, dayNumber, weekdayName } from "@/plans/shared/dates";
import { listed } from "@/plans/shared/words";
import { isInside, onItsWeekday, orderOf, readingsOf } from "./date-readings";
import { asDays, parseDates, type WrittenRange } from "./date-text";
import type { ImportRun } from "./run";
import type { DateOrder, Span } from "./types";

export interface DateCell {
  text: string;
  place: string;
}

const ORDER_OPTIONS = [
  { value: "month-first", label: "Month first (1/4 is January 4)" },
  { value: "day-first", label: "Day first (1/4 is April 1)" },
];

const inWords = ({ from, to }: Span): string => `${dateRange(from, to)}, ${to.slice(0, 4)}`;
const keyOf = ({ from, to }: Span): string => `${from}/${to}`;

/** The dates of one column, or of a schedule's heading, which are all written in one order. */
export class DateColumn {
  private readonly ranges: (WrittenRange & { cell: DateCell })[];
  /** What the column says by itself. */
  readonly ownOrder: DateOrder | "either" | null;
  private order: DateOrder | "mixed" | null | undefined;

  constructor(
    private readonly where: { sheet: string; place: string; heading: string },
    cells: readonly DateCell[],
    private readonly span: Span,
    private readonly run: ImportRun,
    /** The sheet's other date columns. */
    private readonly siblings: () => DateColumn[] = () => [],
  ) {
    const distinct = new Map(cells.toReversed().map((cell) => [cell.text, cell]));
    this.ranges = [...distinct.values()]
      .reverse()
      .filter(({ text }) => !this.daysIn(text) || this.insideAs(parseDates(text)).length)
      .flatMap((cell) => (parseDates(cell.text) ?? []).map((range) => ({ ...range, cell })));
    this.ownOrder = orderOf(this.ranges, span);
  }

  /** Each way to read a range in the column's order; null while that order is a question. */
  readings(range: WrittenRange): Span[] | null {
    const order = (this.order ??= this.settleOrder());
    if (!range.from.pair && !range.to?.pair && !range.from.after) return readingsOf(range, "month-first", this.span);
    if (order !== "mixed") return order && readingsOf(range, order, this.span);
    const all = [...new Map(this.bothWays(range).map((read) => [keyOf(read), read])).values()];
    const inside = all.filter(({ from }) => isInside(from, this.span));
    return inside.length ? inside : all;
  }

  /** A cell's dates. With nothing, a fault or a question has been recorded. */
  read({ text, place }: DateCell): Span[] | undefined {
    const ranges = parseDates(text);
    const days = this.daysIn(text);
    const meant = days && this.chooseDays({ text, place }, days, this.insideAs(ranges));
    if (meant === null) return undefined;
    if (meant) return meant;
    if (!ranges) return void this.run.fault(place, `"${text}" is not a date; write it like 2027-01-04 or Jan 4`);
    const spans = ranges.map((range) => this.settle(range, { text, place }));
    return spans.every((span) => span !== undefined) ? spans : undefined;
  }

  /** One reading of a range, among `readings` or else the column's own. */
  settle(range: WrittenRange, { text, place }: DateCell, readings = this.readings(range)): Span | undefined {
    if (!readings) return undefined;
    const read = readings.length > 1 ? this.ask({ text, place }, readings) : readings[0];
    const fault = (says: string): undefined => void this.run.fault(place, `"${text}" ${says}`);
    if (!readings.length) return fault("is not a real date");
    if (!read) return undefined;
    if (read.from > read.to) return fault("ends before it starts");
    if (!onItsWeekday(read.from, range.from))
      return fault(`names the wrong weekday: ${inWords({ ...read, to: read.from })} is a ${weekdayName(read.from)}`);
    return read;
  }

  /** The cell read as days of a month, if the plan is short enough for that to say which days. */
  private daysIn(text: string): Span[] | undefined {
    const ranges = asDays(text);
    const short = dayNumber(this.span.to) - dayNumber(this.span.from) < 62;
    const readings = ranges?.map((range) => (short || range.from.month ? this.insideAs([range]) : []));
    return readings?.every((ways) => ways.length === 1) ? readings.flat() : undefined;
  }

  private insideAs(ranges: WrittenRange[] = []): Span[] {
    const all = ranges.flatMap((range) => this.bothWays(range)).filter(({ from }) => isInside(from, this.span));
    return [...new Map(all.map((read) => [keyOf(read), read])).values()];
  }

  /** `days`, unless the cell is also a date of the plan. That is a question: undefined if the date is meant. */
  private chooseDays({ text, place }: DateCell, days: Span[], dates: Span[]): Span[] | null | undefined {
    if (!dates.length) return days;
    const options = [
      { value: "days", label: listed(days.map(inWords)) },
      { value: "date", label: listed(dates.map(inWords), "or") },
    ];
    const [key, asks] = [
      `days:${place}:${text}`,
      `"${text}" is ambiguous: is it ${options[0]!.label}, or ${options[1]!.label}?`,
    ];
    const reading = { key, sheet: this.where.sheet, place, written: text, value: null, options: key, asks };
    const answer = this.run.decide({ ...reading, topic: "dates" }, options);
    return answer === null ? null : answer === "days" ? days : undefined;
  }

  private bothWays(range: WrittenRange): Span[] {
    return [...readingsOf(range, "month-first", this.span), ...readingsOf(range, "day-first", this.span)];
  }

  private ask({ text, place }: DateCell, readings: Span[]): Span | undefined {
    const key = `date:${place}:${text}`;
    const asks = `"${text}" is ambiguous: is it ${listed(readings.map(inWords), "or")}?`;
    const options = readings.map((read) => ({ value: keyOf(read), label: inWords(read) }));
    const reading = { key, sheet: this.where.sheet, place, written: text, value: null, options: key, asks };
    const answer = this.run.decide({ ...reading, topic: "dates" }, options);
    return readings.find((read) => keyOf(read) === answer);
  }

  private settleOrder(): DateOrder | "mixed" | null {
    if (this.ownOrder === "either") return "month-first";
    const only = (order: DateOrder, other: DateOrder): boolean =>
      this.ranges.some((range) => readingsOf(range, order, this.span)[0] && !readingsOf(range, other, this.span)[0]);
    // 13/1 and 1/14 in one column: several people typed it, so each cell is read by itself.
    if (only("day-first", "month-first") && only("month-first", "day-first")) return "mixed";
    const others = new Set(this.siblings().map(({ ownOrder }) => ownOrder));
    const agreed = (["month-first", "day-first"] as const).filter((order) => others.has(order));
    const value = this.ownOrder ?? this.run.options.dateOrder ?? (agreed.length === 1 ? agreed[0]! : null);
    const example = this.ranges.find((range) => new Set(this.bothWays(range).map(keyOf)).size > 1) ?? this.ranges[0]!;
    const ways = listed([...new Set(this.bothWays(example).map(inWords))], "or");
    const { sheet, place, heading } = this.where;
    const asks = `"${example.cell.text}" is ambiguous: it could be ${ways}. Are these dates month-first or day-first?`;
    const reading = { key: `dates:${place}`, sheet, place: example.cell.place, written: heading, value };
    const asked = { ...reading, topic: "dates" as const, options: "order", asks: value ? undefined : asks };
    return this.run.decide(asked, ORDER_OPTIONS) as DateOrder | null;
  }
}
