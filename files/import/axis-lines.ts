import { indexes } from "@/plans/shared/lists";
import { parseDates } from "./date-text";
import { isRemark } from "./fold";
import { isHalf, isWeekday, monthHeading } from "./period-axis";
import type { Vocabulary } from "./vocabulary";

/** Finds the lines of a grid that hold its periods. Stacked weeks are one block each. */

export interface Block {
  /** The line that has the periods. */
  axis: number;
  /** The lines beside it that add weekdays, months or halves. */
  companions: number[];
  headings: { position: number; date: string; half: string }[];
  body: number[];
}

const isNumber = (text: string): boolean => /^\d\d?$/.test(text);

const periodsIn = (cells: string[], { periods, choices }: Vocabulary): number[] =>
  indexes(cells.length).filter((at) => cells[at] && periods.couldBe(cells[at]) && !choices.has(cells[at]));

/** The positions in a line that head periods, if it is such a line. */
function axisIn(cells: string[], words: Vocabulary): number[] {
  let positions = periodsIn(cells, words);
  // Among dates, a small number is a tally.
  const dated = positions.filter((at) => !/^\d\d?([.,]\d)?$/.test(cells[at]!));
  if (dated.length * 2 > positions.length && parseDates(cells[dated.at(-1)!]!))
    positions = positions.filter((at) => at <= dated.at(-1)!);
  const texts = positions.map((at) => cells[at]!);
  const rest = cells.slice(positions[0]).filter((text) => text && !isRemark(text));
  if (cells.slice(0, positions[0]).some(isRemark) && texts.every(isNumber) && texts.length < 7) return [];
  // A title merged across the sheet repeats one date; a line of tallies has numbers that do not count up.
  if (texts.length > 2 && new Set(texts).size === 1) return [];
  const steps = texts.slice(1).filter((text, index) => Number(text) - Number(texts[index]) === 1).length;
  if (texts.every(isNumber) && (!steps || steps < new Set(texts).size * 0.7 - 1)) return [];
  return positions.length * 2 >= rest.length ? positions : [];
}

/** A month typed as "January 2027" is stored as its first date. */
const isMonthDates = (texts: string[], positions: number[]): boolean =>
  positions.length > 3 && new Set(texts).size <= 2 && texts.every((text) => /^\d{4}-\d\d-01$/.test(text));

function isCompanion(cells: string[] | undefined, positions: number[], words: Vocabulary): boolean {
  const texts = positions.map((at) => cells?.[at] ?? "").filter(Boolean);
  // Sam and April are names, and W may be a shift.
  if (texts.every((text) => words.people.has(text) || words.choices.has(text))) return false;
  const weekdays =
    texts.every(isWeekday) &&
    new Set(texts).size >= Math.min(3, positions.length) &&
    texts.length * 2 >= positions.length;
  const halves = words.periods.hasHalves && texts.every(isHalf);
  return weekdays || halves || texts.every(monthHeading) || isMonthDates(texts, positions);
}

function blockAt(lines: string[][], axis: number, found: number[], end: number, words: Vocabulary): Block {
  const beside = (step: number): number[] => {
    const near: number[] = [];
    while (near.length < 2 && isCompanion(lines[axis + step * (near.length + 1)], found, words))
      near.push(axis + step * (near.length + 1));
    return near;
  };
  const [above, below] = [beside(-1), beside(1)];
  const companions = [...above, ...below];
  const holding = (test: (text: string) => unknown): string[] | undefined =>
    companions.map((line) => lines[line]!).find((cells) => found.some((at) => test(cells[at] ?? "")));
  const [halves, weekdays] = [holding(isHalf), holding((text) => isWeekday(text) && !monthHeading(text))];
  const months = companions
    .map((line) => lines[line]!)
    .find(
      (cells) => cells !== weekdays && found.some((at) => monthHeading(cells[at] ?? "") ?? cells[at]?.endsWith("-01")),
    );
  const cells = lines[axis]!;
  // Saved as CSV, a merged heading stands only over its first column.
  const carried = (line: string[] | undefined, at: number): string =>
    line?.[at] || (line?.slice(0, at).findLast(Boolean) ?? "");
  const oneMonth = new Set(months?.slice(found[0]).filter(Boolean)).size < 2;
  const wraps = found.some((at, index) => Number(cells[at]) < Number(cells[found[index - 1] ?? at]));
  const isFound = new Set(found);
  const isSlip = (text = ""): boolean =>
    /\d/.test(text) && !isRemark(text) && !/^week \d+$|^\p{L}+ \d{4}$/iu.test(text);
  const positions = indexes(Math.max(cells.length, halves?.length ?? 0)).filter(
    (at) =>
      isFound.has(at) || (at > found[0]! && (isHalf(halves?.[at] ?? "") || (at < found.at(-1)! && isSlip(cells[at])))),
  );
  const headings = positions.map((position) => {
    const own = carried(cells, position);
    const month = isNumber(own) && !(oneMonth && wraps) ? carried(months, position) : "";
    const year = /\b\d{4}\b/.exec(month)?.[0] ?? "";
    const date = /^\d{4}-/.test(month)
      ? month.slice(0, 8) + own
      : `${monthHeading(month) ?? ""} ${own} ${monthHeading(month) ? year : ""}`;
    // Alone, "Mar" would be read as March.
    const weekday = parseDates(own) && !/^mar\b/i.test(weekdays?.[position] ?? "") ? weekdays?.[position] : "";
    return { position, date: [weekday, date.trim()].filter(Boolean).join(" "), half: halves?.[position] ?? "" };
  });
  const first = axis + below.length + 1;
  return { axis, companions, headings, body: indexes(Math.max(0, end - first)).map((offset) => first + offset) };
}

