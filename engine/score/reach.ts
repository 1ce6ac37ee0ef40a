import type { BestTask, Reach } from "../best";
import { addSums } from "../model/builder";
import { pursue } from "./pursue";
import { questFor, withoutPreferences, type Quest } from "./quest";

/**
 * How good each metric of a model with a score could be by itself, going on from the valid schedule `start`. Null for a
 * model of another shape. The metrics take turns, so that a hard one does not starve the rest.
 */
export async function reachOfScore({ model, seed, budget, start = [], onReach }: BestTask): Promise<Reach[] | null> {
  if (!model.score || model.metrics.some(({ better }) => better === "even")) return null;
  const hard = withoutPreferences(model);
  // Metrics that differ by a constant, such as requests granted and denied, share one quest.
  const distinct = new Map<string, Quest>();
  const quests: Quest[] = [];
  for (const { total, better } of model.metrics) {
    const aim = addSums([total], [better === "high" ? 1 : -1]);
    const key = `${aim.vars}:${aim.coefs}`;
    const quest = distinct.get(key) ?? (await questFor(hard, aim, { budget, seed }));
    if (!quest) return null;
    distinct.set(key, quest);
    quests.push(quest);
  }

  const reach = (): Reach[] => quests.map(({ best, proved }) => ({ picks: best?.picks ?? [...start], proved }));
  let pursuits = [...distinct.values()].map((quest) => pursue(quest, start));
  try {
    while (pursuits.length > 0) {
      pursuits = pursuits.filter((pursuit) => !pursuit.next().done);
      onReach?.(reach());
    }
  } finally {
    for (const pursuit of pursuits) pursuit.return(true);
  }
  return reach();
}
