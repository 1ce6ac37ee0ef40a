import type { Budget } from "./budget";
import type { Model, Sum } from "./model/types";

export interface Task {
  model: Model;
  /** The first aim, to be made as high as possible: how much of an earlier schedule is kept. */
  near?: Sum;
  /** Any schedule that keeps the hard rows will do. */
  first?: boolean;
  /** Picks to start from. Only a hint: they may break rows. */
  start?: readonly number[];
  /** For a guess that may well be wrong: give up after a short search for a valid schedule. */
  tentative?: boolean;
  seed: number;
  budget: Budget;
  /** Hears of better and better schedules, each keeping every hard row. */
  onPicks?(picks: number[]): void;
}

export interface Found {
  status: "solved";
  picks: number[];
  /** With `near`: none keeps more. With a score: none scores more. Else none denies fewer, importance by importance, or, as few, costs less. */
  proved: boolean;
  /** No schedule has a higher score less cost. */
  bound?: number;
}

/** "impossible" needs a proof. "unknown" may leave picks that are nearly valid, for the next method to start from. */
export type Outcome = Found | { status: "impossible" } | { status: "unknown"; start?: number[] };

/**
 * A method for models of one shape, or null for a task that it does not take. With the time that it leaves, the
 * general engine goes on from its answer: to the proof if there is none, and then to the metrics.
 */
export type Strategy = (task: Task) => Promise<Outcome | null>;
