import type { Problem } from "@/plans/problem";
import { indexes } from "@/plans/shared/lists";
import { columnLetter, placeIn, widthOf, type Sheet } from "../sheets/sheet";
import { HEADING, leftOut, TITLE, used } from "./account";
import { DateColumn } from "./date-column";
import { parseDates } from "./date-text";
import { folded, isBlank, isRemark } from "./fold";
import { findHeader, headerFit, missingFields, type Field } from "./header";
import { isFormStart, isStamp, unnumbered } from "./headings";
import { Row } from "./row";
import type { ImportRun } from "./run";
import { SKIP, type SheetKind, type Span } from "./types";

/** A sheet with a header, and a row for each thing. */
export class Table {
  readonly headerRow: number;
  readonly headings: string[];
  /** By field id. */
  readonly columns = new Map<string, number>();
  /** None while a required column is missing. */
  readonly rows: Row[];
  /** The further columns of a field, where a line holds several requests. */
  private readonly repeats = new Map<string, number[]>();
  private readonly dateColumns = new Map<string, DateColumn>();

  constructor(
    readonly sheet: Sheet,
    kind: string,
    private readonly fields: readonly Field[],
    readonly run: ImportRun,
  ) {
    const header = findHeader(sheet.header ? { ...sheet, rows: [sheet.header] } : sheet, fields);
    this.headerRow = sheet.header ? -1 : header.row;
    this.headings = header.headings;
    const settled = this.settleColumns(kind, header.columns);
    const missing = settled ? missingFields(fields, (id) => this.columns.has(id)) : [];
    for (const { name } of missing) run.fault(placeIn(sheet, header.row), `the header has no "${name}" column`);
    this.rows = settled && !missing.length ? this.body() : [];
    if (kind !== "schedule") run.itemsRead += this.rows.length;
    // Above a header of two rows is its first.
    const isHeading = (row: number, column: number): boolean => sheet.rows[row]![column] === this.headings[column];
    run.ledger.markRest(sheet, ({ row, column }) =>
      row > this.headerRow ? undefined : isHeading(row, column) ? HEADING : TITLE,
    );
  }

  dateColumn(field: string, span: Span): DateColumn {
    let dates = this.dateColumns.get(field);
    if (dates) return dates;
    const column = this.columns.get(field);
    const where = { sheet: this.sheet.label, place: placeIn(this.sheet, undefined, column) };
    const cells = this.rows.map((row) => ({ text: row.text(field), place: row.where(field).place }));
    const siblings = (): DateColumn[] =>
      this.fields.filter(({ id, dates }) => dates && id !== field).map(({ id }) => this.dateColumn(id, span));
    dates = new DateColumn({ ...where, heading: this.headings[column ?? -1] ?? "" }, cells, span, this.run, siblings);
    this.dateColumns.set(field, dates);
    return dates;
  }

  /** False while a column is a question. */
  private settleColumns(kind: string, found: Map<string, number[]>): boolean {
    const { sheet, run, fields } = this;
    const options = [
      ...fields.map(({ id, name }) => ({ value: id, label: name })),
      { value: SKIP, label: "Leave out" },
    ];
    const body = sheet.rows.slice(this.headerRow + 1);
    const same = (one: number, other: number): boolean => body.every((row) => !row[one] || row[one] === row[other]);
    let settled = true;
    for (let column = 0, width = widthOf(sheet.rows); column < width; column++) {
      const heading = this.headings[column] ?? "";
      const sample = body.find((row) => row[column])?.[column];
      if (!heading && !sample) continue;
      const field = fields.find(({ id }) => found.get(id)?.includes(column));
      const rivals = found.get(field?.id ?? "") ?? [];
      const first = rivals.find((at) => body.some((row) => row[at])) ?? rivals[0] ?? column;
      const numbered = kind === "requests" && Boolean(unnumbered(heading)) && !/name|email/i.test(field?.id ?? "");
      const twice = field && first !== column && !numbered && !same(column, first);
      // A form that is taken for a roster would replace it, so its answers are not passed over either.
      const mayBeDaysOff = !found.has("from") && (heading.includes("?") || !/\d{4}/.test(sample ?? ""));
      const mayMatter = kind === "requests" || (kind === "people" && mayBeDaysOff);
      const stray = !field && mayMatter && this.holdsDates(column, body);
      const place = placeIn(sheet, this.headerRow, column);
      const written = heading || `Column ${columnLetter(column)} ("${sample?.slice(0, 30)}")`;
      const doubt = twice
        ? `Two columns ${this.headings[first] === heading ? `are headed "${heading}"` : `could be ${field.name}`}. What does this one hold?`
        : `"${written}" has dates. What are they?`;
      const reading = {
        key: `column:${sheet.label}:${kind}:${column}`,
        sheet: sheet.label,
        place,
        options: `fields:${kind}`,
        written,
        value: twice || stray ? null : field && (first === column || numbered) ? field.id : SKIP,
        asks: twice || stray ? doubt : undefined,
      };
      const value = run.decide({ ...reading, topic: "column" }, options);
      const name = fields.find(({ id }) => id === value)?.name;
      if (value === null) settled = false;
      else if (value === SKIP) {
        const verdict = leftOut(`the column ${heading ? `"${heading}"` : "with no heading"} is not read`);
        for (let row = Math.max(0, this.headerRow); row < sheet.rows.length; row++)
          run.ledger.mark(sheet, row, column, verdict);
      } else if (!this.columns.has(value)) this.columns.set(value, column);
      else if (kind === "requests" && (numbered || fields.some(({ id, dates }) => id === value && dates)))
        this.repeats.set(value, [...(this.repeats.get(value) ?? []), column]);
      else run.fault(place, `two columns are read as ${name}; leave one out`);
    }
    return settled;
  }

