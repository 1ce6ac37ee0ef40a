import type { Sheet } from "../sheets/sheet";
import { leftOut, used } from "./account";
import { readable, settleFlags } from "./flags";
import { findHeader, headerFit } from "./header";
import { identify, PERSON_FIELDS } from "./people";
import { LEVEL, levelOf, PROGRAM, programOf } from "./person-values";
import { ImportRun } from "./run";
import { Table } from "./table";
import type { RosterView, Understood } from "./types";

const FIELDS = [...PERSON_FIELDS, PROGRAM, LEVEL];

/** What a sheet says of someone. `id` is that of the person on the roster whom it means, if there is one. */
export interface Listed {
  id?: string;
  name: string;
  email?: string;
  level?: number;
  track?: string;
}

/** A line as it is typed or copied from a mail program: "Okoro, Amara <amara@example.org>, PGY-2, PEDS". */
function typedRow(cells: string[]): string[] {
  const line = cells.join(" ");
  const email = /[^\s<>,;]+@[^\s<>,;]+/.exec(line)?.[0] ?? "";
  const parts = cells
    .flatMap((cell) => (email ? cell.split(email) : cell))
    .flatMap((cell) => cell.split(/[,;]/))
    .flatMap((cell) => cell.split(/(?<=^|\s)((?:pgy|pl|r)[- ]?\d\d?|\d|intern)(?=\s|$)/i))
    .map((cell) => cell.replace(/^[\s<>"]+|[\s<>"]+$/g, ""))
    .filter(Boolean);
  const level = parts.find((part) => /^((pgy|pl|r)[- ]?)?\d\d?$|^intern$/i.test(part)) ?? "";
  const words = parts.filter((part) => part !== level);
  // Before the email or the level, two single words are "Last, First". After either, the second is a program.
  const isProgram = (word = ""): boolean =>
    [email, level].some(
      (mark) => mark && line.indexOf(words[0]!) < line.indexOf(mark) && line.indexOf(mark) < line.lastIndexOf(word),
    ) ||
    (/^\p{Lu}{2,5}$/u.test(word) && /\p{Ll}/u.test(words[0] ?? ""));
  const name = words.splice(0, words[0]?.includes(" ") || isProgram(words[1]) ? 1 : 2).join(", ");
  return [name, email, words.join(" "), level];
}

/** A bare list has no header row, so it is given one. */
function withHeader(sheet: Sheet): Sheet {
  const { row, columns } = findHeader(sheet, FIELDS);
  const hasHeader = columns.size > 1 || (columns.size === 1 && row === 0);
  return hasHeader
    ? sheet
    : { ...sheet, rows: sheet.rows.map(typedRow), header: ["Name", "Email", "Program", "Level"] };
}

/** The people in some sheets or typed lines, matched against the roster. */
export function readRoster(
  sheets: readonly Sheet[],
  records: RosterView["records"],
  answers: Record<string, string>,
): Understood & { people?: Listed[] } {
  const roster = records.map(({ id, name, email }) => ({ id, name, email: email ?? undefined }));
  const links = new Map(records.map(({ id }) => [id, id]));
  const run = new ImportRun({ mode: "merge", answers, roster: { records, links, mayEdit: true } });
  const fit = (sheet: Sheet): number => (sheet.hidden ? 0 : headerFit(sheet, FIELDS, true));
  // Of a workbook's tabs, only those most like a roster.
  const best = sheets.filter(
    (sheet) => !sheets.some((other) => other.file === sheet.file && fit(other) >= fit(sheet) + 1),
  );
  const rows = best.flatMap((sheet) => {
    const table = new Table(withHeader(readable(sheet)), "roster", FIELDS, run);
    settleFlags(sheet, run);
    if (table.sheet.header) run.ledger.markRest(sheet, () => used("part of a typed line"));
    return table.rows;
  });
  for (const sheet of sheets)
    if (!best.includes(sheet)) run.ledger.markRest(sheet, () => leftOut("another tab has the people"));
  const people = identify(rows, roster, run).map(({ row, person, known }): Listed => ({
    ...{ id: known?.id, name: person.name ?? "", email: person.email },
    ...{ level: levelOf(row), track: programOf(row) || undefined },
  }));
  return { ...run.close(sheets), people: run.sound ? people : undefined };
}
