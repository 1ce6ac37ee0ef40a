import type { Logic } from "@/engine/model/builder";
import type { Literal, Row } from "@/engine/model/types";
import type { Entry } from "../../grid";
import type { Breach } from "../../planner";
import type { Month } from "..";
import type { Published } from "../setup/history";

/** A time at which one of a month's people can take no shift in it. In epoch milliseconds. */
export interface Away {
  person: string;
  start: number;
  end: number;
  why: { kind: "sick" } | { kind: "gone" } | { kind: "working"; plan: string; standby: boolean };
}

export type Neighbour = Published & { planId: string };

/** What a month's schedule answers to besides its own problem. Plain JSON, so that it can go to a solver's thread. */
export interface Surroundings {
  /** Published months, earliest first. */
  earlier: Neighbour[];
  later: Neighbour[];
  away: Away[];
  /** The month as it is now, where its schedule was made under an older revision. */
  since?: Month;
  /** The month's version in force, or nothing. What it already breaks next door is not for a change to answer. */
  published: Entry[];
  /** A shift that starts after this instant must leave whoever is out sick or gone, even if it is published. */
  sickLeaveFrom?: number;
  /** Someone whose own shortfalls stand in nobody's way. */
  excused?: string;
}

/** The model that rows are added to. */
export interface Target {
  logic: Logic;
  /** Each pick's entry, in order. */
  entries: readonly Entry[];
  /** `logic.no` for an entry that no pick makes. */
  literalOf(entry: Entry): Literal;
  label(id: string, spot: Partial<Entry>): Row["label"];
}

/** One thing that the surroundings ask. Like a rule, it says so twice: to the checker, and as hard rows. */
export interface Demand {
  check(entries: readonly Entry[]): Breach[];
  rows(target: Target): Row[];
  /** The sentence for an id of its rows. */
  says(id: string): string | undefined;
}
