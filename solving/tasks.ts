import type { Plan } from "@/plans/planner";
import { solvePlan } from "./solve";
import type { Task, TaskProgress, TaskResult } from "./task-types";

export async function runTask(
  plan: Plan,
  task: Task,
  stopped: () => boolean,
  tell: (progress: TaskProgress) => void,
): Promise<TaskResult> {
  if (task.kind !== "solve") return { status: "unknown" };
  const result = await solvePlan(plan, { ...task, stopped, onSchedule: ({ entries }) => tell({ entries }) });
  if (result.status === "impossible")
    return { status: "impossible", diagnosis: [{ cause: result.cause, waysOut: [] }] };
  return result.status === "solved"
    ? { status: "solved", entries: result.entries, proved: result.proved, bound: result.bound }
    : result;
}
