import type { Sheet } from "../sheets/sheet";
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
  const email = /[^\s<>,;]+@[^\s<>,;]+/.exec(cells.join(" "))?.[0] ?? "";
  const parts = cells
    .flatMap((cell) => (email ? cell.split(email) : cell))
    .flatMap((cell) => cell.split(/[,;]/))
    .map((cell) => cell.replace(/^[\s<>"]+|[\s<>"]+$/g, ""))
    .filter(Boolean);
  const level = parts.find((part) => /^((pgy|pl|r)[- ]?)?\d\d?$|^intern$/i.test(part)) ?? "";
  const words = parts.filter((part) => part !== level);
  const name = words.splice(0, words[0]?.includes(" ") ? 1 : 2).join(", ");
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
  const rows = best.flatMap((sheet) => new Table(withHeader(sheet), "roster", FIELDS, run).rows);
  const people = identify(rows, roster, run).map(({ row, person, known }): Listed => ({
    ...{ id: known?.id, name: person.name ?? "", email: person.email },
    ...{ level: levelOf(row), track: programOf(row) || undefined },
  }));
  return { ...run.understood, people: run.sound ? people : undefined };
}