  /** Whether a column is mostly dates that its rows could be about. */
  private holdsDates(column: number, body: string[][]): boolean {
    const heading = this.headings[column] ?? "";
    if (isStamp(heading) || isFormStart(heading, this.headings)) return false;
    const texts = body
      .map((row) => row[column] ?? "")
      .filter((text) => !isBlank(text))
      .slice(0, 50);
    return (
      texts.filter((text) => !/^[\d.,]+$/.test(text.replace(/\..*\./, "-")) && parseDates(text)).length * 2 >
      texts.length
    );
  }

  private body(): Row[] {
    const { sheet, run, fields } = this;
    const read = fields.flatMap(({ id, name }) =>
      [this.columns.get(id) ?? [], this.repeats.get(id) ?? []]
        .flat()
        .map((column) => ({ column, verdict: used(name) })),
    );
    return sheet.rows.flatMap((cells, index) => {
      const filled = cells.filter(Boolean);
      if (index <= this.headerRow || !filled.length) return [];
      const isHeader = read.every(({ column }) => folded(cells[column] ?? "") === folded(this.headings[column] ?? ""));
      const [first = ""] = filled;
      const lone = new Set(filled).size === 1;
      const prose =
        read.length > 1 && lone && (filled.length > 1 || first.includes(": ") || first.split(" ").length > 6);
      const remark = prose || (isRemark(first) && (lone || /^(#\D|(grand |sub)?total)/i.test(first)));
      const skipped = isHeader ? HEADING : remark && !sheet.origin ? TITLE : undefined;
      for (const { column, verdict } of read) run.ledger.mark(sheet, index, column, skipped ?? verdict);
      return skipped || read.every(({ column }) => isBlank(cells[column] ?? "")) ? [] : this.rowsAt(index);
    });
  }

  /** One row, or one for each request on the line. They share the columns that are not repeated, dates aside. */
  private rowsAt(index: number): Row[] {
    if (!this.repeats.size) return [new Row(this, index)];
    const count = Math.max(...[...this.repeats.values()].map(({ length }) => length));
    const shared = [...this.columns].filter(
      ([field]) => !this.repeats.has(field) && !this.fields.some(({ id, dates }) => id === field && dates),
    );
    const further = indexes(count).map((turn) => {
      const own = [...this.repeats].flatMap(([field, columns]) =>
        turn < columns.length ? [[field, columns[turn]!] as const] : [],
      );
      return new Row(this, index, new Map([...shared, ...own]));
    });
    const isFilled = (row: Row): boolean => [...this.repeats.keys()].some((field) => row.text(field));
    const [first, filled] = [new Row(this, index), further.filter(isFilled)];
    const alone = !filled.length || this.fields.some(({ id, dates }) => dates && first.text(id));
    return alone || isFilled(first) ? [first, ...filled] : filled;
  }
}

interface TableKind<P extends Problem> extends Pick<SheetKind<P>, "id" | "name"> {
  fields: Field[];
  /** Sheet names that suggest this kind, for a header that fits two. */
  hint?: RegExp;
  /** Gets the rows of all the sheets of this kind. */
  read(rows: Row[], problem: P, run: ImportRun): P;
  /** What the plan holds already, for the workbook to fill in. */
  rows?(plan: Parameters<NonNullable<SheetKind<P>["form"]>>[0]): Record<string, string | number | undefined>[];
}

export function tableKind<P extends Problem>({ id, name, fields, hint, read, rows }: TableKind<P>): SheetKind<P> {
  return {
    id,
    name,
    fit: (sheet, alone) => headerFit(sheet, fields, alone, hint),
    read(sheets, problem, run) {
      const all = sheets.flatMap((sheet) => new Table(sheet, id, fields, run).rows);
      if (all.length) return read(all, problem, run);
      const bare = sheets.every(({ label, file }) => label === file) && run.sound;
      if (bare && id === "people") run.fault(sheets[0]!.label, "has a header, and no rows under it");
      else if (bare && !run.merging) return read([], problem, run);
      // A tab of the workbook that nobody filled in must not wipe out what the plan has.
      for (const sheet of sheets) run.note(sheet.label, "has no rows to read, so it changes nothing");
      return problem;
    },
    form: (plan) => ({ fields: fields.filter(({ help }) => help), rows: rows?.(plan) ?? [] }),
  };
}
