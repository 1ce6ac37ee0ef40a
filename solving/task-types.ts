import type { Entry } from "@/plans/grid";
import type { Surroundings } from "@/plans/month/neighbours/surroundings";
import type { Problem } from "@/plans/problem";
import type { Possibility } from "./possible";
import type * as Solving from "./types";
import type { Untangled, UntangleTask } from "./untangle";

interface Terms {
  seconds: number;
  seed: number;
  /** The longest that it may take. By default twice `seconds`: once to solve, and once on the ways out. */
  deadline?: number;
  /** Nobody is waiting on it, so it yields to work that someone is waiting on. */
  background?: boolean;
  locks?: Solving.Locks;
  /** For a month. By default they are read as the task starts to run. */
  surroundings?: Surroundings;
  /** For explaining an impossible plan. It is looked up when the task runs, and is not stored. */
  lastSolved?: Solving.LastSolved;
}

/** Solver work in a form that can be stored, queued and handed to a thread. */
export type Task = Terms &
  (
    | ({ kind: "solve"; start?: Entry[] } & Solving.SolveOptions)
    | { kind: "whyNot"; entries: Entry[]; wanted: Entry[] }
    | { kind: "explain"; diagnosis: Solving.Diagnosis }
    | { kind: "best"; start?: Entry[] }
    | ({ kind: "untangle"; basis: string; state: string } & UntangleTask)
    | { kind: "alternatives"; count: number; from?: Entry[] }
    | { kind: "possible"; problems: { key: string; problem: Problem }[] }
    | { kind: "tradeOff"; x: string; y: string; from?: Entry[] }
  );

/** What a task has found so far. Each kind fills only its own fields. */
export interface TaskProgress {
  /** solve, whyNot: the best schedule. The checker has passed it. */
  entries?: Entry[];
  best?: Solving.Best;
  untangled?: Untangled;
  alternatives?: { entries: Entry[]; bestAt: string[]; givesUp: string[] }[];
  points?: { entries: Entry[]; x: number; y: number; proved: boolean }[];
  /** possible: one for each problem tried so far. The task's `seconds` are for each. */
  possible?: Possibility[];
  /** Any kind, when the plan is impossible. A solve goes on to find the ways out. */
  diagnosis?: Solving.Diagnosis;
}

export interface TaskResult extends TaskProgress {
  status: "solved" | "impossible" | "unknown";
  /** solve: as in the command's output. tradeOff: the list is complete. */
  proved?: boolean;
  bound?: number;
}
