import { listed } from "@/plans/shared/words";
import { placeIn } from "../sheets/sheet";
import { leftOut } from "./account";
import { hasTimeOfDay, remarkOn } from "./date-text";
import { folded, isBlank } from "./fold";
import type { Lookup, Where } from "./lookup";
import type { Table } from "./table";
import type { Span } from "./types";

const YES_OR_NO = {
  yes: ["y", "true", "1", "x"],
  no: ["n", "false", "0"],
};

/** One row of a table. Each reader gives nothing for an empty cell, and records a fault or question for a bad one. */
export class Row {
  constructor(
    readonly table: Table,
    readonly index: number,
    /** By field id. A line with a column for each of several requests is several rows. */
    readonly columns: ReadonlyMap<string, number> = table.columns,
  ) {}

  /** Whether the sheet has this column. */
  has(field: string): boolean {
    return this.columns.has(field);
  }

  /** Whether the row replaces what the plan knew. A missing column does not, nor in a merge does an empty cell. */
  tells(field: string): boolean {
    return this.table.run.merging ? this.text(field) !== "" : this.has(field);
  }

  text(field: string): string {
    const text = this.table.sheet.rows[this.index]?.[this.columns.get(field) ?? -1] ?? "";
    return isBlank(text) ? "" : text;
  }

  where(field?: string): Where {
    const { sheet } = this.table;
    return { sheet: sheet.label, place: placeIn(sheet, this.index, this.columns.get(field ?? "")) };
  }

  fault(field: string | undefined, says: string): undefined {
    return void this.table.run.fault(this.where(field).place, says);
  }

  note(field: string | undefined, says: string): void {
    this.table.run.note(this.where(field).place, says);
  }

  leaveOut(field: string, why: string): void {
    this.table.run.ledger.markPlace(this.where(field).place, leftOut(why));
  }

  one(field: string, lookup: Lookup): string | undefined {
    return lookup.one(this.text(field), this.where(field));
  }

  many(field: string, lookup: Lookup): string[] {
    return lookup.many(this.text(field), this.where(field));
  }

  number(field: string): number | undefined {
    const text = this.text(field).normalize("NFKC");
    if (/^\d+([.,]\d\d?)?(e\+?\d\d?)?$/i.test(text)) return Number(text.replace(",", "."));
    return text ? this.fault(field, `"${text}" is not a number`) : undefined;
  }

  /** One of a few words, each with its synonyms. */
  word<W extends string>(field: string, words: Record<W, string[]>): W | undefined {
    const text = this.text(field);
    const names = Object.keys(words) as W[];
    const key = folded(text) || text;
    const found = names.find((name) => [name, ...words[name]].some((word) => (folded(word) || word) === key));
    return found ?? (text ? this.fault(field, `"${text}" is not ${listed(names, "or")}`) : undefined);
  }

  yes(field: string): boolean | undefined {
    const word = this.word(field, YES_OR_NO);
    return word && word === "yes";
  }

  /** The dates and ranges in a cell, read in the way that puts the column inside `span`. */
  dates(field: string, span: Span): Span[] | undefined {
    const text = this.text(field);
    if (!text) return undefined;
    if (hasTimeOfDay(text)) this.note(field, `read "${text}" as a whole day`);
    if (remarkOn(text)) this.note(field, `left out the remark ${remarkOn(text)}`);
    return this.table.dateColumn(field, span).read({ text, place: this.where(field).place });
  }
}
