import { strFromU8, strToU8, zipSync, type Unzipped } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { MAX_CELLS, tidyCell, TOO_MANY_CELLS, Unreadable, type Flag, type Sheet } from "./sheet";
import { unzipWorkbook } from "./unzip";
import { addressOf, attribute, prepared, strikesIn, tagsIn } from "./xlsx-cells";

/** The library gives values only. Merged ranges and hidden tabs come from the XML itself. */

type Tab = Pick<Sheet, "name" | "rows" | "hidden" | "flags">;
const BOOK = "xl/workbook.xml";

const xmlOf = (parts: Unzipped, path: string): string => strFromU8(parts[path] ?? new Uint8Array());

function textOf(value: unknown): string {
  if (!(value instanceof Date)) return value === null || value === undefined ? "" : tidyCell(String(value));
  if (Number.isNaN(value.getTime())) return "#DATE";
  // A serial number is a fraction of days, and midnight can be stored a hair early.
  const [date = "", time = ""] = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().split("T");
  if (date < "1904-01-03") return time.slice(0, 5);
  return time.startsWith("00:00") ? date : `${date} ${time.slice(0, 5)}`;
}

function fillMerged(rows: string[][], flags: Flag[], xml: string): void {
  const flagged = new Map(flags.map(({ row, column, kind }) => [`${row} ${column}`, kind]));
  const width = rows[0]?.length ?? 0;
  let budget = MAX_CELLS;
  for (const tag of tagsIn(xml, "mergeCell")) {
    const [first, last] = (attribute(tag, "ref") ?? "").split(":").map(addressOf);
    const value = first && rows[first.row]?.[first.column];
    if (!value || !last) continue;
    // A range may reach below the last row that holds a value.
    while (rows.length <= Math.min(last.row, first.row + 1000)) rows.push([]);
    const end = Math.min(last.column + 1, width + 400);
    const kind = flagged.get(`${first.row} ${first.column}`);
    for (const [down, row] of rows.slice(first.row, last.row + 1).entries()) {
      if ((budget -= end - first.column) < 0) throw new Unreadable(TOO_MANY_CELLS);
      while (row.length < end) row.push("");
      row.fill(value, first.column, end);
      for (let column = first.column + (down ? 0 : 1); kind && column < end; column++)
        flags.push({ row: first.row + down, column, kind });
    }
  }
}

export async function parseXlsx(bytes: Uint8Array): Promise<Tab[]> {
  const parts = unzipWorkbook(bytes);
  if (!parts[BOOK]) throw new Unreadable("is not an .xlsx workbook; save it as .xlsx or CSV");
  const book = xmlOf(parts, BOOK).replace(/date1904=["']true["']/, 'date1904="1"');
  parts[BOOK] = strToU8(book);
  const links = tagsIn(xmlOf(parts, "xl/_rels/workbook.xml.rels"), "Relationship");
  const strikes = strikesIn(xmlOf(parts, "xl/styles.xml"), xmlOf(parts, "xl/sharedStrings.xml"));
  const tabs = tagsIn(book, "sheet").map((tag) => {
    const link = links.find((candidate) => attribute(candidate, "Id") === attribute(tag, "id")) ?? "";
    const target = attribute(link, "Target") ?? "";
    const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
    const { xml, flags } = prepared(xmlOf(parts, path), strikes);
    if (xml) parts[path] = strToU8(xml);
    return { xml, flags, hidden: /hidden/i.test(attribute(tag, "state") ?? "") };
  });
  const read = await readWorkbook(new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]));
  return read.map(({ sheet, data }, index) => {
    // A chart has a tab, and no cells.
    const rows = (data ?? []).map((row) => row.map(textOf));
    const { xml = "", flags = [], hidden } = tabs[index] ?? {};
    fillMerged(rows, flags, xml);
    return { name: sheet, rows, flags, hidden };
  });
}
