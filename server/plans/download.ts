import { z } from "zod";
import { actorOnPlan, type Caller } from "../core/actor";
import type { Download } from "../sheets/download";
import { loadCurrent } from "./load";

/** The plan's current problem, as the file that the command line reads. */
export async function downloadProblem(caller: Caller, planId: string): Promise<Download> {
  await actorOnPlan(caller, z.uuid().parse(planId), "schedule");
  const { problem, words } = (await loadCurrent(caller.db, planId)).plan;
  return {
    name: `${problem.name || words.plan.one}.json`,
    type: "application/json",
    body: `${JSON.stringify(problem, null, 2)}\n`,
  };
}
