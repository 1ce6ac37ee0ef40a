import type { Budget } from "./budget";
import { addSums } from "./model/builder";
import { settle } from "./model/evaluate";
import { withImbalances } from "./model/shares";
import type { Model } from "./model/types";
import { limited, standingOn, type Aim } from "./optimise/aims";
import { Optimiser } from "./optimise/optimiser";
import { goalsOf, solveModel } from "./solve";
import { thin } from "./thin";

export interface Favouring {
  model: Model;
  /** Metrics' aims, each ahead of the next, and all ahead of the usual ones. */
  aims: Aim[];
  /** A valid schedule. */
  start: number[];
  /** Whether to spend time on proving that those aims are at their best. */
  proving: boolean;
  seed: number;
  budget: Budget;
}

export interface Favoured {
  picks: number[];
  proved: boolean;
}

/** A good draft that puts some metrics first. The usual aims get one short turn in the room that is left. */
export async function favour(task: Favouring): Promise<Favoured> {
  const { aims, seed, budget } = task;
  let model = withImbalances(task.model);
  let picks = task.start;
  let proved = true;
  for (const [index, aim] of aims.entries()) {
    const lowest = await lower({ ...task, model, start: picks, budget: budget.part(aims.length - index + 1) }, aim);
    picks = lowest.picks;
    proved &&= lowest.proved;
    model = limited(model, aim, standingOn(aim, settle(model, picks)));
  }
  if (budget.over()) return { picks, proved };
  if (model.score || model.cells === "exactlyOne") {
    const outcome = await solveModel({ model, start: picks, seed, budget });
    return { picks: outcome.status === "solved" ? outcome.picks : picks, proved };
  }
  const optimiser = new Optimiser({ ...thin(model)!, seed, budget }, goalsOf(model), picks);
  optimiser.glance();
  return { picks: optimiser.picks, proved };
}

async function lower({ model, start, proving, seed, budget }: Favouring, aim: Aim): Promise<Favoured> {
  if (budget.over()) return { picks: start, proved: false };
  if (model.score && aim.kind === "sum") {
    const rows = model.rows.filter((row) => row.weight === undefined);
    const outcome = await solveModel({
      model: { ...model, rows, score: addSums([aim.sum], [-1]) },
      start,
      seed,
      budget,
    });
    return outcome.status === "solved" ? outcome : { picks: start, proved: false };
  }
  const optimiser = new Optimiser({ ...thin(model)!, seed, budget }, { ranked: [aim] }, start);
  if (proving || model.cells === "exactlyOne") await optimiser.run(2);
  else optimiser.glance();
  return { picks: optimiser.picks, proved: optimiser.best.settled(0) };
}
