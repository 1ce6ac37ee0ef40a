import type { Logic } from "@/engine/model/builder";
import type { Shape } from "@/engine/model/sequences";
import type { Label, Literal, Model, Pick, Sum } from "@/engine/model/types";
import type { Entry, Grid, Spot } from "../grid";
import type { MetricInfo, PinInfo, PlanExtras, RequestInfo, Words } from "../planner";
import type { Better, PlanKind, Problem, Rule } from "../problem";
import type { Loosening } from "./rule-kind";

/*
 * What a planner supplies to `assemblePlan`. Each part states its meaning twice and apart: for the checker,
 * on the planner's own view of a schedule (`S`), and for the compiler, on its own variables (`V`).
 */

export interface Variables {
  logic: Logic;
}

export interface Finding {
  says: string;
  spots: Spot[];
  /** How many units a preference misses by. Default 1. */
  units?: number;
}

/** Adds `min ≤ sum ≤ max` for the rule at hand. A row that can never fail is dropped. `of` is the sequence that it is part of. */
export type AddRow = (
  sum: Sum,
  min: number | undefined,
  max: number | undefined,
  about: Omit<Label, "id">,
  of?: Shape,
) => void;

export interface Constraint<S, V> {
  check(schedule: S): Finding[];
  /** For a preference, the rows' distances from their bounds add up to the findings' units. */
  rows(variables: V, add: AddRow): void;
}

export interface RulePart<S, V> extends Constraint<S, V> {
  meaning: string;
  spots(): Spot[];
}

export interface RequestPart<S, V> extends Omit<RequestInfo, "status"> {
  met(schedule: S): boolean;
  literal(variables: V): Literal;
}

export interface MetricPart<S, V> {
  id: string;
  name: string;
  better: Better;
  /** Indexes into the grid's people; null for a total, which is then measured with `person` -1. */
  people: number[] | null;
  measure(schedule: S, person: number): { value: number; spots: Spot[] };
  sum(variables: V, person: number): Sum;
  /** Default 1. */
  share?(person: number): number;
  /** Their fair share outright, where the rules fix it. The others share what is left. */
  quota?(person: number): number | undefined;
  /** Default 0. */
  carried?(person: number): number;
}

export interface Decisions<V> {
  cells: Model["cells"];
  /** Everything that the built-in rules allow. Leave none out for a rule's sake: an explanation drops rules. */
  picks: Pick[];
  entriesOf(pick: number): Entry[];
  variables(logic: Logic): V;
}

export interface Parts<P extends Problem, S, V> {
  kind: PlanKind;
  words: Words;
  problem: P;
  grid: Grid;
  extras: PlanExtras;
  view(entries: readonly Entry[]): S;
  decisions(happened: readonly Entry[]): Decisions<V>;
  builtIn: Constraint<S, V>;
  rules: { rule: Rule; kind: { loosening: Loosening }; part: RulePart<S, V> }[];
  /** One for each of the problem's requests, in order. */
  requests: RequestPart<S, V>[];
  /** Without `denied`. */
  metrics: MetricPart<S, V>[];
  /** The ids of people on leave. No pin's minimum binds them, and no pin compares them with the others. */
  excused?: string[];
  /** By metric id. Gives the plan a score. */
  weights?: Record<string, number>;
}

/** A planner's parts with the shared ones added. Here `parts.metrics` starts with `denied`. */
export interface Whole<S, V> {
  parts: Parts<Problem, S, V>;
  open: RequestPart<S, V>[];
  granted: RequestPart<S, V>[];
  pins: PinInfo[];
  metrics: MetricInfo[];
}
