import { and, desc, eq, gte, isNull } from "drizzle-orm";
import { auditEvents, plans, revisions } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { operationsBetween } from "@/plans/difference";
import { levelIn, levelTags } from "@/plans/month/setup/training";
import { withLevelTags } from "@/plans/people/changes";
import { academicYear, monthOf } from "@/plans/shared/academic-year";
import { dateAt } from "@/plans/shared/dates";
import { traitsOf } from "@/plans/traits";
import type { Author } from "../core/actor";
import { revise } from "../plans/revise";
import { programClock } from "../publishing/clock";

/*
 * A level belongs to an academic year. The record holds that of the present one, and each plan that of its own, since
 * its rules go by it. A plan that is over keeps what it had, and so does the audit of it.
 */

export async function lastPromotion(db: Reader, programId: string): Promise<Date | null> {
  const [promotion] = await db
    .select({ at: auditEvents.createdAt })
    .from(auditEvents)
    .where(and(eq(auditEvents.programId, programId), eq(auditEvents.action, "roster.promote")))
    .orderBy(desc(auditEvents.id))
    .limit(1);
  return promotion?.at ?? null;
}

const yearOfDate = (date: string): number => academicYear(date.slice(0, 7));

/** A promotion is for the July to come, unless it is up to three months late for the last. */
const promotedFor = (date: string): number => yearOfDate(date) + Number(!/-0[789]-/.test(date));

export interface OpenPlans {
  /** Those that are neither over nor archived, each with its academic year. */
  plans: { id: string; year: number; roster: Record<string, string> }[];
  /** The year that the level on someone's record is for. It is later for one who has yet to start. */
  yearOf(person: string): number;
  /** The year that a promotion made today is for. */
  promotionYear: number;
}

export async function openPlans(db: Reader, programId: string): Promise<OpenPlans> {
  const { today, timeZone } = await programClock(db, programId);
  const promoted = await lastPromotion(db, programId);
  const present = Math.max(yearOfDate(today), promoted ? promotedFor(dateAt(promoted.getTime(), timeZone)) : 0);
  const rows = await db
    .select({ id: plans.id, from: plans.from, to: plans.to, roster: revisions.roster })
    .from(plans)
    .innerJoin(revisions, and(eq(revisions.planId, plans.id), eq(revisions.number, plans.revision)))
    .where(and(eq(plans.programId, programId), isNull(plans.archivedAt), gte(plans.to, today)))
    .orderBy(desc(plans.from));
  const open = rows.map(({ id, roster, ...dates }) => ({ id, roster, year: academicYear(monthOf(dates)) }));
  const first = new Map<string, number>();
  for (const { roster, year } of open)
    for (const person of Object.values(roster)) first.set(person, Math.min(year, first.get(person) ?? year));
  return {
    plans: open,
    yearOf: (person) => Math.max(present, first.get(person) ?? present),
    promotionYear: promotedFor(today),
  };
}

/** The level that someone should have in a plan of some year, given the one that they have there. */
export type LevelRule = (year: number, level: number | undefined) => number | undefined;

/** For a level that is set for one year. A later year that had counted on from `was` moves by as much. */
export function levelSet(year: number, to: number, was: number | null): LevelRule {
  return (planYear, level) => {
    if (planYear === year) return to;
    const inStep = was && level && level >= was && level - was <= planYear - year;
    return inStep ? level - was + to : undefined;
  };
}

/** Takes changes of level, by roster id, to every open plan. Call it under `lockRecords`. */
export async function spreadLevels(
  tx: Tx,
  author: Author,
  { plans: open }: OpenPlans,
  rules: ReadonlyMap<string, LevelRule>,
): Promise<void> {
  for (const { id: planId, year } of open.filter(({ roster }) => Object.values(roster).some((id) => rules.has(id)))) {
    await revise(tx, author, {
      planId,
      operations({ plan: { problem, kind }, roster }) {
        const people = traitsOf(kind).personKind === "resident" ? (problem.people ?? []) : [];
        const levels = people.flatMap(({ id, tags }) => {
          const level = rules.get(roster[id] ?? "")?.(year, levelIn(tags));
          return level && level !== levelIn(tags) ? [[id, levelTags(level)] as const] : [];
        });
        return operationsBetween(problem, withLevelTags(problem, new Map(levels)));
      },
    });
  }
}
