import type { Fault, Read } from "@/plans/problem";
import { MAX_FILE_BYTES, TOO_LARGE } from "../limits";
import { decodeText, isOtherScript, isOldOffice, isZip } from "../text";
import { parseCsv } from "./csv";
import { parseIcs } from "./ics";
import { Unreadable, type Flag, type Sheet } from "./sheet";
import { parseXlsx } from "./xlsx";

export interface SheetFile {
  name: string;
  bytes: Uint8Array;
}

/** A spreadsheet saves its errors to CSV as text. People also type #N/A, for "nothing". */
const errorsIn = (rows: string[][]): Flag[] =>
  rows.flatMap((cells, row) =>
    cells.flatMap((text, column): Flag | [] =>
      /^(#(REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|ERROR!|#{3,})|Err:5\d\d)$/.test(text)
        ? { row, column, kind: "error" }
        : [],
    ),
  );

async function sheetsOf({ name, bytes }: SheetFile): Promise<Sheet[]> {
  if (bytes.length > MAX_FILE_BYTES) throw new Unreadable(TOO_LARGE);
  if (isOldOffice(bytes))
    throw new Unreadable("is an old .xls workbook, or has a password; save it as .xlsx or CSV, without one");
  if (isZip(bytes)) {
    const tabs = await parseXlsx(bytes).catch((error: unknown) => {
      throw error instanceof Unreadable ? error : new Unreadable("is a damaged workbook; open it and save it again");
    });
    return tabs.map((tab) => ({ ...tab, file: name, label: `${name}, sheet "${tab.name}"` }));
  }
  const text = decodeText(bytes).replace(/\0+$/, "");
  if (/^\s*(%PDF|<[?!a-z]|\{\s*")/i.test(text.slice(0, 100)) || text.slice(0, 4096).includes("\0"))
    throw new Unreadable("is neither a workbook nor CSV text; save it as .xlsx or CSV");
  if (isOtherScript(bytes))
    throw new Unreadable(
      "is in an encoding that cannot be told, such as a Cyrillic or East Asian one; save it as CSV UTF-8 or .xlsx",
    );
  const names = { label: name, file: name, name: name.replace(/^.*[/\\]|\.\w+$/g, "") };
  if (/^\s*BEGIN:VCALENDAR/i.test(text.slice(0, 100))) return [{ ...names, ...parseIcs(text), calendar: true }];
  const rows = parseCsv(text);
  return [{ ...names, rows, flags: errorsIn(rows) }];
}

/** The sheets that hold anything. A file's kind is told from its bytes, whatever its name. */
export async function openSheets(files: readonly SheetFile[]): Promise<Read<Sheet[]>> {
  const sheets: Sheet[] = [];
  const faults: Fault[] = [];
  for (const [index, file] of files.entries()) {
    const earlier = files.slice(0, index).filter((other) => other.name === file.name).length;
    const name = earlier ? `${file.name} (${earlier + 1})` : file.name;
    try {
      const filled = (await sheetsOf({ ...file, name })).filter(({ rows }) => rows.some((row) => row.some(Boolean)));
      if (!filled.length) throw new Unreadable("is empty");
      sheets.push(...filled);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      faults.push({ place: name, says: error.message });
    }
  }
  return faults.length ? { ok: false, faults } : { ok: true, value: sheets };
}
