import { eq } from "drizzle-orm";
import { programs } from "@/db/schema";
import type { Reader } from "@/db/types";
import { dateAt } from "@/plans/shared/dates";
import { one } from "../core/errors";

export interface Clock {
  now: number;
  /** The date at the hospital. */
  today: string;
  timeZone: string;
}

export async function programClock(db: Reader, programId: string): Promise<Clock> {
  const rows = await db.select({ timeZone: programs.timeZone }).from(programs).where(eq(programs.id, programId));
  const { timeZone } = one(rows, "program");
  const now = Date.now();
  return { now, today: dateAt(now, timeZone), timeZone };
}
