import type { Fault, Read } from "@/plans/problem";
import { MAX_FILE_BYTES, TOO_LARGE } from "../limits";
import { decodeText, isOldOffice, isZip } from "../text";
import { parseCsv } from "./csv";
import { Unreadable, type Sheet } from "./sheet";
import { parseXlsx } from "./xlsx";

export interface SheetFile {
  name: string;
  bytes: Uint8Array;
}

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
  return [{ label: name, file: name, name: name.replace(/^.*[/\\]|\.\w+$/g, ""), rows: parseCsv(text) }];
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
