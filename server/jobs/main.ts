import { EventEmitter } from "node:events";
import { type Job, run, type Runner, type TaskList, type WorkerEvents } from "graphile-worker";
import { connect, databaseUrl, getDb, getPool } from "@/db/client";
import { env } from "../env";
import { runAsPart } from "../launch/part";
import { log } from "../log";
import { warmThread } from "../runs/threads";
import { expireSwaps } from "../swaps/lapse";
import { solverTasks, taskList } from "../tasks";
import { queueLog } from "./queue-log";
import { holdPool, reap, watchConnection, workerName } from "./reaper";
import { tidy } from "./tidy";

const quickJobsAtOnce = 3;
const reapEveryMs = 2000;
const expireEveryMs = 60 * 1000;
const tidyEveryMs = 60 * 60 * 1000;

await runAsPart("worker", async () => {
  const lifeline = await connect(databaseUrl(), workerName);
  // Without its locks this worker counts as dead and others take its jobs, so it must not go on with them.
  lifeline.once("end", () => {
    log.error("the worker lost its database connection");
    process.exit(1);
  });
  await watchConnection(lifeline);
  const pools: string[] = [];
  const interrupted: Job[] = [];
  let stopping = false;

  function start(tasks: [string, TaskList[string]][], concurrency: number): Promise<Runner> {
    const events = new EventEmitter() as WorkerEvents;
    const held = new Promise<void>((resolve) => {
      events.once("pool:create", ({ workerPool }) => {
        pools.push(workerPool.id);
        // A worker looks for its next job before the last one's queue is unlocked, and would then wait for a poll.
        events.on("job:complete", () => [10, 100].map((ms) => setTimeout(() => stopping || workerPool.nudge(1), ms)));
        resolve(holdPool(lifeline, workerPool.id));
      });
    });
    events.on("job:error", ({ job }) => stopping && interrupted.push(job));
    return run({
      pgPool: getPool(),
      taskList: Object.fromEntries(tasks),
      parsedCronItems: [],
      concurrency,
      events,
      logger: queueLog,
      noHandleSignals: true,
      gracefulShutdownAbortTimeout: 1,
      // Asked before each job is taken, which keeps any from being taken before the pool's lock is held.
      forbiddenFlags: () => held.then(() => null),
    });
  }

  // Two pools, so that mail never waits behind a long solve.
  const tasks = Object.entries(taskList(getDb()));
  const solving = tasks.filter(([name]) => solverTasks.includes(name));
  const quick = tasks.filter(([name]) => !solverTasks.includes(name));
  const runners: Runner[] = [];
  if (solving.length > 0) runners.push(await start(solving, env().ROUNDTABLE_SOLVERS));
  if (quick.length > 0) runners.push(await start(quick, quickJobsAtOnce));
  for (const runner of runners) void runner.promise.finally(() => stopping || process.exit(1));

  warmThread();

  const every = (ms: number, work: () => Promise<unknown>): void => {
    void work()
      .catch((err: unknown) => log.warn({ err }, "upkeep failed"))
      .then(() => setTimeout(() => every(ms, work), ms));
  };
  every(tidyEveryMs, () => tidy(getDb()));
  every(expireEveryMs, () => expireSwaps(getDb()));
  every(reapEveryMs, async () => {
    const dead = await reap(lifeline, pools);
    if (dead.length > 0) log.warn({ pools: dead }, "took back the jobs of a worker that died");
  });

  return async () => {
    stopping = true;
    await Promise.all(runners.map((runner) => runner.stop()));
    // A shutdown is not the job's fault: it neither counts as an attempt nor delays the next.
    for (const { id, attempts } of interrupted) {
      await lifeline.query("select graphile_worker.force_unlock_workers($1)", [pools]);
      await lifeline.query("select graphile_worker.reschedule_jobs($1, run_at := now(), attempts := $2)", [
        [id],
        attempts - 1,
      ]);
    }
  };
});
