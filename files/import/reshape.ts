import { addDays, dayNumber, isTimeZone } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";
import { widthOf, type Cell, type Sheet } from "../sheets/sheet";
import { parseDates } from "./date-text";
import { isBlank, isRemark } from "./fold";
import { ImportRun } from "./run";
import { columnsOf } from "./schedule-grid";
import type { Grid } from "./schedule-layout";
import { mentions, pairIn, type Vocabulary } from "./vocabulary";

/** Layouts that become a plain table or grid once their cells are moved about. Each cell remembers where it was. */

export interface Reshaped {
  sheet: Sheet;
  /** Whether a cell that was not carried over is a mere title or the like. Any other is asked about. */
  isSpare(cell: Cell): boolean;
}

type Moved = [text: string, from: Cell];

function reshaped(
  { label, name, file }: Sheet,
  rows: Moved[][],
  header: string[] | undefined,
  isSpare: Reshaped["isSpare"],
): Reshaped {
  const origin = (row: number, column: number): Cell | undefined => rows[row]?.[column]?.[1];
  return {
    sheet: { label, name, file, header, origin, rows: rows.map((cells) => cells.map(([text]) => text)) },
    isSpare,
  };
}

const isDates = (text: string): boolean => !/^(\d{1,4}|[\d.,]{6,7})$/.test(text) && parseDates(text) !== undefined;

/** A calendar file's events as a row for each shift, on the plan's clock. */
export function fromEvents(sheet: Sheet, words: Vocabulary, zone: string | undefined): Reshaped {
  const timeZone = zone && isTimeZone(zone) ? zone : "UTC";
  // Sweden writes its dates and times as ISO does.
  const local = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" });
  const rows = sheet.rows.flatMap(([title = "", start = "", last = "", attendees = ""], row): Moved[][] => {
    if (!row || !start) return [];
    const [date = "", time = ""] = (start.endsWith("Z") ? local.format(new Date(start)) : start).split(/[T ]/);
    const { who, what } = pairIn(title.replaceAll("\n", " "), words);
    const at = (column: number): Cell => ({ row, column });
    const name: Moved = mentions(who, words.people) || !attendees ? [who, at(0)] : [attendees, at(3)];
    const choice = what || (name[0] === who ? "" : who);
    return [
      [name, [last ? `${date} to ${last}` : date, at(1)], [choice, at(0)], [time || "all day", at(last ? 2 : 1)]],
    ];
  });
  return reshaped(sheet, rows, ["Name", "Date", "Shift", "Start time"], () => true);
}

/** A wall calendar with the day's number and its names in one cell, as two rows for each week. */
export function fromDayBoxes(sheet: Sheet): Reshaped | undefined {
  const parts = (text: string): [string, string] | undefined => {
    const [, date = "", rest = ""] = /^([^\n]*\d[^\n]*)\n([^]+)$/.exec(text) ?? [];
    if (parseDates(date)?.length === 1) return [date, rest];
    const [, day, names = ""] = /^(\d\d?)[.:]?(?:$|\s+(?:- )?(\p{L}[^]*)$)/u.exec(text) ?? [];
    return day && !(names && parseDates(text)) ? [day, names] : undefined;
  };
  const isWeek = (cells: string[]): boolean =>
    cells.some((text) => parts(text)?.[1]) && cells.every((text) => !text || parts(text) || parseDates(text));
  if (widthOf(sheet.rows) < 5 || !sheet.rows.some(isWeek)) return undefined;
  const rows = sheet.rows.flatMap((cells, row) =>
    (isWeek(cells) ? [0, 1] : [undefined]).map((part) =>
      cells.map((text, column): Moved => [
        part === undefined ? text : (parts(text) ?? [text, ""])[part]!,
        { row, column },
      ]),
    ),
  );
  return reshaped(sheet, rows, undefined, () => false);
}

/** Rows with no header that we know, whose columns are told by what they hold. With no choices they may be requests. */
export function fromBareRows(sheet: Sheet, words: Vocabulary): (Reshaped & { hasChoices: boolean }) | undefined {
  const first = sheet.rows.findIndex(
    (cells) => cells.some(isDates) && cells.some((text) => /\p{L}{2}/u.test(text) && words.people.has(text)),
  );
  if (first < 0) return undefined;
  const sample = sheet.rows.slice(first, first + 200).filter((cells) => cells.filter(Boolean).length > 1);
  const columns = (test: (text: string) => boolean): number[] =>
    indexes(Math.min(60, widthOf(sample))).filter(
      (at) => sample.filter((cells) => cells[at] && test(cells[at])).length * 2 > sample.length,
    );
  const named = columns((text) => !/^\d+$/.test(text) && words.people.has(text));
  const name = named.find((at) => !sample[0]![at]?.includes("@")) ?? named[0];
  const choices = columns((text) => words.choices.has(text)).filter((at) => at !== name);
  const choice = choices.find((at) => !/^[\d:]+$/.test(sample[0]![at] ?? "")) ?? choices[0];
  const dates = columns(isDates);
  if (name === undefined || !dates.length || dates.length > 2) return undefined;
  const header: string[] = indexes(widthOf(sheet.rows)).map(() => "");
  header[name] = "Name";
  if (choice !== undefined) [header[dates[0]!], header[choice]] = ["Date", "Shift"];
  else dates.forEach((at, index) => (header[at] = index ? "To" : "From"));
  // Rows above the first that is understood are read too if they have a date, so that a misspelt name is asked about.
  const start = sheet.rows.findIndex((cells) => cells[name] && isDates(cells[dates[0]!] ?? ""));
  const rows = sheet.rows.map((cells, row) => (row < start ? [] : cells));
  return { sheet: { ...sheet, rows, header }, isSpare: ({ row }) => row < start, hasChoices: choice !== undefined };
}

