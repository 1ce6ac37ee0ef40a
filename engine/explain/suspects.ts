import type { Model } from "../model/types";
import type { Part } from "./rows";

/** A row over more periods than this is about a person's whole plan, and not about a place in it. */
const LOCAL_PERIODS = 3;

/** A rule is suspect if it has at least this part of the breaches. */
const SUSPECT_SHARE = 0.1;

/** How often each row was found broken. */
type Stuck = ReadonlyMap<number, number>;

/**
 * Guesses where a clash lies from the rows that a search could not mend. A small relaxation around them is refuted
 * in milliseconds, and its proof names only what is near.
 */
export class Suspects {
  private readonly reach: { first: number; last: number }[];

  constructor(private readonly model: Model) {
    const first = model.picks.map((pick) => pick.period);
    const last = model.picks.map((pick) => pick.period + pick.span - 1);
    const reachOf = (literals: readonly number[]): { first: number; last: number } => {
      const reach = { first: model.periods, last: -1 };
      for (const literal of literals) {
        const variable = literal < 0 ? ~literal : literal;
        reach.first = Math.min(reach.first, first[variable]!);
        reach.last = Math.max(reach.last, last[variable]!);
      }
      return reach;
    };
    for (const gate of model.gates) {
      const reach = reachOf(gate.inputs);
      first.push(reach.first);
      last.push(reach.last);
    }
    this.reach = model.rows.map((row) => reachOf(row.sum.vars));
  }

  /** The rows of `part` around the one row that was broken most. */
  spot(part: Part, stuck: Stuck): Part {
    return this.near(part, new Map([...stuck].sort(([, a], [, b]) => b - a).slice(0, 1)));
  }

  /** The rows of `part` in the periods around the `stuck` rows, or about the same people. */
  near(part: Part, stuck: Stuck): Part {
    const periods = new Uint8Array(this.model.periods);
    const people = new Set<number | undefined>();
    for (const row of stuck.keys()) {
      const { first, last } = this.reach[row]!;
      if (last - first < LOCAL_PERIODS) periods.fill(1, Math.max(0, first - 1), last + 2);
      else people.add(this.model.rows[row]!.label.person ?? -1);
    }
    const inside = (row: number): boolean => {
      const { first, last } = this.reach[row]!;
      for (let period = first; period <= last; period++) if (!periods[period]) return false;
      return true;
    };
    return {
      rows: part.rows.filter((row) => inside(row) || people.has(this.model.rows[row]!.label.person)),
      spreads: [],
    };
  }

  /** The rows of `part` from the rules that were broken most, and its spreads. */
  alike(part: Part, stuck: Stuck): Part {
    const { rows } = this.model;
    const counts = new Map<string, number>();
    let total = 0;
    for (const [row, count] of stuck) {
      const { id } = rows[row]!.label;
      counts.set(id, (counts.get(id) ?? 0) + count);
      total += count;
    }
    const suspect = (row: number): boolean => (counts.get(rows[row]!.label.id) ?? 0) >= SUSPECT_SHARE * total;
    return { rows: part.rows.filter(suspect), spreads: part.spreads };
  }
}
