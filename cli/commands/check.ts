import type { Command } from "commander";
import { counted } from "@/plans/shared/words";
import { EXIT, print, printJson, readEntries, readPlan } from "../io";
import { reportText, tallies } from "../report";

export function register(program: Command): void {
  program
    .command("check")
    .description("judge a schedule, however it was made")
    .argument("<file>", "the problem")
    .argument("<result>", "a file with assignments")
    .option("--json", "print JSON only")
    .action(async (file: string, result: string, options: { json?: boolean }) => {
      const plan = await readPlan(file);
      const report = plan.check(await readEntries(plan, result));
      const broken = report.broken.map(({ id, says }) => ({ id, says }));
      process.exitCode = broken.length ? EXIT.broken : EXIT.done;
      if (options.json) return printJson({ broken, ...tallies(report) });
      print(broken.length ? `${counted(broken.length, { one: "breach", many: "breaches" })}:` : "Every rule holds.");
      for (const { id, says } of broken) print(`  - ${says} (${id})`);
      print(`\n${reportText(plan, report)}`);
    });
}
