import { and, desc, eq, isNull } from "drizzle-orm";
import { monthLinks, monthSources, plans } from "@/db/schema";
import type { Reader } from "@/db/types";
import { following } from "@/plans/month/setup/overlap";
import { addDays } from "@/plans/shared/dates";
import { monthFor } from "@/plans/year/months/month";
import { monthsOf } from "@/plans/year/months/roster";
import type { Actor } from "../core/actor";
import { notFound, refused } from "../core/errors";
import { write } from "../core/write";
import { monthOf } from "../months/load";
import { insertPlan } from "../plans/revise";
import { currentPublished } from "../publishing/current";
import { patternOf, postingsIn, publishedYear, serviceName, settingsOf } from "./load";

/** Creates the month of a service that starts on `from`, with its roster from the published year. */
export function makeMonth(
  actor: Actor,
  { planId: yearId, service, from }: { planId: string; service: string; from: string },
): Promise<{ planId: string }> {
  const { programId } = actor;
  return write(actor, async (tx) => {
    const published = await publishedYear(tx, programId, yearId);
    if (!published) throw refused("Publish the year first: a month takes its roster from the published year.");
    const { year, revision: source } = published;
    const dates = monthsOf(year).find((month) => month.from === from);
    if (!dates) throw notFound("month of the published year");
    const name = `${serviceName(year, service)}, ${dates.name}`;
    const { pattern, monthId } = await patternOf(tx, programId, { planId: yearId, service });
    const { leadDays } = await settingsOf(tx, programId);
    const postings = postingsIn(published, { ...dates, service, leadDays });
    if (!postings.length) throw refused(`The published year has nobody on ${name}.`);

    const eve = addDays(from, -1);
    const previousId =
      (await monthEnding(tx, programId, service, eve)) ?? (pattern.problem.to === eve ? monthId : null);
    const before = previousId ? await currentPublished(tx, programId, { planId: previousId }) : [];
    const earlier = before.map((version) => ({ month: monthOf(version.revision).problem, entries: version.entries }));
    const month = { ...monthFor(pattern, dates, postings, leadDays), name };
    const { planId } = await insertPlan(tx, actor, earlier.length ? following(month, earlier) : month, { source });
    await tx.insert(monthSources).values({ planId, yearId, service, from, to: dates.to, postings });
    if (previousId) await tx.insert(monthLinks).values({ planId, previousId });
    const says = `Created the month “${name}” from “${published.name}”`;
    return { value: { planId }, event: { action: "plan.create", says, planId }, topics: ["years", "months"] };
  });
}

/** The service's month that ends on a date, in this year or the one before. */
async function monthEnding(db: Reader, programId: string, service: string, to: string): Promise<string | undefined> {
  const inUse = and(eq(plans.programId, programId), isNull(plans.archivedAt));
  const [row] = await db
    .select({ id: plans.id })
    .from(monthSources)
    .innerJoin(plans, eq(plans.id, monthSources.planId))
    .where(and(inUse, eq(monthSources.service, service), eq(monthSources.to, to)))
    .orderBy(desc(plans.createdAt));
  return row?.id;
}
