import { groupBy } from "@/plans/shared/lists";
import { placeIn, type Sheet } from "../sheets/sheet";
import { HEADING, leftOut, OUTSIDE, TITLE, used } from "./account";
import type { Block } from "./axis-lines";
import { isBlank, isRemark } from "./fold";
import type { Where } from "./lookup";
import { withTitleMonths } from "./month-titles";
import { isWeekday, type Headed } from "./period-axis";
import type { ImportRun } from "./run";
import { contents, type SheetSchedule } from "./schedule-cells";
import { isNameHeading, type Grid } from "./schedule-layout";
import type { Verdict } from "./types";
import { mentions, pairIn, type Vocabulary } from "./vocabulary";

const [DATE, ASSIGNMENT, NOTHING] = [used("a date"), used("an assignment"), used("no assignment")];
const WEEK_OF = /^(week( (of|beginning|starting|commencing))?|w\/c)$/i;
const ASIDE = /^(notes?|comments?|level|pgy|year|program|team|track|group|site)$/i;

export type Column = Headed & { position: number; block: Block };

/** The periods of each heading of a grid. `holdsAny` says whether a cell would be lost with its heading. */
export function columnsOf(
  sheet: Sheet,
  grid: Grid,
  words: Vocabulary,
  run: ImportRun,
  holdsAny: (text: string) => boolean,
): Column[] {
  const all = grid.blocks.flatMap((block) =>
    block.headings.map((heading) => ({ ...heading, ...grid.cell(block.axis, heading.position), block })),
  );
  const { periods, people } = words;
  const dates = periods.areDays ? withTitleMonths(sheet, all, periods.span, people) : all.map(({ date }) => date);
  const headings = all.map(({ block, position, half, row, column }, index) => ({
    text: `${dates[index]} ${half}`.trim(),
    place: placeIn(sheet, row, column),
    weekly:
      periods.areDays && WEEK_OF.test(grid.lines[block.axis]![block.headings[0]!.position - 1] ?? "") && grid.down,
    sequence: `${block.axis} ${grid.keys.findLast((key) => key < position)}`,
    isUsed: block.body.some((line) => holdsAny(grid.lines[line]![position] ?? "")),
  }));
  return periods
    .read(headings, sheet.label, run)
    .map((headed, index) => ({ ...headed, position: all[index]!.position, block: all[index]!.block }));
}

