import type { Period } from "@/plans/grid";
import { dateRange, dayNumber } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import { DateColumn } from "./date-column";
import { monthOf, parseDates, weekdayFrom } from "./date-text";
import { folded, wordsOf } from "./fold";
import type { ImportRun } from "./run";
import type { Span } from "./types";

/** A heading of a schedule's line of periods, joined with those above and below it: "December", "Sun", "27". */
export interface Heading {
  text: string;
  place: string;
}

const HALF = /(?:^|\s)\(?(am|pm|morning|afternoon)\)?$/i;
const halfOf = (text: string): string | undefined =>
  HALF.exec(text)?.[1]?.toLowerCase().replace("morning", "am").replace("afternoon", "pm");

export const isWeekday = (text: string): boolean => /^[ts]$/i.test(text) || weekdayFrom(folded(text)) !== undefined;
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
  private readonly hasHalves: boolean;

  constructor(private readonly periods: readonly Period[]) {
    this.span = { from: periods[0]?.from ?? "", to: periods.at(-1)?.to ?? "" };
    this.hasHalves = new Set(periods.map(({ from }) => from)).size < periods.length;
    // A single date goes by the rules for dates, where "1/11" and "11/1" are not the same.
    const named = periods.flatMap((period, index) => {
      const { id, name, label, above, section } = period;
      if (period.from === period.to) return this.hasHalves ? [id, name].map((text) => ({ text, period })) : [];
      const numbered = [`${index + 1}`, `block ${index + 1}`, `b${index + 1}`];
      const texts = [id, name, name.replace(/\s*[(,].*/, ""), `${above} ${label}`, `${section} ${label}`, section];
      return [...texts, ...numbered].map((text) => ({ text, period }));
    });
    const groups = groupBy(named, ({ text }) => folded(text));
    this.byName = new Map([...groups].map(([key, same]) => [key, [...new Set(same.map(({ period }) => period))]]));
  }

  /** Whether a cell could head a period. */
  couldBe(text: string): boolean {
    return this.named(text) !== undefined || parseDates(this.withoutHalf(text))?.length === 1;
  }

  /** The period of each heading. One outside the plan is reported only if `isUsed` says that anything is under it. */
  read(headings: Heading[], sheet: string, run: ImportRun, isUsed: (index: number) => boolean): (Period | undefined)[] {
    const cells = headings.map(({ text, place }) => ({ text: this.named(text) ? "" : this.withoutHalf(text), place }));
    const column = new DateColumn({ sheet, place: sheet, heading: "Dates" }, cells, this.span, run);
    const ranges = cells.map(({ text }) => parseDates(text)?.[0]);
    const readings = inSequence(ranges.map((range) => (range && column.readings(range)) ?? null));

    return headings.map(({ text, place }, index) => {
      const [range, ways, named] = [ranges[index], readings[index], this.named(text)];
      if (named || !range) {
        if (!named && isUsed(index)) run.fault(place, `"${text}" is not a date of this plan`);
        return named;
      }
      const date = ways && column.settle(range, { text, place }, ways)?.from;
      if (!date) return undefined;
      const holding = this.periods.filter(({ from, to }) => from <= date && date <= to);
      const half = halfOf(text);
      const found =
        holding.length > 1
          ? holding.find(({ id, name }) => half && (id.endsWith(half) || halfOf(name) === half))
          : holding[0];
      const span = `${dateRange(this.span.from, this.span.to)}, ${this.span.to.slice(0, 4)}`;
      const why = holding.length ? "does not say am or pm" : `is outside this plan's dates, ${span}`;
      if (!found && isUsed(index)) run.fault(place, `"${text}" ${why}`);
      return found;
    });
  }

  private named(text: string): Period | undefined {
    const found = this.byName.get(folded(text)) ?? this.byName.get(folded(text.replace(/\s*[(\n][^]*/, "")));
    return text && found?.length === 1 ? found[0] : undefined;
  }

  private withoutHalf(text: string): string {
    return this.hasHalves ? text.replace(HALF, "").replace(/,$/, "") : text;
  }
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
