import type { PersonRecord } from "@/plans/people/record";
import type { Plan } from "@/plans/planner";
import type { Fault, PlanKind, Problem } from "@/plans/problem";
import type { Sheet } from "../sheets/sheet";
import type { Field } from "./header";
import type { ImportRun } from "./run";

/** What one planner reads from spreadsheets. Its schedule is read for it, through its grid. */
export interface Importer<P extends Problem = Problem> {
  kind: PlanKind;
  /** Read in this order, each from the problem that the one before gave. */
  sheets: SheetKind<P>[];
  /** Those of `sheets` that are read ahead of their turn, since an earlier one names their items. */
  readFirst?: SheetKind<P>[];
  /** More ways to write a choice in a schedule, by its id: "7am" for a shift that starts then. */
  aliases?(plan: Plan<P>, choice: string): string[];
  /** Entries that another plan settled. A schedule may show them, and they are passed over. */
  settled?(plan: Plan<P>): { person: string; period: string; choice: string }[];
}

export interface SheetKind<P extends Problem = Problem> {
  id: string;
  /** The tab's name in the workbook to fill in: "Residents". */
  name: string;
  /** 0 if the sheet is not of this kind; otherwise about the number of headings that it recognises. */
  fit(sheet: Sheet, alone: boolean): number;
  /** The problem with these sheets in it. Only its shape has been checked, so a name in it may match nothing yet. */
  read(sheets: Sheet[], problem: P, run: ImportRun): P;
  /** For the workbook to fill in: the columns, and what the plan holds already, by field id. */
  form?(plan: Plan<P>): { fields: Field[]; rows: Record<string, string | number | undefined>[] };
}

export interface Option {
  value: string;
  label: string;
}

/** How one thing in a sheet was understood. An answer under its `key` corrects it. */
export interface Reading {
  key: string;
  topic: "sheet" | "column" | "name" | "dates" | "removal";
  /** The label of the sheet in which it first appears. */
  sheet: string;
  place: string;
  /** What the sheet says. */
  written: string;
  /** The option chosen. It is null while there is a question. */
  value: string | null;
  /** The name of a list of options, which many readings share. */
  options: string;
  /** What is ambiguous, as a question. */
  asks?: string;
  /** The options to offer first. */
  likely?: string[];
}

/** What became of a cell. */
export interface Verdict {
  fate: "used" | "left out" | "question";
  /** What it was used as, why it was left out, or what stands in its way. */
  why: string;
  /** The reading that answers the question. With none, the sheet has to be corrected. */
  key?: string;
}

export interface CellGroup extends Verdict {
  count: number;
  /** The first few texts, cut short. */
  examples: string[];
  /** Counted from 0. */
  runs: [row: number, firstColumn: number, lastColumn: number][];
}

/** Each cell of a sheet that holds something is in exactly one group. */
export interface SheetAccount {
  sheet: string;
  groups: CellGroup[];
}

export interface Understood {
  faults: Fault[];
  /** Worth knowing, and no obstacle. */
  notes: Fault[];
  readings: Reading[];
  /** The lists of options that the readings name. */
  lists: Record<string, Option[]>;
  accounts: SheetAccount[];
}

/** The option that leaves a sheet, a column or a name out. No id starts with "!". */
export const SKIP = "!skip";

export interface ImportOptions {
  /** `replace` takes the sheets' word for the parts they hold. `merge` adds and updates, and lists each removal for an answer. */
  mode: "replace" | "merge";
  /** In a merge, what the sheets lack stays unless an answer removes it. Otherwise it goes unless an answer keeps it. */
  keep?: boolean;
  /** By the key of a reading. */
  answers?: Record<string, string>;
  /** Settles every column of dates that could be read both ways. */
  dateOrder?: DateOrder;
  /** Requests that people made themselves. A merge leaves them as they are. */
  ownRequests?: ReadonlySet<string>;
  /** The program's roster. With it, a known name that comes with another email is asked about. */
  roster?: RosterView;
}

export interface RosterView {
  records: readonly Pick<PersonRecord, "id" | "name" | "email" | "formerEmails">[];
  /** The record of each person in the problem, by their id there. */
  links: ReadonlyMap<string, string>;
  /** Whether whoever is importing may change a record. */
  mayEdit: boolean;
}

export type DateOrder = "month-first" | "day-first";

/** The dates that a plan covers. */
export interface Span {
  from: string;
  to: string;
}
