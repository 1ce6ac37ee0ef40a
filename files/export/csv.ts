import Papa from "papaparse";
import type { OutCell, OutSheet } from "./out-sheet";

/** A spreadsheet would run text that starts like a formula. The apostrophe stops it, and an import takes it off. */
function fieldOf(cell: OutCell | undefined): string | number {
  if (typeof cell?.value !== "string") return cell?.value ?? "";
  return cell.value.replaceAll("\n", "; ").replace(/^(?=['\s]*[=+\-@])/, "'");
}

/** With a byte-order mark, without which Excel misreads accents. */
export const toCsv = ({ rows }: OutSheet): string => `\uFEFF${Papa.unparse(rows.map((row) => row.map(fieldOf)))}\r\n`;