/** Each person's dates under their name, or after it. */
export function fromDateLists(sheet: Sheet, words: Vocabulary): Reshaped[] {
  const listed = (lists: Moved[][], isSpare: Reshaped["isSpare"]): Reshaped[] => {
    const rows = lists.flatMap(([name, ...dates]) =>
      dates.filter(([text]) => !isBlank(text)).map((date) => [name!, date]),
    );
    const sound = rows.filter(([name, date]) => isDates(date![0]) && words.people.has(name![0]));
    return sound.length * 2 > rows.length ? [reshaped(sheet, rows, ["Name", "From"], isSpare)] : [];
  };
  const top = sheet.rows
    .slice(0, 20)
    .findIndex((cells) => cells.filter((text) => text && words.people.has(text)).length > 1);
  const under = (sheet.rows[top] ?? []).map((_, column) =>
    sheet.rows.slice(top).map((cells, down): Moved => [cells[column] ?? "", { row: top + down, column }]),
  );
  const first = sheet.rows.findIndex(([name = ""]) => words.people.has(name));
  const after =
    first < 0
      ? []
      : sheet.rows
          .slice(first)
          .map((cells, down) => cells.map((text, column): Moved => [text, { row: first + down, column }]));
  const isBare = ({ column }: Cell): boolean => !column;
  return [...listed(under, ({ row }) => row <= top), ...listed(after, (cell) => cell.row < first || isBare(cell))];
}

const DAY_OFF = /^(x|✓|✔|y|yes|r|v|off|day off|vac|vacation|pto|leave|away|conf|conference|req|request(ed)?( off)?)$/i;

/** A grid of people by dates whose marks are days off, as a row for each run of them. */
export function fromDaysOff(sheet: Sheet, grid: Grid, words: Vocabulary): Reshaped | undefined {
  const [key] = grid.keys;
  const isMark = (text: string): boolean =>
    DAY_OFF.test(text) && !words.choices.has(text) && !words.people.exactly(text).length;
  if (grid.by !== "person" || key === undefined || grid.keys.length > 1) return undefined;
  const lines = grid.blocks.flatMap(({ body }) => body).map((line) => grid.lines[line]!);
  if (
    !lines.some((cells) => cells.some(isMark)) ||
    lines.some((cells) => cells.some((text) => !/^\d+$/.test(text) && mentions(text, words.choices)))
  )
    return undefined;
  const scratch = new ImportRun({ mode: "replace" });
  const columns = columnsOf(sheet, grid, words, scratch, isMark);
  const kept = new Set<string>();
  const rows = grid.blocks.flatMap((block) =>
    block.body.flatMap((line) => {
      const cells = grid.lines[line]!;
      const runs: Moved[][] = [];
      for (const { position, periods, outside } of isRemark(cells[key] ?? "")
        ? []
        : columns.filter((column) => column.block === block)) {
        const [text = "", at, from, to] = [
          cells[position],
          grid.cell(line, position),
          periods[0]?.from,
          periods.at(-1)?.to,
        ];
        if (!outside && !isBlank(text)) kept.add(`${at.row} ${at.column}`);
        if (!isMark(text) || !from || !to) continue;
        const [last, reason] = [runs.at(-1), text.length > 3 || /vac|pto/i.test(text) ? text : ""];
        const goesOn = last && last[3]![0] === reason && dayNumber(addDays(last[2]![0], 1)) === dayNumber(from);
        if (goesOn) last.splice(2, 2, [to, at], [reason, last[2]![1]]);
        else
          runs.push([
            [cells[key] ?? "", grid.cell(line, key)],
            [from, at],
            [to, at],
            [reason, at],
          ]);
        kept.delete(`${at.row} ${at.column}`);
      }
      return runs;
    }),
  );
  return reshaped(sheet, rows, ["Name", "From", "To", "Reason"], ({ row, column }) => !kept.has(`${row} ${column}`));
}
