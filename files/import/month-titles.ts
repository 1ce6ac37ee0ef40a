import { MONTH_NAMES } from "@/plans/shared/dates";
import { groupBy, sumOf } from "@/plans/shared/lists";
import type { Sheet } from "../sheets/sheet";
import { isInside, readingsOf } from "./date-readings";
import { parseDates } from "./date-text";
import { monthOf } from "./date-words";
import { isRemark, wordsOf } from "./fold";
import type { Lookup } from "./lookup";
import type { Span } from "./types";

interface Title {
  /** January is 1. */
  month: number;
  year?: number;
  /** It names later months too, so the first day under it is in this one. */
  opens: boolean;
}

function titleIn(text: string): Title | undefined {
  const [, isoYear, isoMonth] = /^(\d{4})-(\d\d)-01$/.exec(text) ?? [];
  if (isoYear) return { month: Number(isoMonth), year: Number(isoYear), opens: false };
  const words = wordsOf(
    text
      .slice(0, 200)
      .replace(/\b(as of|updated|revised|printed|due)\b.*/is, "")
      .replace(/(?<=\p{L})(?=\d)/gu, " "),
  );
  const months = [
    ...new Set(words.flatMap((word) => (/^(set|ago|marc|mart|mai?o)$/.test(word) ? [] : (monthOf(word) ?? [])))),
  ];
  const years = words.filter((word) => /^20\d\d$/.test(word));
  // "2026-27" is an academic year, and does not say which the month is in.
  const sure = years.length === 1 && months.length === 1 && !/20\d\d ?[-–/] ?\d\d/.test(text);
  return months[0]
    ? { month: months[0], year: sure ? Number(years[0]) : undefined, opens: months.length > 1 }
    : undefined;
}

/** For each row, the nearest title at or above it that names a month, or else the tab's name. */
function titlesByRow(sheet: Sheet, people: Lookup): (Title | undefined)[] {
  let title = people.has(sheet.name) ? undefined : titleIn(sheet.name);
  return sheet.rows.map((cells) => {
    const [first = "", ...others] = new Set(cells.filter(Boolean));
    const isCorner = others.length > 2 && others.filter((text) => /^\d\d?$/.test(text)).length * 2 > others.length;
    const isDay = !/-01$/.test(first) && parseDates(first)?.some(({ to }) => !to);
    const isTitle = (!others.length || isCorner) && !isRemark(first) && !isDay && !people.has(first);
    return (title = (isTitle ? titleIn(first) : undefined) ?? title);
  });
}

function shifted({ month, year }: Title, by: number): { month: number; year?: number } {
  const index = month - 1 + by;
  return { month: (((index % 12) + 12) % 12) + 1, year: year && year + Math.floor(index / 12) };
}

/** Splits day numbers where they start again. The very same run of days again, as for a second team, is the same months. */
function byMonth<T extends { day: number }>(days: T[]): T[][] {
  const period = days.findIndex(
    ({ day }, at) =>
      at > 1 &&
      day === days[0]!.day &&
      days.length % at === 0 &&
      days.every((each, other) => each.day === days[other % at]!.day),
  );
  const months: T[][] = [];
  let month = 0;
  days.forEach((each, at) => {
    if (period > 0 && at % period === 0) month = 0;
    else if (at && days[at - 1]!.day - each.day > 14) month++;
    (months[month] ??= []).push(each);
  });
  return months;
}

/** Adds to each bare day number the month that a title gives it. The numbers may run into the months on either side. */
export function withTitleMonths(
  sheet: Sheet,
  headings: { date: string; row: number }[],
  span: Span,
  people: Lookup,
): string[] {
  const dates = headings.map(({ date }) => date);
  const bare = headings.flatMap(({ date, row }, index) => {
    const [range] = parseDates(date) ?? [];
    return range?.from.day && !range.from.month && !range.to ? [{ index, row, day: range.from.day }] : [];
  });
  const titles = bare.length ? titlesByRow(sheet, people) : [];
  for (const [named, own] of groupBy(bare, ({ row }) => titles[row])) {
    const months = byMonth(own);
    if (!named && months.length < 2) continue;
    const title = named ?? { month: Number(span.from.slice(5, 7)), year: Number(span.from.slice(0, 4)), opens: false };
    const inside = (anchor: number): number =>
      sumOf(
        months.map(
          (days, at) =>
            days.filter(({ day }) =>
              readingsOf({ from: { ...shifted(title, at - anchor), day } }, "month-first", span).some(({ from }) =>
                isInside(from, span),
              ),
            ).length,
        ),
      );
    const anchors = [...[...months.keys()].slice(0, 3), ...(named ? [] : [-1])];
    const ranked = anchors.sort((a, b) => inside(b) - inside(a) || (months[b]?.length ?? 0) - (months[a]?.length ?? 0));
    const whole = named ? months.findIndex((days) => new Set(days.map(({ day }) => day)).size >= 28) : -1;
    const anchor = title.opens ? 0 : whole >= 0 ? whole : ranked[0]!;
    months.forEach((days, at) => {
      const { month, year } = shifted(title, at - anchor);
      for (const { index } of days)
        dates[index] = [dates[index], MONTH_NAMES[month - 1], year].filter(Boolean).join(" ");
    });
  }
  return dates;
}
