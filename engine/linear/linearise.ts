import { addSums } from "../model/builder";
import { holds, settle, valueOf } from "../model/evaluate";
import { BUILT_IN, type Label, type Model, type Row, type Sum } from "../model/types";
import { Cliques } from "./cliques";
import { EXACT, GateWriter, OVER, UNDER, type Lean } from "./gates";
import { column, isWhole, Program, rangeOf } from "./program";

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
  /** For each column after the picks, its value given the model's variables. */
  private readonly fills: ((values: Uint8Array) => number)[] = [];
  private costSum?: Sum;

  constructor(
    readonly model: Model,
    { switchable = false }: LinearOptions = {},
  ) {
    for (let pick = 0; pick < model.picks.length; pick++) this.program.addColumn(0, 1, true);
    const trusted = switchable ? model.rows.filter((row) => row.label.id === BUILT_IN) : model.rows;
    this.gates = new GateWriter(model, new Cliques(trusted), {
      addColumn: (literal) => this.addColumn(0, 1, true, (values) => Number(holds(literal, values))),
      addRow: (sum, min, max) => this.addRow(sum, min, max, DEFINITION),
    });
    model.rows.forEach(({ sum, min, max, label, weight }, index) => {
      if (weight === undefined) this.require(sum, min, max, { kind: "row", index, label });
    });
    model.spreads.forEach(({ members, max, label }, index) => {
      const sums = members.map((member) => member.sum);
      const { floor, top } = this.window(sums, { kind: "spread", index, label });
      this.addRow(addSums([top, floor], [1, -1]), -Infinity, max, { kind: "spread", index, label });
    });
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

  /** Two new columns, one at or below every sum and one at or above. */
  window(sums: readonly Sum[], origin: Origin = DEFINITION): { floor: Sum; top: Sum } {
    const ranges = sums.map(rangeOf);
    const lowest = Math.min(...ranges.map((range) => range.lowest));
    const highest = Math.max(...ranges.map((range) => range.highest));
    const edge = (pick: (...each: number[]) => number): Sum =>
      column(
        this.addColumn(lowest, highest, sums.every(isWhole), (values) => pick(...sums.map((s) => valueOf(s, values)))),
      );
    const [floor, top] = [edge(Math.min), edge(Math.max)];
    for (const sum of sums) {
      const exact = this.express(sum);
      this.addRow(addSums([exact, floor], [1, -1]), 0, Infinity, origin);
      this.addRow(addSums([exact, top], [1, -1]), -Infinity, 0, origin);
    }
    return { floor, top };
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

  private distance({ sum, min, max }: Row): Sum {
    const { lowest, highest } = rangeOf(sum);
    const shifted = (lean: Lean, by: number): Sum => this.express({ ...sum, constant: sum.constant - by }, lean);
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
