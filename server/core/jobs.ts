import { sql } from "drizzle-orm";
import type { Reader } from "@/db/types";

export interface JobOptions {
  /** Jobs in one named queue run one at a time. */
  queue?: string;
  /** Lower runs first. */
  priority?: number;
  delaySeconds?: number;
  maxAttempts?: number;
}

/** Queues a graphile-worker job. Inside a transaction, the job exists only if it commits. */
export async function enqueue(tx: Reader, task: string, payload: object, options: JobOptions = {}): Promise<void> {
  const { queue = null, priority = 0, delaySeconds = 0, maxAttempts = 25 } = options;
  await tx.execute(sql`
    select graphile_worker.add_job(
      ${task}, ${JSON.stringify(payload)}::json,
      queue_name => ${queue}, priority => ${priority}, max_attempts => ${maxAttempts},
      run_at => now() + make_interval(secs => ${delaySeconds}))`);
}
