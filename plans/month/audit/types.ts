import type { Entry, Tone } from "../../grid";
import type { Breach } from "../../planner";
import type { Month } from "..";
import type { MeasureId } from "./measures";

/** A month's schedule, with each person's id on the roster by their id in the month. */
export interface Worked {
  month: Month;
  entries: readonly Entry[];
  roster: Record<string, string>;
  /** The breaches that it was published with. */
  allowed?: readonly Breach[];
}

/** One resident in one month. `values` and `shares` are in the order of `MEASURES`. */
export interface MonthFigures {
  /** Their id on the roster. */
  person: string;
  level: string;
  track: string;
  /** On service, less leave and those that an earlier month has counted. */
  days: number;
  values: number[];
  shares: number[];
}

/** One of the things that make up a tally. */
export interface Item {
  date: string;
  /** Where the shift's name does not say it all. */
  says?: string;
  shifts: { name: string; tone: Tone }[];
  hours?: number;
}

/** One rule that one resident's month does not keep. */
export interface DutyBreach {
  person: string;
  rule: string;
  /** The rule has an exception for it, or a chief allowed it at publishing. */
  excepted: boolean;
  /** One sentence for each time. */
  says: string[];
}

/** All that the audit needs of a month, so that a year can be added up without opening any. */
export interface Digest {
  figures: MonthFigures[];
  /** By the id of each `even` metric, then by roster id: the value less the fair share. */
  surplus: Record<string, Record<string, number>>;
  /** By roster id. */
  items: Record<string, Record<MeasureId, Item[]>>;
  dutyHours: { rules: string[]; hasRuleSet: boolean; breaches: DutyBreach[] };
}
