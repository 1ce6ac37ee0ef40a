import { loadSolvers } from "../linear/highs";
import { BUILT_IN, TOLERANCE, type Model, type Sum } from "../model/types";
import { Random } from "../random";
import type { Outcome, Strategy, Task } from "../strategy";
import { Annealer } from "./anneal";
import { formOf, packingOf } from "./packing";
import { findValid, pursue, relax } from "./pursue";
import { Quest } from "./quest";

/** The strategy for a model with a score. It goes on until it has a proof or no time, so its answer is final. */
export const solveScore: Strategy = async (task) => {
  const { model, near } = task;
  if (!model.score) return null;
  const quest = await questFor(model, model.score, task);
  if (!quest) return null;
  if (!near) return settle(quest, task);

  const hard = { ...model, rows: model.rows.filter(({ weight }) => weight === undefined) };
  const keeping = await questFor(hard, near, task);
  const kept = keeping && settle(keeping, task);
  if (!keeping?.best || kept?.status !== "solved") return kept;
  if (!task.first && kept.proved) {
    relax(quest);
    const row = { sum: near, min: keeping.best.value - TOLERANCE, max: Infinity, label: { id: BUILT_IN } };
    const among = await questFor({ ...model, rows: [...model.rows, row] }, model.score, task);
    const best = among && settle(among, { start: kept.picks });
    if (best?.status === "solved") return { ...best, proved: true, bound: quest.bound };
  }
  return { ...kept, bound: quest.bound };
};

async function questFor(model: Model, sum: Sum, { budget, seed, onPicks }: Task): Promise<Quest | null> {
  const solvers = await loadSolvers();
  const packing = packingOf(model);
  const aim = packing && formOf(packing.bundles, sum);
  return aim && new Quest(packing, aim, { solvers, budget, onPicks, random: new Random(seed) });
}

function settle(quest: Quest, { first = false, start = [] }: Pick<Task, "first" | "start">): Outcome {
  const annealer = new Annealer(quest);
  findValid(quest, annealer, start);
  const enough = (): boolean => first && !!quest.best;
  if (quest.best && !first && !quest.over) {
    // The LP takes a while, and a short solve should still end with a fair schedule.
    annealer.run({ sweeps: 200, heat: [0.1, 0.025], relent: 0.005, start: quest.best.picks, pieces: quest.pieces });
  }
  const possible = quest.over || enough() || pursue(quest, annealer, enough);
  const { best, proved, bound } = quest;
  if (!best) return { status: possible ? "unknown" : "impossible" };
  return { status: "solved", picks: best.picks, proved, bound: proved ? best.value : bound };
}
