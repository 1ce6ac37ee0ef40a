import { strFromU8, strToU8, zipSync, type Unzipped } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { columnLetter, MAX_CELLS, tidyCell, TOO_MANY_CELLS, Unreadable, type Sheet } from "./sheet";
import { unzipWorkbook } from "./unzip";

/** The library gives values only. Merged ranges, hidden tabs and the extent of a sheet come from the XML itself. */

type Tab = Pick<Sheet, "name" | "rows" | "hidden">;
const BOOK = "xl/workbook.xml";

const tagsIn = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, "g")) ?? [];
const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(tag)?.[2];
const xmlOf = (parts: Unzipped, path: string): string => strFromU8(parts[path] ?? new Uint8Array());

function addressOf(reference = "A1"): { row: number; column: number } {
  const letters = [...reference.replace(/[^A-Z]/g, "")];
  const column = letters.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(reference.replace(/\D/g, "")) - 1, column };
}

/** Gives each row and cell the address that the standard lets a writer leave out, and checks the extent. */
function addressed(xml: string): string {
  let [row, column, height, width] = [-1, -1, 0, 0];
  return xml.replace(/<((?:\w+:)?(row|c))((?:\s[^<>]*?)?)(\/?)>/g, (tag, name, kind, rest, empty) => {
    const given = /\sr=["'](\w+)/.exec(rest)?.[1];
    if (kind === "row") [row, column] = [given ? Number(given) - 1 : row + 1, -1];
    else column = given ? addressOf(given).column : column + 1;
    if (kind === "c" && !empty) [height, width] = [row + 1, Math.max(width, column + 1)];
    if (!(height * width <= MAX_CELLS && row < MAX_CELLS)) throw new Unreadable(TOO_MANY_CELLS);
    return given ? tag : `<${name} r="${kind === "c" ? columnLetter(column) : ""}${row + 1}"${rest}${empty}>`;
  });
}

function textOf(value: unknown): string {
  if (!(value instanceof Date)) return value === null || value === undefined ? "" : tidyCell(String(value));
  if (Number.isNaN(value.getTime())) return "#DATE";
  // A serial number is a fraction of days, and midnight can be stored a hair early.
  const [date = "", time = ""] = new Date(Math.round(value.getTime() / 60_000) * 60_000).toISOString().split("T");
  if (date < "1904-01-03") return time.slice(0, 5);
  return time.startsWith("00:00") ? date : `${date} ${time.slice(0, 5)}`;
}

function fillMerged(rows: string[][], xml: string): void {
  const width = rows[0]?.length ?? 0;
  let budget = MAX_CELLS;
  for (const tag of tagsIn(xml, "mergeCell")) {
    const [first, last] = (attribute(tag, "ref") ?? "").split(":").map(addressOf);
    const value = first && rows[first.row]?.[first.column];
    if (!value || !last) continue;
    // A range may reach below the last row that holds a value.
    while (rows.length <= Math.min(last.row, first.row + 1000)) rows.push([]);
    const end = Math.min(last.column + 1, width + 400);
    for (const row of rows.slice(first.row, last.row + 1)) {
      if ((budget -= end - first.column) < 0) throw new Unreadable(TOO_MANY_CELLS);
      while (row.length < end) row.push("");
      row.fill(value, first.column, end);
    }
  }
}

export async function parseXlsx(bytes: Uint8Array): Promise<Tab[]> {
  const parts = unzipWorkbook(bytes);
  if (!parts[BOOK]) throw new Unreadable("is not an .xlsx workbook; save it as .xlsx or CSV");
  const book = xmlOf(parts, BOOK).replace(/date1904=["']true["']/, 'date1904="1"');
  parts[BOOK] = strToU8(book);
  const links = tagsIn(xmlOf(parts, "xl/_rels/workbook.xml.rels"), "Relationship");
  const tabs = tagsIn(book, "sheet").map((tag) => {
    const link = links.find((candidate) => attribute(candidate, "Id") === attribute(tag, "id")) ?? "";
    const target = attribute(link, "Target") ?? "";
    const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
    const xml = addressed(xmlOf(parts, path));
    if (xml) parts[path] = strToU8(xml);
    return { xml, hidden: /hidden/i.test(attribute(tag, "state") ?? "") };
  });
  const read = await readWorkbook(new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]));
  return read.map(({ sheet, data }, index) => {
    // A chart has a tab, and no cells.
    const rows = (data ?? []).map((row) => row.map(textOf));
    fillMerged(rows, tabs[index]?.xml ?? "");
    return { name: sheet, rows, hidden: tabs[index]?.hidden };
  });
}
