import { Worker } from "node:worker_threads";
import type { Problem } from "@/plans/problem";
import type { Task, TaskProgress, TaskResult } from "@/solving/task-types";
import { env } from "../env";
import { solverThreadPath } from "../launch/paths";

export interface ToThread {
  problem: Problem;
  task: Task;
  /** Set to 1 to ask for a stop. Shared memory, because a solving thread reads no messages. */
  stop: Int32Array;
}
export type FromThread = { progress: TaskProgress } | { result: TaskResult };

/** A thread that has not answered this long after a stop is not waited for; what it streamed is kept. */
const STOP_GRACE_MS = 50;
/** It then has this long to wind down and be used again, which saves loading another. */
const WIND_DOWN_MS = 1500;
/** Beyond the task's own deadline. */
const OVERRUN_MS = 30_000;
/** Idle threads stay loaded and compiled. Each is replaced now and then, since WebAssembly memory never shrinks. */
const MOST_IDLE = 2;
const TASKS_PER_THREAD = 50;

interface Thread {
  worker: Worker;
  tasks: number;
}
let idle: Thread[] = [];

function spawn(): Thread {
  const worker = new Worker(solverThreadPath(), {
    resourceLimits: { maxOldGenerationSizeMb: env().ROUNDTABLE_SOLVER_MB },
  });
  const forget = (): void => void (idle = idle.filter((thread) => thread.worker !== worker));
  worker.on("error", forget).on("exit", forget).unref();
  return { worker, tasks: 0 };
}

/** Has a thread ready, so that the next solve does not wait for one to load. */
export function warmThread(): void {
  if (!idle.length) idle.push(spawn());
}

/** Resolves to null when the thread did not answer in time. Rejects when it crashed. */
export function runInThread(
  problem: Problem,
  task: Task,
  signal: AbortSignal,
  onProgress: (progress: TaskProgress) => void,
): Promise<TaskResult | null> {
  // Background work leaves the last ready thread to whoever presses Solve next.
  const thread = (task.background && idle.length < MOST_IDLE ? undefined : idle.pop()) ?? spawn();
  const { worker } = thread;
  const stop = new Int32Array(new SharedArrayBuffer(4));
  return new Promise((resolve, reject) => {
    const end = (reusable: boolean): void => {
      clearTimeout(deadline);
      signal.removeEventListener("abort", onStop);
      worker.off("message", onMessage).off("error", onCrash).off("exit", onExit).unref();
      if (reusable && ++thread.tasks < TASKS_PER_THREAD && idle.length < MOST_IDLE) idle.push(thread);
      else void worker.terminate();
    };
    const giveUp = (): void => {
      end(false);
      resolve(null);
    };
    const onStop = (): void => {
      Atomics.store(stop, 0, 1);
      clearTimeout(deadline);
      deadline = setTimeout(() => {
        resolve(null);
        deadline = setTimeout(giveUp, WIND_DOWN_MS);
      }, STOP_GRACE_MS);
    };
    const onMessage = (message: FromThread): void => {
      if ("progress" in message) return onProgress(message.progress);
      end(true);
      resolve(message.result);
    };
    const onCrash = (error: Error): void => {
      end(false);
      reject(error);
    };
    const onExit = (code: number): void => onCrash(new Error(`The solver thread ended with code ${code}`));

    let deadline = setTimeout(giveUp, (task.deadline ?? 2 * task.seconds) * 1000 + OVERRUN_MS);
    signal.addEventListener("abort", onStop);
    worker.on("message", onMessage).on("error", onCrash).on("exit", onExit);
    worker.postMessage({ problem, task, stop } satisfies ToThread);
  });
}
