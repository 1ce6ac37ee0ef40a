import { indexes } from "@/plans/shared/lists";
import { placeIn, transposed, widthOf, type Sheet } from "../sheets/sheet";
import { parseDates } from "./date-text";
import { folded, isRemark } from "./fold";
import { NAME } from "./people";
import type { Lookup } from "./lookup";
import { isHalf, isWeekday, monthHeading, type PeriodAxis } from "./period-axis";

/** A grid, turned if need be so that its periods run across. Stacked weeks are one block each. */
export interface Layout {
  lines: string[][];
  place(line: number, position: number): string;
  /** Whether each line is a person's, with choices in its cells, or a choice's, with people. */
  by: "person" | "choice";
  /** The position of the cell that says whose line it is. */
  key: number;
  blocks: Block[];
}

export interface Block {
  /** The line that has the periods. */
  axis: number;
  headings: { position: number; text: string }[];
  body: number[];
}

export interface Vocabulary {
  periods: PeriodAxis;
  people: Lookup;
  choices: Lookup;
}

const NAME_HEADINGS = new Set([NAME.name, ...NAME.synonyms!].map(folded));
const isNumber = (text: string): boolean => /^\d\d?$/.test(text);

/** Whether a cell names anything that the lookup knows, amounts aside. */
export const mentions = (text: string, lookup: Lookup): boolean =>
  [text, text.replace(/( ?×| x) ?\d+/g, "")].some((each) => lookup.split(each).some((piece) => lookup.has(piece)));

/** The positions in a line that head periods, if it is such a line. */
function axisIn(cells: string[], { periods, choices }: Vocabulary): number[] {
  const positions = indexes(cells.length).filter(
    (at) => cells[at] && periods.couldBe(cells[at]) && !choices.has(cells[at]),
  );
  const texts = positions.map((at) => cells[at]!);
  const rest = cells.slice(positions[0]).filter(Boolean);
  if (cells.some(isRemark) && texts.every(isNumber)) return [];
  // A title merged across the sheet repeats one date; a line of tallies has numbers that do not count up.
  if (texts.length > 2 && new Set(texts).size === 1) return [];
  const steps = texts.slice(1).filter((text, index) => Number(text) - Number(texts[index]) === 1).length;
  if (texts.every(isNumber) && (!steps || steps < new Set(texts).size * 0.7 - 1)) return [];
  return positions.length * 2 >= rest.length ? positions : [];
}

/** Whether a line beside the periods only adds weekdays, months or halves to them. */
function isCompanion(cells: string[] | undefined, positions: number[]): boolean {
  const texts = positions.map((at) => cells?.[at] ?? "").filter(Boolean);
  const weekdays =
    texts.every(isWeekday) &&
    new Set(texts).size >= Math.min(3, positions.length) &&
    texts.length * 2 >= positions.length;
  return (
    texts.length > 0 && (weekdays || texts.every(isHalf) || texts.every(monthHeading) || isMonthDates(texts, positions))
  );
}

/** A month typed as "January 2027" is stored as its first date. */
const isMonthDates = (texts: string[], positions: number[]): boolean =>
  positions.length > 3 && new Set(texts).size <= 2 && texts.every((text) => /^\d{4}-\d\d-01$/.test(text));

function blockAt(lines: string[][], axis: number, found: number[], end: number): Block {
  const beside = (step: number): number[] => {
    const near: number[] = [];
    while (near.length < 2 && isCompanion(lines[axis + step * (near.length + 1)], found))
      near.push(axis + step * (near.length + 1));
    return near;
  };
  const [above, below] = [beside(-1), beside(1)];
  const companions = [...above, ...below].map((line) => lines[line]!);
  const halves = companions.find((cells) => found.some((at) => isHalf(cells[at] ?? "")));
  const months = companions.find((cells) =>
    found.some((at) => monthHeading(cells[at] ?? "") ?? cells[at]?.endsWith("-01")),
  );
  const weekdays = companions.find((cells) => found.some((at) => isWeekday(cells[at] ?? "")));
  const cells = lines[axis]!;
  // Saved as CSV, a merged heading stands only over its first column.
  const carried = (line: string[] | undefined, at: number): string => line?.slice(0, at + 1).findLast(Boolean) ?? "";
  const oneMonth = new Set(months?.slice(found[0]).filter(Boolean)).size < 2;
  const wraps = found.some((at, index) => Number(cells[at]) < Number(cells[found[index - 1] ?? at]));
  const positions = indexes(Math.max(cells.length, halves?.length ?? 0)).filter(
    (at) =>
      found.includes(at) ||
      (at > found[0]! && (isHalf(halves?.[at] ?? "") || (at < found.at(-1)! && /\d/.test(cells[at] ?? "")))),
  );
  const headings = positions.map((position) => {
    const own = carried(cells, position);
    const month = isNumber(own) && !(oneMonth && wraps) ? carried(months, position) : "";
    const date = /^\d{4}-/.test(month) ? month.slice(0, 8) + own : `${monthHeading(month) ?? ""} ${own}`;
    const weekday = parseDates(own) && !/^week/i.test(own) ? weekdays?.[position] : "";
    return { position, text: [weekday, date.trim(), halves?.[position]].filter(Boolean).join(" ") };
  });
  const first = axis + below.length + 1;
  return { axis, headings, body: indexes(Math.max(0, end - first)).map((offset) => first + offset) };
}

