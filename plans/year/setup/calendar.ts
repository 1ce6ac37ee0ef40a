import { Temporal } from "temporal-polyfill";
import { addDays, monthName } from "../../shared/dates";
import { indexes } from "../../shared/lists";
import type { Block, YearProblem } from "../schema";

export const CALENDARS = {
  months: "Calendar months",
  halves: "Half months",
  thirteen: "Thirteen blocks of four weeks",
} as const;
export type Calendar = keyof typeof CALENDARS;

const monthsOn = (date: string, months: number): string => Temporal.PlainDate.from(date).add({ months }).toString();

/** A year of blocks that starts on a date. */
export function blocksFor(calendar: Calendar, start: string): Pick<YearProblem, "blocks" | "blocksPerMonth"> {
  if (calendar === "thirteen") {
    const blocks = indexes(13).map((index) => ({
      id: `block-${index + 1}`,
      from: addDays(start, index * 28),
      // Thirteen times four weeks is a day or two short of a year. The last block takes them.
      to: addDays(index < 12 ? addDays(start, (index + 1) * 28) : monthsOn(start, 12), -1),
    }));
    return { blocks, blocksPerMonth: 1 };
  }
  const months = indexes(12).map((index): Block => {
    const from = monthsOn(start, index);
    return { id: monthName(from).slice(0, 3).toLowerCase(), from, to: addDays(monthsOn(start, index + 1), -1) };
  });
  if (calendar === "months") return { blocks: months, blocksPerMonth: 1 };
  const blocks = months.flatMap(({ id, from, to }) => [
    { id: `${id}-a`, from, to: addDays(from, 14) },
    { id: `${id}-b`, from: addDays(from, 15), to },
  ]);
  return { blocks, blocksPerMonth: 2 };
}

/** The same blocks in the year that starts on `start`. Four-week blocks keep their lengths, and months their days. */
export function movedBlocks(blocks: readonly Block[], start: string): Block[] {
  const [first, next] = [Temporal.PlainDate.from(blocks[0]!.from), Temporal.PlainDate.from(start)];
  const months = (next.year - first.year) * 12 + next.month - first.month;
  const byMonths = first.day === next.day && blocks.length % 12 === 0;
  const move = (date: string): string => (byMonths ? monthsOn(date, months) : addDays(date, first.until(next).days));
  return blocks.map((block) => ({ ...block, from: move(block.from), to: addDays(move(addDays(block.to, 1)), -1) }));
}

/** "2027–28". */
export const yearLabel = (start: string): string =>
  start.endsWith("-01-01") ? start.slice(0, 4) : `${start.slice(0, 4)}–${monthsOn(start, 12).slice(2, 4)}`;

/** The first of July that is still to come. */
export const nextJuly = (today: string): string => `${+today.slice(0, 4) + Number(today.slice(5) >= "07-01")}-07-01`;
