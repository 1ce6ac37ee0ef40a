import type { Period } from "@/plans/grid";
import { addDays, dateRange, dayNumber } from "@/plans/shared/dates";
import { groupBy, memoised } from "@/plans/shared/lists";
import { DateColumn } from "./date-column";
import { distanceFrom } from "./date-readings";
import { parseDates, remarkOn } from "./date-text";
import { monthOf, weekdayFrom } from "./date-words";
import { folded, wordsOf } from "./fold";
import type { ImportRun } from "./run";
import type { Span } from "./types";

/** A heading of a schedule's line of periods, joined with those above and below it: "December", "Sun", "27". */
export interface Heading {
  text: string;
  place: string;
  /** Whether anything is under it. Nothing is reported of a heading that is not used. */
  isUsed: boolean;
  /** Headings that share this stand in the order of their dates. */
  sequence?: string;
  /** A single date stands for the week that it starts. */
  weekly?: boolean;
}

export interface Headed {
  /** Several for a range of dates. None if it is `outside` the plan, a fault or a question. */
  periods: Period[];
  outside?: boolean;
  /** The last date written, which may lie beyond the plan. */
  last?: string;
}

const NUMBERED = ["", "block", "b", "blk", "rotation", "rot", "period"];
const HALF = /(?:^|\s)\(?(am|pm|morning|afternoon)\)?$/i;
const halfOf = (text: string): string | undefined =>
  HALF.exec(text)?.[1]?.toLowerCase().replace("morning", "am").replace("afternoon", "pm");

export const isWeekday = (text: string): boolean => /^[tsdlj]$/i.test(text) || weekdayFrom(folded(text)) !== undefined;
export const isHalf = (text: string): boolean => /^(am|pm|morning|afternoon)$/i.test(text);

/** "January", "Jan 2027", or the first of a month, which is how a spreadsheet stores those. */
export function monthHeading(text: string): string | undefined {
  const [word = "", year = "", ...more] = wordsOf(text);
  return monthOf(word) && /^(\d{4})?$/.test(year) && !more.length ? word : undefined;
}

/** Finds a plan's periods by their names or their dates. */
export class PeriodAxis {
  readonly span: Span;
  private readonly byName: Map<string, Period[]>;
  readonly hasHalves: boolean;
  /** Whether a bare number is a day of the month, and not a block's. */
  readonly areDays: boolean;
  private readonly datesIn = memoised((text: string) =>
    this.named(text) ? undefined : parseDates(this.withoutHalf(text)),
  );

