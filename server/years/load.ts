import { and, eq } from "drizzle-orm";
import { plans, programs, servicePatterns } from "@/db/schema";
import type { Reader } from "@/db/types";
import { openMonth, type Month } from "@/plans/month";
import { TEMPLATES } from "@/plans/month/setup/templates";
import type { Plan } from "@/plans/planner";
import { byId } from "@/plans/shared/lists";
import { requestKey } from "@/plans/time-off/asking";
import { isYear, type YearProblem, type YearRequest } from "@/plans/year";
import { rosterOn, type Posting, type RosterQuestion } from "@/plans/year/months/roster";
import { notFound, one, refused } from "../core/errors";
import { monthOf } from "../months/load";
import { loadCurrent, loadRevision, type Revision } from "../plans/load";
import { currentPublished, type Published } from "../publishing/current";

export function yearOf({ plan }: Revision): Plan<YearProblem> {
  if (!isYear(plan)) throw refused(`This can be done only for a year, and not for a ${plan.words.plan.one}.`);
  return plan;
}

export async function settingsOf(db: Reader, programId: string): Promise<{ leadDays: number; timeZone: string }> {
  const columns = { leadDays: programs.internLeadDays, timeZone: programs.timeZone };
  return one(await db.select(columns).from(programs).where(eq(programs.id, programId)), "program");
}

export type PublishedYear = Published & { year: YearProblem };

/** Who is where comes from what is published. A clinic day, a level or a decision on days of leave needs no publishing, and is the year's latest. */
export async function withLatestDetails(db: Reader, found: Published): Promise<PublishedYear> {
  const [published, latest] = [yearOf(found.revision).problem, await loadCurrent(db, found.planId)];
  const byRecord = new Map(yearOf(latest).problem.people?.map((person) => [latest.roster[person.id], person]));
  const people = published.people?.map((person) => {
    const { tags, clinic } = byRecord.get(found.revision.roster[person.id]) ?? person;
    return { ...person, tags, clinic };
  });
  const today = byId(yearOf(latest).problem.services ?? []);
  const services = published.services?.map((service) => ({
    ...service,
    away: (today.get(service.id) ?? service).away,
  }));
  return { ...found, year: { ...published, people, services, requests: leaveInForce(found.revision, latest) } };
}

/** Today's requests for days of leave that are granted, or that the published year was made knowing of, in its ids. */
function leaveInForce(published: Revision, latest: Revision): YearRequest[] {
  const idThen = new Map(Object.entries(published.roster).map(([id, record]) => [record, id]));
  const weighed = new Set(
    yearOf(published)
      .problem.requests?.filter(({ status }) => status !== "denied")
      .map(requestKey),
  );
  return (yearOf(latest).problem.requests ?? []).flatMap((request) => {
    const person = idThen.get(latest.roster[request.person] ?? "");
    if (!request.leave || person === undefined) return [];
    return request.status === "granted" || weighed.has(requestKey({ ...request, person }))
      ? { ...request, person }
      : [];
  });
}

export async function publishedYear(db: Reader, programId: string, planId: string): Promise<PublishedYear | undefined> {
  const [found] = await currentPublished(db, programId, { planId, kind: "year" });
  return found && withLatestDetails(db, found);
}

export const postingsIn = ({ year, entries, revision }: PublishedYear, question: RosterQuestion): Posting[] =>
  rosterOn(year, entries, question).map((posting) => ({ ...posting, record: revision.roster[posting.id] }));

export function serviceName({ services }: YearProblem, id: string): string {
  const service = services?.find((each) => each.id === id);
  if (!service) throw notFound("service");
  return service.name || id;
}

/** A month of the program, or a template. */
export interface PatternChoice {
  monthId?: string | null;
  template?: string | null;
}

export async function openPattern(db: Reader, programId: string, choice: PatternChoice): Promise<Plan<Month>> {
  if (choice.monthId) {
    const inProgram = and(eq(plans.id, choice.monthId), eq(plans.programId, programId));
    const { id, revision } = one(await db.select().from(plans).where(inProgram), "month");
    return monthOf(await loadRevision(db, id, revision));
  }
  const template = TEMPLATES.find(({ id }) => id === choice.template);
  if (!template) throw notFound("template");
  const { timeZone } = await settingsOf(db, programId);
  // Any month will do: a pattern is always moved to other dates.
  return openMonth(template.make({ month: "2027-01", timeZone }));
}

/** A service's pattern, for the year's current revision. */
export async function patternOf(
  db: Reader,
  programId: string,
  { planId, service }: { planId: string; service: string },
): Promise<{ pattern: Plan<Month>; monthId: string | null }> {
  const name = serviceName(yearOf(await loadCurrent(db, planId)).problem, service);
  const [row] = await db
    .select()
    .from(servicePatterns)
    .where(and(eq(servicePatterns.yearId, planId), eq(servicePatterns.service, service)));
  if (!row) throw refused(`First say which shifts and rules the months of ${name} have.`);
  return { pattern: await openPattern(db, programId, row), monthId: row.monthId };
}
