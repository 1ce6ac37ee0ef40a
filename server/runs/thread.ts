import { getPriority, setPriority } from "node:os";
import { parentPort } from "node:worker_threads";
import { loadSolvers } from "@/engine/linear/highs";
import { openValid } from "@/plans";
import { surrounded } from "@/plans/month/neighbours/surrounded";
import { runTask } from "@/solving/tasks";
import type { FromThread, ToThread } from "./threads";

// Pages and the database go first when the cores are short. On Linux this lowers only the calling thread.
setPriority(Math.max(getPriority(), 5));

void loadSolvers();

/** A solver thread's entry. It takes one task at a time, and any error ends the thread. */
parentPort?.on("message", async ({ problem, task, stop }: ToThread) => {
  const send = (message: FromThread): void => parentPort?.postMessage(message);
  const stopped = (): boolean => Atomics.load(stop, 0) === 1;
  send({
    result: await runTask(surrounded(openValid(problem), task.surroundings), task, stopped, (progress) =>
      send({ progress }),
    ),
  });
});
