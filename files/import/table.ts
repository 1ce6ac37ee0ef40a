import type { Problem } from "@/plans/problem";
import { columnLetter, placeIn, widthOf, type Sheet } from "../sheets/sheet";
import { DateColumn } from "./date-column";
import { folded, isBlank, isRemark } from "./fold";
import { findHeader, headerFit, missingFields, type Field } from "./header";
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
      const [first = column] = found.get(field?.id ?? "") ?? [];
      const twice = field && first !== column && !same(column, first);
      const place = placeIn(sheet, this.headerRow, column);
      const reading = {
        ...{ key: `column:${sheet.label}:${kind}:${column}`, sheet: sheet.label, place, options: `fields:${kind}` },
        written: heading || `Column ${columnLetter(column)} ("${sample?.slice(0, 30)}")`,
        value: twice ? null : field && first === column ? field.id : SKIP,
        asks: twice ? `Two columns are headed "${heading}". What does this one hold?` : undefined,
      };
      const value = run.decide({ ...reading, topic: "column" }, options);
      if (value === null) settled = false;
      else if (value === SKIP) {
        if (sample && !run.merging)
          run.note(place, `left out the column ${heading ? `"${heading}"` : "with no heading"}`);
      } else if (!this.columns.has(value)) this.columns.set(value, column);
      else run.fault(place, `two columns are read as ${fields.find(({ id }) => id === value)?.name}; leave one out`);
    }
    return settled;
  }

  private body(): Row[] {
    const used = [...this.columns.values()];
    return this.sheet.rows.flatMap((cells, index) => {
      if (index <= this.headerRow || used.every((column) => isBlank(cells[column] ?? ""))) return [];
      const repeated = used.filter((column) => folded(cells[column] ?? "") === folded(this.headings[column] ?? ""));
      if (repeated.length === used.length) return [];
      const filled = cells.filter(Boolean);
      const [first = ""] = filled;
      const lone = used.length > 1 && new Set(filled).size === 1;
      const remark = isRemark(first) && (lone || /^(#\D|(grand |sub)?total)/i.test(first));
      if (!remark && !(lone && (filled.length > 1 || first.includes(": ") || first.split(" ").length > 6)))
        return [new Row(this, index)];
      this.run.note(placeIn(this.sheet, index), `left out the remark "${first.slice(0, 60)}"`);
      return [];
    });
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