export function blocksIn(lines: string[][], words: Vocabulary): Block[] {
  const found = lines.map((cells) => axisIn(cells, words));
  const distinct = found.map((positions, line) => new Set(positions.map((at) => lines[line]![at])).size);
  const most = distinct.reduce((best, count) => Math.max(best, count), 0);
  if (!most) return [];
  const isFull = (line: number): boolean => distinct[line]! * 2 > most || (distinct[line]! * 2 === most && most < 6);
  const full = indexes(lines.length).filter(isFull);
  // Single dates on neighbouring lines are an axis that runs the other way.
  if (most === 1 && full.some((line) => isFull(line + 1))) return [];
  const main = found[distinct.indexOf(most)]!;
  const [start, end] = [main[0]!, main.at(-1)!];
  const dayAt = (line: number | undefined, at: 0 | -1): number =>
    Number(lines[line ?? -1]?.[found[line ?? -1]?.at(at) ?? -1]);

  /** A week at either end of a calendar may have a single date. It stands over the same columns as the others. */
  const shortWeek = (cells: string[], line: number): number[] => {
    const within = indexes(end + 1).filter((at) => at >= start && cells[at]);
    const positions = periodsIn(cells, words).filter((at) => at >= start && at <= end);
    const labels = cells.slice(0, start).filter(Boolean);
    const owned = labels.some((text) => isRemark(text) || words.people.has(text) || words.choices.has(text));
    if (!positions.length || positions.length < within.length || owned) return [];
    const texts = positions.map((at) => cells[at]!);
    if (!texts.every(isNumber))
      return line > full[0]! || (positions.at(-1) === end && texts.length === new Set(texts).size) ? positions : [];
    const [next, last] = [full.find((other) => other > line), full.findLast((other) => other < line)];
    const counts = texts.every((text, index) => Number(text) === Number(texts[0]) + index);
    const joins =
      Number(texts.at(-1)) + 1 === dayAt(next, 0) || Number(texts[0]) - 1 === dayAt(last, -1) || texts[0] === "1";
    return counts && joins && (positions[0] === start || positions.at(-1) === end) ? positions : [];
  };
  const heads = lines.map((cells, line) =>
    isFull(line) && found[line]!.some((at) => at >= start && at <= end) ? found[line]! : shortWeek(cells, line),
  );
  // Of two such lines together the first is a month, the same dates shown as weekdays, or an empty week.
  const axes = indexes(lines.length).filter(
    (line) => heads[line]!.length && !(heads[line + 1]?.length && (isFull(line + 1) || !isFull(line))),
  );
  const blocks = axes.map((axis, index) => blockAt(lines, axis, heads[axis]!, axes[index + 1] ?? lines.length, words));
  blocks.forEach((block, index) => {
    if (heads[block.axis - 1]?.length) block.companions.push(block.axis - 1);
    const before = blocks[index - 1];
    if (before) before.body = before.body.filter((line) => !block.companions.includes(line));
  });
  return blocks;
}
