import Papa from "papaparse";
import { MAX_CELLS, tidyCell, TOO_MANY_CELLS, Unreadable, widthOf } from "./sheet";

const DELIMITERS = ["\t", ";", ",", "|"];

/**
 * Names and dates put commas in most rows of a semicolon file, so counting marks misleads.
 * A header holds one kind of mark only, and the rows under it are no wider than it is.
 */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, "")
    .split("\n", 200);
  const counts = lines.map((line) => DELIMITERS.map((mark) => line.split(mark).length - 1));
  const scores = DELIMITERS.map((_, index) => {
    const pure = counts.filter((line) => line.every((count, other) => other === index || !count));
    const widest = Math.max(0, ...pure.map((line) => line[index]!));
    const used = counts.map((line) => line[index]!).filter(Boolean);
    return widest * used.filter((count) => count <= widest).length + used.length / 1000;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!;
}

/** The rows of a CSV file, or of cells copied from a spreadsheet. */
export function parseCsv(saved: string): string[][] {
  const lines = saved.replace(/\r\r?\n?/g, "\n");
  const declared = /^"?sep=([,;|\t])"?[,;\t]*\n/i.exec(lines);
  const body = lines.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? delimiterOf(body);
  // A space before an opening quote would make the quote part of the text.
  const quoted = new RegExp(
    `(^|[\n${delimiter}])[ \u00a0]*("[^"]*(?:""[^"]*)*")(?:[ \u00a0]+(?=[\n${delimiter}]|$))?`,
    "g",
  );
  const { data, errors } = Papa.parse<string[]>(body.replace(quoted, "$1$2"), { delimiter, newline: "\n" });
  const [error] = errors.filter(({ type }) => type === "Quotes");
  if (error) throw new Unreadable(`has a quotation mark that is not closed properly in row ${(error.row ?? 0) + 1}`);
  const rows = data.map((row) => row.slice(0, row.findLastIndex(Boolean) + 1).map(tidyCell));
  rows.length = rows.findLastIndex((row) => row.length) + 1;
  if (rows.length * widthOf(rows) > MAX_CELLS) throw new Unreadable(TOO_MANY_CELLS);
  return rows;
}
