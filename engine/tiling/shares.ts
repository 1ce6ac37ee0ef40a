import { rowsAtTotal } from "../bands";
import { evaluate, holds, valueOf } from "../model/evaluate";
import { TOLERANCE } from "../model/types";
import { wishesByImportance } from "../model/wishes";
import type { Outcome, Strategy, Task } from "../strategy";

/**
 * Lets a strategy that knows only rows keep limits on imbalance. The model is solved without them, which gives bounds and
 * totals, and then with each person's bounds at those totals. Failing there proves nothing: other totals may do.
 */
export const keepingShares =
  (strategy: Strategy): Strategy =>
  async (task) => {
    const { imbalances = [], ...model } = task.model;
    if (imbalances.length === 0) return strategy(task);
    const free = await strategy({ ...task, model, onPicks: undefined });
    if (free?.status !== "solved") return free;
    const { values: found, broken } = evaluate(task.model, free.picks);
    if (broken.length === 0) {
      task.onPicks?.(free.picks);
      return free;
    }
    // A start that is valid shows totals that can be shared out.
    const given = task.start && evaluate(task.model, task.start);
    const [start, values] = given?.broken.length === 0 ? [task.start, given.values] : [free.picks, found];
    const within = async (growing: boolean): Promise<Outcome | null> => {
      const rows = imbalances.flatMap((imbalance) => {
        const total = valueOf(imbalance.total, values);
        const { own, whole } = rowsAtTotal(imbalance, total);
        return [...own, growing ? whole : { ...whole, max: total }];
      });
      if (rows.some(({ min, max }) => min > max)) return null;
      return strategy({ ...task, model: { ...model, rows: [...model.rows, ...rows] }, start, tentative: true });
    };
    // Handing work over is tried before adding any.
    const handed = await within(false);
    const held = handed?.status === "solved" ? handed : await within(true);
    if (held?.status !== "solved") return { status: "unknown", start: free.picks };
    const [bounds, reached] = [standings(task, free.picks), standings(task, held.picks)];
    return { ...held, proved: free.proved && reached.every((value, aim) => value <= bounds[aim]! + TOLERANCE) };
  };

/** On the aims that `proved` is about. */
function standings({ model, near }: Task, picks: number[]): number[] {
  const { values, cost } = evaluate(model, picks);
  if (near) return [-valueOf(near, values)];
  return [...wishesByImportance(model).map((wishes) => wishes.filter(({ met }) => !holds(met, values)).length), cost];
}
