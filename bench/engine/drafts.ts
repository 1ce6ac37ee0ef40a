import { Budget } from "@/engine/budget";
import { loadSolvers } from "@/engine/linear/highs";
import { costAim, metricAim } from "@/engine/optimise/aims";
import { decide } from "@/engine/optimise/question";
import { openValid } from "@/plans";
import type { Plan, Report } from "@/plans/planner";
import { groupBy, indexes } from "@/plans/shared/lists";
import { advantage, standing } from "@/plans/shared/standing";
import { solvePlan } from "@/solving/solve";
import type { Schedule } from "@/solving/types";
import { cpuClock, mean, median, rounded, verdict } from "../lib/measure";
import { emergencyMonth } from "../lib/months";
import { cases, DRAW } from "./cases";

const SECONDS = 10;
const MIP_SECONDS_A_METRIC = 5;

/** Lower is better on each. */
const standings = (plan: Plan, { metrics, cost }: Report): number[] => [
  ...plan.metrics.map((metric) => advantage(metric, 0, standing(plan, metric, metrics[metric.id]!))),
  cost,
];

/** Asks the MIP, for each metric, for one step better with all others held. */
async function challenge(plan: Plan, report: Report): Promise<"nothing" | "better" | "undecided"> {
  const { model } = plan.compile();
  const aims = [...model.metrics.map(metricAim), costAim(model)];
  const held = standings(plan, report);
  let undecided = false;
  for (const [index, aim] of aims.entries()) {
    if (held[index] === 0 && model.metrics[index]?.better !== "high") continue;
    const { seconds, stopped } = cpuClock(MIP_SECONDS_A_METRIC);
    const means = { solvers: await loadSolvers(), seed: 0, effort: Infinity, budget: new Budget(seconds, stopped) };
    const { picks, complete } = decide({ model, aims, limits: held.with(index, held[index]! - aim.step) }, means);
    if (picks) return "better";
    undecided ||= !complete;
  }
  return undecided ? "undecided" : "nothing";
}

export async function drafts(full: boolean): Promise<void> {
  const results = [];
  for (const { name, set, month } of cases(full ? 1 : 10)) {
    const clock = cpuClock(SECONDS);
    const plan = openValid(month);
    const seen: { at: number; quality: string }[] = [];
    const note = ({ report }: Schedule): void =>
      void seen.push({ at: clock.used(), quality: `${standings(plan, report)}` });
    const result = await solvePlan(plan, { ...clock, onSchedule: note });
    if (result.status !== "solved") {
      console.error(`${name}: ${result.status}`);
      continue;
    }
    note(result);
    const { at: end, quality } = seen.at(-1)!;
    const final = seen.find((draft) => draft.quality === quality)!.at;
    const mip = await challenge(plan, result.report);
    console.error(`${name}: ${quality} at ${rounded(final)} s, ended at ${rounded(end)} s; the MIP finds ${mip}`);
    results.push({ set, shown: seen[0]!.at, final, end, proved: result.proved, mip });
  }
  console.table(
    [...groupBy(results, ({ set }) => set), ["all", results] as const].map(([set, some]) => ({
      set,
      solved: some.length,
      "slowest first draft (s)": rounded(Math.max(...some.map(({ shown }) => shown)), 2),
      "final quality, median (s)": rounded(median(some.map(({ final }) => final))),
      "within 3 s": some.filter(({ final }) => final <= 3).length,
      proved: some.filter(({ proved }) => proved).length,
      "ended early": some.filter(({ end }) => end < SECONDS).length,
      "MIP improves": some.filter(({ mip }) => mip === "better").length,
      "MIP undecided": some.filter(({ mip }) => mip === "undecided").length,
    })),
  );
  console.log(`A draft within 1 s: ${verdict(results.every(({ shown }) => shown <= 1))}`);
  console.log(`Final within 3 s on most: ${verdict(median(results.map(({ final }) => final)) <= 3)}`);
  console.log(`The MIP finds nothing to improve: ${verdict(results.every(({ mip }) => mip !== "better"))}`);
}

/** An academic year of drawn months, with no pins beyond the loads. */
export async function year(full: boolean): Promise<void> {
  const rows: { month: string; badSleep: number; postClinic: number; denied: number }[] = [];
  for (const index of indexes(12)) {
    const month = `${index < 6 ? 2027 : 2028}-${String(((index + 6) % 12) + 1).padStart(2, "0")}`;
    const plan = openValid(emergencyMonth(DRAW + 50 + index, { month }));
    const result = await solvePlan(plan, cpuClock(full ? SECONDS : 1.5));
    if (result.status !== "solved") console.log(`${month}: ${result.status}`);
    else {
      const { badSleep, postClinic, denied } = result.report.metrics;
      rows.push({ month, badSleep: badSleep!.total, postClinic: postClinic!.total, denied: denied!.total });
    }
  }
  console.table(rows);
  const [sleep, clinic] = (["badSleep", "postClinic"] as const).map((key) =>
    rounded(mean(rows.map((row) => row[key])), 2),
  );
  console.log(
    `Mean a month: ${sleep} bad sleep patterns and ${clinic} post-clinic shifts, on our months and patterns.`,
  );
  console.log(
    "Table 1 of Hong et al., on theirs: 6.92 and 6.00 by hand; 0.08 to 1.17 and 2.25 to 3.00 with their tool.",
  );
}
