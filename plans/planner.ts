import type { z } from "zod";
import type { Model } from "@/engine/model/types";
import type { Cell, Entry, Grid, Spot } from "./grid";
import type { PersonKind } from "./people/record";
import type { Better, Pin, PlanKind, Problem, Read, Request, RequestStatus, Rule, Selector } from "./problem";
import type { Loosening } from "./shared/rule-kind";
import type { Asking, RequestFields } from "./time-off/asking";

/** One kind of plan. The workbench, the command line and the solver know planners only through this file. */
export interface Planner<P extends Problem = Problem> extends Traits {
  kind: PlanKind;
  /** The value of a file's `format`. */
  format: string;
  words: Words;
  /** The shape alone, for JSON Schema. `open` also checks the meaning. */
  schema: z.ZodType;
  /** Reads a parsed file, or lists every fault in it. */
  open(json: unknown): Read<Plan<P>>;
  /** The problem without these people, their requests, and whatever was about them alone. */
  withoutPeople(problem: P, ids: string[]): P;
  /** What a person wants of a metric. `better` is the program's wish, which need not be theirs. */
  wish(better: Better, definition: object): Wish;
  /** The requests that a form's ask becomes, in this format. */
  requestFields(plan: Plan<P>, asking: Asking): RequestFields;
  /** The choice that stands for a recorded leave. Nobody can ask for it. */
  leaveChoice?(problem: P): string | undefined;
  /** A person's clinic days, or null where the problem has no use for them. */
  clinicOf?(problem: P, person: string): string[] | null;
  /** The person with these clinic days. It goes with `clinicOf`. */
  withClinic?(problem: P, person: string, days: string[]): { id: string };
  /** The requests for leave that lower what their authors owe once granted, whatever their status. */
  leaveRequests?(problem: P): Request[];
  /** The names of the services that allow days of leave. */
  leaveOn?(problem: P): string[];
  /** The sets of shifts that a request can be about. */
  shiftGroups?(problem: P): { name: string; shifts: Selector }[];
  /** The rules of an earlier revision, with whatever `problem` records among its own that going back must not undo. */
  restoredRules?(problem: P, earlier: P): Rule[] | undefined;
}

/** Which way a person would want their own number to go: up, down, or 0 where only they could say. */
export type Wish = 1 | -1 | 0;

/** A planner's plain facts. `traitsOf` gives them without loading the planner. */
export interface Traits {
  /** Who its people are on the roster. */
  personKind: PersonKind;
  /** What one entry is to whoever has it: "shift", "half-day". */
  duty: Noun;
  /** Entries have clock times. Otherwise they last whole dates. */
  timed: boolean;
  /** Each entry is more work, so people would rather have fewer. */
  fewerIsBetter: boolean;
  /** People ask about dates, mostly to be off. Otherwise they ask for a choice. */
  timeOff: boolean;
  /** Published entries can be swapped, and covered in a sick call. */
  swaps: boolean;
  /** Its choices are shifts: each has hours of its own, which may overlap another's. */
  shifts: boolean;
  /** A request can stand for the same time of every week. */
  weeklyRequests: boolean;
  /** What its pages say above those who work at the same time, and where nobody does. */
  company: { some: string; none(site?: string): string };
}

export type Noun = { one: string; many: string };

/** In lower case: "month", "resident", "date", "shift". */
export interface Words {
  plan: Noun;
  person: Noun;
  period: Noun;
  choice: Noun;
}

/** A valid problem, ready to be judged, drawn and compiled. Immutable. */
export interface Plan<P extends Problem = Problem> extends PlanExtras {
  kind: PlanKind;
  words: Words;
  problem: P;
  grid: Grid;
  /** All of them, disabled ones too. */
  rules: RuleInfo[];
  pins: PinInfo[];
  requests: RequestInfo[];
  /** The first is `denied`. */
  metrics: MetricInfo[];
  /** The sentence of a rule, pin or request. */
  says(id: string): string;
  /** Judges any entries that name this plan's people, periods and choices. Never calls `compile`. */
  check(entries: readonly Entry[]): Report;
  /** What makes up a metric's value, for one person or for all. */
  behind(entries: readonly Entry[], metric: string, person?: string): Spot[];
  /** `happened` has entries of the past that the built-in rules no longer allow. They get picks where they can. */
  compile(happened?: readonly Entry[]): Compiled;
  /** Where a plan answers to others around it: gives a changed copy of it the same surroundings. */
  surround?(changed: Plan): Plan;
}

