import { columnIndex, type Cell, type Sheet } from "../sheets/sheet";
import type { CellGroup, SheetAccount, Verdict } from "./types";

/** A stronger verdict replaces a weaker one. Of two that are equal the first stays. */
const STRENGTH: Record<Verdict["fate"], number> = { used: 1, "left out": 2, question: 3 };
const PLACE = /^(.*), row (\d+)(?:, column ([A-Z]+))?$/s;

export const used = (as: string): Verdict => ({ fate: "used", why: as });
export const leftOut = (why: string): Verdict => ({ fate: "left out", why });
export const HEADING = used("a heading");
export const OUTSIDE = leftOut("outside this plan's dates");
export const TITLE = leftOut("a title, total or note");

const stronger = (one: Verdict | undefined, other: Verdict | undefined): Verdict | undefined =>
  !one || (other && STRENGTH[other.fate] > STRENGTH[one.fate]) ? other : one;

/** What became of each cell. A reshaped sheet's cells are entered as those of the sheet that they came from. */
export class Ledger {
  private readonly sheets = new Map<string, { cells: (Verdict | undefined)[][]; rows: (Verdict | undefined)[] }>();

  mark(sheet: Sheet, row: number, column: number, verdict: Verdict): void {
    const cell = sheet.origin ? sheet.origin(row, column) : { row, column };
    if (cell) this.enter(sheet.label, cell, verdict);
  }

  /** For a place as `placeIn` writes it. One that names no row marks nothing. */
  markPlace(place: string, verdict: Verdict): void {
    const [, label, number, letters] = PLACE.exec(place) ?? [];
    if (label === undefined) return;
    const [row, { rows }] = [Number(number) - 1, this.of(label)];
    if (letters) this.enter(label, { row, column: columnIndex(letters) }, verdict);
    else rows[row] = stronger(rows[row], verdict);
  }

  /** Gives a verdict to the cells of a sheet that have none yet. */
  markRest(sheet: Sheet, verdictOf: (cell: Cell, text: string) => Verdict | undefined): void {
    sheet.rows.forEach((cells, row) =>
      cells.forEach((text, column) => {
        const cell = (sheet.origin ? sheet.origin(row, column) : undefined) ?? { row, column };
        const verdict = text && !this.verdictOn(sheet, cell) && verdictOf({ row, column }, text);
        if (verdict) this.enter(sheet.label, cell, verdict);
      }),
    );
  }

  verdictOn({ label }: Sheet, { row, column }: Cell): Verdict | undefined {
    const { cells, rows } = this.of(label);
    return stronger(cells[row]?.[column], rows[row]);
  }

  /** How much of a sheet was made sense of, in cells. A doubtful cell counts for part of one, and a wrong one for less. */
  explained(sheet: Sheet): number {
    let sum = 0;
    sheet.rows.forEach((cells, row) =>
      cells.forEach((text, column) => {
        const verdict = text ? this.verdictOn(sheet, { row, column }) : undefined;
        if (verdict?.fate === "question") sum += verdict.key ? 0.5 : 0.25;
        else if (verdict?.fate === "used" || verdict === OUTSIDE) sum++;
      }),
    );
    return sum;
  }

  account(sheet: Sheet): SheetAccount {
    const groups = new Map<string, CellGroup>();
    sheet.rows.forEach((cells, row) =>
      cells.forEach((text, column) => {
        if (!text) return;
        const verdict = this.verdictOn(sheet, { row, column }) ?? WAITING;
        const name = `${verdict.fate}\n${verdict.why}\n${verdict.key}`;
        let group = groups.get(name);
        if (!group) groups.set(name, (group = { ...verdict, count: 0, examples: [], runs: [] }));
        group.count++;
        const example = text.slice(0, 40).replaceAll("\n", " ");
        if (group.examples.length < 3 && !group.examples.includes(example)) group.examples.push(example);
        const last = group.runs.at(-1);
        if (last?.[0] === row && last[2] === column - 1) last[2] = column;
        else group.runs.push([row, column, column]);
      }),
    );
    return { sheet: sheet.label, groups: [...groups.values()] };
  }

  private enter(label: string, { row, column }: Cell, verdict: Verdict): void {
    const cells = (this.of(label).cells[row] ??= []);
    cells[column] = stronger(cells[column], verdict);
  }

  private of(label: string): NonNullable<ReturnType<typeof this.sheets.get>> {
    if (!this.sheets.has(label)) this.sheets.set(label, { cells: [], rows: [] });
    return this.sheets.get(label)!;
  }
}

const WAITING: Verdict = { fate: "question", why: "waits for another answer or correction" };
