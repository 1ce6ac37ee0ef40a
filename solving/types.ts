import type { Locks, Release } from "@/plans/brief";
import type { Entry, Spot } from "@/plans/grid";
import type { Operation } from "@/plans/operations";
import type { Report } from "@/plans/planner";
import type { Problem } from "@/plans/problem";

/** What the solving functions take and give. All results are plain JSON, so they can cross threads and be stored. */

export interface Control {
  seconds: number;
  seed: number;
  /** Polled often. Once true, the work ends with the best it has. */
  stopped?: () => boolean;
}

export type { Locks };

/** The ids under which locks, and what has already happened, appear in an explanation. */
export const LOCKS = "locked-cells";
export const PAST = "the-past";

export interface SolveOptions {
  first?: boolean;
  /** Keep as many of these as possible, ahead of every other aim. */
  near?: Entry[];
  locks?: Locks;
}

/** A schedule that the checker has passed. */
export interface Schedule {
  entries: Entry[];
  report: Report;
}

export interface Solved extends Schedule {
  status: "solved";
  proved: boolean;
  seconds: number;
  /** For a plan with a score: no schedule scores more. */
  bound?: number;
}

/** Rules, pins and granted requests that cannot all hold. */
export interface Cause {
  /** `changed`: since the last draft that solved. */
  members: { id: string; says: string; changed?: boolean }[];
  /** Whether it was proved that they can hold once any one is dropped. False only when time ran out. */
  minimal: boolean;
  /** The clash in a sentence, narrowed to its people and dates. */
  says: string;
  /** The sums that do not fit, where the cause is arithmetic. */
  arithmetic?: string;
  spots: Spot[];
}

export interface Impossible {
  status: "impossible";
  cause: Cause;
}

/** Time ran out, or the work was stopped, with no answer. */
export interface Unknown {
  status: "unknown";
}

export type SolveResult = Solved | Impossible | Unknown;

export interface WayOut {
  kind: "loosen" | "except" | "deny" | "leave-open" | "disable" | "unlock" | "undo";
  says: string;
  operations: Operation[];
  /** What the next solve lets go of. */
  release?: Release;
  /** True: a solve found a schedule with this change alone. False: it settles this cause, and others remain. */
  enough: boolean;
}

/** A change that may settle a cause. It is offered only once a solve or the checker agrees. */
export type Remedy = Omit<WayOut, "enough">;

/** The last draft that solved, and the problem as it was then. */
export interface LastSolved {
  draft: number;
  problem: Problem;
  entries: Entry[];
}

/** Independent causes, each with its ways out. */
export type Diagnosis = {
  cause: Cause;
  waysOut: WayOut[];
  /** The search is under way or ran out of time: there may be a smaller cause, or more ways out. */
  unfinished?: boolean;
  /** On the first: the changes that the last draft that solved does not survive, and how many others there were. */
  since?: { draft: number; changes: string[]; others: number };
}[];

/** By metric id. For an `even` metric, `value` is a spread, and `proved` is about that and its `imbalance`. */
export type Best = Record<string, { value: number; imbalance?: number; proved: boolean }>;
export type BestResult = { status: "solved"; best: Best } | Impossible | Unknown;

export type RequestSet = { type: "conflict"; requests: string[]; says?: string } | { type: "option"; deny: string[] };
export type ConflictsResult = { status: "listed"; complete: boolean; seconds: number } | Impossible;

export interface Alternative extends Schedule {
  /** Metric ids. */
  bestAt: string[];
  givesUp: string[];
}

/** One point of the trade-off between two metrics, by their standings. */
export interface TradeOffPoint extends Schedule {
  x: number;
  y: number;
  proved: boolean;
}
