import { BUILT_IN, TOLERANCE } from "../model/types";
import type { Outcome, Strategy, Task } from "../strategy";
import { pursue, relax } from "./pursue";
import { questFor, withoutPreferences, type Quest } from "./quest";

/** The strategy for a model with a score. It goes on until it has a proof or no time, so its answer is final. */
export const solveScore: Strategy = async (task) => {
  const { model, near } = task;
  if (!model.score) return null;
  const quest = await questFor(model, model.score, task);
  if (!quest) return null;
  if (!near) return settle(quest, task);

  const keeping = await questFor(withoutPreferences(model), near, task);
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

function settle(quest: Quest, { first = false, start = [] }: Pick<Task, "first" | "start">): Outcome {
  const steps = pursue(quest, start);
  let step = steps.next();
  while (!step.done) step = first && quest.best ? steps.return(true) : steps.next();
  const { best, proved, bound } = quest;
  if (!best) return { status: step.value ? "unknown" : "impossible" };
  return { status: "solved", picks: best.picks, proved, bound: proved ? best.value : bound };
}
