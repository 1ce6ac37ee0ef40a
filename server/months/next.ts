import { and, eq, isNull } from "drizzle-orm";
import { monthLinks, people, plans } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Month, MonthPerson } from "@/plans/month";
import { nextMonth, type NextMonthOptions } from "@/plans/month/setup/next-month";
import { nextDates, type Step } from "@/plans/month/setup/month-dates";
import { keepingTags } from "@/plans/month/setup/references";
import { levelIn, levelTags, trainingOf, withTraining } from "@/plans/month/setup/training";
import { byId } from "@/plans/shared/lists";
import { balanceOperations } from "../audit/balance";
import type { Actor } from "../core/actor";
import { write } from "../core/write";
import { loadCurrent, type Revision } from "../plans/load";
import { insertPlan, revise } from "../plans/revise";
import type { RosterPerson } from "../plans/roster-links";
import { programClock } from "../publishing/clock";
import { listCurrent } from "../publishing/current";
import { monthOf, publishedMonths } from "./load";

export interface BeforeNext {
  published: boolean;
  /** Ids, in this month, of those who have retired from the roster. */
  retired: string[];
  /** Months that already follow this one. */
  made: { planId: string; name: string }[];
}

/** By their ids in the month. */
async function rosterOf(
  db: Reader,
  programId: string,
  { roster }: Revision,
): Promise<Map<string, RosterPerson | undefined>> {
  const rows = byId(await db.select().from(people).where(eq(people.programId, programId)));
  return new Map(Object.entries(roster).map(([id, rosterId]) => [id, rows.get(rosterId)]));
}

export async function beforeNext({ db, programId }: Actor, planId: string): Promise<BeforeNext> {
  const roster = await rosterOf(db, programId, await loadCurrent(db, planId));
  const made = await db
    .select({ planId: plans.id, name: plans.name })
    .from(monthLinks)
    .innerJoin(plans, eq(plans.id, monthLinks.planId))
    .where(and(eq(monthLinks.previousId, planId), isNull(plans.archivedAt)));
  const published = (await listCurrent(db, programId, { planId })).length > 0;
  return { published, made, retired: [...roster].flatMap(([id, row]) => (row?.retiredAt ? id : [])) };
}

export interface NextInput extends Pick<NextMonthOptions, "name" | "continuing" | "answers"> {
  planId: string;
  step?: Step;
  /** Whether to take the year's running balance into account. */
  balance?: boolean;
}

export function createNextMonth(
  actor: Actor,
  { planId: previousId, step, balance, ...options }: NextInput,
): Promise<{ planId: string }> {
  return write(actor, async (tx) => {
    const current = await loadCurrent(tx, previousId);
    const plan = monthOf(current);
    const roster = await rosterOf(tx, actor.programId, current);
    const [published] = await publishedMonths(tx, actor.programId, { planId: previousId });
    const continuing = options.continuing ?? [...roster].flatMap(([id, row]) => (row?.retiredAt ? [] : id));
    const next = nextMonth(plan, { ...options, continuing, published, dates: nextDates(plan.problem, step) });

    const over = plan.problem.to < (await programClock(tx, actor.programId)).today;
    const people = next.people?.map((person) => atLevel(person, roster.get(person.id)?.level, next, over));
    const made = await insertPlan(tx, actor, keepingTags(next, { ...next, people }), { source: current });
    const { planId } = made;
    if (balance) await revise(tx, actor, { planId, operations: await balanceOperations(tx, actor.programId, made) });
    await tx.insert(monthLinks).values({ planId, previousId });
    const says = `Created the month “${next.name}” from “${plan.problem.name ?? "the month before"}”`;
    return { value: { planId }, event: { action: "plan.create", says, planId }, topics: ["months"] };
  });
}

/** With any promotion on the roster. A correction has reached last month already, unless that is `over`. */
function atLevel(person: MonthPerson, level: number | null | undefined, month: Month, over: boolean): MonthPerson {
  const was = levelIn(person.tags);
  if (!level || !was || level === was || (level < was && !over) || person.scheduled === false) return person;
  return withTraining(person, { ...trainingOf(person), level: levelTags(level) }, month);
}
