import { type Job, Logger } from "graphile-worker";
import { log } from "../log";

/** The queue hands over whole jobs. Their payloads stay out of the log. */
export const queueLog = new Logger(() => (level, message, meta) => {
  const job = meta?.job as Job | undefined;
  const fields = { job: job?.id, task: job?.task_identifier, attempt: job?.attempts, err: meta?.error };
  const quiet = !job && level === "info";
  log[level === "warning" ? "warn" : quiet ? "debug" : level](fields, job && meta?.error ? "job failed" : message);
});