/** The part of a plan that each planner writes by itself. */
export interface PlanExtras {
  /** Reads a result file's `assignments`. A name that matches nothing is a fault. */
  readAssignments(json: unknown): Read<Entry[]>;
  toAssignments(entries: readonly Entry[]): Record<string, string | number>[];
  /** When an entry happens, for calendars. */
  when(entry: Entry): When;
  /** The rule with one more exception, or null where it cannot have that one. */
  waive(ruleId: string, spot: Spot): Rule | null;
  /** A rule that has (`want`) or keeps (not `want`) a person on a spot; without a choice, on anything. */
  ruleFor(id: string, spot: Spot & { person: string }, want: boolean, weight?: number): Rule;
  /** How far a person is with what is required of them, where a plan has such requirements. */
  progress?(entries: readonly Entry[], person: string): Progress[];
  /** The entries of recorded leaves. They hold even where something else was published and has begun. */
  leaves?(): Entry[];
  /** By person: the dates on which these entries give them leave, apart from whole periods of it that are entries. */
  daysOfLeave?(entries: readonly Entry[]): Map<string, { from: string; to: string }[]>;
  builtInLimits?(): BuiltInLimit[];
}

/** A limit on one choice in one period that no rule states. Its rows have that period and choice, and no person. */
export interface BuiltInLimit {
  period: string;
  choice: string;
  says: string;
  /** The requests that count against it, open ones too. Denying one takes it out. */
  requests: string[];
}

/** Instants in epoch milliseconds, or whole dates with both ends included. */
export type When = { start: number; end: number; timeZone: string } | { from: string; to: string };

export interface Progress {
  name: string;
  have: number;
  min?: number;
  max?: number;
}

export interface RuleInfo {
  id: string;
  kind: string;
  /** The chief's name for it, or else `meaning`. */
  says: string;
  /** A sentence made from its fields. */
  meaning: string;
  weight?: number;
  disabled: boolean;
  /** It singles out people by id. Their colleagues must not learn what it says. */
  personal: boolean;
  /** No repair or swap may bend it. Any other hard rule is a house rule. */
  safety: boolean;
  loosening: Loosening;
  /** The part of the grid that it governs. */
  spots(): Spot[];
}

export interface PinInfo {
  id: string;
  says: string;
  pin: Pin;
  metric: MetricInfo;
  people: string[];
  /** Those of them whom `min` does not bind. */
  excused?: string[];
}

export interface RequestInfo {
  id: string;
  person: string;
  status: RequestStatus;
  /** Without its reason: "Amara Okoro off Jan 28 to 29". */
  says: string;
  spots: Spot[];
}

export interface MetricInfo {
  id: string;
  name: string;
  better: Better;
  /** Those who have a value; null for a metric that is only a total. */
  people: string[] | null;
  /** A person's fair part of the total, relative to the others', given their dates and what they may work. */
  share(person: string): number;
  /** By person: their fair share of this total. */
  fair(total: number): Record<string, number>;
}

export interface Breach {
  /** The rule, pin or granted request, or "built-in". */
  id: string;
  says: string;
  spots: Spot[];
}

export interface Tally {
  total: number;
  each?: Record<string, number>;
  /** For an `even` metric: each person's fair share of the total. */
  fair?: Record<string, number>;
  /** For an `even` metric: the largest distance between anyone's value and their fair share, rounded down. */
  imbalance?: number;
}

export interface Report {
  broken: Breach[];
  /** Preferences not kept. Their costs add up to `cost`. */
  missed: (Breach & { cost: number })[];
  metrics: Record<string, Tally>;
  /** Open requests not granted. */
  denied: string[];
  cost: number;
  score?: number;
}

export interface Compiled {
  model: Model;
  /** What a pick puts on the grid. */
  entriesOf(pick: number): Entry[];
  /** The cells of the past that the model holds, the published schedule, and its entries there that no pick makes. */
  past?: { cells: Cell[]; entries: Entry[]; carried: Entry[] };
}
