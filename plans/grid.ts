/** Every plan as the workbench sees it: people by periods, with choices in the cells. */

export interface Cell {
  person: string;
  period: string;
}

/** One assignment, in the form that all planners share. Drafts store these; files use each format's own names. */
export interface Entry extends Cell {
  choice: string;
  /** How many of the choice, where that can vary (rooms). */
  amount?: number;
}

/** A part of the grid to point at: a cell, a person's row, a period's column, or one choice in any of those. */
export interface Spot {
  person?: string;
  period?: string;
  choice?: string;
}

export interface GridPerson {
  id: string;
  name: string;
  email?: string;
  tags: string[];
  /** In a month, their number of working dates. Elsewhere everyone shares group 0. */
  group: number;
  /** Their part of full time. Default 1. */
  share?: number;
  /** Also among `tags`. */
  site?: string;
}

export interface Period {
  id: string;
  /** As in a sentence: "Monday, Jan 4". */
  name: string;
  /** The column's heading, a few characters on each of two lines: "4" under "M". */
  label: string;
  above: string;
  /** A heading that neighbouring columns share: "January", "Week 2". */
  section: string;
  /** First and last calendar date. */
  from: string;
  to: string;
  /** A weekend or holiday. */
  quiet: boolean;
  /** Named days that it belongs to: "holiday". */
  notes: string[];
}

export const TONES = [
  ...["amber", "green", "blue", "violet", "rose", "teal"],
  ...["orange", "lime", "cyan", "pink", "indigo", "slate"],
] as const;
export type Tone = (typeof TONES)[number];

export interface Choice {
  id: string;
  name: string;
  /** For a chip: about three characters. */
  label: string;
  /** For the legend: "night, 23:00 to 08:00". */
  detail: string;
  tone: Tone;
  tags: string[];
  /** Also among `tags`. */
  site?: string;
  /** Backup, which is not work until someone is called in. */
  standby?: boolean;
}

/** Background to a cell, whatever is scheduled there. Requests are not marks: `Plan.requests` has their cells. */
export interface Mark {
  /** `away`: not on this plan then. `duty`: a clinic or the like. `history`: settled by an earlier plan. */
  kind: "away" | "duty" | "history";
  says: string;
  /** For `history`. */
  choice?: string;
  /** For `duty`: a conference or the like, which keeps no shift out. */
  optional?: boolean;
  /** It comes from a personal rule, so colleagues may not see it. */
  personal?: boolean;
}

/** How well one choice is staffed in one period. */
export interface Coverage {
  period: string;
  choice: string;
  count: number;
  min?: number;
  max?: number;
  /** Names of people outside this plan who count here (last month's residents). */
  others?: string[];
}

export interface Grid {
  /** Those who can be scheduled. Indexes into these three lists are the model's. */
  people: GridPerson[];
  periods: Period[];
  choices: Choice[];
  /** Whether a cell can hold more than one entry. */
  several: boolean;
  marks(cell: Cell): Mark[];
  /** What could be put in a cell, rules aside. Each offer is all that goes in with it: a whole stint, both halves. */
  offers(cell: Cell): Entry[][];
  /** For each period and each choice that exists in it. */
  coverage(entries: readonly Entry[]): Coverage[];
}

export const cellKey = (cell: Cell): string => `${cell.person}\n${cell.period}`;
export const entryKey = (entry: Entry): string => `${cellKey(entry)}\n${entry.choice}\n${entry.amount ?? ""}`;
