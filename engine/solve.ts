import { TOLERANCE, type Model, type Row } from "./model/types";
import { costAim, denialAims, highAim, metricAim, scoreAsCost, withinOnePick } from "./optimise/aims";
import { hasBalance } from "./optimise/fairness";
import { findFirst } from "./optimise/first";
import { Optimiser, type Goals } from "./optimise/optimiser";
import { holds, settle, valueOf } from "./model/evaluate";
import { withImbalances } from "./model/shares";
import { rescale } from "./rescale";
import { thin } from "./thin";
import { propagate } from "./presolve";
import { solveScore } from "./score";
import type { Outcome, Task } from "./strategy";
import { solveTiling } from "./tiling";

/** Solves any model: by the strategy for its shape if there is one, and from there by the general engine. */
export async function solveModel(given: Task): Promise<Outcome> {
  const { model, factor, exact } = rescale(withImbalances(given.model));
  const task = { ...given, model };
  const outcome = (await solveScore(task)) ?? (await solveGenerally(task, await solveTiling(task)));
  if (outcome.status !== "solved") return outcome;
  const proved = outcome.proved && (exact || !!task.near || plainlyBest(task, outcome.picks));
  return outcome.bound === undefined ? { ...outcome, proved } : { ...outcome, proved, bound: outcome.bound / factor };
}

/** Goes on from `earlier`, if a strategy has had its turn. */
export async function solveGenerally(task: Task, earlier?: Outcome | null): Promise<Outcome> {
  const { near, seed, budget, onPicks } = task;
  if (earlier?.status === "unknown" && budget.over()) return { status: "unknown" };
  if (earlier?.status === "impossible" || (earlier && budget.over())) return earlier;
  const start = (earlier?.status === "unknown" && earlier.start) || task.start;
  const known = earlier?.status === "solved" ? earlier : undefined;
  if (known && (task.first || (known.proved && !near && hasNoLaterAims(task.model)))) return known;
  const fixed = propagate(task.model);
  if (!fixed) return { status: "impossible" };
  const first = known ?? (await findFirst(task.model, fixed, { seed, budget, start }));
  if (first.status !== "solved") return first;
  if (!known) onPicks?.(first.picks);
  const unimproved = (): Outcome => ({ proved: plainlyBest(task, first.picks), ...first });
  if (task.first || budget.over()) return unimproved();

  const { score } = task.model;
  const { model, ceiling } = score ? scoreAsCost(task.model, score) : { model: task.model, ceiling: undefined };
  const thinned = thin(model, fixed)!;
  if (budget.over()) return unimproved();
  const goals = goalsOf(model);
  if (near) goals.ranked.unshift(highAim(near));
  const optimiser = new Optimiser({ ...thinned, seed, budget, onPicks }, goals, first.picks);
  const { best } = optimiser;
  const promised = near ? [0] : goals.ranked.map((_, aim) => aim);
  if (known?.proved) for (const aim of promised) best.prove(aim, Infinity);
  const scored = ceiling !== undefined && !near;
  if (scored && known?.bound !== undefined) best.prove(0, ceiling - known.bound);
  await optimiser.run();
  const proved = promised.every((aim) => best.settled(aim));
  const bound = scored ? ceiling - (proved ? best.standing(0) : best.bounds[0]!) : undefined;
  return { status: "solved", picks: optimiser.picks, proved, bound };
}

/** The aims of a solve. A model with a score must have been through `scoreAsCost`. */
export function goalsOf(model: Model): Goals {
  if (model.score) return { ranked: [costAim(model)] };
  const level = model.metrics.slice(1).map(metricAim);
  return {
    ranked: [...denialAims(model), costAim(model)],
    level: model.metrics.some(hasBalance) ? level.map(withinOnePick) : level,
    shared: model.metrics,
  };
}

/** Whether a schedule is the best there is without any search: it denies nothing and costs nothing. */
function plainlyBest({ model, near }: Task, picks: number[]): boolean {
  if (model.score || near) return false;
  const values = settle(model, picks);
  const kept = ({ sum, min, max, weight }: Row): boolean =>
    weight === undefined || Math.max(min - valueOf(sum, values), valueOf(sum, values) - max) <= TOLERANCE;
  return model.wishes.every(({ met }) => holds(met, values)) && model.rows.every(kept);
}

const hasNoLaterAims = ({ score, metrics }: Model): boolean => score !== undefined || metrics.length <= 1;
