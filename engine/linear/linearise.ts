import { addSums } from "../model/builder";
import { holds, settle, valueOf } from "../model/evaluate";
import { BUILT_IN, type Label, type Model, type Row, type Spread, type Sum } from "../model/types";
import { canBreak, freePart, nothingFixed, rangeWithin, type Fixed } from "../presolve";
import { FINEST_STEP, roundDown, stepAmong } from "../steps";
import { Cliques } from "./cliques";
import { EXACT, GateWriter, OVER, UNDER, type Lean } from "./gates";
import { column, constant, isWhole, Program, rangeOf } from "./program";

/** Where a row of the program came from. `index` is into the model's list of that kind. */
export type Origin =
  | { kind: "definition" }
  | { kind: "row"; index: number; label: Label }
  | { kind: "spread"; index: number; label: Label }
  | { kind: "added"; label?: Label };

const DEFINITION: Origin = { kind: "definition" };

export interface LinearOptions {
  /** Rows of rules may be switched off later, so no definition may lean on them. This makes a looser, larger program. */
  switchable?: boolean;
  /** From `propagate`. Leaves out what it settles, and so cannot go with `switchable`. */
  fixed?: Fixed;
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
  /** For each spread: the integer column that is its lowest allowed value, counted in steps. */
  readonly floors: { column: number; step: number }[] = [];
  /** For each column after the picks, its value given the model's variables. */
  private readonly fills: ((values: Uint8Array) => number)[] = [];
  private costSum?: Sum;

  private readonly fixed: Fixed;

  constructor(
    readonly model: Model,
    { switchable = false, fixed }: LinearOptions = {},
  ) {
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
    model.spreads.forEach((spread, index) => this.addSpread(spread, index, switchable));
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
    this.origins.push(origin);
    return this.program.addRow(sum, min, max);
  }

  addColumn(lower: number, upper: number, integer: boolean, fill: (values: Uint8Array) => number): number {
    this.fills.push(fill);
    return this.program.addColumn(lower, upper, integer);
  }

  /** The cost of the preferences, over columns: never below the truth, and equal to it when minimised. */
  cost(): Sum {
    const preferences = this.model.rows.filter((row) => row.weight !== undefined);
    return (this.costSum ??= addSums(
      preferences.map((row) => this.distance(row)),
      preferences.map((row) => row.weight!),
    ));
  }

  /** The number of wishes not met, over columns, in the same way. */
  denials(): Sum {
    return addSums(this.model.wishes.map((wish) => this.gates.literal(~wish.met, OVER)));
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

  /** Every member lies from a floor to `max` above it. If `switchable`, one last row carries that `max` for all. */
  private addSpread({ members, max, label }: Spread, index: number, switchable: boolean): void {
    const origin: Origin = { kind: "spread", index, label };
    const sums = members.map((member) => member.sum);
    const step = stepAmong(sums);
    const ranges = sums.map((sum) => rangeWithin(sum, this.fixed));
    const edge = (extreme: (...each: number[]) => number): Sum => {
      const lowest = Math.round(Math.min(...ranges.map((range) => range.lowest)) / step);
      const highest = Math.round(Math.max(...ranges.map((range) => range.highest)) / step);
      const fill = (values: Uint8Array): number => extreme(...sums.map((sum) => valueOf(sum, values))) / step;
      const whole = step > FINEST_STEP;
      const edge = whole
        ? this.addColumn(lowest, highest, true, fill)
        : this.addColumn(lowest - 1, highest + 1, false, fill);
      return { vars: [edge], coefs: [step], constant: 0 };
    };
    const floor = edge(Math.min);
    const top = switchable ? edge(Math.max) : undefined;
    this.floors.push({ column: floor.vars[0]!, step });
    for (const sum of sums) {
      const exact = this.express(sum);
      this.addRow(addSums([exact, floor], [1, -1]), 0, top ? Infinity : roundDown(max, step), origin);
      if (top) this.addRow(addSums([exact, top], [1, -1]), -Infinity, 0, origin);
    }
    if (top) this.addRow(addSums([top, floor], [1, -1]), -Infinity, max, origin);
  }

  private distance({ sum: whole, min, max }: Row): Sum {
    const sum = freePart(whole, this.fixed);
    const { lowest, highest } = rangeOf(sum);
    const shifted = (lean: Lean, by: number): Sum => this.express({ ...sum, constant: sum.constant - by }, lean);
    if (lowest >= min && highest <= max) return constant(0);
    if (lowest >= max) return shifted(OVER, max);
    if (highest <= min) return addSums([shifted(UNDER, min)], [-1]);
    const slack = (bound: number, sign: number, most: number): Sum[] => {
      const fill = (values: Uint8Array): number => Math.max(0, sign * (valueOf(sum, values) - bound));
      return most > 0 ? [column(this.addColumn(0, most, isWhole(sum) && Number.isInteger(bound), fill))] : [];
    };
    const [short, excess] = [slack(min, -1, min - lowest), slack(max, 1, highest - max)];
    const expressed = this.express(sum, leanFor(sum, min, max));
    this.addRow(addSums([expressed, ...short, addSums(excess, [-1])]), min, max, DEFINITION);
    return addSums([...short, ...excess]);
  }
}

function leanFor(sum: Sum, min: number, max: number): Lean {
  const { lowest, highest } = rangeOf(sum);
  return lowest >= min ? OVER : highest <= max ? UNDER : EXACT;
}
