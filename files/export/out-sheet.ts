import type { Tone } from "@/plans/grid";

export interface OutCell {
  value: string | number;
  /** `value` is a date, which a workbook shows in this format. */
  dateFormat?: string;
  style?: "title" | "heading" | "quiet" | "note";
  tone?: Tone;
}

/** A sheet to be written, as a workbook's tab or as CSV. */
export interface OutSheet {
  name: string;
  /** Above the table in a workbook; CSV leaves it out. */
  title?: string;
  /** Of a column, in characters. */
  leastWidth?: number;
  /** The first is the header. */
  rows: (OutCell | undefined)[][];
}

export const heading = (value: string): OutCell => ({ value, style: "heading" });

export const plain = (value: string | number | undefined): OutCell | undefined =>
  value === undefined || value === "" ? undefined : { value };

export const dateCell = (value: string, dateFormat = "yyyy-mm-dd"): OutCell => ({ value, dateFormat });
