import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import loadHighs, { type Highs, type HighsCallbackMap, type InitOptions, type Model as Native } from "highs";
import type { Budget } from "../budget";
import { TOLERANCE, type Sum } from "../model/types";
import { NOMINAL_LIMIT_SECONDS, SolverClock } from "./clock";
import type { Program } from "./program";

export interface RunOptions {
  budget: Budget;
  /** A repeatable limit on work, in looks at the clock: a few for each simplex iteration. */
  effort?: number;
  /** For a MIP: the most branch-and-bound nodes. */
  nodes?: number;
  /** For a MIP: a value for every column. */
  start?: Float64Array;
  onImproved?(values: Float64Array, objective: number): void;
}

/** The objective is always minimised, and no solution lies below `bound`. */
export type RunResult =
  | { status: "optimal" | "feasible"; values: Float64Array; objective: number; bound: number }
  | { status: "infeasible" }
  | { status: "unknown"; bound: number };

export interface OpenOptions {
  /** Drops integrality, and presolve too, so that re-solves are warm and a dual ray is at hand. */
  relaxed?: boolean;
  seed?: number;
  /** HiGHS options by their own names. */
  tuning?: Record<string, string | number | boolean>;
}

export interface Solvers {
  /** The caller must `dispose()` it. */
  open(program: Program, options?: OpenOptions): Solver;
  /** Opens a solver for the length of a synchronous function. */
  using<T>(program: Program, options: OpenOptions, work: (solver: Solver) => T): T;
}

const clock = new SolverClock();
let loading: Promise<Solvers> | undefined;

/** Loads HiGHS, once for each thread. Everything after this is synchronous. */
export function loadSolvers(): Promise<Solvers> {
  return (loading ??= load());
}

