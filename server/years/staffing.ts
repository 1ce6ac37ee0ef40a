import { and, eq, isNull } from "drizzle-orm";
import { monthSources, plans, servicePatterns } from "@/db/schema";
import type { Entry } from "@/plans/grid";
import type { Month } from "@/plans/month";
import { monthFor } from "@/plans/year/months/month";
import { monthsOf, rosterKey, rosterOn } from "@/plans/year/months/roster";
import type { Actor } from "../core/actor";
import { write } from "../core/write";
import { loadCurrent } from "../plans/load";
import { listCurrent } from "../publishing/current";
import { startRun, stopRuns } from "../runs/start";
import { openPattern, patternOf, serviceName, settingsOf, yearOf, type PatternChoice } from "./load";

export interface Staffing {
  leadDays: number;
  published: boolean;
  patterns: (PatternChoice & { service: string; month: Month })[];
  /** The months that take their roster from this year. */
  made: { planId: string; name: string; service: string; from: string }[];
}

/** What a screen needs to judge any draft of a year against its months. */
export async function staffingOf({ db, programId }: Actor, planId: string): Promise<Staffing> {
  const patterns: Staffing["patterns"] = [];
  for (const row of await db.select().from(servicePatterns).where(eq(servicePatterns.yearId, planId))) {
    const { service, monthId, template } = row;
    patterns.push({ service, monthId, template, month: (await openPattern(db, programId, row)).problem });
  }
  const made = await db
    .select({ planId: plans.id, name: plans.name, service: monthSources.service, from: monthSources.from })
    .from(monthSources)
    .innerJoin(plans, eq(plans.id, monthSources.planId))
    .where(and(eq(monthSources.yearId, planId), isNull(plans.archivedAt)));
  const { leadDays } = await settingsOf(db, programId);
  return { leadDays, patterns, made, published: (await listCurrent(db, programId, { planId })).length > 0 };
}

/** With neither a month nor a template, the service has no months. */
export function setPattern(actor: Actor, input: PatternChoice & { planId: string; service: string }): Promise<void> {
  const { planId, service, monthId = null } = input;
  const template = monthId ? null : (input.template ?? null);
  return write(actor, async (tx) => {
    const name = serviceName(yearOf(await loadCurrent(tx, planId)).problem, service);
    const pattern = monthId || template ? await openPattern(tx, actor.programId, input) : undefined;
    if (pattern) {
      await tx
        .insert(servicePatterns)
        .values({ yearId: planId, service, monthId, template })
        .onConflictDoUpdate({ target: [servicePatterns.yearId, servicePatterns.service], set: { monthId, template } });
    } else {
      await tx
        .delete(servicePatterns)
        .where(and(eq(servicePatterns.yearId, planId), eq(servicePatterns.service, service)));
    }
    const from = monthId ? `“${pattern?.problem.name}”` : "a template";
    const says = pattern
      ? `Gave the months of ${name} the shifts of ${from}`
      : `Stopped checking the months of ${name}`;
    return { value: undefined, event: { action: "year.pattern", says, planId }, topics: ["years"] };
  });
}

const SECONDS_A_MONTH = 5;

/** Has the solver try each month of a service with the roster that `entries` give it. */
export function tryMonths(
  actor: Actor,
  { planId, service, entries }: { planId: string; service: string; entries: Entry[] },
): Promise<{ runId: string }> {
  return write(actor, async (tx) => {
    const current = await loadCurrent(tx, planId);
    const year = yearOf(current).problem;
    const { pattern } = await patternOf(tx, actor.programId, { planId, service });
    const { leadDays } = await settingsOf(tx, actor.programId);
    const problems = monthsOf(year).map((dates) => {
      const postings = rosterOn(year, entries, { ...dates, service, leadDays });
      return { key: dates.from + rosterKey(postings), problem: monthFor(pattern, dates, postings, leadDays) };
    });
    await stopRuns(tx, planId, { purpose: "months" });
    const deadline = SECONDS_A_MONTH * problems.length;
    const task = { kind: "possible" as const, problems, seconds: SECONDS_A_MONTH, deadline, seed: 1 };
    const runId = await startRun(tx, actor, { planId, revision: current.number, task, purpose: "months" });
    const says = `Had the months of ${serviceName(year, service)} tried`;
    return { value: { runId }, event: { action: "run.months", says, planId } };
  });
}
