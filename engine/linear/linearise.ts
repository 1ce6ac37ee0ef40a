import type { Budget } from "../budget";
import { holds, settle, valueOf } from "../model/evaluate";
import { widestDistance } from "../model/shares";
import { BUILT_IN, type Imbalance, type Label, type Model, type Row, type Sum } from "../model/types";
import { canBreak, freePart, nothingFixed, rangeWithin, type Fixed } from "../presolve";
import { FINEST_STEP, roundDown, stepAmong } from "../steps";
import { Cliques } from "./cliques";
import { EXACT, GateWriter, OVER, UNDER, type Lean } from "./gates";
import { column, combine, constant, isWhole, Program, rangeOf } from "./program";

/** Where a row of the program came from. `index` is into the model's list of that kind. */
export type Origin =
  | { kind: "definition" }
  | { kind: "row"; index: number; label: Label }
  | { kind: "spread"; index: number; label: Label }
  | { kind: "added"; label?: Label };

const DEFINITION: Origin = { kind: "definition" };

/** A window's lowest allowed value is `step` times its column. It has a row for each member. */
export interface Floor {
  column: number;
  step: number;
  rows: number[];
}

/** A limit on imbalance: a column for the total, and for each member a column and a row that ties the two. */
export interface ShareColumns {
  total: number;
  members: { column: number; row: number }[];
  /** The rows that give those columns their values. */
  definitions: number[];
}

export interface LinearOptions {
  /** Rows of rules may be switched off later, so no definition may lean on them. This makes a looser, larger program. */
  switchable?: boolean;
  /** From `propagate`. Leaves out what it settles, and so cannot go with `switchable`. */
  fixed?: Fixed;
  /** Writing then throws `OutOfTime` once this is over. */
  budget?: Budget;
}

/**
 * A model as a linear program. Column `p` is pick `p`. Hard rows and spreads are written at once; gates and
 * preferences only when something asks for them. Ask for all that you need before opening a solver.
 */
export class Linear {
  readonly program = new Program();
  /** For each row of the program. */
  readonly origins: Origin[] = [];
  private readonly gates: GateWriter;
  /** The windows, in the order that they were added: first the model's spreads, unless it is switchable. */
  readonly floors: Floor[] = [];
  /** For each column after the picks, its value given the model's variables. */
  private readonly fills: ((values: Uint8Array) => number)[] = [];
  private costSum?: Sum;

  private readonly fixed: Fixed;
  private readonly budget?: Budget;

  constructor(
    readonly model: Model,
    { switchable = false, fixed, budget }: LinearOptions = {},
  ) {
    this.budget = budget;
    this.fixed = fixed ?? nothingFixed(model);
    for (const value of this.fixed.subarray(0, model.picks.length)) {
      this.program.addColumn(value === 1 ? 1 : 0, value === 0 ? 0 : 1, true);
    }
    const needed = model.rows.map((row) => row.weight === undefined && (!fixed || canBreak(row, fixed)));
    const trusted = model.rows.filter((row, index) => needed[index] && (!switchable || row.label.id === BUILT_IN));
    this.gates = new GateWriter(model, this.fixed, new Cliques(trusted), {
      addColumn: (literal) => this.addColumn(0, 1, true, (values) => Number(holds(literal, values))),
      addRow: (sum, min, max) => this.addRow(sum, min, max, DEFINITION),
    });
    model.rows.forEach(({ sum, min, max, label }, index) => {
      if (needed[index]) this.require(sum, min, max, { kind: "row", index, label });
    });
    model.spreads.forEach(({ members, max, label }, index) => {
      const sums = members.map((member) => member.sum);
      if (switchable) this.addSwitchableSpread(sums, max, { kind: "spread", index, label });
      else this.addWindow(sums, max, { kind: "spread", index, label });
    });
    for (const limit of model.imbalances ?? []) this.addShares(limit, limit.max);
  }

  /** A sum over the model's variables, as a sum over columns. */
  express(sum: Sum, lean: Lean = EXACT): Sum {
    return this.gates.express(sum, lean);
  }

  /** Adds `min ≤ sum ≤ max` over the model's variables, and returns the program's row. */
  require(sum: Sum, min: number, max: number, origin: Origin = { kind: "added" }): number {
    return this.addRow(this.express(sum, leanFor(sum, min, max)), min, max, origin);
  }

  /** Adds `min ≤ sum ≤ max` over columns. */
  addRow(sum: Sum, min: number, max: number, origin: Origin = { kind: "added" }): number {
    if (this.origins.push(origin) % 64 === 0) this.budget?.check();
    return this.program.addRow(sum, min, max);
  }

  addColumn(lower: number, upper: number, integer: boolean, fill: (values: Uint8Array) => number): number {
    this.fills.push(fill);
    return this.program.addColumn(lower, upper, integer);
  }

