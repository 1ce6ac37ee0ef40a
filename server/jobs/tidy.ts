import { lt } from "drizzle-orm";
import { answers, attempts, links, sessions } from "@/db/schema";
import type { Db } from "@/db/types";
import { hoursFromNow } from "../auth/tokens";

/** Deletes what has expired. Nothing depends on it: every read checks the expiry too. */
export async function tidy(db: Db): Promise<void> {
  for (const table of [sessions, attempts, answers]) await db.delete(table).where(lt(table.expiresAt, new Date()));
  // The members page shows an expired invitation for a month, so that it can be sent again.
  await db.delete(links).where(lt(links.expiresAt, hoursFromNow(-24 * 30)));
}
