import type { Entry } from "@/plans/grid";
import type { Sheet } from "../sheets/sheet";
import { isBlank, isRemark } from "./fold";
import type { Field } from "./header";
import type { Lookup, Where } from "./lookup";
import { PERSON_FIELDS, writtenName } from "./people";
import { peopleOf } from "./requests";
import type { ImportRun } from "./run";
import { mentions, type Layout, type Vocabulary } from "./schedule-layout";
import { Table } from "./table";

export interface SheetSchedule {
  sheet: string;
  found: { entry: Entry; place: string }[];
  /** Whether the sheet has a cell that would show this entry. */
  covers(entry: Entry): boolean;
}

export const LIST_FIELDS: Field[] = [
  ...PERSON_FIELDS,
  { id: "period", name: "Date", synonyms: ["shift date", "block", "day"], required: true, dates: true },
  { id: "half", name: "Half", synonyms: ["half day", "session", "am pm"] },
  { id: "choice", name: "Shift", synonyms: ["shift name", "assignment", "rotation", "room type"], required: true },
  { id: "amount", name: "Rooms" },
];

/** The things in a cell, each with its amount if one is written: "Clinic A ×2". */
function contents(text: string, lookup: Lookup, where: Where): { id: string; amount?: number }[] {
  const pieces = lookup.split(text);
  const counted = pieces.every((piece) => lookup.isWritten(piece)) ? pieces : text.split(/(?<=× ?\d+)\s*[\n;,]\s*/);
  return counted.flatMap((part) => {
    const marked = (!lookup.isWritten(part) && /^([^]+?) ?× ?(\d+)$/.exec(part)) || undefined;
    return lookup.split(marked?.[1] ?? part).flatMap((piece) => {
      const typed = (!lookup.exactly(piece).length && /^(.+?)(?: x| ?\() ?(\d+)\)?$/.exec(piece)) || undefined;
      const [id, amount] = [lookup.one(typed?.[1] ?? piece, where), typed?.[2] ?? marked?.[2]];
      return id === undefined ? [] : [{ id, ...(amount && { amount: Number(amount) }) }];
    });
  });
}

export function readGrid(sheet: Sheet, layout: Layout, words: Vocabulary, run: ImportRun): SheetSchedule {
  const { lines, place, by, key, blocks } = layout;
  const [owners, inCells] = by === "person" ? [words.people, words.choices] : [words.choices, words.people];
  const holdsAny = (text = ""): boolean => mentions(text, inCells);
  const columns = blocks.flatMap((block) => block.headings.map((heading) => ({ ...heading, block })));
  const periods = words.periods.read(
    columns.map(({ text, position, block }) => ({ text, place: place(block.axis, position) })),
    sheet.label,
    run,
    (index) => columns[index]!.block.body.some((line) => holdsAny(lines[line]![columns[index]!.position])),
  );
  const found: SheetSchedule["found"] = [];
  const covered = new Set<string>();

  for (const block of blocks) {
    const own = columns.flatMap((column, index) =>
      column.block === block ? [{ ...column, period: periods[index]?.id }] : [],
    );
    const positions = new Set(own.map(({ position }) => position));
    for (const line of block.body) {
      const cells = lines[line]!;
      const label = cells[key] ?? "";
      const where = { sheet: sheet.label, place: place(line, key) };
      // A line of notes, tallies or a legend has no owner, and nothing that belongs in a schedule.
      if (
        !owners.has(label) &&
        (isRemark(label) ||
          (by === "person" && inCells.has(label)) ||
          !own.some(({ position }) => holdsAny(cells[position])))
      )
        continue;
      if (isBlank(label) && !owners.has(label))
        run.fault(where.place, `the ${by === "person" ? "name" : "heading"} is missing`);
      const owner = owners.one(label, where);
      if (owner === undefined) continue;
      for (const { position, period } of own) {
        if (period === undefined) continue;
        covered.add(`${owner}\n${period}`);
        if (!cells[position] || cells[position] === label) continue;
        const at = { sheet: sheet.label, place: place(line, position) };
        for (const { id, ...amount } of contents(cells[position], inCells, at)) {
          const [person, choice] = by === "person" ? [owner, id] : [id, owner];
          found.push({ entry: { person, period, choice, ...amount }, place: at.place });
        }
      }
      cells.forEach((text, position) => {
        const heading = lines[block.axis]![position] ?? "";
        if (position === key || positions.has(position) || isRemark(heading) || /^\d+$/.test(text)) return;
        if (position < own[0]!.position || text === label || /^(notes?|comments?)$/i.test(heading) || !holdsAny(text))
          return;
        run.fault(place(block.axis, position), heading ? `"${heading}" is not a date` : "the date is missing");
      });
    }
  }
  return { sheet: sheet.label, found, covers: (entry) => covered.has(`${entry[by]}\n${entry.period}`) };
}

/** A schedule with a row for each assignment. */
export function readList(sheet: Sheet, words: Vocabulary, run: ImportRun): SheetSchedule {
  const rows = new Table(sheet, "schedule", LIST_FIELDS, run).rows;
  const headings = rows.map((row) => ({
    text: `${row.text("period")} ${row.text("half")}`.trim(),
    ...row.where("period"),
  }));
  const periods = words.periods.read(headings, sheet.label, run, () => true);
  const found = rows.flatMap((row, index) => {
    const [period, amount] = [periods[index]?.id, row.number("amount")];
    const choices = contents(row.text("choice"), words.choices, row.where("choice"));
    if (period === undefined || !choices.length || !(writtenName(row) || row.text("email"))) return [];
    return peopleOf(row, words.people).flatMap((person) =>
      choices.map(({ id, ...own }) => ({
        entry: { person, period, choice: id, ...(amount && { amount }), ...own },
        ...row.where(),
      })),
    );
  });
  return { sheet: sheet.label, found, covers: () => false };
}
