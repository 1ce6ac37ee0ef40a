import type { Budget } from "../budget";
import { addSums } from "../model/builder";
import type { Model } from "../model/types";
import { picksIn } from "../search/search";
import { solveTiling } from "../tiling";
import { within } from "./aims";
import type { Climber } from "./climber";
import type { Incumbent } from "./incumbent";

/** Where picks tile the periods, that strategy improves and proves one aim far sooner than the general tools. */
export async function consultTiling(
  { model, budget }: { model: Model; budget: Budget },
  best: Incumbent,
  climber: Climber,
  aim: number,
): Promise<void> {
  const goal = best.aims[aim]!;
  if (model.cells !== "exactlyOne" || goal.kind === "cost") return;
  while (!best.settled(aim) && !budget.over()) {
    const costLimit = best.held(aim)[best.aims.findIndex(({ kind }) => kind === "cost")] ?? Infinity;
    const costFree = costLimit === Infinity || costLimit === 0;
    // It cannot hold the cost, only lower it last. Then it is asked for one step, and its schedule may be turned down.
    const near = goal.kind === "sum" && costFree ? addSums([goal.sum], [-1]) : undefined;
    const held = within(model, best.aims, best.held(aim, near ? Infinity : best.next(aim)));
    const rows = costFree ? held.rows.filter((row) => row.weight === undefined) : held.rows;
    const outcome = await solveTiling({
      ...{ model: { ...held, rows, wishes: [] }, near, first: !near && costFree, budget },
      ...{ start: picksIn(best.point.chosen), seed: climber.search.random.below(2 ** 30) },
    });
    if (outcome?.status === "impossible") best.prove(aim, Infinity);
    if (outcome?.status !== "solved") return;
    const better = best.offer(climber.judge(outcome.picks));
    if (near && outcome.proved) best.prove(aim, Infinity);
    if (near || !better) return;
  }
}