export function readGrid(sheet: Sheet, grid: Grid, words: Vocabulary, run: ImportRun): SheetSchedule {
  const { lines, by, keys, blocks } = grid;
  const [owners, inCells] = by === "person" ? [words.people, words.choices] : [words.choices, words.people];
  const holdsAny = (text = ""): boolean => mentions(text, inCells) || (!keys.length && text !== "");
  const whereIs = (line: number, position: number): Where => {
    const { row, column } = grid.cell(line, position);
    return { sheet: sheet.label, place: placeIn(sheet, row, column) };
  };
  const mark = (line: number, position: number, verdict: Verdict): void => {
    const { row, column } = grid.cell(line, position);
    run.ledger.mark(sheet, row, column, verdict);
  };
  const found: SheetSchedule["found"] = [];
  const covered = new Set<string>();
  const doubtful = new Set<string>();

  /** A cell of a wall calendar, whose lines may each name their own choice. */
  const unlabelled = (text: string, where: Where, depth: number): { person: string; choice: string }[] =>
    text.split("\n").flatMap((line, index) => {
      const { who, what } = pairIn(line, words);
      const people = words.people.many(who || what, where);
      const choice =
        people.length &&
        (what ? owners.one(what, where) : owners.unnamed(`line ${depth + index + 1} under each date`, where));
      return choice ? people.map((person) => ({ person, choice })) : [];
    });

  function readLine(line: number, key: number | undefined, own: Column[]): void {
    const cells = lines[line]!;
    const label = cells[key ?? -1] ?? "";
    const filled = own.filter(({ position }) => cells[position]).map(({ position }) => cells[position]!);
    let owner: string | undefined;
    if (key === undefined) {
      if (
        filled.every(
          (text) => isRemark(text) || !text.split("\n").some((each) => mentions(pairIn(each, words).who, inCells)),
        )
      ) {
        if (new Set(filled).size < 2 || line > own[0]!.block.axis + own[0]!.block.companions.length + 1) return;
      }
    } else {
      // A line of notes, tallies or a legend has no owner, and nothing that belongs in a schedule.
      const isAside = isRemark(label) || (by === "person" && inCells.has(label)) || !filled.some(holdsAny);
      if (!owners.has(label) && isAside) return;
      const where = whereIs(line, key);
      if (isBlank(label) && !owners.has(label))
        run.fault(where.place, `the ${by === "person" ? "name" : "heading"} is missing`);
      owner = owners.one(label, where);
      mark(line, key, used(by === "person" ? "a name" : "a heading"));
      if (owner === undefined) {
        const theirs = run.ledger.verdictOn(sheet, sheet.origin?.(line, key) ?? grid.cell(line, key));
        for (const { position } of own)
          mark(line, position, theirs?.fate === "question" ? theirs : leftOut(`"${label}" is left out`));
        return;
      }
    }
    for (const { position, periods, outside, block } of own) {
      const text = cells[position] ?? "";
      if (outside) mark(line, position, OUTSIDE);
      for (const { id } of periods) covered.add(`${owner}\n${id}`);
      if (!periods.length) continue;
      const where = text ? whereIs(line, position) : undefined;
      const inCell =
        !where || text === label
          ? []
          : owner === undefined
            ? unlabelled(text, where, block.body.indexOf(line))
            : contents(text, inCells, where).map(({ id, ...amount }) =>
                by === "person" ? { person: owner, choice: id, ...amount } : { person: id, choice: owner, ...amount },
              );
      mark(line, position, inCell.length ? ASSIGNMENT : NOTHING);
      for (const { id: period } of periods)
        for (const each of inCell) found.push({ entry: { ...each, period }, place: where!.place });
    }
  }

  /** What belongs in a schedule, on a line that is read, must not be lost for want of a date. */
  function checkUndated(line: number, { axis, headings }: Block, dated: Set<number>): void {
    const cells = lines[line]!;
    if (!keys.some((key) => owners.has(cells[key] ?? ""))) return;
    cells.forEach((text, position) => {
      const heading = lines[axis]![position] ?? "";
      if (dated.has(position) || keys.includes(position) || (position < keys[0]! && keys[0]! < headings[0]!.position))
        return;
      if (
        isRemark(heading) ||
        ASIDE.test(heading) ||
        /^\d+$/.test(text) ||
        keys.some((key) => cells[key] === text) ||
        !holdsAny(text)
      )
        return;
      if (position < headings[0]!.position && !/\d/.test(heading)) doubtful.add(whereIs(line, position).place);
      else run.fault(whereIs(axis, position).place, heading ? `"${heading}" is not a date` : "the date is missing");
    });
  }

  const columns = columnsOf(sheet, grid, words, run, holdsAny);
  for (const block of blocks) {
    const own = columns.filter((column) => column.block === block);
    for (const { position, outside } of own)
      for (const line of [block.axis, ...block.companions]) mark(line, position, outside ? OUTSIDE : DATE);
    const byKey = groupBy(own, ({ position }) => keys.findLast((key) => key < position) ?? keys[0]);
    const dated = new Set(own.map(({ position }) => position));
    for (const line of block.body) {
      for (const [key, theirs] of byKey) readLine(line, key, theirs);
      checkUndated(line, block, dated);
    }
  }
  // Above the first dates, a line that looks like one of the schedule's has lost its own.
  lines.slice(0, grid.down ? 0 : blocks[0]!.axis).forEach((cells, line) => {
    if (!keys.some((key) => owners.has(cells[key] ?? ""))) return;
    for (const { position } of blocks[0]!.headings)
      if (inCells.has(cells[position] ?? "")) doubtful.add(whereIs(line, position).place);
  });
  // A total's formula does no harm by having no value.
  const isDated = new Set(columns.map(({ position }) => position));
  for (const { row, column, kind } of sheet.flags ?? []) {
    const [line, position] = grid.down ? [column, row] : [row, column];
    const isTally = !isDated.has(position) && !keys.includes(position) && lines[blocks[0]!.axis]![position];
    if (/error|formula/.test(kind) && (isTally || isRemark(lines[line]?.[keys[0] ?? 0] ?? "")))
      mark(line, position, TITLE);
  }
  run.ledger.markRest(sheet, ({ row, column }, text) => {
    if (doubtful.has(placeIn(sheet, row, column))) return undefined;
    return isNameHeading(text) || /^(date|day|shift|block|service|rotation)s?$/i.test(text) || isWeekday(text)
      ? HEADING
      : TITLE;
  });
  return { sheet: sheet.label, found, covers: (entry) => covered.has(`${entry[by]}\n${entry.period}`) };
}