/** A title or a divider, merged across the sheet. */
const isBanner = (cells: string[]): boolean =>
  cells.filter(Boolean).length > 1 && new Set(cells.filter(Boolean)).size === 1;

function layoutOf(sheet: Sheet, down: boolean, words: Vocabulary): (Layout & { score: number }) | undefined {
  const lines = down ? transposed(sheet.rows.map((cells) => (isBanner(cells) ? [] : cells))) : sheet.rows;
  const place: Layout["place"] = (line, at) => (down ? placeIn(sheet, at, line) : placeIn(sheet, line, at));
  const found = lines.map((cells) => axisIn(cells, words));
  const distinct = found.map((positions, line) => new Set(positions.map((at) => lines[line]![at])).size);
  const most = distinct.reduce((best, count) => Math.max(best, count), 0);
  const first = distinct.findIndex((count) => count > 0 && count * 2 >= most);
  if (first < 0) return undefined;
  const main = found[distinct.indexOf(most)]!;
  const start = main[0]!;
  const heads = (line: number): boolean =>
    line >= first && Boolean(found[line]?.length) && (distinct[line]! * 2 >= most || found[line]![0]! >= start);
  // Of two such lines together the first is a month, or the same dates shown as weekdays.
  const isAxis = (line: number): boolean => heads(line) && !heads(line + 1);
  const axes = indexes(lines.length).filter(isAxis);
  const blocks = axes.map((axis, index) => blockAt(lines, axis, found[axis]!, axes[index + 1] ?? lines.length));
  blocks.forEach((block, index) => {
    const next = found[axes[index + 1] ?? -1];
    if (next) block.body = block.body.filter((line) => line < axes[index + 1]! - 2 || !isCompanion(lines[line], next));
  });
  // The column of dates need not be the first, while the rows above a header are only ever titles.
  if (down && blocks[0]) blocks[0].body.unshift(...indexes(blocks[0].axis));

  const body = blocks.flatMap((block) => block.body).map((line) => lines[line]!);
  const matches = (at: number, lookup: Lookup): number =>
    new Set(body.map((cells) => cells[at] ?? "").filter((text) => text && lookup.has(text))).size;
  const keys = indexes(widthOf(lines))
    .filter((at) => !main.includes(at))
    .slice(0, 20)
    .flatMap((key) => {
      const headed = lines
        .slice(Math.max(0, first - 2), first + 3)
        .some((cells) => NAME_HEADINGS.has(folded(cells[key] ?? "")));
      return [
        { key, by: "person" as const, score: matches(key, words.people) + (headed ? 0.5 : 0) },
        { key, by: "choice" as const, score: matches(key, words.choices) },
      ];
    });
  const [best] = keys.sort((a, b) => b.score - a.score);
  if (!best?.score) return undefined;
  const filled = blocks
    .flatMap(({ body, headings }) =>
      body.flatMap((line) => headings.map(({ position }) => lines[line]![position] ?? "")),
    )
    .filter(Boolean);
  const inCells = best.by === "person" ? words.choices : words.people;
  const known = filled.length === 0 || [...new Set(filled)].some((text) => mentions(text, inCells));
  return { lines, place, ...best, blocks, score: known || most > 3 ? best.score * most : 0 };
}

/** How a sheet lays out a schedule, if it is one: periods across or down, by person or by choice. */
export function findLayout(sheet: Sheet, words: Vocabulary): Layout | undefined {
  if (widthOf(sheet.rows) < 2) return undefined;
  const [across, down] = [layoutOf(sheet, false, words), layoutOf(sheet, true, words)];
  const best = (down?.score ?? 0) > (across?.score ?? 0) ? down : across;
  return best?.score ? best : undefined;
}
