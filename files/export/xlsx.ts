import type { Blob } from "node:buffer";
import type { Stream } from "node:stream";
import writeWorkbook, { type Cell, type CellObject, type Feature } from "write-excel-file/node";
import type { Tone } from "@/plans/grid";
import { indexes } from "@/plans/shared/lists";
import type { OutCell, OutSheet } from "./out-sheet";

const FILLS: Record<Tone, string> = {
  ...{ amber: "#FDE9B8", green: "#CDEFD3", blue: "#CFE2FB", violet: "#E0D7FA", rose: "#FBD5DC", teal: "#C6EEE8" },
  ...{ orange: "#FDDDBF", lime: "#E2F3BC", cyan: "#C8ECF6", pink: "#F9D6EC", indigo: "#D6DAFB", slate: "#DDE2E9" },
};

const STYLES: Record<NonNullable<OutCell["style"]>, CellObject> = {
  title: { fontWeight: "bold", fontSize: 14, borderStyle: undefined, borderColor: undefined, wrap: false },
  heading: { fontWeight: "bold", backgroundColor: "#E8EBF0" },
  quiet: { backgroundColor: "#F3F4F6" },
  note: { fontStyle: "italic", textColor: "#5B6472" },
};

/** Every text is typed as text, so none is ever run as a formula. */
function cellOf(cell: OutCell | undefined): Cell {
  const { value = "", dateFormat, style, tone } = cell ?? {};
  const look: CellObject = {
    ...{ borderStyle: "thin", borderColor: "#D0D5DD", alignVertical: "center", wrap: true },
    ...(style && STYLES[style]),
    ...(tone && { backgroundColor: FILLS[tone] }),
  };
  if (dateFormat) return { ...look, type: Date, value: new Date(value), format: dateFormat, align: "left" };
  if (typeof value === "number") return { ...look, type: Number, value };
  // The format reads _x000D_ as a character's code, unless its underscore is escaped in the same way.
  const text = value.slice(0, 32_000).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  return value ? { ...look, type: String, value: text, format: "@" } : look;
}

/** In characters. A heading may wrap; what is under it should not need to. */
function widthOf({ rows, leastWidth = 4 }: OutSheet, column: number): number {
  const lengths = rows.map((row, index) => {
    const { value = "", dateFormat } = row[column] ?? {};
    const pieces = (dateFormat ?? String(value)).split(index ? "\n" : /\s/);
    return Math.max(...pieces.map((piece) => piece.length));
  });
  return Math.min(60, lengths.reduce((most, length) => Math.max(most, length), leastWidth) + 2);
}

/** Prints each tab one page wide. */
const onePageWide: Feature<Buffer | Stream | Blob> = {
  files: {
    transform: {
      "xl/worksheets/sheet{id}.xml": {
        transform: (xml) =>
          xml
            .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
            .replace("<pageSetup ", '<pageSetup fitToWidth="1" fitToHeight="0" '),
      },
    },
  },
};

export function toWorkbook(sheets: readonly OutSheet[]): Promise<Buffer> {
  const tabs = sheets.map((sheet) => {
    const width = sheet.rows.reduce((most, row) => Math.max(most, row.length), 0);
    const title = sheet.title ? [[cellOf({ value: sheet.title, style: "title" })]] : [];
    return {
      sheet: sheet.name.replace(/[[\]/\\:*?']/g, " ").slice(0, 31),
      data: [...title, ...sheet.rows.map((row) => indexes(width).map((column) => cellOf(row[column])))],
      columns: indexes(width).map((column) => ({ width: widthOf(sheet, column) })),
      orientation: "landscape" as const,
      stickyRowsCount: title.length + 1,
      stickyColumnsCount: 1,
    };
  });
  return writeWorkbook(tabs, {
    fontFamily: "Calibri",
    fontSize: 11,
    features: [onePageWide],
  }).toBuffer();
}
