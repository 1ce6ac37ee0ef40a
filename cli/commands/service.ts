import type { Command } from "commander";
import { CannotProceed } from "@/db/cannot-proceed";
import type { ServeOptions } from "@/server/launch/serve";
import { EXIT, print, progress } from "../io";

/** The server's code is loaded inside `work`, so that the commands which need none start quickly. */
async function orExplain(work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof CannotProceed)) throw error;
    progress(error.message);
    process.exit(EXIT.badInput);
  }
}

function serve(options: ServeOptions): Promise<void> {
  return orExplain(async () => (await import("@/server/launch/serve")).serve(options));
}

const settings = `
Settings come from the environment:
  PORT             the port to listen on (3000)
  HOST             the address to listen on (127.0.0.1)
  ROUNDTABLE_DATA  the data folder (.roundtable, in a checkout or else in your home)
  ROUNDTABLE_URL   the address that people use, when it is not this server's own
  DATABASE_URL     your own PostgreSQL 15 or later, instead of the embedded one
docs/running.md has the rest: single sign-on, mail and proxies.`;

export function register(program: Command): void {
  program
    .command("serve")
    .description("run the web app, with its database and a worker")
    .option("--no-worker", "leave solves and mail to `roundtable worker`")
    .addHelpText("after", settings)
    .action(({ worker }: { worker: boolean }) => serve({ web: true, worker }));

  program
    .command("worker")
    .description("run only solves and mail, for the database in DATABASE_URL")
    .action(() => serve({ web: false, worker: true }));

  program
    .command("backup")
    .description("write the whole database to a file, running or not")
    .argument("[file]", "where to write it (default: under backups/ in the data folder)")
    .action((file?: string) =>
      orExplain(async () => print(await (await import("@/server/launch/backups")).backUp(file))),
    );

  program
    .command("restore")
    .description("replace the whole database with a backup, running or not")
    .argument("<file>", "a file that `roundtable backup` wrote")
    .action((file: string) =>
      orExplain(async () => {
        const replaced = await (await import("@/server/launch/backups")).restore(file);
        print(`Restored ${file}.${replaced ? ` What it replaced is in ${replaced}` : ""}`);
      }),
    );

  program
    .command("reset-link")
    .description("print a link that sets a new password for an account")
    .argument("<email>", "the account's email")
    .action((email: string) =>
      orExplain(async () => print(await (await import("@/server/launch/reset-link")).resetLink(email))),
    );

  program
    .command("demo")
    .description("run a separate, filled program with an account for each role")
    .option("--fresh", "throw away the changes made to the demo")
    .action(({ fresh }: { fresh?: boolean }) => serve({ web: true, worker: true, demo: true, fresh }));
}
