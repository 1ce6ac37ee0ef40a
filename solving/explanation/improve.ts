import { Budget } from "@/engine/budget";
import type { Plan } from "@/plans/planner";
import { sumOf } from "@/plans/shared/lists";
import type { Diagnosis } from "../types";
import { diagnosePlan, type DiagnoseOptions } from "../ways-out";

/** The parts of the time that each attempt may take. A short one comes first, so that the screen hears early. */
const ATTEMPTS = [1 / 6, 5 / 6];

/** Goes on from a diagnosis that ran out of time. It tells and gives only what is better than the one before. */
export async function improveDiagnosis(plan: Plan, earlier: Diagnosis, options: DiagnoseOptions): Promise<Diagnosis> {
  const budget = new Budget(options.seconds, options.stopped);
  let best = earlier;
  const offer = (found: Diagnosis): void => {
    if (isBetter(found, best)) options.onDiagnosis?.((best = found));
  };
  for (const [attempt, part] of ATTEMPTS.entries()) {
    if (!isUnfinished(best) || budget.over()) break;
    const [seconds, seed] = [part * options.seconds, options.seed + attempt + 1];
    offer(await diagnosePlan(plan, { ...options, seconds, seed, cause: best[0]?.cause, onDiagnosis: offer }));
  }
  return best;
}

export const isUnfinished = (diagnosis: Diagnosis): boolean => diagnosis.some(({ unfinished }) => unfinished);

/** By being finished, then by a smaller first cause, then by more ways out, and then by more causes. */
function isBetter(found: Diagnosis, than: Diagnosis): boolean {
  const merits = (diagnosis: Diagnosis): number[] => {
    const cause = diagnosis[0]?.cause;
    const members = cause?.members.length || (cause?.minimal ? 0 : Infinity);
    const ways = sumOf(diagnosis.map(({ waysOut }) => waysOut.length));
    return [Number(!isUnfinished(diagnosis)), -members, Number(cause?.minimal), ways, diagnosis.length];
  };
  const [own, other] = [merits(found), merits(than)];
  const differs = own.findIndex((merit, at) => merit !== other[at]);
  return found.length > 0 && differs >= 0 && own[differs]! > other[differs]!;
}
