/**
 * The one model that every planner compiles to and every engine tool works on.
 *
 * Variables are 0 or 1. The first `picks.length` are the decisions. The rest are gates, each fixed by
 * earlier variables, so a set of picks settles the whole model. People and periods are indexes.
 */

import type { Sequence } from "./sequences";

/** Variable `v`, or `~v` for its opposite. */
export type Literal = number;

/** `constant + Σ coefs[i] · vars[i]`. No variable appears twice. */
export interface Sum {
  vars: number[];
  coefs: number[];
  constant: number;
}

/** A decision: `person` does `choice` for `span` periods from `period`. */
export interface Pick {
  person: number;
  period: number;
  span: number;
  /** Picks with the same `choice` are the same work for another person or period, so a search may trade them. */
  choice: number;
}

/** A definition, true of every schedule. It never leans on a rule, because an explanation drops rules. */
export interface Gate {
  kind: "all" | "any";
  inputs: Literal[];
}

/** The id of rows that no rule asked for. They are never dropped or blamed. */
export const BUILT_IN = "built-in";

/** Where a row came from, and the part of the grid it is about. A part left out means "not about one". */
export interface Label {
  /** A rule, pin or granted request, or `BUILT_IN`. */
  id: string;
  person?: number;
  period?: number;
  choice?: number;
}

/** `min ≤ sum ≤ max`, with infinities for no bound. */
export interface Row {
  sum: Sum;
  min: number;
  max: number;
  label: Label;
  /** Makes the row a preference, costing this much for each unit of distance from its bounds. */
  weight?: number;
  /** For a row of `imbalanceRows`: what it says. A tool may read that in place of the sum. */
  states?: { imbalance: Imbalance; member: Sharer };
}

/** The highest of `members` less the lowest is at most `max`. Always hard. */
export interface Spread {
  members: { person: number; sum: Sum }[];
  max: number;
  label: Label;
}

/** Someone whose fair share of a total is `base + part · total`. */
export interface Sharer {
  person: number;
  sum: Sum;
  base: number;
  part: number;
}

/** No member's distance from their fair share of `total`, rounded down, is above `max`. Always hard. */
export interface Imbalance {
  total: Sum;
  members: Sharer[];
  max: number;
  label: Label;
}

/** An open request. */
export interface Wish {
  id: string;
  person: number;
  met: Literal;
  /** One denial outweighs any number of less important ones. Without it, all count alike. */
  importance?: number;
}

export interface Member {
  person: number;
  sum: Sum;
  /** Spreads are measured among members of one group. */
  group: number;
  /** This member's fair part of the total, relative to the other members' shares. */
  share: number;
  /** Their fair share outright, where the rules fix it. */
  quota?: number;
  /** How far above (or below) their fair part this member stood before this plan. */
  carried: number;
}

export interface Metric {
  id: string;
  better: "low" | "high" | "even";
  total: Sum;
  /** Empty for a metric that is only a total. */
  members: Member[];
}

export interface Model {
  people: number;
  periods: number;
  /** How many picks may cover one person's period. The built-in rows say so too: this is a hint for the search. */
  cells: "any" | "atMostOne" | "exactlyOne";
  picks: Pick[];
  /** Gate `i` is variable `picks.length + i`. Gate 0 is `all` of nothing: the constant 1. */
  gates: Gate[];
  rows: Row[];
  /** What some of `rows` were made from. Read them through `intactSequences`. */
  sequences?: Sequence[];
  spreads: Spread[];
  /** Only inside a solve. A planner gives these as rows, which every tool can read. */
  imbalances?: Imbalance[];
  wishes: Wish[];
  /** The first is `denied`. */
  metrics: Metric[];
  /** When present, the aim is the highest `score` less cost, in place of wishes, cost and metrics in turn. */
  score?: Sum;
}

/** Slack for sums of fractional coefficients, such as hours. */
export const TOLERANCE = 1e-6;
