import type { Budget } from "./budget";
import { withImbalances } from "./model/shares";
import type { Model } from "./model/types";
import { metricAim, spreadAim } from "./optimise/aims";
import { Optimiser } from "./optimise/optimiser";
import { reachOfScore } from "./score/reach";
import { solveModel } from "./solve";
import { thin } from "./thin";

/** The best schedule found for one metric, and whether none is better for it. */
export interface Reach {
  picks: number[];
  proved: boolean;
  /** For an even metric, whose own reach is in imbalance: the same for its spread. */
  spread?: Reach;
}

export interface BestTask {
  model: Model;
  seed: number;
  budget: Budget;
  start?: readonly number[];
  /** Hears, for each of the model's metrics, how far it has got. */
  onReach?(reach: Reach[]): void;
}

export type BestOutcome = { status: "solved"; reach: Reach[] } | { status: "impossible" } | { status: "unknown" };

/** How good each metric could be by itself. The metrics take turns, so that a hard one does not starve the rest. */
export async function bestOfModel({ model, seed, budget, start, onReach }: BestTask): Promise<BestOutcome> {
  const first = await solveModel({ model, seed, budget, start, first: true });
  if (first.status !== "solved") return first;
  const scored = await reachOfScore({ model, seed, budget, start: first.picks, onReach });
  if (scored) return { status: "solved", reach: scored };
  const thinned = thin(withImbalances(model))!;
  const optimisers: Optimiser[] = [];
  const even = model.metrics.filter(({ better }) => better === "even");
  const reachOf = (optimiser?: Optimiser): Reach => ({
    picks: optimiser?.picks ?? first.picks,
    proved: optimiser?.best.settled(0) ?? false,
  });
  const reach = (): Reach[] =>
    model.metrics.map((metric, index) => ({
      ...reachOf(optimisers[index]),
      spread: even.includes(metric) ? reachOf(optimisers[model.metrics.length + even.indexOf(metric)]) : undefined,
    }));

  for (const aim of [...model.metrics.map(metricAim), ...even.map(spreadAim)]) {
    if (budget.over()) break;
    const optimiser = new Optimiser({ ...thinned, seed, budget }, { ranked: [aim] }, first.picks);
    optimiser.glance();
    optimisers.push(optimiser);
  }
  onReach?.(reach());
  for (let rounds = 1; !budget.over() && optimisers.some((optimiser) => !optimiser.done); rounds++) {
    for (const optimiser of optimisers.filter(({ done }) => !done)) {
      await optimiser.run(rounds);
      onReach?.(reach());
    }
  }
  return { status: "solved", reach: reach() };
}
