import { auditEvents } from "@/db/schema";
import type { Tx } from "@/db/types";
import type { Author } from "./actor";
import { notify } from "./events";

export interface Written<T> {
  value: T;
  /** `says` is a sentence for the log, without its subject: "Published draft 4". It never holds a request's reason. */
  event: { action: string; says: string; planId?: string; data?: Record<string, unknown> };
  /** The routers whose queries this makes stale. */
  topics?: string[];
}

/** Every write goes through here: one transaction, with its audit event and its live events. */
export function write<T>(author: Author, work: (tx: Tx) => Promise<Written<T>>): Promise<T> {
  const { db, programId, userId } = author;
  return db.transaction(async (tx) => {
    const { value, event, topics = [] } = await work(tx);
    await tx.insert(auditEvents).values({ ...event, programId, actorId: userId });
    await notify(tx, { programId, planId: event.planId }, ...topics);
    return value;
  });
}
