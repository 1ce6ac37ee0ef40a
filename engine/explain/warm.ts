import type { Solver } from "../linear/highs";
import type { Linear } from "../linear/linearise";
import { linearOf, refute, restated } from "./exact";
import { proofFrom } from "./proof";

/**
 * The whole relaxation, kept in the solver between questions that differ only in the picks they bar. Its owner must
 * `dispose()` it.
 */
export class WarmRelaxation {
  private open?: { rows: string; linear: Linear; solver: Solver };

  get ready(): boolean {
    return this.open !== undefined;
  }

  readonly refute: typeof refute = (question, permanent, tools) => {
    const rows = [question.rows, question.spreads].join(";");
    if (!this.open) {
      const linear = linearOf(question, permanent);
      this.open = { rows, linear, solver: tools.solvers.open(linear.program, { relaxed: true }) };
    }
    if (this.open.rows !== rows) return refute(question, permanent, tools);
    const { linear, solver } = this.open;
    const { lower, upper } = linear.program;
    solver.setAllColumnBounds(
      lower,
      upper.map((bound, column) => (question.barred[column] ? 0 : bound)),
    );
    const ray = solver.run(tools).status === "infeasible" ? solver.dualRay() : undefined;
    return ray ? restated(proofFrom(linear, ray, question.barred), question) : null;
  };

  dispose(): void {
    this.open?.solver.dispose();
    this.open = undefined;
  }
}
