import type { TaskList } from "graphile-worker";
import { z } from "zod";
import type { Db, Reader } from "@/db/types";
import { enqueue } from "../core/jobs";
import { prepareAudit } from "./digests";

/** Call it in the transaction that changes which versions are in force. */
export const queueAudit = (tx: Reader, programId: string): Promise<void> =>
  enqueue(tx, "audit", { programId }, { queue: `audit ${programId}`, priority: 10, maxAttempts: 3 });

export const auditTasks = (db: Db): TaskList => ({
  audit: (payload) => prepareAudit(db, z.object({ programId: z.uuid() }).parse(payload).programId),
});
