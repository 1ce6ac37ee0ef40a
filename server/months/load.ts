import { eq } from "drizzle-orm";
import { monthLinks } from "@/db/schema";
import type { Reader } from "@/db/types";
import { isMonth, type Month } from "@/plans/month";
import type { Published } from "@/plans/month/setup/history";
import type { Plan } from "@/plans/planner";
import { refused } from "../core/errors";
import type { Revision } from "../plans/load";
import { currentPublished, type Which } from "../publishing/current";

export function monthOf({ plan }: Revision): Plan<Month> {
  if (!isMonth(plan)) throw refused(`This can be done only for a month, and not for a ${plan.words.plan.one}.`);
  return plan;
}

/** The id of the month that a month takes its history from. */
export async function followedBy(db: Reader, planId: string): Promise<string | undefined> {
  const [link] = await db.select().from(monthLinks).where(eq(monthLinks.planId, planId));
  return link?.previousId;
}

/** The months in force as they were published and swapped, earliest first. */
export async function publishedMonths(db: Reader, programId: string, which: Which): Promise<Published[]> {
  const found = await currentPublished(db, programId, { ...which, kind: "month" });
  return found.map(({ revision, entries }) => ({ month: monthOf(revision).problem, entries }));
}
