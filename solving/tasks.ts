import type { Plan } from "@/plans/planner";
import { findAlternatives } from "./alternatives";
import { bestOfPlan } from "./best";
import { improveDiagnosis } from "./explanation/improve";
import { lockedPlan } from "./locks";
import { possibilities } from "./possible";
import { solvePlan } from "./solve";
import type { Task, TaskProgress, TaskResult } from "./task-types";
import { traceTradeOff } from "./trade-off";
import type { Diagnosis, Impossible, Schedule, SolveResult, TradeOffPoint, Unknown } from "./types";
import { untangle } from "./untangle";
import { diagnosePlan } from "./ways-out";
import { whyNot } from "./why-not";

type Tell = (progress: TaskProgress) => void;

/** Each report carries the whole list so far, so a list that grows fast is reported no oftener than this. */
const LIST_MS = 100;

/** Does one task, telling what it has found as it goes. */
export async function runTask(plan: Plan, task: Task, stopped: () => boolean, tell: Tell): Promise<TaskResult> {
  const started = performance.now();
  const onDiagnosis = (diagnosis: Diagnosis): void => tell({ diagnosis });
  /** Finds the causes and ways out in what is left of twice the task's time. */
  const diagnosed = async ({ cause }: Impossible): Promise<TaskResult> => {
    const seconds = Math.max(task.seconds, 2 * task.seconds - (performance.now() - started) / 1000);
    return {
      status: "impossible",
      diagnosis: await diagnosePlan(plan, { ...task, seconds, stopped, cause, onDiagnosis }),
    };
  };
  switch (task.kind) {
    case "solve": {
      const onSchedule = ({ entries }: Schedule): void => tell({ entries });
      const result = await solvePlan(plan, { ...task, stopped, onSchedule, unexplained: true });
      return result.status === "impossible" ? diagnosed(result) : fromSolve(result);
    }
    case "explain":
      return {
        status: "impossible",
        diagnosis: await improveDiagnosis(plan, task.diagnosis, { ...task, stopped, onDiagnosis }),
      };
    case "whyNot":
      return fromSolve(await whyNot(plan, { ...task, stopped }));
    case "best": {
      const result = await bestOfPlan(lockedPlan(plan, task.locks), {
        ...task,
        stopped,
        onBest: (best) => tell({ best }),
      });
      return result.status === "solved" ? result : noSchedule(result);
    }
    case "untangle": {
      let toldAt = -Infinity;
      const result = await untangle(plan, { ...task, stopped }, (untangled) => {
        if (untangled.conflicts.length > 20 && performance.now() - toldAt < LIST_MS) return;
        toldAt = performance.now();
        tell({ untangled });
      });
      return "cause" in result ? noSchedule(result) : { status: "solved", untangled: result };
    }
    case "alternatives": {
      const result = await findAlternatives(lockedPlan(plan, task.locks), { ...task, stopped });
      if (result.status !== "solved") return result.status === "impossible" ? diagnosed(result) : result;
      return {
        status: "solved",
        alternatives: result.alternatives.map(({ entries, bestAt, givesUp }) => ({ entries, bestAt, givesUp })),
      };
    }
    case "tradeOff": {
      const points: TradeOffPoint[] = [];
      const onPoint = (point: TradeOffPoint): void => {
        points.push(point);
        tell({ points: withoutReports(points) });
      };
      const result = await traceTradeOff(lockedPlan(plan, task.locks), { ...task, stopped, onPoint });
      return result.status === "solved"
        ? { status: "solved", points: withoutReports(result.points), proved: result.complete }
        : noSchedule(result);
    }
    case "possible":
      return {
        status: "solved",
        possible: await possibilities({ ...task, stopped, onAnswers: (possible) => tell({ possible }) }),
      };
  }
}

const withoutReports = (points: TradeOffPoint[]): TaskProgress["points"] =>
  points.map(({ entries, x, y, proved }) => ({ entries, x, y, proved }));

function noSchedule(result: Impossible | Unknown): TaskResult {
  return result.status === "unknown"
    ? result
    : { status: "impossible", diagnosis: [{ cause: result.cause, waysOut: [] }] };
}

function fromSolve(result: SolveResult): TaskResult {
  if (result.status !== "solved") return noSchedule(result);
  const { status, entries, proved, bound } = result;
  return { status, entries, proved, bound };
}
