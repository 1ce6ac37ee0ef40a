import type { Clash } from "@/engine/explain/clash";
import { isWhole } from "@/engine/linear/program";
import { put, type Operation } from "@/plans/operations";
import type { PinInfo } from "@/plans/planner";
import { figure } from "@/plans/shared/words";
import type { Remedy } from "./remedies";
import type { Trial } from "./trial";

/** For a metric in hours. */
const FINE_STEP = 0.25;

/** The least change to each bound of a pin that works. */
export async function* loosenings(trial: Trial, clash: Clash, { pin, says }: PinInfo): AsyncGenerator<Remedy> {
  const sums = [
    ...clash.model.rows.filter(({ label }) => label.id === pin.id),
    ...clash.model.spreads.filter(({ label }) => label.id === pin.id).flatMap(({ members }) => members),
  ].map(({ sum }) => sum);
  const step = sums.every(isWhole) ? 1 : FINE_STEP;

  for (const side of ["max", "min"] as const) {
    const bound = pin[side];
    if (bound === undefined) continue;
    const at = (steps: number): number =>
      side === "max"
        ? (Math.floor(bound / step) + steps) * step
        : Math.max(0, (Math.ceil(bound / step) - steps) * step);
    // A name such as "Two nights each" would no longer be true.
    const moved = (value: number | undefined): Operation[] => [put("pins", { ...pin, name: undefined, [side]: value })];
    if ((await trial.works(moved(undefined))) !== "yes") continue;

    let [fails, works, proved] = [0, Infinity, true];
    for (let steps = 1; works - fails > 1 && !trial.tools().budget.over();) {
      const answer = await trial.works(moved(at(steps)));
      if (answer === "yes") works = steps;
      else [fails, proved] = [steps, answer === "no"];
      steps = works === Infinity ? 2 * steps : Math.floor((fails + works) / 2);
    }
    if (works === Infinity) continue;
    const least = proved && works - fails === 1 ? ", the least change that works" : "";
    const to = `${side === "max" ? "at most" : "at least"} ${figure(at(works))}`;
    yield { kind: "loosen", says: `Loosen the pin “${says}” to ${to}${least}`, operations: moved(at(works)) };
  }
}
