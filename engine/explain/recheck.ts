import { valueOf } from "../model/evaluate";
import { TOLERANCE, type Model } from "../model/types";
import type { Part } from "./rows";

/**
 * Judges a schedule from scratch, sharing nothing with the search, so that no listed set rests on the search's own
 * books. It does what `evaluate` does, but visits only the variables that are 1: it runs thousands of times a second.
 */
export class Recheck {
  /** For each variable, the rows that it is in and its coefficients there. */
  private readonly rowsOf: number[][];
  private readonly coefsOf: number[][];
  /** For each variable, the gates that it feeds: as `gate`, or as `~gate` where its opposite does. */
  private readonly gatesOf: number[][];
  /** With every variable at 0: each row's value, and how many inputs each gate lacks to be 1. */
  private readonly constants: Float64Array;
  private readonly lacks: Int32Array;
  private readonly mins: Float64Array;
  private readonly maxes: Float64Array;

  constructor(private readonly model: Model) {
    const { picks, gates, rows } = model;
    const lists = (): number[][] => Array.from({ length: picks.length + gates.length }, () => []);
    [this.rowsOf, this.coefsOf, this.gatesOf] = [lists(), lists(), lists()];
    rows.forEach(({ sum }, row) =>
      sum.vars.forEach((variable, i) => {
        this.rowsOf[variable]!.push(row);
        this.coefsOf[variable]!.push(sum.coefs[i]!);
      }),
    );
    this.lacks = Int32Array.from(gates, ({ kind, inputs }, gate) => {
      for (const input of inputs) this.gatesOf[input < 0 ? ~input : input]!.push(input < 0 ? ~gate : gate);
      return (kind === "all" ? inputs.length : 1) - inputs.filter((input) => input < 0).length;
    });
    this.constants = Float64Array.from(rows, ({ sum }) => sum.constant);
    this.mins = Float64Array.from(rows, ({ min }) => min - TOLERANCE);
    this.maxes = Float64Array.from(rows, ({ max }) => max + TOLERANCE);
  }

  brokenBy(picks: readonly number[]): Part {
    const { model, mins, maxes } = this;
    const values = new Uint8Array(this.rowsOf.length);
    const levels = this.constants.slice();
    const lacks = this.lacks.slice();
    const raise = (variable: number): void => {
      values[variable] = 1;
      const [rows, coefs] = [this.rowsOf[variable]!, this.coefsOf[variable]!];
      for (let i = 0; i < rows.length; i++) levels[rows[i]!]! += coefs[i]!;
      for (const gate of this.gatesOf[variable]!) lacks[gate < 0 ? ~gate : gate]! += gate < 0 ? 1 : -1;
    };
    picks.forEach(raise);
    for (let gate = 0; gate < lacks.length; gate++) if (lacks[gate]! <= 0) raise(model.picks.length + gate);

    const broken: Part = { rows: [], spreads: [] };
    for (let row = 0; row < levels.length; row++) {
      if (levels[row]! < mins[row]! || levels[row]! > maxes[row]!) broken.rows.push(row);
    }
    model.spreads.forEach(({ members, max }, spread) => {
      const each = members.map((member) => valueOf(member.sum, values));
      if (Math.max(...each) - Math.min(...each) > max + TOLERANCE) broken.spreads.push(spread);
    });
    return broken;
  }
}