  /** Keeps every sum from a floor up to `width` above it. */
  addWindow(sums: readonly Sum[], width: number, origin: Origin = { kind: "added" }): Floor {
    const step = stepAmong(sums);
    const edge = this.addEdge(sums, step, Math.min);
    const above = (sum: Sum): Sum => combine([this.express(sum), column(edge)], [1, -step]);
    const floor = {
      column: edge,
      step,
      rows: sums.map((sum) => this.addRow(above(sum), 0, roundDown(width, step), origin)),
    };
    this.floors.push(floor);
    return floor;
  }

  /** Keeps an imbalance at most `max`. Each row is a member's value less their part of the total. */
  addShares({ total, members }: Pick<Imbalance, "total" | "members">, max: number): ShareColumns {
    const definitions: number[] = [];
    const tally = (sum: Sum): number => {
      const { lowest, highest } = rangeWithin(sum, this.fixed);
      const made = this.addColumn(lowest, highest, isWhole(sum), (values) => valueOf(sum, values));
      definitions.push(this.addRow(combine([this.express(sum), column(made)], [1, -1]), 0, 0, DEFINITION));
      return made;
    };
    const [whole, widest] = [tally(total), widestDistance(max)];
    const tied = members.map(({ sum, base, part }) => {
      const own = tally(sum);
      return {
        column: own,
        row: this.addRow(combine([column(own), column(whole)], [1, -part]), base - widest, base + widest),
      };
    });
    return { total: whole, members: tied, definitions };
  }

  /** The cost of the preferences, over columns: never below the truth, and equal to it when minimised. */
  cost(): Sum {
    const preferences = this.model.rows.filter((row) => row.weight !== undefined);
    return (this.costSum ??= combine(
      preferences.map((row) => this.distance(row)),
      preferences.map((row) => row.weight!),
    ));
  }

  /** The number of wishes not met, over columns, in the same way. */
  denials(): Sum {
    return combine(this.model.wishes.map((wish) => this.gates.literal(~wish.met, OVER)));
  }

  /** A value for every column, for a warm start. */
  columnsFor(picks: Iterable<number>): Float64Array {
    const values = settle(this.model, picks);
    const columns = new Float64Array(this.program.columnCount);
    const count = this.model.picks.length;
    columns.set(values.subarray(0, count));
    this.fills.forEach((fill, index) => (columns[count + index] = fill(values)));
    return columns;
  }

  picksOf(columns: Float64Array): number[] {
    const picks: number[] = [];
    for (let pick = 0; pick < this.model.picks.length; pick++) if (columns[pick]! > 0.5) picks.push(pick);
    return picks;
  }

  /** One last row carries the spread's `max` for all its members, so that one change of bounds switches it. */
  private addSwitchableSpread(sums: readonly Sum[], max: number, origin: Origin): void {
    const step = stepAmong(sums);
    const [floor, top] = [this.addEdge(sums, step, Math.min), this.addEdge(sums, step, Math.max)].map(column);
    for (const sum of sums) {
      const exact = this.express(sum);
      this.addRow(combine([exact, floor!], [1, -step]), 0, Infinity, origin);
      this.addRow(combine([exact, top!], [1, -step]), -Infinity, 0, origin);
    }
    this.addRow(combine([top!, floor!], [step, -step]), -Infinity, max, origin);
  }

  /** A column for the lowest or highest of some sums, counted in steps. */
  private addEdge(sums: readonly Sum[], step: number, extreme: (...each: number[]) => number): number {
    const ranges = sums.map((sum) => rangeWithin(sum, this.fixed));
    const lowest = Math.floor(Math.min(...ranges.map((range) => range.lowest)) / step);
    const highest = Math.ceil(Math.max(...ranges.map((range) => range.highest)) / step);
    const fill = (values: Uint8Array): number => extreme(...sums.map((sum) => valueOf(sum, values))) / step;
    return this.addColumn(lowest, highest, step > FINEST_STEP, fill);
  }

  private distance({ sum: whole, min, max }: Row): Sum {
    const sum = freePart(whole, this.fixed);
    const { lowest, highest } = rangeOf(sum);
    const shifted = (lean: Lean, by: number): Sum => this.express({ ...sum, constant: sum.constant - by }, lean);
    if (lowest >= min && highest <= max) return constant(0);
    if (lowest >= max) return shifted(OVER, max);
    if (highest <= min) return combine([shifted(UNDER, min)], [-1]);
    const slack = (bound: number, sign: number, most: number): Sum[] => {
      const fill = (values: Uint8Array): number => Math.max(0, sign * (valueOf(sum, values) - bound));
      return most > 0 ? [column(this.addColumn(0, most, isWhole(sum) && Number.isInteger(bound), fill))] : [];
    };
    const [short, excess] = [slack(min, -1, min - lowest), slack(max, 1, highest - max)];
    const expressed = this.express(sum, leanFor(sum, min, max));
    this.addRow(combine([expressed, ...short, combine(excess, [-1])]), min, max, DEFINITION);
    return combine([...short, ...excess]);
  }
}

function leanFor(sum: Sum, min: number, max: number): Lean {
  const { lowest, highest } = rangeOf(sum);
  return lowest >= min ? OVER : highest <= max ? UNDER : EXACT;
}
