import type { Command } from "commander";
import { figure } from "@/plans/shared/words";
import { positiveNumber, print, printJson, readPlan, timeLeft } from "../io";
import { printNoSchedule, table } from "../report";

const AIMS = { low: "lowest total", high: "highest total", even: "narrowest spread" };

export function register(program: Command): void {
  program
    .command("best")
    .description("find how good each metric could get")
    .argument("<file>", "the problem")
    .option("--seconds <n>", "the time limit", positiveNumber, 10)
    .option("--json", "print JSON only")
    .action(async (file: string, { seconds, json }: { seconds: number; json?: boolean }) => {
      const plan = await readPlan(file);
      const { bestOfPlan } = await import("@/solving/best");
      const result = await bestOfPlan(plan, { seconds: timeLeft(seconds), seed: 1 });
      if (result.status !== "solved") return printNoSchedule(plan, result, json);
      if (json) return printJson({ best: result.best });
      const rows = plan.metrics.flatMap(({ id, name, better }) => {
        const best = result.best[id];
        const row = (aim: string, value?: number): string[] => [
          name,
          ` ${aim} `,
          value === undefined ? "" : figure(value),
          best?.proved ? " proved" : " not proved",
        ];
        return [
          row(AIMS[better], best?.value),
          ...(better === "even" ? [row("least imbalance", best?.imbalance)] : []),
        ];
      });
      print(table(rows));
    });
}
