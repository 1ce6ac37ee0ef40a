import { loadSolvers } from "./linear/highs";
import { Linear } from "./linear/linearise";
import { addSums } from "./model/builder";
import { TOLERANCE } from "./model/types";
import type { Outcome, Task } from "./strategy";

/** Solves any model, taking its aims in turn. */
export async function solveModel({ model, near, first, seed, budget, onPicks }: Task): Promise<Outcome> {
  const linear = new Linear(model);
  const aims = model.score
    ? [addSums([linear.cost(), linear.express(model.score)], [1, -1])]
    : [linear.denials(), linear.cost()];
  if (near) aims.unshift(addSums([linear.express(near)], [-1]));
  return (await loadSolvers()).using(linear.program, { seed }, (solver): Outcome => {
    let picks: number[] | undefined;
    for (const [index, aim] of aims.entries()) {
      if (!first) solver.minimise(aim);
      const result = solver.run({ budget, start: picks && linear.columnsFor(picks) });
      if ("values" in result) onPicks?.((picks = linear.picksOf(result.values)));
      if (!picks) return { status: result.status === "infeasible" ? "impossible" : "unknown" };
      if (first || result.status !== "optimal") return { status: "solved", picks, proved: !!near && index > 0 };
      solver.addRow(aim, -Infinity, result.objective + TOLERANCE);
    }
    return { status: "solved", picks: picks!, proved: true };
  });
}
