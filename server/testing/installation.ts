import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stopCluster } from "@/db/embedded/cluster";
import { freePort } from "@/db/embedded/ports";
import { settingNames } from "../env";
import { readRunning } from "../launch/data-folder";
import { packageRoot } from "../launch/paths";
import { scratchFolder } from "./database";

/** Asks again until the answer is truthy. */
export async function until<T>(ask: () => T | Promise<T>, what = "the condition", seconds = 120) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(50)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Waited ${seconds} s in vain for ${what}`);
}

const hasEnded = (child: ChildProcess) => child.exitCode !== null || child.signalCode !== null;

/** The real command on a data folder and a port of its own. It can be stopped, killed and started again. */
export class Installation {
  /** All that it has printed, through every start. */
  output = "";
  private child: ChildProcess | undefined;

  private constructor(
    readonly data: string,
    readonly port: number,
    readonly settings: Record<string, string>,
    private readonly command: { bin: string; uid?: number; gid?: number },
  ) {}

  static async create(
    settings: Record<string, string> = {},
    command = { bin: join(packageRoot(), "bin/roundtable.js") },
  ) {
    return new Installation(settings.ROUNDTABLE_DATA ?? scratchFolder(), await freePort(), settings, command);
  }

  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  /** The one-time link of the latest start. */
  get setupLink() {
    return this.output.match(/http\S+\/setup\/\S+/g)?.at(-1) ?? "";
  }

  get pid() {
    return this.child?.pid;
  }

  async databaseUrl() {
    return this.settings.DATABASE_URL ?? (await readRunning(this.data))!.databaseUrl;
  }

  /** The process that now plays a part, by the launcher's log. */
  pidOf(part: "web" | "worker" | "postgres") {
    return Number([...this.output.matchAll(new RegExp(`"part":"${part}","partPid":(\\d+)`, "g"))].at(-1)?.[1]);
  }

  private spawn(args: string[], onText: (text: string) => void) {
    const unset = Object.fromEntries([...settingNames, "ROUNDTABLE_PACKAGE"].map((name) => [name, ""]));
    const own = { ROUNDTABLE_DATA: this.data, PORT: String(this.port), ROUNDTABLE_SOLVERS: "2" };
    const env = { ...process.env, ...unset, ...own, ...this.settings };
    const { bin, ...user } = this.command;
    const child = spawn(process.execPath, [bin, ...args], { env, cwd: this.data, ...user });
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", onText);
    return child;
  }

  /** Runs a command to its end, such as `backup`. */
  async run(...args: string[]) {
    let output = "";
    const [status] = await once(
      this.spawn(args, (text) => (output += text)),
      "close",
    );
    return { status: status as number, output };
  }

  /** Starts `roundtable serve`, or the command given, and waits until it is up. */
  async start(...args: string[]) {
    const from = this.output.length;
    const child = (this.child = this.spawn(args.length > 0 ? args : ["serve"], (text) => (this.output += text)));
    await until(() => hasEnded(child) || this.output.includes("Ctrl-C stops it", from), "the start", 600);
    if (hasEnded(child)) throw new Error(`Roundtable did not start:\n${this.output.slice(from)}`);
    return this;
  }

  async stop(signal: NodeJS.Signals = "SIGINT") {
    if (this.child?.kill(signal) && !hasEnded(this.child)) await once(this.child, "exit");
  }

  async restart() {
    await this.stop();
    return this.start();
  }

  async remove() {
    await this.stop();
    const postgres = join(this.data, "postgres");
    if (fs.existsSync(join(postgres, "postmaster.pid"))) await stopCluster(postgres);
    fs.rmSync(this.data, { recursive: true, force: true });
  }
}
