/** One worksheet, CSV file or paste, as tidy text. A date cell reads `2027-01-04`, a time cell `07:00`. */
export interface Sheet {
  /** Unique within an import, and the start of every fault's place: `january.xlsx, sheet "Requests"`. */
  label: string;
  /** The tab's name, or else the file's. */
  name: string;
  file: string;
  /** Indexed as the spreadsheet shows them, from 0. Rows are ragged. A merged range repeats its value in each cell. */
  rows: string[][];
  hidden?: boolean;
  /** Headings for rows that came without any. */
  header?: string[];
  flags?: Flag[];
  /** Its rows are a calendar file's events. */
  calendar?: boolean;
  /** For a sheet reshaped from another: the cell that each of its own came from. */
  origin?(row: number, column: number): Cell | undefined;
}

export interface Cell {
  row: number;
  column: number;
}

/** What a cell's text does not show. A `formula` has no saved value; `partly struck` text is gone from `rows`. */
export interface Flag extends Cell {
  kind: "error" | "formula" | "struck" | "partly struck" | "cancelled" | "hidden";
}

export const MAX_CELLS = 5_000_000;
export const TOO_MANY_CELLS = "spans more than 5 million cells; delete the rows and columns that are not needed";

/** Why a whole file cannot be read. The message continues the file's name. */
export class Unreadable extends Error {}

export function tidyCell(text: string): string {
  if (!text) return "";
  return (
    text
      .normalize("NFC")
      .replace(/\r\n?|[\v\u2028\u2029]/g, "\n")
      .replace(/[^\S\n\uFEFF]+/g, " ")
      .replace(/(?![\n\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}]/gu, "")
      .replace(/ ?\n\s*/g, "\n")
      .trim()
      // The two ways in which a CSV file says "this is text".
      .replace(/^'(?='*[=+\-@])/, "")
      .replace(/^="([^"]*)"$/, "$1")
  );
}

/** 0 is A, 26 is AA. */
export const columnLetter = (column: number): string =>
  (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

export const columnIndex = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

export function placeIn(sheet: Pick<Sheet, "label" | "origin">, row?: number, column?: number): string {
  if (row !== undefined && row < 0) return placeIn(sheet, undefined, column);
  if (sheet.origin) {
    const cell = row === undefined ? undefined : (sheet.origin(row, column ?? 0) ?? sheet.origin(row, 0));
    return placeIn({ label: sheet.label }, cell?.row, column === undefined ? undefined : cell?.column);
  }
  const parts = [row !== undefined && `row ${row + 1}`, column !== undefined && `column ${columnLetter(column)}`];
  return [sheet.label, ...parts.filter(Boolean)].join(", ");
}

export const widthOf = (rows: readonly string[][]): number => rows.reduce((most, row) => Math.max(most, row.length), 0);

export const transposed = (rows: readonly string[][]): string[][] =>
  Array.from({ length: widthOf(rows) }, (_, column) => rows.map((row) => row[column] ?? ""));
