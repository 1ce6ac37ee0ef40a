import { Command, CommanderError } from "commander";
import manifest from "@/package.json";
import { faultLine } from "@/plans/shared/faults";
import * as best from "./commands/best";
import * as check from "./commands/check";
import * as conflicts from "./commands/conflicts";
import * as sheets from "./commands/import";
import * as service from "./commands/service";
import * as solve from "./commands/solve";
import { BadInput, EXIT, progress } from "./io";

/** Not one of the four statuses that describe a problem, so that a crash is never read as "impossible". */
const CRASHED = 70;

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? undefined : CRASHED),
);

const program = new Command("roundtable")
  .description(manifest.description)
  .version(manifest.version, "-v, --version")
  .addHelpText(
    "after",
    "\nExit status: 0 done, 1 impossible or a rule is broken, 2 bad input, 3 out of time with no answer.",
  )
  .showHelpAfterError("(add --help for usage)")
  .exitOverride();
for (const commands of [solve, check, best, conflicts, sheets, service]) commands.register(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  else if (error instanceof BadInput) {
    progress([`${error.message}:`, ...error.faults.map((fault) => `  ${faultLine(fault)}`)].join("\n"));
    process.exitCode = EXIT.badInput;
  } else {
    console.error(error);
    process.exitCode = CRASHED;
  }
}
