import { counted } from "@/plans/shared/words";
import { placeIn, type Flag, type Sheet } from "../sheets/sheet";
import { leftOut } from "./account";
import type { ImportRun } from "./run";

/** Cells whose text is not the whole story: struck out, hidden, or an error in place of a value. */

const isBroken = ({ kind }: Flag): boolean => kind === "error" || kind === "formula";
const isWithdrawn = ({ kind }: Flag): boolean => kind === "struck" || kind === "cancelled";

/** The sheet as it is to be read, with nothing in the cells that are withdrawn or broken. */
export function readable(sheet: Sheet): Sheet {
  const blanks = sheet.flags?.filter((flag) => isBroken(flag) || isWithdrawn(flag)) ?? [];
  if (!blanks.length) return sheet;
  const rows = sheet.rows.map((cells) => [...cells]);
  for (const { row, column } of blanks) if (rows[row]?.[column]) rows[row][column] = "";
  return { ...sheet, rows };
}

/** After reading. A flag matters only where its cell was not left out anyway. */
export function settleFlags(sheet: Sheet, run: ImportRun): void {
  const textOf = ({ row, column }: Flag): string => sheet.rows[row]?.[column] ?? "";
  const flags = sheet.flags?.filter((flag) => run.ledger.verdictOn(sheet, flag)?.fate !== "left out") ?? [];
  for (const flag of flags) {
    const { row, column, kind } = flag;
    const place = placeIn(sheet, row, column);
    if (isWithdrawn(flag)) run.ledger.mark(sheet, row, column, leftOut(kind === "struck" ? "struck out" : "cancelled"));
    if (kind === "partly struck") run.note(place, "read without the text that is struck out");
    if (!isBroken(flag)) continue;
    const what = kind === "error" ? `holds the error ${textOf(flag)}` : "has a formula with no saved value";
    const asks = `This cell ${what}. Correct it and save the sheet again, or leave out all such cells?`;
    run.askToLeaveOut({ sheet: sheet.label, place }, `${kind}:${sheet.label}`, textOf(flag), asks);
  }
  const hidden = flags.filter((flag) => flag.kind === "hidden" && textOf(flag));
  if (hidden[0])
    run.note(
      placeIn(sheet, hidden[0].row, hidden[0].column),
      `read ${counted(hidden.length, "cell")} in hidden rows or columns; delete any that should not count`,
    );
}