async function load(): Promise<Solvers> {
  const module = await WebAssembly.compile(await readFile(createRequire(import.meta.url).resolve("highs/runtime")));
  const highs = await new Promise<Highs>((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void =>
      void clock.instantiate(module, imports).then(done, reject);
    loadHighs({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
  return {
    open: (program, options = {}) => new Solver(highs, program, options),
    using(program, options, work) {
      const solver = new Solver(highs, program, options);
      try {
        return work(solver);
      } finally {
        solver.dispose();
      }
    },
  };
}

/** One program held inside HiGHS. It is a copy: later changes to the `Program` do not reach it. */
export class Solver {
  /** The work done by all runs so far, in the unit of `effort`. */
  spent = 0;
  private readonly native: Native;
  private readonly isMip: boolean;
  private columnCount: number;
  private offset = 0;

  constructor(
    private readonly highs: Highs,
    program: Program,
    { relaxed = false, seed = 0, tuning }: OpenOptions,
  ) {
    this.isMip = !relaxed && program.integer.includes(1);
    // HiGHS calls a program without columns "empty", whatever its rows say, so such a program gets a fixed one.
    const padding = program.columnCount === 0 ? [0] : [];
    const size = { numCols: (this.columnCount = program.columnCount + padding.length), numRows: program.rowCount };
    this.native = highs.createModel();
    try {
      this.native.options.set({
        ...{ output_flag: false, time_limit: NOMINAL_LIMIT_SECONDS, random_seed: Math.abs(seed | 0) % 2 ** 30 },
        ...{ mip_rel_gap: 0, mip_abs_gap: TOLERANCE, presolve: relaxed ? "off" : "choose" },
        ...tuning,
      });
      this.native.passModel({
        ...size,
        colCost: new Float64Array(size.numCols),
        colLower: program.lower.concat(padding),
        colUpper: program.upper.concat(padding),
        rowLower: program.rowLower,
        rowUpper: program.rowUpper,
        matrix: { format: "csr", ...size, starts: program.starts, indices: program.columns, values: program.coefs },
        integrality: this.isMip ? program.integer : undefined,
      });
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** Replaces the objective. */
  minimise(sum: Sum): void {
    const costs = new Float64Array(this.columnCount);
    sum.vars.forEach((index, i) => (costs[index] = sum.coefs[i]!));
    this.native.changeColsCost({ kind: "range", from: 0, to: this.columnCount - 1 }, costs);
    this.offset = sum.constant;
  }

  setColumnBounds(index: number, lower: number, upper: number): void {
    this.native.changeColBounds(index, lower, upper);
  }

  setAllColumnBounds(lower: number[] | Float64Array, upper: number[] | Float64Array): void {
    if (lower.length > 0) this.native.changeColsBounds({ kind: "range", from: 0, to: lower.length - 1 }, lower, upper);
  }

  /** In the terms of `Program.rowLower` and `rowUpper`: without the sum's constant. Infinities switch a row off. */
  setRowBounds(row: number, lower: number, upper: number): void {
    this.native.changeRowBounds(row, lower, upper);
  }

  addRow(sum: Sum, min: number, max: number): number {
    this.native.addRow(min - sum.constant, max - sum.constant, { indices: sum.vars, values: sum.coefs });
    return this.native.getDimensions().numRows - 1;
  }

  /** Adds a continuous column. */
  addColumn(cost: number, lower: number, upper: number, rows: number[], coefs: number[]): number {
    this.native.addCol(cost, lower, upper, { indices: rows, values: coefs });
    return this.columnCount++;
  }

  run({ budget, effort = Infinity, nodes = 2 ** 31 - 1, start, onImproved }: RunOptions): RunResult {
    if (budget.over()) return { status: "unknown", bound: -Infinity };
    const { native, offset } = this;
    const { callbackType, modelStatus, solutionStatus } = this.highs.constants;
    let bound = -Infinity;
    const callbacks: HighsCallbackMap = {
      [callbackType.mipInterrupt]: ({ data }) => {
        if (!clock.cut) bound = Math.max(bound, (data.mip_dual_bound ?? -Infinity) + offset);
      },
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) onImproved?.(data.mip_solution, data.objective_function_value! + offset);
      },
    };
    if (this.isMip) native.options.set("mip_max_nodes", nodes);
    if (this.isMip && start?.length) native.setSolution({ colValue: start });

    const { status, cut } = this.timed(
      (looks) => looks > effort || budget.over(),
      () => native.run(this.isMip ? callbacks : undefined).modelStatus,
    );
    // A verdict reached after the clock leapt may rest on an LP that was cut short, so it is not taken as a proof.
    const infeasible = status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible;
    if (infeasible && !cut) return { status: "infeasible" };
    const optimal = status === modelStatus.optimal && !cut;
    const hasSolution = this.isMip && native.info.get("primal_solution_status") === solutionStatus.feasible;
    if (!optimal && !hasSolution) return { status: "unknown", bound };
    const objective = native.getObjectiveValue() + offset;
    const values = native.getSolution().colValue;
    if (!optimal) return { status: "feasible", values, objective, bound: Math.min(bound, objective) };
    const proved = this.isMip ? Number(native.info.get("mip_dual_bound")) + offset : objective;
    return { status: "optimal", values, objective, bound: Number.isFinite(proved) ? proved : objective };
  }

  /** After an optimal LP. */
  duals(): { rows: Float64Array; columns: Float64Array } {
    const { rowDual, colDual } = this.native.getSolution();
    return { rows: rowDual, columns: colDual };
  }

  /** After an infeasible LP: a multiplier for each row. The rows whose multiplier is not 0 cannot all hold. */
  dualRay(): Float64Array | undefined {
    return this.native.getDualRay()?.values;
  }

  dispose(): void {
    this.native.dispose();
  }

  /** A run that fails numerically has no status. */
  private timed(mustEnd: (looks: number) => boolean, run: () => number): { status?: number; cut: boolean } {
    clock.start(mustEnd);
    try {
      this.native.zeroAllClocks();
      return { status: run(), cut: clock.cut };
    } catch (error) {
      if (error instanceof this.highs.errors.HighsError) return { cut: clock.cut };
      throw error;
    } finally {
      this.spent += clock.looks;
      clock.stop();
    }
  }
}