  constructor(private readonly periods: readonly Period[]) {
    this.span = { from: periods[0]?.from ?? "", to: periods.at(-1)?.to ?? "" };
    this.hasHalves = new Set(periods.map(({ from }) => from)).size < periods.length;
    this.areDays = periods.every(({ from, to }) => from === to);
    const weekly = periods.every(({ from, to }) => dayNumber(to) - dayNumber(from) < 8);
    // A single date goes by the rules for dates, where "1/11" and "11/1" are not the same.
    const named = periods.flatMap((period, index) => {
      const { id, name, label, above, section } = period;
      if (period.from === period.to) return this.hasHalves ? [id, name].map((text) => ({ text, period })) : [];
      const numbered = [...NUMBERED, ...(weekly ? ["week", "wk", "w"] : [])].map((word) => `${word} ${index + 1}`);
      const texts = [id, name, name.replace(/\s*[(,].*/, ""), `${above} ${label}`, `${section} ${label}`, section];
      return [...texts, ...numbered].map((text) => ({ text, period }));
    });
    const groups = groupBy(named, ({ text }) => folded(text));
    this.byName = new Map([...groups].map(([key, same]) => [key, [...new Set(same.map(({ period }) => period))]]));
  }

  /** Whether a cell could head a period. */
  couldBe(text: string): boolean {
    if (/^0+$/.test(text)) return this.named(text) !== undefined;
    return this.named(text) !== undefined || this.datesIn(text)?.length === 1;
  }

  read(headings: Heading[], sheet: string, run: ImportRun): Headed[] {
    const cells = headings.map(({ text, place }) => ({ text: this.named(text) ? "" : this.withoutHalf(text), place }));
    const column = new DateColumn({ sheet, place: sheet, heading: "Dates" }, cells, this.span, run);
    const waysOf = memoised((text: string) => {
      const [range] = this.datesIn(text) ?? [];
      return (range && column.readings(range)) ?? null;
    });
    const readings = inSequence(headings.map(({ text }) => waysOf(text)));
    const spans = headings.map(({ text, place, isUsed }, index) => {
      const [range, ...more] = this.datesIn(text) ?? [];
      if (range && !more.length) {
        const ways = readings[index];
        if (isUsed && remarkOn(text)) run.note(place, `left out the remark ${remarkOn(text)}`);
        if (!ways || !isUsed) return ways?.length === 1 ? ways[0] : undefined;
        return ways.length === 1 && !this.touches(ways[0]!) ? ways[0] : column.settle(range, { text, place }, ways);
      }
      if (!this.named(text) && isUsed)
        run.fault(place, text ? `"${text}" is not a date of this plan` : "the date is missing");
      return undefined;
    });
    spans.forEach((span, index) => {
      if (span && headings[index]!.weekly && span.from === span.to) spans[index] = { ...span, to: addDays(span.to, 6) };
    });
    const outside = new Set(spans.flatMap((span) => (span && !this.touches(span) ? span.from : [])));
    const dates = `${dateRange(this.span.from, this.span.to)}, ${this.span.to.slice(0, 4)}`;

    return headings.map(({ text, place, isUsed }, index): Headed => {
      const [span, named] = [spans[index], this.named(text)];
      const refused = (why: string): Headed => {
        if (isUsed) run.fault(place, `"${text}" ${why}`);
        return { periods: [] };
      };
      if (!span) return { periods: named ? [named] : [] };
      if (breaksSequence(headings, spans, index)) return refused("is out of order among the dates beside it");
      if (!this.touches(span)) {
        // One date by itself, far from the rest, is more likely a slip than another month's.
        const isSlip = outside.size === 1 && distanceFrom(span.from, this.span) > 7 && this.areDays;
        return isSlip ? refused(`is outside this plan's dates, ${dates}`) : { periods: [], outside: true };
      }
      const periods = this.within(span, halfOf(text));
      return typeof periods === "string" ? refused(periods) : { periods, last: span.to };
    });
  }

  private touches({ from, to }: Span): boolean {
    return from <= this.span.to && to >= this.span.from;
  }

  /** The periods that some dates stand for, or why there are none. */
  private within({ from, to }: Span, half: string | undefined): Period[] | string {
    const touched = this.periods.filter((period) => period.from <= to && from <= period.to);
    if (!touched.length) return "is not among this plan's dates";
    if (this.hasHalves && touched.length > 1) {
      const halves = touched.filter(({ id, name }) => half && (id.endsWith(half) || halfOf(name) === half));
      return halves.length ? halves : "does not say am or pm";
    }
    if (this.areDays || touched.length === 1) return touched;
    const days = (span: Span): number => dayNumber(span.to) - dayNumber(span.from) + 1;
    const shared = (period: Span): number =>
      days({ from: from > period.from ? from : period.from, to: to < period.to ? to : period.to });
    const covered = touched.filter((period) => shared(period) * 2 > days(period));
    // Programs differ by a few days on when a block turns over.
    const isClean = covered.length && touched.every((period) => covered.includes(period) || shared(period) <= 3);
    return isClean ? covered : "does not start and end with this plan's blocks";
  }

  private named(text: string): Period | undefined {
    const found =
      this.byName.get(folded(text)) ?? this.byName.get(folded(text.replace(/\s*([(\n:]|(?<=^\p{L}+ ?\d+) )[^]*/u, "")));
    // "7.5" is a tally or a date, and never block 75.
    return text && found?.length === 1 && !/^\d+\W\d+$/.test(text) ? found[0] : undefined;
  }

  private withoutHalf(text: string): string {
    return this.hasHalves ? text.replace(HALF, "").replace(/,$/, "") : text;
  }
}

/** Whether a heading is out of step with the three or more that run in order around it. */
function breaksSequence(headings: Heading[], spans: (Span | undefined)[], index: number): boolean {
  const { sequence } = headings[index]!;
  const dayAt = (offset: number): number => {
    const span = sequence !== undefined && headings[index + offset]?.sequence === sequence && spans[index + offset];
    return span ? dayNumber(span.from) : NaN;
  };
  const follows = (earlier: number, later: number): boolean => dayAt(later) - dayAt(earlier) === 1;
  const [isFirst, isLast] = [Number.isNaN(dayAt(-1)), Number.isNaN(dayAt(1))];
  if (isFirst) return follows(1, 2) && follows(2, 3) && dayAt(0) > dayAt(1);
  if (isLast) return follows(-2, -1) && follows(-3, -2) && dayAt(0) < dayAt(-1);
  const isRepeat = (dayAt(0) === dayAt(-1) && follows(-2, -1)) || (dayAt(0) === dayAt(1) && follows(1, 2));
  return dayAt(1) - dayAt(-1) === 2 && (dayAt(0) < dayAt(-1) || dayAt(0) > dayAt(1) || isRepeat);
}

/** "27, 28, ... 31, 1, 2": where a day's number fits twice, keeps the readings that go on from one heading to the next. */
function inSequence(readings: (Span[] | null)[]): (Span[] | null)[] {
  const narrowed = [...readings];
  const follows = (earlier: Span, later: Span): boolean => {
    const gap = dayNumber(later.from) - dayNumber(earlier.from);
    return gap >= 0 && gap <= 14;
  };
  const narrow = (index: number, fits: (read: Span) => boolean | undefined): void => {
    const left = narrowed[index]?.filter(fits);
    if (left?.length) narrowed[index] = left;
  };
  for (let index = 1; index < narrowed.length; index++)
    narrow(index, (read) => narrowed[index - 1]?.some((earlier) => follows(earlier, read)));
  for (let index = narrowed.length - 2; index >= 0; index--)
    narrow(index, (read) => narrowed[index + 1]?.some((later) => follows(read, later)));
  return narrowed;
}
