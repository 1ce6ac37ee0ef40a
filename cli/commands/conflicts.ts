import type { Command } from "commander";
import type { Plan } from "@/plans/planner";
import { counted, figure } from "@/plans/shared/words";
import type { RequestSet } from "@/solving/types";
import { EXIT, positiveNumber, print, printJson, readPlan, timeLeft, wholeNumber } from "../io";
import { printNoSchedule } from "../report";

interface Options {
  limit: number;
  seconds: number;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command("conflicts")
    .description("list the open requests that clash, and what to deny so that the rest can be granted")
    .argument("<file>", "the problem")
    .option("--limit <n>", "the most conflicts and options to list, together", wholeNumber, 1000)
    .option("--seconds <n>", "the time limit", positiveNumber, 60)
    .option("--json", "print JSON only, one line for each set")
    .action(conflicts);
}

function setText(plan: Plan, set: RequestSet, number: number): string {
  const lines = (ids: string[]): string => ids.map((id) => `\n  - ${plan.says(id)} (${id})`).join("");
  if (set.type === "conflict") return `Conflict ${number}. ${set.says}${lines(set.requests)}`;
  return set.deny.length ? `Option ${number}. Deny:${lines(set.deny)}` : "Every open request can be granted.";
}

async function conflicts(file: string, { limit, seconds, json }: Options): Promise<void> {
  const plan = await readPlan(file);
  const { listConflicts } = await import("@/solving/conflicts");
  const counts = { conflict: 0, option: 0 };
  const onSet = (set: RequestSet): void => {
    counts[set.type]++;
    if (json) printJson(set);
    else print(setText(plan, set, counts[set.type]));
  };
  const result = await listConflicts(plan, { limit, seconds: timeLeft(seconds), seed: 1, sentences: !json, onSet });
  if (result.status === "impossible") return printNoSchedule(plan, result, json);

  const { complete } = result;
  const listed = counts.conflict + counts.option;
  if (!listed && limit > 0) process.exitCode = EXIT.outOfTime;
  if (json) return printJson({ type: "end", complete, seconds: Math.round(result.seconds * 1000) / 1000 });
  const found = `${counted(counts.conflict, "conflict")} and ${counted(counts.option, "option")}`;
  const cut = listed < limit ? "Time ran out, so there may be more" : "There may be more: try a higher --limit";
  print(`${found} in ${figure(result.seconds)} s. ${complete ? "Both lists are complete" : cut}.`);
}
