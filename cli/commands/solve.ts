import type { Command } from "commander";
import type { Report } from "@/plans/planner";
import { counted, figure } from "@/plans/shared/words";
import type { Schedule } from "@/solving/types";
import { positiveNumber, print, printJson, progress, readEntries, readPlan, timeLeft, wholeNumber } from "../io";
import { gridText, printNoSchedule, reportText, tallies } from "../report";

interface Options {
  seconds: number;
  seed: number;
  first?: boolean;
  near?: string;
  json?: boolean;
}

const brief = ({ denied, cost, score }: Report): string =>
  score === undefined ? `${counted(denied.length, "request")} denied, cost ${figure(cost)}` : `score ${figure(score)}`;

export function register(program: Command): void {
  program
    .command("solve")
    .description("find a schedule, or say why there is none")
    .argument("<file>", "the problem")
    .option("--seconds <n>", "the time limit", positiveNumber, 10)
    .option("--seed <n>", "another seed gives another schedule", wholeNumber, 1)
    .option("--first", "return the first schedule that keeps the hard rules")
    .option("--near <result>", "keep as many of this result's assignments as possible")
    .option("--json", "print JSON only")
    .action(solve);
}

async function solve(file: string, { seconds, seed, first, near: nearFile, json }: Options): Promise<void> {
  const plan = await readPlan(file);
  const near = nearFile === undefined ? undefined : await readEntries(plan, nearFile);
  const { solvePlan } = await import("@/solving/solve");
  let told = "";
  const onSchedule = ({ report }: Schedule): void => {
    if (brief(report) !== told) progress(`Found a schedule: ${(told = brief(report))}`);
  };
  const result = await solvePlan(plan, { seconds: timeLeft(seconds), seed, first, near, onSchedule });
  if (result.status !== "solved") return printNoSchedule(plan, result, json);

  const { status, proved, entries, report, bound } = result;
  const took = Math.round(result.seconds * 1000) / 1000;
  if (json)
    return printJson({
      status,
      proved,
      seconds: took,
      assignments: plan.toAssignments(entries),
      ...tallies(report),
      bound,
    });
  print(`${gridText(plan, entries)}\n\n${reportText(plan, report)}`);
  if (bound !== undefined) print(`No plan scores more than ${figure(bound)}.`);
  print(`Solved in ${figure(took)} s, ${proved ? "and proved" : "but not proved"} the best on its main aims.`);
}
