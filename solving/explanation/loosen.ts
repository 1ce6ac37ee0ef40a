import type { Clash } from "@/engine/explain/clash";
import { isWhole } from "@/engine/linear/program";
import { put, type Operation } from "@/plans/operations";
import { figure } from "@/plans/shared/words";
import type { Remedy } from "../types";
import type { Trial } from "./trial";

type Bounded = { id: string; min?: number; max?: number };

/** For a tally in hours. */
const FINE_STEP = 0.25;
/** Beyond any tally that a plan can have. */
const FAR = 100_000;

/** The least change that works, to each bound of a pin or rule. */
export async function* loosenings(
  trial: Trial,
  clash: Clash,
  list: "pins" | "rules",
  item: Bounded,
): AsyncGenerator<Remedy> {
  const sums = [
    ...clash.model.rows.filter(({ label }) => label.id === item.id),
    ...clash.model.spreads.filter(({ label }) => label.id === item.id).flatMap(({ members }) => members),
  ].map(({ sum }) => sum);
  const step = sums.every(isWhole) ? 1 : FINE_STEP;

  for (const side of ["max", "min"] as const) {
    const bound = item[side];
    if (bound === undefined) continue;
    const at = (steps: number): number =>
      side === "max"
        ? (Math.floor(bound / step) + steps) * step
        : Math.max(0, (Math.ceil(bound / step) - steps) * step);
    // A name such as "Two nights each" would no longer be true.
    const moved = (value: number): Operation[] => [put(list, { ...item, name: undefined, [side]: value })];
    if ((await trial.works(moved(side === "max" ? FAR : 0))) !== "yes") continue;

    let [fails, works, proved] = [0, Infinity, true];
    for (let steps = 1; works - fails > 1 && !trial.steps.over();) {
      const answer = await trial.works(moved(at(steps)));
      if (answer === "yes") works = steps;
      else [fails, proved] = [steps, answer === "no"];
      steps = works === Infinity ? 2 * steps : Math.floor((fails + works) / 2);
    }
    // What asks for at least none is better switched off.
    if (works === Infinity || (at(works) === 0 && (list === "rules" || item.max === undefined))) continue;
    const least = proved && works - fails === 1 ? ", the least change that works" : "";
    const title = `the ${list === "pins" ? "pin" : "rule"} “${trial.plan.says(item.id)}”`;
    const to = `${side === "max" ? "at most" : "at least"} ${figure(at(works))}`;
    yield {
      kind: "loosen",
      says: at(works) ? `Loosen ${title} to ${to}${least}` : `Drop the minimum from ${title}`,
      operations: moved(at(works)),
    };
  }
}
