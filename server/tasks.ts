import type { TaskList } from "graphile-worker";
import { z } from "zod";
import type { Db } from "@/db/types";
import { auditTasks } from "./audit/tasks";
import { mailTasks } from "./mail/tasks";
import { executeRun } from "./runs/execute";

/** These have slots of their own, so that mail never waits behind a solve. */
export const solverTasks = ["run"];

/** Every kind of job that a worker runs. */
export function taskList(db: Db): TaskList {
  return {
    run: (payload, { abortSignal }) => executeRun(db, z.object({ runId: z.uuid() }).parse(payload).runId, abortSignal),
    ...mailTasks(db),
    ...auditTasks(db),
  };
}
