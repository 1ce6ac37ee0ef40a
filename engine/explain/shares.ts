import { Band } from "../bands";
import { Linear } from "../linear/linearise";
import { addSums } from "../model/builder";
import { withImbalances } from "../model/shares";
import type { Imbalance, Model, Row } from "../model/types";
import { commonStep, roundDown } from "../steps";
import type { Tools } from "./exact";

/** A limit on imbalance, and the range in which the other rows keep its total. */
export interface SharedTotal {
  imbalance: Imbalance;
  lowest: number;
  highest: number;
}

/**
 * The model with each limit on imbalance replaced by the plain bounds that it puts on each person, whatever the total comes
 * to. If that is still impossible, its proof is a count that a person can follow. Null if there is no such limit.
 */
export function sharesAsBounds(
  whole: Model,
  { solvers, budget }: Tools,
): { model: Model; totals: SharedTotal[] } | null {
  const { imbalances, ...model } = withImbalances(whole);
  if (!imbalances) return null;
  const linear = new Linear(model);
  const sums = imbalances.map(({ total }) => linear.express(total));
  const totals = solvers.using(linear.program, { relaxed: true }, (solver) =>
    imbalances.map((imbalance, at): SharedTotal => {
      const { constant, coefs } = imbalance.total;
      const [lowest, highest] = [-1, 1].map((sign) => {
        solver.minimise(addSums([sums[at]!], [-sign]));
        const result = solver.run({ budget });
        const furthest = result.status === "optimal" ? -result.objective : Infinity;
        return constant + sign * roundDown(furthest - sign * constant, commonStep(new Set(coefs)));
      });
      return { imbalance, lowest: lowest!, highest: highest! };
    }),
  );
  if (totals.some(({ lowest, highest }) => !Number.isFinite(highest - lowest))) return null;
  const rows = totals.flatMap(({ imbalance: { members, max, label }, lowest, highest }) =>
    members.map((member): Row => {
      const band = new Band(member);
      const about = { ...label, person: member.person };
      return { sum: member.sum, min: band.lowest(lowest, max), max: band.highest(highest, max), label: about };
    }),
  );
  return rows.some(({ min, max }) => min > max)
    ? null
    : { model: { ...model, rows: [...model.rows, ...rows] }, totals };
}
