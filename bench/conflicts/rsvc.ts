import { Budget } from "@/engine/budget";
import { loadSolvers, type Solver } from "@/engine/linear/highs";
import { Program } from "@/engine/linear/program";
import { addSums } from "@/engine/model/builder";
import type { Month } from "@/plans/month";
import { indexes } from "@/plans/shared/lists";
import type { Control } from "@/solving/types";
import { formulate, ones } from "./formulation";

/* Request Selection Via Cuts, from section 4.4 of Lemay's dissertation, on the same HiGHS and untuned. */

export interface Lists {
  conflicts: string[][];
  options: string[][];
  complete: boolean;
}

export type Algorithm = "sequential" | "simultaneous";

class OutOfTime extends Error {}

export async function rsvc(month: Month, algorithm: Algorithm, { seconds, stopped }: Control): Promise<Lists> {
  const budget = new Budget(seconds, stopped);
  const solvers = await loadSolvers();
  const ids = (month.requests ?? []).map(({ id }) => id);
  const all = indexes(ids.length);
  const lists: Lists = { conflicts: [], options: [], complete: false };
  const requestsOnly = new Program();
  all.forEach(() => requestsOnly.addColumn(0, 1, true));

  /** The requests that are 1 at the optimum. Null if there is no solution. */
  function optimum(solver: Solver): number[] | null {
    const result = solver.run({ budget });
    if (result.status === "infeasible") return null;
    if (result.status !== "optimal") throw new OutOfTime();
    return all.filter((request) => result.values[request]! > 0.5);
  }

  function list(schedules: Solver, candidates: Solver): void {
    schedules.minimise(addSums([ones(all)], [-1]));
    candidates.minimise(ones(all));
    const addOption = (granted: number[], ...cutFrom: Solver[]): void => {
      const denied = all.filter((request) => !granted.includes(request));
      lists.options.push(denied.map((request) => ids[request]!));
      for (const solver of cutFrom) solver.addRow(ones(denied), 1, Infinity);
    };
    const addConflict = (set: number[]): void => {
      lists.conflicts.push(set.map((request) => ids[request]!));
      candidates.addRow(ones(set), -Infinity, set.length - 1);
    };

    const most = optimum(schedules);
    if (!most) return;
    if (algorithm === "sequential") {
      for (let set: number[] | null = most; set; set = optimum(schedules)) addOption(set, schedules, candidates);
      for (let set = optimum(candidates); set; set = optimum(candidates)) addConflict(set);
      return;
    }
    addOption(most, candidates);
    for (let set = optimum(candidates); set; set = optimum(candidates)) {
      for (const request of all) schedules.setColumnBounds(request, set.includes(request) ? 1 : 0, 1);
      const granted = optimum(schedules);
      if (granted) addOption(granted, candidates);
      else addConflict(set);
    }
  }

  try {
    solvers.using(formulate(month), {}, (schedules) =>
      solvers.using(requestsOnly, {}, (candidates) => list(schedules, candidates)),
    );
    return { ...lists, complete: true };
  } catch (error) {
    if (error instanceof OutOfTime) return lists;
    throw error;
  }
}
